#pragma once

#include "app/console/CommandLine.h"
#include "models/schema/ShopSchema.h"
#include "sync/server/postgres/PrivatePostgres.h"
#include "sync/server/postgres/ServerContext.h"

namespace evertill {

/// The database that the options name, running and migrated. Opening it for any command but "serve" makes that command
/// catch interruptions.
class ServerDatabase
{
public:
    enum class Use {
        /// Refuses with NotFound, and creates nothing, if the options name no Evertill server.
        Existing,
        /// The same, and it is left at the release that it has.
        Unmigrated,
        MakeIfMissing,
        /// The same, and a private PostgreSQL ends with this process.
        Serve,
    };

    ServerDatabase(const Invocation &call, Use use);

    const QString &url() const { return m_url; }
    Postgres &connection() { return m_connection; }
    Result<> keepRunning() { return m_private ? m_private->keepRunning() : Result<>(); }

    template <class Work>
    auto transact(Work work)
    {
        return must(m_connection.transact([&] {
            return work(ServerContext{m_connection, shopSchema(), Environment::system()});
        }));
    }

private:
    std::unique_ptr<PrivatePostgres> m_private;
    QString m_url;
    Postgres m_connection;
};

/// The folder that --data names, or the usual one.
QString dataFolderOf(const Invocation &call);
/// Refuses with NotFound, in words that fit the options.
[[noreturn]] void refuseMissingServer(const Invocation &call);

} // namespace evertill
