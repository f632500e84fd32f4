#include "models/shop/OpenBasket.h"
#include "sync/client/SyncWorker.h"
#include "tests/bench/BenchShop.h"
#include "tests/bench/Peers.h"

namespace evertill {

namespace {

/// The basket has been saved already, as it has when a cashier presses Pay.
double timeSale(TestTill &till, int products)
{
    const Basket basket = anyBasket(till, products);
    must(till.replica->write([&](Transaction &transaction) {
        saveOpenBasket(transaction, basket, {.saleId = basket.saleId}, ShopProfile::read(transaction).rules.currency);
    }));
    till.setRightTime();
    return millisecondsOf([&] { must(ringSale(*till.replica, till.owner, basket, {})); });
}

} // namespace

void benchSale(const Bench &bench)
{
    const int products = bench.scaled(10'000);
    constexpr int sales = 3000;
    const TestServer server;
    const TestServer::Tenant tenant = server.newTenant();
    TestTill till;
    openShop(till, products, Stock::Counted);
    must(till.join(server, tenant.code));
    TestTill other;
    other.setRightTime();
    must(other.join(server, server.invite(tenant)));

    QList<double> times;
    while (times.size() < sales)
        times << timeSale(till, products);
    printFigure(QString("A sale, among %L1 products, p99").arg(products), percentile(times, 99), "ms",
                bareSqlCipherFigure(bareSqlCipher(bench, products, sales), "sale_commit_p99_ms"));
    printFigure("… median", percentile(times, 50), "ms");
    printFigure("… slowest", percentile(times, 100), "ms");

    must(till.sync());
    const int incoming = bench.scaled(100'000);
    addProducts(other, products, products + incoming, Stock::None);
    must(other.sync());
    SyncWorker worker(till.replica->source(), till.environment,
                      [](const StopFlag &stop) { return std::make_unique<HttpTransport>(&stop); });
    worker.start();
    for (times.clear(); till.search(skuOf(products + incoming - 1)).isEmpty(); QThread::msleep(50))
        times << timeSale(till, products);
    printFigure(QString("… p99 of %L1, while %L2 more products arrive").arg(times.size()).arg(incoming),
                percentile(times, 99), "ms");
    printFigure("… slowest", percentile(times, 100), "ms");
}

} // namespace evertill
