#pragma once

#include "sync/server/access/Accounts.h"

namespace evertill {

// These write a person's account and their synced rows together. For use inside a transaction.

/// Serves POST /staff; see editedPerson(). A PIN is for the device's store. Gives the rows as stored, each with its
/// "table".
QJsonArray changeStaff(const ServerContext &context, const Device &device, const Actor &actor, const QJsonObject &edit);

/// On the operator's authority, for an owner who has forgotten theirs.
void resetOwnersPassword(const ServerContext &context, const QString &tenantId, const QString &email,
                         const QString &password);

} // namespace evertill
