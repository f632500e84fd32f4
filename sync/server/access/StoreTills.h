#pragma once

#include "sync/server/postgres/ServerContext.h"

#include <map>

namespace evertill {

// The devices' keys, which the other devices of their store read in `sync_tills`. For use inside a transaction.

struct Signer
{
    /// A revoked one counts as handing in, so that no sale of a stolen device is stranded.
    Device device;
    QByteArray publicKey;
};

/// By id: the devices of the caller's store that have given a key.
std::map<QString, Signer> signersInStore(const ServerContext &context, const Device &caller);

/// Stores the "public_key" and the "addresses" that a device gives, and publishes it.
void announceDevice(const ServerContext &context, const Device &device, const QJsonObject &claim);

/// Brings its row of `sync_tills` up to date, if it has given a key. Says whether that changed anything.
bool publishDevice(const ServerContext &context, const QString &tenantId, const QString &deviceId);

} // namespace evertill
