#pragma once

#include "sync/server/postgres/ServerContext.h"

#include <QHash>
#include <QJsonArray>
#include <QMutex>

#include <memory>

namespace evertill {

/// The server's schema with a tenant's own tables and columns. Tenants that choose the same name share the table or
/// column in PostgreSQL, each with its own rows. It may be used from many threads.
class TenantSchemas
{
public:
    explicit TenantSchemas(const Schema &base) : m_base(base) {}

    /// `additions` as Device has them.
    std::shared_ptr<const Schema> with(const QString &additions) const;

private:
    const Schema &m_base;
    mutable QMutex m_mutex;
    mutable QHash<QString, std::shared_ptr<const Schema>> m_made;
};

// These two are for the operator, inside a transaction.

QJsonArray additionsOf(const ServerContext &context, const QString &tenantId);

/// `tables` are in the form of describeTables(). A column that was added before can get another label or merge policy;
/// nothing can be taken away or retyped, since devices may hold values of it.
void addToSchema(const ServerContext &context, const QString &tenantId, const QJsonArray &tables);

} // namespace evertill
