#pragma once

#include "sync/server/postgres/Postgres.h"

#include <QMap>

namespace evertill {

/// As SQL: the rows of pg_class that are the server's tables. All of them have a `tenant_id`, but for two.
constexpr auto serverTables =
    "pg_class WHERE relkind = 'r' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())"
    " AND (relname IN ('server_format', 'server_identity')"
    " OR EXISTS (SELECT FROM pg_attribute WHERE attrelid = pg_class.oid AND attname = 'tenant_id'))";

/// What a server's database holds, or a backup of one.
struct ServerContents
{
    /// Their names, by id.
    QMap<QString, QString> tenants;
    /// How many, by table.
    QMap<QString, qint64> rows;

    /// Those of these tenants that `other` does not have.
    QMap<QString, QString> tenantsMissingFrom(const ServerContents &other) const;
};

/// For people: the first few, each with its id.
QString describeTenants(const QMap<QString, QString> &tenants);

// These two are for use inside a transaction.

/// Counts every row of every tenant. Refuses if row-level security hides any table's rows from this account.
/// The policies must be up to date: see renewOperatorPolicies().
ServerContents countContents(Postgres &database);
/// PostgreSQL's major version, such as 15.
int postgresVersion(Postgres &database);

} // namespace evertill
