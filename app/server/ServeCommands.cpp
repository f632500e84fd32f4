#include "app/server/Commands.h"
#include "app/server/ServerDatabase.h"
#include "app/server/Serving.h"
#include "sync/server/feed/Retention.h"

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
    ServingPlan plan{.kept = std::chrono::days(daysKept(call)), .name = call.options.value("announce")};
    plan.http = listenOption(call.required("listen"));
    plan.http.isBehindProxy = call.options.isSet("behind-proxy");
    if (call.options.isSet("tls-cert") || call.options.isSet("tls-key"))
        plan.http.operatorsIdentity = must(TlsIdentity::fromFiles(call.required("tls-cert"), call.required("tls-key")));
    serve(call, plan);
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
              {"announce", QObject::tr("Let new tills on the same network find it, under this name."), "NAME"},
              keepDays},
             serveCommand},
            {"tidy",
             {},
             QObject::tr("Remove old log entries and deleted records now. \"serve\" does it daily."),
             {keepDays},
             tidyCommand}};
}

} // namespace evertill
