#include "models/shop/selling/OpenBasket.h"
#include "sync/client/SyncWorker.h"
#include "tests/bench/BenchShop.h"
#include "tests/bench/Peers.h"

#include <QFileInfo>

namespace evertill {

namespace {

/// It has been saved already, as it has when a cashier presses Pay.
Basket fullBasket(TestTill &till, Shoppers &shoppers)
{
    Basket basket = shoppers.nextBasket();
    must(till.replica->write([&](Transaction &transaction) {
        saveOpenBasket(transaction, basket, {.saleId = basket.saleId}, ShopProfile::read(transaction).rules.currency);
    }));
    till.setRightTime();
    return basket;
}

double timeSale(TestTill &till, Shoppers &shoppers)
{
    const Basket basket = fullBasket(till, shoppers);
    const ShownTerms terms = shoppers.termsOf(basket);
    return millisecondsOf([&] { shoppers.ring(basket, terms); });
}

/// The median of some, by how much each adds to an empty write-ahead log.
int pagesOfSale(TestTill &till, int products)
{
    constexpr qint64 frameBytes = 4096 + 24;
    const QString log = till.replica->source().path + "-wal";
    QList<double> pages;
    while (pages.size() < 21) {
        till.reopen();
        Shoppers shoppers(till, products);
        const Basket basket = fullBasket(till, shoppers);
        const qint64 before = QFileInfo(log).size();
        shoppers.ring(basket, shoppers.termsOf(basket));
        const qint64 frames = (QFileInfo(log).size() - before) / frameBytes;
        pages << double(frames);
    }
    return int(percentile(pages, 50));
}

/// What SQLCipher takes to change that many pages of the till's database, in one statement.
QList<double> timeBareCommits(TestTill &till, int pages, int count)
{
    must(till.replica->write([&](Transaction &transaction) {
        transaction.sql.run("CREATE TABLE bare_pages (number INTEGER, filling BLOB)");
        for (int page = 0; page < pages; ++page)
            transaction.sql.run("INSERT INTO bare_pages VALUES (1000, zeroblob(3000))");
    }));
    QList<double> times;
    while (times.size() < count) {
        times << millisecondsOf([&] {
            must(till.replica->write(
                [](Transaction &transaction) { transaction.sql.run("UPDATE bare_pages SET number = number + 1"); }));
        });
    }
    return times;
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
    if (bench.usesFeatures)
        useFeatures(till, products);
    must(till.join(server, tenant.code));
    TestTill other;
    other.setRightTime();
    must(other.join(server, server.invite(tenant)));

    QList<double> times;
    for (Shoppers shoppers(till, products); times.size() < sales;)
        times << timeSale(till, shoppers);
    const QList<Peer> peers = bareSqlCipherFigure(bareSqlCipher(bench, products, sales), "sale_commit_p99_ms");
    printFigure(QString("A sale, among %L1 products, p99").arg(products), percentile(times, 99), "ms", peers);
    printFigure("… median", percentile(times, 50), "ms");
    printFigure("… slowest", percentile(times, 100), "ms");

    const int pages = pagesOfSale(till, products);
    printFigure(QString("… a commit of as many pages, %1, that does nothing else, p99").arg(pages),
                percentile(timeBareCommits(till, pages, sales), 99), "ms", peers);

    must(till.sync());
    const int incoming = bench.scaled(100'000);
    addProducts(other, products, products + incoming, Stock::None);
    must(other.sync());
    SyncWorker worker(till.replica->source(), till.environment,
                      [](const StopFlag &stop) { return std::make_unique<HttpTransport>(&stop); });
    worker.start();
    Shoppers shoppers(till, products);
    for (times.clear(); till.search(skuOf(products + incoming - 1)).isEmpty(); QThread::msleep(50))
        times << timeSale(till, shoppers);
    printFigure(QString("… p99 of %L1, while %L2 more products arrive").arg(times.size()).arg(incoming),
                percentile(times, 99), "ms");
    printFigure("… slowest", percentile(times, 100), "ms");
}

} // namespace evertill
