#include "app/server/ServerDatabase.h"

#include "sync/server/postgres/Interruption.h"
#include "sync/server/postgres/PostgresTools.h"
#include "sync/server/postgres/ServerMigrations.h"

#include <QStandardPaths>

namespace evertill {

namespace {

bool mayMakeDatabase(ServerDatabase::Use use)
{
    return use == ServerDatabase::Use::Serve || use == ServerDatabase::Use::MakeIfMissing;
}

std::unique_ptr<PrivatePostgres> startPrivate(const Invocation &call, ServerDatabase::Use use)
{
    if (call.options.isSet("database") && call.options.isSet("data"))
        throw UsageMistake(QObject::tr("Give --data or --database, not both."));
    const bool serves = use == ServerDatabase::Use::Serve;
    if (!serves)
        catchInterruptions();
    if (call.options.isSet("database"))
        return nullptr;
    if (!mayMakeDatabase(use) && PrivatePostgres::isMissingFrom(dataFolderOf(call)))
        refuseMissingServer(call);
    return must(PrivatePostgres::start(dataFolderOf(call), serves ? PrivatePostgres::Lifetime::TiedToProcess
                                                                  : PrivatePostgres::Lifetime::Shared));
}

void tellIfOutdated(const QString &dataFolder)
{
    const int version = PrivatePostgres::versionIn(dataFolder);
    if (const int newest = installedPostgresServers().lastKey(); version < newest)
        Terminal::tell(QObject::tr("The database still runs on PostgreSQL %1. To move it to %2, stop the server and "
                                   "run \"evertill-server upgrade-postgres\" with the same --data.")
                           .arg(version)
                           .arg(newest));
}

} // namespace

QString dataFolderOf(const Invocation &call)
{
    return call.options.isSet("data")
               ? call.required("data")
               : QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/evertill-server";
}

void refuseMissingServer(const Invocation &call)
{
    // The URL is not repeated, since it may hold a password.
    refuse(ErrorCode::NotFound,
           call.options.isSet("database")
               ? QObject::tr("That database holds no Evertill server. Give the --database that \"serve\" has.")
               : QObject::tr("%1 holds no Evertill server. Give the --data or --database that \"serve\" has.")
                     .arg(dataFolderOf(call)));
}

ServerDatabase::ServerDatabase(const Invocation &call, Use use)
    : m_private(startPrivate(call, use)), m_url(m_private ? m_private->url() : call.required("database")),
      m_connection(m_url)
{
    const auto isMissing = [](const ServerContext &context) {
        return context.database.query("SELECT to_regclass('server_format')").isNull(0, 0);
    };
    if (!mayMakeDatabase(use) && transact(isMissing))
        refuseMissingServer(call);
    if (m_private && use == Use::Serve)
        tellIfOutdated(dataFolderOf(call));
    if (use != Use::Unmigrated)
        must(migrateServer(m_connection, shopSchema()));
}

} // namespace evertill
