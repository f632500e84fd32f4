#pragma once

#include "sync/server/postgres/Postgres.h"

namespace evertill {

/// A certificate, with any that follow it in its chain, and its private key, in PEM.
struct TlsIdentity
{
    QByteArray certificate;
    QByteArray privateKey;

    static Result<TlsIdentity> fromFiles(const QString &certificatePath, const QString &keyPath);

    /// An operator's identity, with what makes tills that pin `own` accept it. See Endorsements.h.
    TlsIdentity endorsedBy(const TlsIdentity &own) const;

    // The server's own, which enrolment codes pin. It is kept in the database, so that every server process has the
    // same one and a backup holds it. For use inside a transaction.

    static void ensureOwn(Postgres &database);
    static TlsIdentity own(Postgres &database);
    static QByteArray ownPin(Postgres &database);
    /// Replaces it with a new key and certificate, which the old key endorses.
    static void renewOwn(Postgres &database);
    /// After a restore. Puts `beforeRestore` back if it is a renewal of the restored one, since tills have moved to it.
    static void keepIfLater(Postgres &database, const TlsIdentity &beforeRestore);
};

} // namespace evertill
