#pragma once

#include "sync/protocol/Environment.h"
#include "sync/protocol/Schema.h"
#include "sync/server/postgres/Postgres.h"

namespace evertill {

/// What one request works with. The server keeps no state outside PostgreSQL, so any number of them can share it.
struct ServerContext
{
    Postgres &database;
    const Schema &schema;
    Environment environment;

    QString now() const { return formatInstant(environment.clock.now()); }
};

/// Who is calling. It comes from the token, never from the request.
struct Device
{
    QString tenantId;
    QString deviceId;
    /// Empty for an API key, which reads all stores.
    QString storeId;
    /// For people: its store's code and its number, as in "MAIN02".
    QString name;
    bool isRevoked = false;
    /// Revoked, but an owner has let it hand in the money that it took.
    bool isHandingIn = false;
    /// Some of the history that it brought as the tenant's founder has still to come.
    bool hasVouchedEntries = false;
    bool isReadOnly = false;
    /// The highest sequence number that has come from it.
    qint64 lastSequence = 0;
    /// The devices that it is a copy of. What it made before that was noticed names one of them.
    QStringList formerIds;
    /// Its tenant's own tables and columns, as JSON. Empty for none.
    QString additions;
    /// Where its tenant's log ended when the call came, if that is known.
    std::optional<qint64> logEnd;
    /// What an API key is limited to. Empty for no limit.
    QStringList scopes;

    bool hasScope(const QString &scope) const
    {
        return scopes.isEmpty() || scope == QLatin1String(commonScope)
               || scopes.contains(scope.isEmpty() ? QString(ownTablesScope) : scope);
    }
};

} // namespace evertill
