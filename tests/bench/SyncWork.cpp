#include "models/shop/reports/SalesReport.h"
#include "models/shop/setup/Joining.h"
#include "sync/client/SyncWorker.h"
#include "tests/bench/BenchShop.h"
#include "tests/bench/Peers.h"
#include "tests/bench/Proxy.h"

namespace evertill {

namespace {

constexpr int productsSold = 1000;

/// What the set-up has left unwritten must not be counted as the work's.
void flushDisks()
{
    timeProgram({"sync"});
}

void joinAt(TestTill &till, const QString &url, const QString &code)
{
    till.owner = must(joinServer(*till.replica, till.network, {url, code, ownerEmail, ownerPassword}));
}

/// A whole sync: the push, and the pull of the stock levels after it.
struct BacklogRun : TimedRun
{
    /// Seconds from its start until the till was storing the last verdicts.
    double untilConfirmed = 0;
};

using SyncRun = TimedRun (*)(TestTill &);

TimedRun syncByCommand(TestTill &till)
{
    till.close();
    const auto reopen = qScopeGuard([&] { till.reopen(); });
    return timeProgram(cliOn(till, {"sync"}));
}

/// With the window's worker, which writes in short slices so that a sale need not wait.
TimedRun syncNow(TestTill &till)
{
    SyncWorker worker(till.replica->source(), Environment::system(),
                      [](const StopFlag &stop) { return std::make_unique<HttpTransport>(&stop); });
    QEventLoop loop;
    QObject::connect(&worker, &SyncWorker::cycleEnded, &loop, &QEventLoop::quit);
    const double time = millisecondsOf([&] {
        worker.syncNow();
        worker.start();
        loop.exec();
    });
    return {.seconds = time / 1000};
}

BacklogRun timeBacklog(TestTill &till, const TestServer &server, const TestServer::Tenant &tenant, int sales,
                       SyncRun sync = syncByCommand)
{
    const auto stored = [&] { return server.sql(tenant, "SELECT count(*) FROM sales WHERE OURS").toInt(); };
    const int before = stored();
    till.reopen();
    flushDisks();
    const Instant start = Environment::system().clock.now();
    BacklogRun run{sync(till)};
    const QString confirmedAt =
        till.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::LastPushAt); });
    run.untilConfirmed = std::chrono::duration<double>(parseInstant(confirmedAt) - start).count();
    if (stored() != before + sales || till.status().pending != 0)
        refuse(ErrorCode::Invalid, "The backlog did not arrive whole.");
    return run;
}

BacklogRun timeNewShop(const TestServer &server, const QString &url, int sales, SyncRun sync)
{
    const TestServer::Tenant tenant = server.newTenant();
    TestTill till;
    openShop(till, productsSold, Stock::Counted);
    joinAt(till, url, tenant.code);
    sellMany(till, sales, productsSold);
    return timeBacklog(till, server, tenant, sales, sync);
}

TimedRun timeJoin(const QString &url, const QString &code, int products)
{
    const CliTill till;
    flushDisks();
    TimedRun run = timeProgram(till.command({"join", "--server", url, "--code", code}));
    if (till.run({"products", "--search", barcodeOf(products - 1)}).field("sku") != skuOf(products - 1))
        refuse(ErrorCode::Invalid, "The last product did not arrive.");
    return run;
}

} // namespace

