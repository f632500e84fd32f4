#include "app/server/ServerDatabase.h"

#include "sync/server/ServerMigrations.h"

#include <QStandardPaths>

namespace evertill {

namespace {

std::unique_ptr<PrivatePostgres> startPrivate(const Invocation &call, PrivatePostgres::Lifetime lifetime)
{
    if (call.options.isSet("database") && call.options.isSet("data"))
        throw UsageMistake(QObject::tr("Give --data or --database, not both."));
    if (call.options.isSet("database"))
        return nullptr;
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/evertill-server";
    return must(PrivatePostgres::start(call.options.isSet("data") ? call.required("data") : usual, lifetime));
}

} // namespace

ServerDatabase::ServerDatabase(const Invocation &call, PrivatePostgres::Lifetime lifetime)
    : m_private(startPrivate(call, lifetime)), m_url(m_private ? m_private->url() : call.required("database")),
      m_connection(m_url)
{
    must(migrateServer(m_connection, shopSchema()));
}

} // namespace evertill
