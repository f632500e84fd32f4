#pragma once

#include "sync/protocol/StaffRules.h"
#include "sync/server/postgres/ServerContext.h"

#include <QJsonArray>

namespace evertill {

// Passwords are checked here and never enter the change log. For use inside a transaction.

/// Makes a founding device's accounts the tenant's: [{"staff_id", "role", "email", "verifier"}], with the last two only
/// for those who have a password. Those count as having signed in on it.
void takeAccounts(const ServerContext &context, const Device &founder, const QJsonArray &accounts);

/// Checks the "email" and "password" in `claim`.
Actor checkPassword(const ServerContext &context, const QString &tenantId, const QJsonObject &claim);

/// Serves POST /auth/sign-in. From then on the device may act for that person.
QJsonObject signInOn(const ServerContext &context, const Device &device, const QJsonObject &claim);

/// Whose "staff_token" that is, with the role that they have now. It works only on the device that it was given to.
Actor holderOfToken(const ServerContext &context, const Device &device, const QString &token);
/// Refuses unless that token is of someone who may read the books of that store; or with none, of all.
void mustReadBooks(const ServerContext &context, const Device &device, const QString &token, const QString &storeId);

} // namespace evertill
