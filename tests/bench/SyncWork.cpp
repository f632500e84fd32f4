#include "models/shop/reports/SalesReport.h"
#include "models/shop/reports/WeeklySums.h"
#include "models/shop/setup/Joining.h"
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

/// All of `evertill-cli sync`: the push, and the pull of the stock levels and points after it.
TimedRun timeBacklog(TestTill &till, const TestServer &server, const TestServer::Tenant &tenant, int sales)
{
    const auto stored = [&] { return server.sql(tenant, "SELECT count(*) FROM sales WHERE OURS").toInt(); };
    const int before = stored();
    till.close();
    flushDisks();
    TimedRun run = timeProgram(cliOn(till, {"sync"}));
    till.reopen();
    if (stored() != before + sales || till.status().pending != 0)
        refuse(ErrorCode::Invalid, "The backlog did not arrive whole.");
    return run;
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
    const int products = 10 * sales;
    TestServer server;
    const TestServer::Tenant tenant = server.newTenant();
    TestTill till;
    openShop(till, products, Stock::Counted);
    if (bench.usesFeatures)
        useFeatures(till, products);
    joinAt(till, server.url(), tenant.code);
    server.stop();
    server.start();
    sellMany(till, sales, products / 2, 12h, Shoppers::Choice::EachOnce);

    const TimedRun run = timeBacklog(till, server, tenant, sales);
    printFigure(QString("All of evertill-cli sync, for %L1 sales that touch %L2 of %L3 products")
                    .arg(sales)
                    .arg(products / 2)
                    .arg(products),
                sales / run.seconds, "sales/s",
                pouchDb(bench, 1, sales, "sales_pushed_per_s") + barePostgres(bench, server));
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
    timeProgram(first.command({"import", file}));
    timeProgram(first.command({"join", "--server", server.url(), "--code", tenant.code}));
    server.stop();
    server.start();

    const TimedRun run = timeJoin(server.url(), server.invite(tenant), products);
    printFigure(QString("A new till with %L1 products").arg(products), products / run.seconds, "products/s",
                pouchDb(bench, products, 1, "products_pulled_per_s")
                    + bareSqlCipherFigure(bareSqlCipher(bench, products, 1), "products_loaded_per_s"));
    printFigure("… the till's memory", run.megabytes, "MB");
    printFigure("… the server's memory", peakMegabytes(server.processId()), "MB");
}

void benchImport(const Bench &bench)
{
    const auto timeImport = [](int products) {
        const CliTill till;
        const QString file = writeFile(till.path("products.csv"), productFile(0, products, Stock::None));
        timeProgram(till.command(initArguments()));
        flushDisks();
        return timeProgram(till.command({"import", file}));
    };
    const int products = bench.scaled(100'000);
    const TimedRun few = timeImport(products);
    const TimedRun many = timeImport(10 * products);
    printFigure(QString("Importing %L1 products").arg(10 * products), many.seconds, "s",
                {{"a tenth as many", few.seconds}});
    printFigure("… memory", many.megabytes, "MB", {{"a tenth as many", few.megabytes}});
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
    const TimedRun run = timeBacklog(till, server, tenant, count);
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
    if (bench.usesFeatures)
        useFeatures(till, productsSold);
    joinAt(till, server.url(), tenant.code);
    sellMany(till, sales, productsSold, 365 * 24h);

    const TimedRun run = timeBacklog(till, server, tenant, sales);
    printFigure(QString("A year's backlog, of %L1 sales").arg(sales), sales / run.seconds, "sales/s");
    printFigure("… the till's memory", run.megabytes, "MB");
    printFigure("… the server's memory", peakMegabytes(server.processId()), "MB");

    // Autovacuum would have done this long before the year was out.
    server.sql(tenant, "ANALYZE");
    const Staff owner = must(till.signInAs("owner"));
    const QDate today = QDate::currentDate();
    const auto timeReport = [&](const QString &kind, bool asksServer) {
        till.reopen();
        return millisecondsOf([&] {
            must(makeReport(*till.replica, till.network, owner, {kind, today.addDays(-366), today, asksServer}));
        });
    };
    printFigure("… a report by product, on a till that has summed no week yet", timeReport("product", false), "ms");
    printFigure("… summing all its weeks, as the window does in the background",
                millisecondsOf([&] { must(sumAllWeeks(*till.replica)); }) / 1000, "s");
    for (const bool asksServer : {false, true}) {
        QList<double> times;
        for (const QString &kind : reportKinds())
            times << timeReport(kind, asksServer);
        const QString where = asksServer ? "server" : "till";
        printFigure("… the median of its reports, on the " + where, percentile(times, 50), "ms");
        for (const int percent : {100, 90})
            printFigure(QString(percent == 100 ? "… the slowest, by " : "… the next, by ")
                            + reportKinds().at(times.indexOf(percentile(times, percent))),
                        percentile(times, percent), "ms");
    }
}

} // namespace evertill
