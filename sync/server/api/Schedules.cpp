#include "sync/server/api/Schedules.h"

#include "sync/server/feed/NewsListener.h"
#include "sync/server/intake/ChangeBatch.h"
#include "sync/server/postgres/TableRows.h"
#include "sync/server/postgres/TenantSchemas.h"

#include <condition_variable>
#include <mutex>

namespace evertill {

namespace {

/// Few enough that no till's push waits long for the tenant's lock.
int carryOutSome(const ServerContext &context, const Schedule &schedule, const QString &tenantId)
{
    lockTenant(context.database, tenantId);
    const PgRows due = context.database.query(
        "SELECT id FROM " + schedule.table + " WHERE tenant_id = $2 AND deleted_at IS NULL AND " + schedule.isSoon
            + " AND " + schedule.isDue + " ORDER BY " + schedule.order + " LIMIT 25",
        {context.now(), tenantId});
    // The server is no device, so its changes name the tenant.
    const Device server{tenantId, tenantId};
    const Table &table = context.schema.table(schedule.table);
    const Table &targets = context.schema.table(table.column(schedule.referenceColumn)->references);
    for (int index = 0; index < due.size(); ++index) {
        const Entity scheduled(context, server, table, due.text(index, 0));
        const Row row = scheduled.read();
        const Entity target(context, server, targets, row.value(schedule.referenceColumn).toString());
        if (const Result<Row> held = attempt([&] { return target.read(); }))
            target.write(Entity::Write::Patch, {{schedule.valueColumn, row.value(schedule.valueColumn)}}, {});
        else if (held.error().code != ErrorCode::NotFound)
            throw Refusal(held.error());
        scheduled.write(Entity::Write::Delete, {}, {});
    }
    if (!due.isEmpty())
        announceNews(context.database, tenantId);
    return due.size();
}

} // namespace

Result<qint64> carryOutSchedules(const ServerContext &context, const std::stop_token &stop)
{
    return attempt([&] {
        const TenantSchemas schemas(context.schema);
        qint64 done = 0;
        std::optional<Error> problem;
        for (const Schedule &schedule : context.schema.conduct().schedules) {
            const PgRows tenants = must(context.database.transact([&] {
                return context.database.query(
                    "SELECT tenant_id, additions FROM tenants WHERE tenant_id IN (SELECT tenant_id FROM "
                        + schedule.table + " WHERE deleted_at IS NULL AND " + schedule.isSoon + ')',
                    {context.now()});
            }));
            for (int index = 0; index < tenants.size(); ++index) {
                const auto schema = schemas.with(tenants.text(index, 1));
                for (Result<int> count = 1; count && *count > 0 && !stop.stop_requested(); done += count.value_or(0)) {
                    count = context.database.transact([&] {
                        return carryOutSome({context.database, *schema, context.environment}, schedule,
                                            tenants.text(index, 0));
                    });
                    if (!count)
                        problem = count.error();
                }
            }
        }
        if (problem)
            throw Refusal(*problem);
        return done;
    });
}

std::jthread keepSchedules(const QString &databaseUrl, const Schema &schema,
                           const std::function<void(const Error &)> &failed)
{
    return std::jthread([databaseUrl, &schema, failed](const std::stop_token &stop) {
        using namespace std::chrono_literals;
        std::mutex mutex;
        std::unique_lock lock(mutex);
        QString told;
        for (std::condition_variable_any rest; !stop.stop_requested();
             rest.wait_for(lock, stop, 1min, [] { return false; })) {
            Postgres database(databaseUrl);
            const auto done = carryOutSchedules({database, schema, Environment::system()}, stop);
            if (const QString problem = done ? QString() : done.error().message;
                std::exchange(told, problem) != problem && !done)
                failed(done.error());
        }
    });
}

} // namespace evertill
