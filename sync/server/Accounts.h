#pragma once

#include "sync/server/ServerContext.h"

#include <QJsonArray>

// Passwords are checked here and never enter the change log. For use inside a transaction.

namespace evertill {

/// Stores a founding device's accounts: [{"email", "staff_id", "role", "verifier"}].
void addAccounts(const ServerContext &context, const QString &tenantId, const QJsonArray &accounts);

/// Checks the "email" and "password" in `claim`, and gives {"staff_id", "role"}.
QJsonObject checkPassword(const ServerContext &context, const QString &tenantId, const QJsonObject &claim);

} // namespace evertill
