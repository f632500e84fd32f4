#include "app/console/CommandLine.h"
#include "models/schema/ShopSchema.h"
#include "models/system/Language.h"
#include "sync/protocol/Limits.h"
#include "sync/server/HttpListener.h"
#include "sync/server/NewsListener.h"
#include "sync/server/PrivatePostgres.h"
#include "sync/server/Retention.h"
#include "sync/server/ServerBackup.h"
#include "sync/server/ServerMigrations.h"
#include "sync/server/StaffChanges.h"
#include "sync/server/TenantSchemas.h"

#include <QCoreApplication>
#include <QFile>
#include <QStandardPaths>
#include <QUrl>

#include <sys/resource.h>

namespace evertill {

namespace {

/// The database that the options name, running and migrated.
class ServerDatabase
{
public:
    ServerDatabase(const Invocation &call, PrivatePostgres::Lifetime lifetime)
        : m_private(startPrivate(call, lifetime)), m_url(m_private ? m_private->url() : call.required("database")),
          m_connection(m_url)
    {
        must(migrateServer(m_connection, shopSchema()));
    }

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
    static std::unique_ptr<PrivatePostgres> startPrivate(const Invocation &call, PrivatePostgres::Lifetime lifetime)
    {
        if (call.options.isSet("database") && call.options.isSet("data"))
            throw UsageMistake(QObject::tr("Give --data or --database, not both."));
        if (call.options.isSet("database"))
            return nullptr;
        const QString usual =
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/evertill-server";
        return must(PrivatePostgres::start(call.options.isSet("data") ? call.required("data") : usual, lifetime));
    }

