#include "sync/server/feed/ChangeFeed.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/server/feed/LoggedChanges.h"

#include <QObject>

namespace evertill {

namespace {

enum LogColumn { ChangeId, Mark, StampText, DeviceId, OutboxId, Sequence, StoreId, Tables, Changes, FillsPage };

/// Everything but the changes. No value here needs escaping.
QByteArray entryHeader(const PgRows &log, int row)
{
    QByteArray header = R"({"change_id":)";
    header.append(log.bytes(row, ChangeId)).append(R"(,"mark":")").append(log.bytes(row, Mark));
    header.append(R"(","stamp":")").append(log.bytes(row, StampText)).append('"');
    if (!log.isNull(row, DeviceId)) {
        header.append(R"(,"device_id":")").append(log.bytes(row, DeviceId));
        header.append(R"(","outbox_id":")").append(log.bytes(row, OutboxId));
        header.append(R"(","seq":)").append(log.bytes(row, Sequence));
    }
    return header;
}

} // namespace

ChangeFeed::LogPage ChangeFeed::readLog(const LogQuery &query, const SharedHistory &history) const
{
    LogPage page{"[", query.cursor, history.mark(query.mark)};
    if (query.cursor == m_device.logEnd) {
        page.entries += ']';
        return page;
    }
    const PgRows log = m_context.database.lookUp(
        QStringLiteral(
            "SELECT change_id, mark, stamp, device_id, outbox_id, seq, store_id, tables, changes, before + size >= $6"
            " FROM (SELECT *, coalesce(octet_length(changes), 0) AS size, coalesce(sum(octet_length(changes))"
            "       OVER (ORDER BY change_id ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), 0) AS before"
            "       FROM (SELECT change_id, mark, stamp, device_id, outbox_id, seq, store_id, tables,"
            "             CASE WHEN ($4 AND only_facts AND device_id = $5) IS NOT TRUE THEN changes END AS changes"
            "             FROM sync_change_log WHERE tenant_id = $1 AND change_id > $2 ORDER BY change_id LIMIT $3) scanned) sized"
            " WHERE before < $6 ORDER BY change_id"),
        {m_device.tenantId, query.cursor, query.limit, query.skipOwn, m_device.deviceId, limits::batchBytes});

    // The log has no gaps, so one here means that its start has been removed, perhaps just now.
    if (!log.isEmpty() && log.number(0, ChangeId) != query.cursor + 1)
        checkRetained(m_context, m_device, query.cursor);

    for (int row = 0; row < log.size(); ++row) {
        const bool skipped = log.isNull(row, Changes);
        const QByteArray changes = skipped ? QByteArray() : visibleChanges(log, row, query.tables);
        if (!skipped && changes.isEmpty())
            continue;
        page.entries.append(page.entries.size() > 1 ? "," : "").append(entryHeader(log, row));
        page.entries.append(skipped ? "" : R"(,"changes":)").append(changes).append('}');
    }
    page.entries += ']';
    if (const int last = log.size() - 1; last >= 0) {
        page.newCursor = log.number(last, ChangeId);
        page.mark = log.text(last, Mark);
        page.more = log.flag(last, FillsPage) || log.size() == query.limit;
    }
    return page;
}

QByteArray ChangeFeed::visibleChanges(const PgRows &log, int row, const QStringList &wanted) const
{
    const bool otherStore =
        !m_device.storeId.isEmpty() && !log.isNull(row, StoreId) && log.text(row, StoreId) != m_device.storeId;
    const QStringList tables = log.text(row, Tables).split(u',');
    QStringList visible = tables;
    visible.removeIf([&](const QString &name) {
        const Table *table = m_context.schema.find(name);
        // A table that only a later server process knows may be private to its store.
        return (otherStore && (!table || table->scope == Scope::Store))
               || (!wanted.isEmpty() && !(table && wanted.contains(table->name)));
    });
    if (visible.isEmpty())
        return {};
    return visible.size() == tables.size() ? log.bytes(row, Changes).toByteArray()
                                           : changesToTables(log.bytes(row, Changes), visible);
}

QJsonObject ChangeFeed::head() const
{
    const PgRows last = m_context.database.query(
        "SELECT change_id, mark FROM sync_change_log WHERE tenant_id = $1 ORDER BY change_id DESC LIMIT 1",
        {m_device.tenantId});
    return {{"cursor", last.isEmpty() ? 0 : last.number(0, 0)},
            {"mark", last.isEmpty() ? QString() : last.text(0, 1)},
            {"stamp", Stamp::at(m_context.environment.clock.now()).toString()}};
}

void ChangeFeed::acknowledge(qint64 cursor) const
{
    markAt(m_context, m_device, cursor, {});
    m_context.database.queue(
        "WITH seen AS (UPDATE devices SET last_seen_at = $4 WHERE tenant_id = $1 AND device_id = $2)"
        " INSERT INTO sync_cursors VALUES ($1, $2, $3, $4) ON CONFLICT (tenant_id, device_id)"
        " DO UPDATE SET change_id = excluded.change_id, acked_at = excluded.acked_at",
        {m_device.tenantId, m_device.deviceId, cursor, m_context.now()});
}

} // namespace evertill
