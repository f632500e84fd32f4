#include "app/server/Commands.h"
#include "app/server/ServerDatabase.h"
#include "sync/server/NewsListener.h"
#include "sync/server/ServerBackup.h"
#include "sync/server/ServerMigrations.h"
#include "sync/server/TenantSchemas.h"

namespace evertill {

namespace {

ExitStatus backupCommand(const Invocation &call)
{
    const QString &path = call.arguments.first();
    must(backUpServer(ServerDatabase(call, PrivatePostgres::Lifetime::Shared).url(), path));
    call.terminal.result({{"file", path}}, QObject::tr("Saved to %1. It is not encrypted: keep it safe.").arg(path));
    return Done;
}

ExitStatus restoreCommand(const Invocation &call)
{
    ServerDatabase database(call, PrivatePostgres::Lifetime::Shared);
    const bool isEmpty = database.transact(
        [](const ServerContext &context) { return context.database.query("SELECT FROM tenants LIMIT 1").isEmpty(); });
    if (!isEmpty && !call.options.isSet("replace"))
        refuse(ErrorCode::Invalid,
               QObject::tr(
                   "The database has tenants. Add --replace to put the backup in their place. Nothing was changed."));
    must(restoreServer(database.url(), call.arguments.first()));
    must(migrateServer(database.connection(), shopSchema()));
    database.transact([](const ServerContext &context) {
        const PgRows tenants = context.database.query("SELECT tenant_id FROM tenants WHERE additions IS NOT NULL");
        // The backup holds no grants, so each tenant's own tables get theirs again.
        for (int row = 0; row < tenants.size(); ++row)
            addToSchema(context, tenants.text(row, 0), {});
        announceNews(context.database, {});
    });
    call.terminal.result(
        {{"restored", true}},
        QObject::tr(
            "Restored. Tills send what is missing as they sync. Owners should review their staff, tills and keys."));
    return Done;
}

} // namespace

QList<Command> backupCommands()
{
    return {{"backup", {"FILE"}, QObject::tr("Save the whole database to a file."), {}, backupCommand},
            {"restore",
             {"FILE"},
             QObject::tr("Load a file from \"backup\". The tills then send what came after it."),
             {{"replace", QObject::tr("Even if the database has tenants, which then go.")}},
             restoreCommand}};
}

} // namespace evertill
