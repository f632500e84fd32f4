#include "sync/server/intake/Erasing.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/erasure/Erasure.h"
#include "sync/server/postgres/TableRows.h"

namespace evertill {

Erasing::Erasing(const ServerContext &context, QString tenantId, const QSet<QString> &mentioned, qint64 firstChangeId)
    : m_context(context), m_tenantId(std::move(tenantId)), m_since(firstChangeId)
{
    const Table *erasures = context.schema.find(context.schema.conduct().erasuresTable);
    if (!erasures || mentioned.isEmpty())
        return;
    const PgRows found = context.database.query(
        "SELECT subject_id, (extract(epoch FROM min(erased_at)) * 1000)::bigint, max(change_id) >= $3 FROM "
            + quoted(erasures->name) + " WHERE tenant_id = $1 AND subject_id = ANY($2::uuid[]) GROUP BY 1",
        {m_tenantId, mentioned.values(), firstChangeId});
    for (int row = 0; row < found.size(); ++row) {
        m_erasedAt.insert(found.text(row, 0), formatInstant(Instant(std::chrono::milliseconds(found.number(row, 1)))));
        if (found.flag(row, 2))
            m_since = 0;
    }
}

QList<std::pair<const Table *, Row>> Erasing::blankedRecords() const
{
    QList<std::pair<const Table *, Row>> records;
    for (const auto &[table, naming] : tablesNamingPeople(m_context.schema)) {
        const bool isFlags = table->name == flagsTable;
        const PgRows rows = m_context.database.query(
            selectAll(*table) + "WHERE tenant_id = $1 AND " + naming + (isFlags ? "::text ~ $2" : " = ANY($2::uuid[])"),
            {m_tenantId, isFlags ? QVariant(pattern()) : QVariant(m_erasedAt.keys())});
        for (int index = 0; index < rows.size(); ++index) {
            const Row held = rowAt(*table, rows, index);
            Row blank = withoutErased(m_context.schema, *table, held, subjectIds());
            if (!table->erasedWith.isEmpty())
                blank.insert(deletedAt, m_erasedAt.value(held.value(table->erasedWith).toString()));
            if (blank != held)
                records.append({table, blank});
        }
    }
    return records;
}

void Erasing::blankHistory() const
{
    Postgres &database = m_context.database;
    QStringList names;
    for (const auto &naming : tablesNamingPeople(m_context.schema))
        names << naming.first->name;
    const PgRows logged = database.query(
        "SELECT change_id, changes FROM sync_change_log WHERE tenant_id = $1 AND change_id >= $2"
        " AND CASE WHEN NOT only_facts AND string_to_array(tables, ',') && $3::text[] THEN changes ~ $4 END",
        {m_tenantId, m_since, names, pattern()});
    for (int row = 0; row < logged.size(); ++row) {
        const QJsonArray changes = fromJsonText(logged.bytes(row, 1).toByteArray()).toArray();
        database.query("UPDATE sync_change_log SET changes = $3 WHERE tenant_id = $1 AND change_id = $2",
                       {m_tenantId, logged.number(row, 0),
                        QString::fromUtf8(toJsonText(withoutErased(m_context.schema, changes, subjectIds())))});
    }
    const PgRows rejected = database.query(
        "SELECT outbox_id, entry FROM sync_parked WHERE tenant_id = $1 AND entry ~ $2", {m_tenantId, pattern()});
    for (int row = 0; row < rejected.size(); ++row)
        database.query("UPDATE sync_parked SET entry = $3 WHERE tenant_id = $1 AND outbox_id = $2",
                       {m_tenantId, rejected.text(row, 0),
                        QString::fromUtf8(
                            entryWithoutErased(m_context.schema, rejected.bytes(row, 1).toByteArray(), subjectIds()))});
    // The first has digests of former values, against which a name could be tried.
    for (const QString notes : {"sync_field_edits", "sync_waiting_values"})
        database.query("DELETE FROM " + notes + " WHERE tenant_id = $1 AND row_id = ANY($2::uuid[])",
                       {m_tenantId, m_erasedAt.keys()});
}

} // namespace evertill
