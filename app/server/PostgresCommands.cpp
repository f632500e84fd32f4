#include "app/server/Commands.h"
#include "app/server/ServerDatabase.h"
#include "sync/server/postgres/Interruption.h"
#include "sync/server/postgres/PostgresTools.h"

namespace evertill {

namespace {

ExitStatus upgradePostgresCommand(const Invocation &call)
{
    if (call.options.isSet("database"))
        throw UsageMistake(QObject::tr("This moves only the server's private PostgreSQL. Upgrade one that --database "
                                       "names with its own tools."));
    catchInterruptions();
    const QString folder = dataFolderOf(call);
    if (PrivatePostgres::isMissingFrom(folder))
        refuseMissingServer(call);

    const int newest = installedPostgresServers().lastKey();
    if (const int version = PrivatePostgres::versionIn(folder); version > 0 && version < newest) {
        Terminal::tell(QObject::tr("Copying the database from PostgreSQL %1 to %2.").arg(version).arg(newest));
        const QString old = must(PrivatePostgres::upgrade(folder, newest));
        call.terminal.resultInLines(
            {{"upgraded", true}, {"from", version}, {"version", newest}, {"old_folder", old}},
            {QObject::tr("The database now runs on PostgreSQL %1, and each table has as many rows as before.")
                 .arg(newest),
             QObject::tr("The old one is kept in %1. Delete that once the tills sync again.").arg(old)});
        return Done;
    }
    // Starting it refuses a folder that is from a later version, or damaged.
    must(PrivatePostgres::start(folder, PrivatePostgres::Lifetime::Shared));
    const int version = PrivatePostgres::versionIn(folder);
    call.terminal.result({{"upgraded", false}, {"version", version}},
                         QObject::tr("The database is on PostgreSQL %1, and no later one is installed.").arg(version));
    return Done;
}

} // namespace

QList<Command> postgresCommands()
{
    return {{"upgrade-postgres",
             {},
             QObject::tr("Move the private database to the newest PostgreSQL that is installed, and keep the old one."),
             {},
             upgradePostgresCommand}};
}

} // namespace evertill
