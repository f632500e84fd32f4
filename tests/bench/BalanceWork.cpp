#include "tests/bench/Bench.h"

#include "models/shop/setup/ShopSettings.h"
#include "tests/bench/BenchShop.h"
#include "tests/bench/Measuring.h"
#include "tests/support/Balances.h"

namespace evertill {

namespace {

/// In milliseconds.
struct Costs
{
    double pay = 0;
    double push = 0;
    double pull = 0;
    double serving = 0;
    double pullOfOne = 0;
};

/// Five-line sales, each to one of 500 customers, in a shop with two stores.
Costs costsOf(const TestServer &server, int sales, bool earnsPoints)
{
    constexpr int products = 1000;
    const TestServer::Tenant tenant = server.newTenant();
    TestTill seller;
    openShop(seller, products, Stock::Counted);
    must(changeSettings(*seller.replica, seller.owner, {{"points_per_unit", earnsPoints ? "1" : ""}}));
    QStringList customers;
    while (customers.size() < 500)
        customers << addCustomer(seller, {.name = wordOf(int(customers.size()))});
    qsizetype sold = 0;
    const auto sellOne = [&] {
        Basket basket = anyBasket(seller, products);
        basket.customerId = customers.at(sold++ % customers.size());
        seller.clock.advance(1ms);
        return millisecondsOf([&] { must(ringSale(*seller.replica, seller.owner, basket, {})); });
    };
    // A customer's first sale also copies their name, with or without points.
    for (qsizetype count = 0; count < customers.size(); ++count)
        sellOne();
    seller.owner = must(seller.join(server, tenant.code));
    TestTill other;
    other.setRightTime();
    must(other.join(server, server.invite(tenant, "NORTH")));
    must(other.sync());

    QList<double> times;
    while (times.size() < sales)
        times << sellOne();
    Costs costs{percentile(times, 50), millisecondsOf([&] { must(seller.sync()); })};
    const double served = processorSeconds(server.processId());
    costs.pull = millisecondsOf([&] { must(other.sync()); });
    costs.serving = (processorSeconds(server.processId()) - served) * 1000;
    if (other.count("balance_entries") != (earnsPoints ? sales + customers.size() : 0))
        refuse(ErrorCode::Invalid, "The points did not all arrive.");

    for (times.clear(); times.size() < 100;) {
        sellOne();
        must(seller.sync());
        times << millisecondsOf([&] { must(other.sync()); });
    }
    costs.pullOfOne = percentile(times, 50);
    return costs;
}

} // namespace

void benchBalances(const Bench &bench)
{
    const int sales = bench.scaled(5000);
    constexpr int rounds = 3;
    const TestServer server;
    std::array<QList<Costs>, 2> runs;
    for (int round = 0; round < 2 * rounds; ++round)
        runs.at(round % 2) << costsOf(server, sales, round % 2 == 1);
    const auto print = [&](const QString &work, double Costs::*figure, const QString &unit) {
        const auto median = [&](const QList<Costs> &each) {
            QList<double> samples;
            for (const Costs &costs : each)
                samples << costs.*figure;
            return percentile(samples, 50);
        };
        printFigure(work + ", with no points", median(runs.front()), unit);
        printFigure("… when every sale earns points", median(runs.back()), unit);
    };
    print(QString("Another store's pull after %L1 sales").arg(sales), &Costs::pull, "ms");
    print("The server process's processor time for it", &Costs::serving, "ms");
    print("Another store's pull after one sale", &Costs::pullOfOne, "ms");
    print("The selling till's sync of them all", &Costs::push, "ms");
    print("Pay until on disk, median", &Costs::pay, "ms");

    TwoTills shop(server, TwoTills::Clocks::Right);
    sellCard(shop.first, "1000");
    shop.syncBoth();
    const Claim claim{cardOf(shop.first), {1000}};
    QList<double> times;
    for (int count = 0; count < 300; ++count) {
        Hold hold;
        times << millisecondsOf(
            [&] { hold = takeHold(*shop.second.replica, shop.second.network, shop.second.owner, claim); });
        if (hold.isUnchecked)
            refuse(ErrorCode::Invalid, "The server did not hold it.");
        releaseHolds(*shop.second.replica, {hold.id});
    }
    printFigure("A hold on a gift card, on loopback, p99", percentile(times, 99), "ms");
}

} // namespace evertill
