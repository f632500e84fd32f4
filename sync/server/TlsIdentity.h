#pragma once

#include "sync/server/Postgres.h"

namespace evertill {

/// A certificate, with any that follow it in its chain, and its private key, in PEM.
struct TlsIdentity
{
    QByteArray certificate;
    QByteArray privateKey;

    static Result<TlsIdentity> fromFiles(const QString &certificatePath, const QString &keyPath);

    // The server's own, which enrolment codes pin. It is kept in the database, so that every server process has the
    // same one and a backup holds it. For use inside a transaction.

    static void ensureOwn(Postgres &database);
    static TlsIdentity own(Postgres &database);
    static QByteArray ownPin(Postgres &database);
};

} // namespace evertill
