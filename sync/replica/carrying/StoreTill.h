#pragma once

#include "sync/protocol/SignedEntry.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// A device of this store, as the server last described it.
struct StoreTill
{
    QString id;
    /// "MAIN02"
    QString name;
    QByteArray publicKey;
    bool isRevoked = false;
    /// Each is "HOST:PORT".
    QStringList addresses;
    /// The people who have signed in on it with a password.
    QStringList signedIn;

    /// Nothing for one that this device has not heard of from the server.
    static std::optional<StoreTill> find(Transaction &transaction, const QString &id);
    /// By name. This device is among them.
    static QList<StoreTill> all(Transaction &transaction);
};

SigningKey ownSigningKey(Transaction &transaction);

/// What this device knows of another that it has met.
struct PeerContact
{
    QString deviceId;
    Instant heardAt;
    /// It has a copy of each of this device's unsent entries up to that one.
    qint64 holdsThrough = 0;

    void save(Transaction &transaction) const;
    /// By id.
    static QMap<QString, PeerContact> all(Transaction &transaction);
};

/// Whether the server may have applied, through another device, entries that have no verdict here.
bool mayHaveBeenCarried(Transaction &transaction);

/// The unsent entries of that kind that no other device is known to hold, unless it has been revoked.
qint64 countSingleCopies(Transaction &transaction, const QString &kind);

} // namespace evertill