    std::unique_ptr<PrivatePostgres> m_private;
    QString m_url;
    Postgres m_connection;
};

std::chrono::days daysKept(const Invocation &call)
{
    bool isNumber = false;
    const int days = call.required("keep-days").toInt(&isNumber);
    if (!isNumber || days < 0 || days > 36'500)
        throw UsageMistake(QObject::tr("--keep-days takes a whole number from 0 to 36500."));
    return std::chrono::days(days);
}

ExitStatus serveCommand(const Invocation &call)
{
    const std::chrono::days kept = daysKept(call);
    QUrl address("http://" + call.required("listen"), QUrl::StrictMode);
    if (address.host().isEmpty() || address.port() < 0 || !address.path().isEmpty())
        throw UsageMistake(QObject::tr("--listen takes an address and a port, such as 127.0.0.1:8470."));

    // Each till holds a connection, and the usual soft limit is 1,024 files.
    if (rlimit files{}; ::getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = files.rlim_max;
        ::setrlimit(RLIMIT_NOFILE, &files);
    }

    std::optional<TlsIdentity> given;
    if (call.options.isSet("tls-cert") || call.options.isSet("tls-key"))
        given = must(TlsIdentity::fromFiles(call.required("tls-cert"), call.required("tls-key")));

    ServerDatabase database(call, PrivatePostgres::Lifetime::TiedToProcess);
    const Api api(shopSchema(), Environment::system(), newStoreRecord);
    const TlsIdentity identity =
        given ? *given
              : database.transact([](const ServerContext &context) { return TlsIdentity::own(context.database); });
    const auto listener = must(HttpListener::listen(api, {address.host(), quint16(address.port()), database.url(),
                                                          identity, call.options.isSet("behind-proxy"),
                                                          qEnvironmentVariable("EVERTILL_METRICS_TOKEN")}));
    address.setPort(listener->port());
    QUrl secure = address;
    secure.setScheme("https");
    call.terminal.result(
        {{"url", address.toString()}, {"tls_url", secure.toString()}},
        QObject::tr("Serving at %1, and for this computer also at %2").arg(secure.toString(), address.toString()));
    const std::jthread tidying =
        tidyDaily(database.url(), shopSchema(), kept, [](const Error &error) { Terminal::tell(error.message); });
    listener->run([&] {
        if (const Result<> running = database.keepRunning(); !running)
            Terminal::tell(running.error().message);
    });
    return Done;
}

ExitStatus createTenantCommand(const Invocation &call)
{
    QString tenantId;
    const QString code =
        ServerDatabase(call, PrivatePostgres::Lifetime::Shared).transact([&](const ServerContext &context) {
            tenantId = createTenant(context, call.arguments.first());
            return createEnrolmentCode(context, tenantId, {});
        });
    call.terminal.result({{"tenant_id", tenantId}, {"code", code}},
                         QObject::tr("Tenant: %1\nCode for its first till: %2").arg(tenantId, code));
    return Done;
}

ExitStatus inviteCommand(const Invocation &call)
{
    const QString tenantId = call.arguments.first().toLower();
    const QString store = must(parseStoreCode(call.required("store")));
    QStringList stores;
    const QString code =
        ServerDatabase(call, PrivatePostgres::Lifetime::Shared).transact([&](const ServerContext &context) {
            QString made = createEnrolmentCode(context, tenantId, store);
            stores = storeCodes(context, tenantId);
            return made;
        });
    if (!stores.isEmpty() && !stores.contains(store))
        Terminal::tell(QObject::tr("%1 will be a new store, beside %2.").arg(store, stores.join(", ")));
    call.terminal.result({{"code", code}}, QObject::tr("Code for a till of %1: %2").arg(store, code));
    return Done;
}

ExitStatus resetPasswordCommand(const Invocation &call)
{
    const QString tenantId = call.arguments.first().toLower();
    const QString &email = call.arguments.at(1);
    const QString password =
        must(Terminal::newSecret("EVERTILL_PASSWORD", QObject::tr("New password for %1").arg(email)));
    ServerDatabase(call, PrivatePostgres::Lifetime::Shared).transact([&](const ServerContext &context) {
        resetOwnersPassword(context, tenantId, email, password);
        announceNews(context.database, tenantId);
    });
    call.terminal.result({{"reset", true}}, QObject::tr("%1 can now sign in with the new password.").arg(email));
    return Done;
}

ExitStatus tidyCommand(const Invocation &call)
{
    const std::chrono::days kept = daysKept(call);
    ServerDatabase database(call, PrivatePostgres::Lifetime::Shared);
    const Tidied tidied = must(tidyTenants({database.connection(), shopSchema(), Environment::system()}, kept, {}));
    call.terminal.result({{"log_entries", tidied.logEntries}, {"tombstones", tidied.tombstones}},
                         QObject::tr("Log entries removed: %L1. Deleted records removed: %L2.")
                             .arg(tidied.logEntries)
                             .arg(tidied.tombstones));
    return Done;
}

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

ExitStatus extendSchemaOf(const Invocation &call, const QJsonArray &tables)
{
    const QString tenantId = call.arguments.first().toLower();
    const QJsonArray additions =
        ServerDatabase(call, PrivatePostgres::Lifetime::Shared).transact([&](const ServerContext &context) {
            addToSchema(context, tenantId, tables);
            announceNews(context.database, tenantId);
            return additionsOf(context, tenantId);
        });
    call.terminal.result({{"additions", additions}},
                         QObject::tr("Added. The tenant's tills get it when they next sync."));
    return Done;
}

ExitStatus addFieldCommand(const Invocation &call)
{
    const QString &name = call.arguments.at(1);
    QJsonObject column{{"name", name},
                       {"type", call.required("type")},
                       {"label", call.options.isSet("label") ? call.required("label") : name.mid(2)}};
    if (column.value(u"type") == "decimal")
        column.insert(u"scale", 4);
    return extendSchemaOf(call, {QJsonObject{{"name", "products"}, {"columns", QJsonArray{column}}}});
}

ExitStatus extendCommand(const Invocation &call)
{
    QFile file(call.arguments.at(1));
    if (!file.open(QIODevice::ReadOnly))
        refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(file.fileName(), file.errorString()));
    const QJsonArray tables = fromJsonText(file.read(limits::smallRequestBytes)).toArray();
    if (tables.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("%1 must hold a JSON array of tables, in UTF-8.").arg(file.fileName()));
    return extendSchemaOf(call, tables);
}

CommandLine serverCommandLine()
{
    const QCommandLineOption keepDays(
        "keep-days",
        QObject::tr("Keep the log of changes, and deleted records, this long (default: %1).").arg(limits::daysOfLog),
        "N", QString::number(limits::daysOfLog));
    return {
        "evertill-server",
        QObject::tr("The server that Evertill's tills sync through."),
        {{"data", QObject::tr("Keep a private PostgreSQL in this folder (default: ~/.local/share/evertill-server)."),
          "DIR"},
         {"database", QObject::tr("Use this PostgreSQL instead, such as postgresql://user@host/evertill."), "URL"}},
        {{"serve",
          {},
          QObject::tr("Migrate the database, then serve until SIGTERM."),
          {{"listen", QObject::tr("Where to listen (default: 127.0.0.1:8470). Port 0 takes a free one."), "HOST:PORT",
            "127.0.0.1:8470"},
           {"tls-cert",
            QObject::tr("Your certificate and its chain, in PEM, instead of the one that the server makes itself."),
            "FILE"},
           {"tls-key", QObject::tr("Its private key, in PEM."), "FILE"},
           {"behind-proxy", QObject::tr("Take plain HTTP from other computers too, and believe X-Forwarded-For.")},
           keepDays},
          serveCommand},
         {"tenant create",
          {"NAME"},
          QObject::tr("Make an empty tenant, and a one-time code for its first till."),
          {},
          createTenantCommand},
         {"invite",
          {"TENANT_ID"},
          QObject::tr("Make a one-time code for another till."),
          {{"store", QObject::tr("The till's store. A new code makes a new store."), "CODE"}},
          inviteCommand},
         {"reset-password",
          {"TENANT_ID", "EMAIL"},
          QObject::tr("Give an owner a new password, from EVERTILL_PASSWORD or a prompt."),
          {},
          resetPasswordCommand},
         {"backup", {"FILE"}, QObject::tr("Save the whole database to a file."), {}, backupCommand},
         {"restore",
          {"FILE"},
          QObject::tr("Load a file from \"backup\". The tills then send what came after it."),
          {{"replace", QObject::tr("Even if the database has tenants, which then go.")}},
          restoreCommand},
         {"tidy",
          {},
          QObject::tr("Remove old log entries and deleted records now. \"serve\" does it daily."),
          {keepDays},
          tidyCommand},
         {"field add",
          {"TENANT_ID", "NAME"},
          QObject::tr("Give a tenant's products a field of its own, such as x_origin."),
          {{"type", QObject::tr("text (the default), long_text, integer, decimal, boolean or day."), "TYPE", "text"},
           {"label", QObject::tr("What the tills call it."), "TEXT"}},
          addFieldCommand},
         {"extend",
          {"TENANT_ID", "FILE"},
          QObject::tr("Give a tenant the tables and columns that a JSON file describes."),
          {},
          extendCommand}}};
}

} // namespace

} // namespace evertill

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    evertill::useLanguage();
    return evertill::serverCommandLine().run(QCoreApplication::arguments());
}
