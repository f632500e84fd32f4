#include "app/server/Commands.h"
#include "app/server/ServerDatabase.h"
#include "sync/protocol/Limits.h"
#include "sync/server/api/Schedules.h"
#include "sync/server/feed/Retention.h"
#include "sync/server/http/HttpListener.h"

#include <QUrl>

#include <sys/resource.h>

namespace evertill {

namespace {

int daysKept(const Invocation &call)
{
    bool isNumber = false;
    const int days = call.required("keep-days").toInt(&isNumber);
    if (!isNumber || days < 0 || days > 36'500)
        throw UsageMistake(QObject::tr("--keep-days takes a whole number from 0 to 36500."));
    return days;
}

ExitStatus serveCommand(const Invocation &call)
{
    const std::chrono::days kept(daysKept(call));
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

    ServerDatabase database(call, ServerDatabase::Use::Serve);
    const Api api(shopSchema(), Environment::system(), newStoreRecord);
    const auto listener = must(HttpListener::listen(api, {address.host(), quint16(address.port()), database.url(),
                                                          given, call.options.isSet("behind-proxy"),
                                                          qEnvironmentVariable("EVERTILL_METRICS_TOKEN")}));
    address.setPort(listener->port());
    QUrl secure = address;
    secure.setScheme("https");
    call.terminal.result(
        {{"url", address.toString()}, {"tls_url", secure.toString()}},
        QObject::tr("Serving at %1, and for this computer also at %2").arg(secure.toString(), address.toString()));
    const std::jthread tidying =
        tidyDaily(database.url(), shopSchema(), kept, [](const Error &error) { Terminal::tell(error.message); });
    const std::jthread scheduling =
        keepSchedules(database.url(), shopSchema(), [](const Error &error) { Terminal::tell(error.message); });
    listener->run([&] {
        if (const Result<> running = database.keepRunning(); !running)
            Terminal::tell(running.error().message);
    });
    return Done;
}

ExitStatus tidyCommand(const Invocation &call)
{
    const std::chrono::days kept(daysKept(call));
    ServerDatabase database(call, ServerDatabase::Use::Existing);
    const Tidied tidied = must(tidyTenants({database.connection(), shopSchema(), Environment::system()}, kept, {}));
    call.terminal.result({{"log_entries", tidied.logEntries}, {"tombstones", tidied.tombstones}},
                         QObject::tr("Log entries removed: %L1. Deleted records removed: %L2.")
                             .arg(tidied.logEntries)
                             .arg(tidied.tombstones));
    return Done;
}

} // namespace

QList<Command> serveCommands()
{
    const QCommandLineOption keepDays(
        "keep-days",
        QObject::tr("Keep the log of changes, and deleted records, this long (default: %1).").arg(limits::daysOfLog),
        "N", QString::number(limits::daysOfLog));
    return {{"serve",
             {},
             QObject::tr("Migrate the database, then serve until SIGTERM."),
             {{"listen", QObject::tr("Where to listen (default: 127.0.0.1:8470). Port 0 takes a free one."),
               "HOST:PORT", "127.0.0.1:8470"},
              {"tls-cert",
               QObject::tr("Your certificate and its chain, in PEM, instead of the one that the server makes itself."),
               "FILE"},
              {"tls-key", QObject::tr("Its private key, in PEM."), "FILE"},
              {"behind-proxy", QObject::tr("Take plain HTTP from other computers too, and believe X-Forwarded-For.")},
              keepDays},
             serveCommand},
            {"tidy",
             {},
             QObject::tr("Remove old log entries and deleted records now. \"serve\" does it daily."),
             {keepDays},
             tidyCommand}};
}

} // namespace evertill
