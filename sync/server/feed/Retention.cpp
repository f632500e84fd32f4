#include "sync/server/feed/Retention.h"

#include "sync/protocol/Limits.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/intake/ChangeBatch.h"
#include "sync/server/postgres/TableRows.h"
#include "sync/server/postgres/TenantSchemas.h"

#include <condition_variable>

namespace evertill {

namespace {

/// The last of the old entries stays, so that a cursor there can still be checked.
qint64 raiseFloor(const ServerContext &context, const QString &tenantId, Instant oldest)
{
    const PgRows floor = context.database.query(
        "SELECT coalesce((SELECT change_id - 1 FROM sync_change_log WHERE tenant_id = $1 AND logged_at >= $2"
        " ORDER BY change_id LIMIT 1), last_change_id) FROM tenants WHERE tenant_id = $1",
        {tenantId, formatInstant(oldest)});
    return context.database
        .query("UPDATE tenants SET log_floor = greatest(log_floor, $2) WHERE tenant_id = $1 RETURNING log_floor",
               {tenantId, floor.number(0, 0)})
        .number(0, 0);
}

qint64 removeLogEntries(const ServerContext &context, const QString &tenantId, qint64 floor)
{
    return context.database
        .query("DELETE FROM sync_change_log WHERE tenant_id = $1 AND change_id < least($2, (SELECT min(change_id) + $3"
               " FROM sync_change_log WHERE tenant_id = $1)) RETURNING 1",
               {tenantId, floor, limits::logEntriesPerRemoval})
        .size();
}

qint64 purgeTombstones(const ServerContext &context, const QString &tenantId, const Table &table, qint64 floor)
{
    const QString query =
        selectAll(table) + "gone WHERE tenant_id = $1 AND deleted_at IS NOT NULL AND version <= $2"
        + (table.successor.isEmpty() ? QString() : " AND " + quoted(table.successor) + " IS NULL")
        + " AND NOT EXISTS (SELECT FROM sync_conflicts WHERE tenant_id = $1 AND gone.id IN (row_id, other_id) AND resolved_at IS NULL)";
    // The search is the slow part, so it comes before the tenant's lock.
    const PgRows found =
        context.database.query(query + " ORDER BY id LIMIT $3", {tenantId, floor, limits::derivedRowsPerLogEntry});
    if (found.isEmpty())
        return 0;
    QStringList ids;
    for (int index = 0; index < found.size(); ++index)
        ids << found.text(index, 0);

    ChangeBatch batch(context, {tenantId});
    const PgRows still =
        context.database.query(query + " AND id = ANY($3::uuid[]) ORDER BY id", {tenantId, floor, ids});
    QList<Row> tombstones;
    for (int index = 0; index < still.size(); ++index)
        tombstones << rowAt(table, still, index);
    batch.purge(table, tombstones);
    batch.write();
    return tombstones.size();
}

void tidyTenant(const ServerContext &context, const QString &tenantId, std::chrono::days kept,
                const std::stop_token &stop, Tidied &tidied)
{
    const auto repeat = [&](const std::function<qint64()> &step) {
        qint64 total = 0;
        for (qint64 count = 1; count > 0 && !stop.stop_requested(); total += count)
            count = must(context.database.transact(step));
        return total;
    };
    const qint64 floor = must(context.database.transact(
        [&] { return raiseFloor(context, tenantId, context.environment.clock.now() - kept); }));
    tidied.logEntries += repeat([&] { return removeLogEntries(context, tenantId, floor); });
    for (const Table &table : context.schema.tables()) {
        if (floor > 0 && table.isSynced() && table.kind == TableKind::Record && !table.isOnlineOnly)
            tidied.tombstones += repeat([&] { return purgeTombstones(context, tenantId, table, floor); });
    }
    announceNews(context.database, tenantId);
}

} // namespace

Result<Tidied> tidyTenants(const ServerContext &context, std::chrono::days kept, std::chrono::hours interval,
                           const std::stop_token &stop)
{
    return attempt([&] {
        Tidied tidied;
        const TenantSchemas schemas(context.schema);
        const QString due = formatInstant(context.environment.clock.now() - interval);
        for (QString last = noTenant; !stop.stop_requested(); ++tidied.tenants) {
            const PgRows claimed = must(context.database.transact([&] {
                return context.database.query(
                    "UPDATE tenants SET tidied_at = $3 WHERE tenant_id = (SELECT tenant_id FROM tenants WHERE tenant_id > $1"
                    " AND (tidied_at > $2 AND tidied_at <= $3) IS NOT TRUE ORDER BY tenant_id LIMIT 1) RETURNING tenant_id, additions",
                    {last, due, context.now()});
            }));
            if (claimed.isEmpty())
                break;
            last = claimed.text(0, 0);
            tidyTenant({context.database, *schemas.with(claimed.text(0, 1)), context.environment}, last, kept, stop,
                       tidied);
        }
        return tidied;
    });
}

std::jthread tidyDaily(const QString &databaseUrl, const Schema &schema, std::chrono::days kept,
                       const std::function<void(const Error &)> &failed)
{
    return std::jthread([databaseUrl, &schema, kept, failed](const std::stop_token &stop) {
        using namespace std::chrono_literals;
        std::mutex mutex;
        std::unique_lock lock(mutex);
        for (std::condition_variable_any rest; !stop.stop_requested();
             rest.wait_for(lock, stop, 1h, [] { return false; })) {
            Postgres database(databaseUrl);
            if (const auto tidied = tidyTenants({database, schema, Environment::system()}, kept, 24h, stop); !tidied)
                failed(tidied.error());
        }
    });
}

} // namespace evertill
