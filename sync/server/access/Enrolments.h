#pragma once

#include "sync/protocol/Entry.h"
#include "sync/server/postgres/ServerContext.h"

#include <functional>

// Tenants, their one-time codes, and the devices that those let in. Codes and tokens are stored only as hashes.
// All but enrolDevice() are for use inside a transaction.

namespace evertill {

/// Gives the application's record for a store that an enrolment has brought into being.
using NewStoreRecord = std::function<Change(const QString &storeId, const QString &storeCode)>;

/// Gives the new tenant's id.
QString createTenant(const ServerContext &context, const QString &name);
/// A code for a device of that store; or, with no store, for the device that brings a tenant its data.
QString createEnrolmentCode(const ServerContext &context, const QString &tenantId, const QString &storeCode);
QStringList storeCodes(const ServerContext &context, const QString &tenantId);

/// Serves POST /devices/enrol. A refusal does not use the code up, and a repeat by the same device gets the same reply.
QJsonObject enrolDevice(const ServerContext &context, const QJsonObject &request, const QString &address,
                        const NewStoreRecord &newStore);

/// Serves POST /devices/split: enrols a copy of `original` as a device of its own, and tells the store's managers.
QJsonObject enrolClone(const ServerContext &context, const Device &original, const QJsonObject &request);

} // namespace evertill
