#include "sync/server/postgres/TenantSchemas.h"

#include "sync/protocol/Description.h"
#include "sync/server/intake/ChangeBatch.h"
#include "sync/server/intake/WaitingValues.h"
#include "sync/server/postgres/RowSecurity.h"
#include "sync/server/postgres/ServerMigrations.h"
#include "sync/server/postgres/TableRows.h"

#include <QObject>

namespace evertill {

namespace {

qsizetype placeOfName(const QJsonArray &named, const QJsonObject &wanted)
{
    const auto found = std::find_if(named.begin(), named.end(),
                                    [&](const QJsonValue &each) { return each[u"name"] == wanted.value(u"name"); });
    return found - named.begin();
}

/// Takes the place of the one with its name, if that agrees with it in `fixed`.
void putNamed(QJsonArray &named, const QJsonObject &wanted, const QStringList &fixed)
{
    const qsizetype place = placeOfName(named, wanted);
    if (place == named.size())
        named.append(wanted);
    for (const QString &key : fixed) {
        if (named.at(place)[key] != wanted.value(key))
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 has been added with another %2, which cannot change. Choose another name.")
                       .arg(wanted.value(u"name").toString(), key));
    }
    named.replace(place, wanted);
}

void checkSharedTypes(Postgres &database, const Table &table)
{
    for (const Column &column : table.columns) {
        if (!database
                 .query(
                     "SELECT FROM pg_attribute WHERE attrelid = $1::regclass AND attname = $2 AND atttypid <> $3::regtype",
                     {quoted(table.name), column.name, postgresType(column)})
                 .isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("Another tenant has %1.%2 with another type. Choose another name.")
                                           .arg(table.name, column.name));
    }
}

} // namespace

std::shared_ptr<const Schema> TenantSchemas::with(const QString &additions) const
{
    if (additions.isEmpty())
        return {std::shared_ptr<void>(), &m_base};
    const QMutexLocker locker(&m_mutex);
    constexpr qsizetype mostHeld = 256;
    if (!m_made.contains(additions)) {
        if (m_made.size() == mostHeld)
            m_made.clear();
        m_made.insert(additions,
                      std::make_shared<const Schema>(extendSchema(m_base, fromJsonText(additions.toUtf8()).toArray())));
    }
    return m_made.value(additions);
}

QJsonArray additionsOf(const ServerContext &context, const QString &tenantId)
{
    lockTenant(context.database, tenantId);
    const PgRows held = context.database.query("SELECT additions FROM tenants WHERE tenant_id = $1", {tenantId});
    return fromJsonText(held.bytes(0, 0).toByteArray()).toArray();
}

void addToSchema(const ServerContext &context, const QString &tenantId, const QJsonArray &tables)
{
    checkAdditions(context.schema, tables);
    QJsonArray additions = additionsOf(context, tenantId);
    for (const auto &item : tables) {
        QJsonObject table = item.toObject();
        const qsizetype place = placeOfName(additions, table);
        QJsonObject merged = place < additions.size() ? additions.at(place).toObject() : QJsonObject();
        QJsonArray columns = merged.value(u"columns").toArray();
        for (const auto &column : table.take(u"columns").toArray())
            putNamed(columns, column.toObject(), {"type", "scale"});
        for (const QString &key : table.keys())
            merged.insert(key, table.value(key));
        merged.insert(u"columns", columns);
        putNamed(additions, merged, {"kind", "scope"});
    }
    checkAdditions(context.schema, additions);

    const Schema extended = extendSchema(context.schema, additions);
    for (const auto &item : tables) {
        const Table &table = extended.table(item.toObject().value(u"name").toString());
        defineTable(context.database, table);
        checkSharedTypes(context.database, table);
    }
    ensureRowSecurity(context.database, extended);
    context.database.query("UPDATE tenants SET additions = $2 WHERE tenant_id = $1", {tenantId, toJsonText(additions)});
    applyWaitingValues({context.database, extended, context.environment}, tenantId);
}

} // namespace evertill
