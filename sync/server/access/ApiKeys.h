#pragma once

#include "sync/server/postgres/ServerContext.h"

#include <QJsonArray>

namespace evertill {

// The keys with which other systems call /api. Only a hash of each is stored. For use inside a transaction.

/// Each has "key_id", "name", "may_write", "revoked", its "scopes" if it is limited, and "last_used_at" if it has been
/// used.
QJsonArray listKeys(const ServerContext &context, const QString &tenantId);
/// Gives the key itself, which nothing can show again: "key.<tenant id>.<key id>.<secret>".
QString createKey(const ServerContext &context, const QString &tenantId, const QString &name, bool mayWrite,
                  const QStringList &scopes = {});
void revokeKey(const ServerContext &context, const QString &tenantId, const QString &keyId);

/// As a device of no store. Also notes the use, and keeps the connection to that tenant from here on.
Device authenticateKey(const ServerContext &context, const QString &key);

} // namespace evertill
