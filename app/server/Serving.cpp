#include "app/server/Serving.h"

#include "app/server/DailyBackups.h"
#include "app/server/ServerDatabase.h"
#include "sync/nearby/Nearby.h"
#include "sync/server/api/Schedules.h"
#include "sync/server/feed/Retention.h"

#include <QUrl>
#include <sys/resource.h>

namespace evertill {

namespace {

QString urlOfServer(const QString &scheme, const QString &host, quint16 port)
{
    QUrl url;
    url.setScheme(scheme);
    url.setHost(host);
    url.setPort(port);
    return url.toString();
}

} // namespace

HttpListener::Options listenOption(const QString &typed, int portUnlessGiven)
{
    const QUrl address("http://" + typed, QUrl::StrictMode);
    if (address.host().isEmpty() || address.port(portUnlessGiven) < 0 || !address.path().isEmpty())
        throw UsageMistake(QObject::tr("--listen takes an address and a port, such as 127.0.0.1:8470."));
    return {address.host(), quint16(address.port(portUnlessGiven))};
}

void serve(const Invocation &call, ServingPlan plan)
{
    // Each till holds a connection, and the usual soft limit is 1,024 files.
    if (rlimit files{}; ::getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = files.rlim_max;
        ::setrlimit(RLIMIT_NOFILE, &files);
    }

    ServerDatabase database(call, ServerDatabase::Use::Serve);
    const Api api(shopSchema(), Environment::system(), newStoreRecord);
    plan.http.databaseUrl = database.url();
    plan.http.metricsToken = qEnvironmentVariable("EVERTILL_METRICS_TOKEN");
    const auto listener = must(HttpListener::listen(api, plan.http));
    const QString url = urlOfServer("http", plan.http.host, listener->port());
    const QString secureUrl = urlOfServer("https", plan.http.host, listener->port());
    call.terminal.result({{"url", url}, {"tls_url", secureUrl}},
                         QObject::tr("Serving at %1, and for this computer also at %2").arg(secureUrl, url));

    Nearby nearby(QHostAddress(plan.http.host), serverService,
                  Announcement{serverService, Environment::system().newId(), listener->port(), plan.name});
    if (!plan.name.isEmpty())
        nearby.start();
    const auto tell = [](const Error &error) { Terminal::tell(error.message); };
    const std::jthread tidying = tidyDaily(database.url(), shopSchema(), plan.kept, tell);
    const std::jthread scheduling = keepSchedules(database.url(), shopSchema(), tell);
    const std::jthread backingUp = plan.backupFolder.isEmpty()
                                       ? std::jthread()
                                       : backUpDaily(dataFolderOf(call), database.url(), plan.backupFolder);
    plan.upkeep();
    listener->run([&] {
        if (const Result<> running = database.keepRunning(); !running)
            tell(running.error());
        plan.upkeep();
    });
}

} // namespace evertill