void benchBacklog(const Bench &bench)
{
    const int sales = bench.scaled(10'000);
    {
        const TestServer server;
        const BacklogRun run = timeNewShop(server, server.url(), sales, syncNow);
        const QList<Peer> peers = pouchDb(bench, 1, sales, "sales_pushed_per_s") + barePostgres(bench, server);
        printFigure(QString("A backlog of %L1 sales, from Sync Now until all are confirmed").arg(sales),
                    sales / run.untilConfirmed, "sales/s", peers);
        printFigure("… until the new stock levels have come too", sales / run.seconds, "sales/s", peers);
    }
    const TestServer server;
    const TimedRun run = timeNewShop(server, server.tlsUrl(), sales, syncByCommand);
    printFigure("… all of evertill-cli sync, over TLS", sales / run.seconds, "sales/s");
    printFigure("… the till's memory", run.megabytes, "MB");
    printFigure("… the server's memory", peakMegabytes(server.processId()), "MB");
}

void benchJoin(const Bench &bench)
{
    const int products = bench.scaled(100'000);
    TestServer server;
    const TestServer::Tenant tenant = server.newTenant();
    // Not a TestTill, whose clock stands still: its ids would be in no order, where a real till's are in that of time.
    const CliTill first;
    const QString file = writeFile(first.path("products.csv"), productFile(0, products, Stock::None));
    timeProgram(first.command(initArguments()));
    const TimedRun import = timeProgram(first.command({"import", file}));
    timeProgram(first.command({"join", "--server", server.url(), "--code", tenant.code}));
    server.stop();
    server.start();

    const TimedRun run = timeJoin(server.url(), server.invite(tenant), products);
    printFigure(QString("A new till with %L1 products").arg(products), products / run.seconds, "products/s",
                pouchDb(bench, products, 1, "products_pulled_per_s")
                    + bareSqlCipherFigure(bareSqlCipher(bench, products, 1), "products_loaded_per_s"));
    printFigure("… the till's memory", run.megabytes, "MB");
    printFigure("… the server's memory", peakMegabytes(server.processId()), "MB");
    printFigure("… importing them on the first till", import.seconds, "s");
}

void benchWire(const Bench &bench)
{
    const int count = bench.scaled(10'000);
    const TestServer server;
    const TestServer::Tenant tenant = server.newTenant();
    Proxy proxy(server.tlsUrl());
    TestTill till;
    openShop(till, count, Stock::None);
    joinAt(till, proxy.url(), tenant.code);

    proxy.bytesDown = 0;
    timeJoin(proxy.url(), server.invite(tenant), count);
    printFigure("Down to a new till, over TLS", double(proxy.bytesDown) / count, "bytes a product");

    sellMany(till, count, std::min(count, productsSold));
    proxy.bytesUp = proxy.bytesDown = 0;
    proxy.roundTrip = 200ms;
    const BacklogRun run = timeBacklog(till, server, tenant, count);
    printFigure(QString("A backlog of %L1 sales over TLS, with 200 ms round trips").arg(count), count / run.seconds,
                "sales/s");
    printFigure("… up", double(proxy.bytesUp) / count, "bytes a sale");
    printFigure("… down: verdicts and stock levels", double(proxy.bytesDown) / count, "bytes a sale");
}

void benchReports(const Bench &bench)
{
    const int sales = bench.scaled(100'000);
    const TestServer server;
    const TestServer::Tenant tenant = server.newTenant();
    TestTill till;
    openShop(till, productsSold, Stock::Counted);
    joinAt(till, server.url(), tenant.code);
    sellMany(till, sales, productsSold, 365 * 24h);

    const BacklogRun run = timeBacklog(till, server, tenant, sales);
    printFigure(QString("A year's backlog, of %L1 sales").arg(sales), sales / run.seconds, "sales/s");
    printFigure("… the till's memory", run.megabytes, "MB");
    printFigure("… the server's memory", peakMegabytes(server.processId()), "MB");

    // Autovacuum would have done this long before the year was out.
    server.sql(tenant, "ANALYZE");
    const Staff owner = must(till.signInAs("owner"));
    const QDate today = QDate::currentDate();
    for (const bool asksServer : {false, true}) {
        QList<double> times;
        for (const QString &kind : reportKinds()) {
            times << millisecondsOf([&] {
                must(makeReport(*till.replica, till.network, owner, {kind, today.addDays(-366), today, asksServer}));
            });
        }
        const QString where = asksServer ? "server" : "till";
        printFigure("… the median of its reports, on the " + where, percentile(times, 50), "ms");
        printFigure("… the slowest, by " + reportKinds().at(times.indexOf(percentile(times, 100))),
                    percentile(times, 100), "ms");
    }
}

} // namespace evertill
