#include "models/shop/purchasing/OrderPapers.h"
#include "models/shop/purchasing/SuggestedOrder.h"
#include "models/shop/reports/RecentSales.h"
#include "models/shop/stock/StockJob.h"
#include "models/shop/stock/Stocktake.h"
#include "tests/support/Chain.h"

namespace evertill {

/// Orders, transfers and stocktakes.
class PurchasingTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static QString suggested(TestTill &till, const QString &storeId)
    {
        const QHash<QString, Quantity> sold = soldLately(*till.replica, till.network, till.owner, storeId);
        const QString leaf = till.product("TEA").supplierId;
        QStringList lines;
        for (const Need &need :
             till.read([&](Transaction &transaction) { return needsOf(transaction, leaf, storeId, sold); }))
            lines << need.product.sku + u' ' + need.suggested().toString();
        return lines.join(", ");
    }

    static void inJob(TestTill &till, StockWork work, const std::function<void(Transaction &, StockJob &)> &step)
    {
        must(till.replica->write([&](Transaction &transaction) {
            StockJob job(transaction, work);
            step(transaction, job);
        }));
    }

    static constexpr Quantity pieces(qint64 count) { return {count * Quantity::one}; }

private slots:
    void anOrderIsSuggestedPlacedAndReceivedInParts()
    {
        Chain chain(m_server);
        TestTill &main = chain.main;
        TestTill &north = chain.north;
        TestTill &south = chain.south;
        const QString northId = Chain::storeOf(north);
        const Product tea = main.product("TEA");
        must(setReorderLevel(*main.replica, main.owner, tea.id, northId, {{"level", "5"}, {"target", "20"}}));
        must(north.recordStock(StockWork::Count, {{"JAM", "8"}}));
        north.sell(QStringList(8, "JAM"));
        chain.syncAll();
        // Tea goes up to its target, and jam by its sales, in cases of 6 and 12.
        QCOMPARE(suggested(main, northId), "JAM 12, TEA 24");
        QCOMPARE(suggested(main, Chain::storeOf(main)), "JAM 0, TEA 0");

        const StockPaper paper{StockWork::Order,
                               {{"supplier", "Leaf"}, {"store", northId}},
                               {{tea, pieces(24), must(parsePrice("2.10"))}}};
        const PurchaseOrder order = must(
            main.replica->write([&](Transaction &transaction) { return placeOrder(transaction, main.owner, paper); }));
        QCOMPARE(main.read([&](Transaction &transaction) { return orderFigures(transaction, order); })
                     .rows.first()
                     .join(u'|'),
                 "L-1|Earl Grey tea|TEA|4|6|24|2.10|50.40|PO-MAIN01-1|Leaf");
        QVERIFY(!main.replica->read([&](Transaction &transaction) { return deliveryOf(transaction, order.id); }));
        chain.syncAll();
        QCOMPARE(suggested(north, northId), "JAM 12, TEA 0");

        north.setOffline(true);
        inJob(north, StockWork::Delivery, [&](Transaction &transaction, StockJob &job) {
            job.begin(deliveryOf(transaction, order.id));
            job.add(tea, pieces(10));
            job.finish(north.owner);
        });
        north.setOffline(false);
        chain.syncAll();
        const auto state = [&] {
            return south.read([&](Transaction &transaction) { return findOrder(transaction, order.number); });
        };
        QCOMPARE(state().lines.first().outstanding().toString(), "14");
        // The 20 in MAIN cost 1.20, and these 10 cost 2.10.
        QCOMPARE(south.product("TEA").cost->toString() + u' ' + south.product("TEA").lastPaid->toString(), "1.5 2.1");
        inJob(north, StockWork::Delivery, [&](Transaction &transaction, StockJob &job) {
            job.begin(deliveryOf(transaction, order.id));
            job.finish(north.owner);
        });
        must(north.recordStock(StockWork::SupplierReturn, {{"TEA", "4"}}, {{"supplier", "Leaf"}}));
        QVERIFY(!north.recordStock(StockWork::SupplierReturn, {{"TEA", "4"}}, {{"supplier", "Nobody"}}));
        chain.syncAll();
        QVERIFY(!state().isOpen() && north.verify().matches());
        QCOMPARE(north.stock("TEA"), "20");
    }

    void scanningATransferInDoesNotDoubleIt()
    {
        Chain chain(m_server);
        TestTill &main = chain.main;
        TestTill &north = chain.north;
        const QJsonObject toNorth{{"store", Chain::storeOf(north)}};
        const StockPaper tooMuch{StockWork::Dispatch, toNorth, {{main.product("JAM"), pieces(21)}}};
        QVERIFY(main.read([&](Transaction &transaction) { return shortfallInWords(transaction, tooMuch); })
                    .contains("Damson jam (20 of 21)"));
        must(main.recordStock(StockWork::Dispatch, {{"TEA", "3"}, {"JAM", "21"}}, toNorth));
        chain.syncAll();
        const Product tea = north.product("TEA");
        inJob(north, StockWork::Arrival, [&](Transaction &transaction, StockJob &job) {
            job.begin(arrivalOf(transaction, transaction.sql.value("SELECT id FROM transfers").toString()));
            for (int scan = 0; scan < 3; ++scan)
                job.add(tea, pieces(1));
            QCOMPARE(job.unscanned(), 1);
            job.takeRestAsExpected();
            job.finish(north.owner);
        });
        QCOMPARE(north.stock("TEA") + u' ' + north.stock("JAM"), "3 21");
        const Flag flag = main.flags("negative_stock").value(0);
        QVERIFY2(flag.explanation.contains("Sent to another store") && !flag.explanation.contains("sold"),
                 qPrintable(flag.explanation));
    }

    void twoTillsTakeStockWhileTheShopSells()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill &till = shop.first;
        till.set("TEA", {{"cost", "1.50"}});
        till.set("BUN", {{"cost", "0.10"}});
        must(startStocktake(*till.replica, till.owner));
        QVERIFY(!startStocktake(*till.replica, till.owner));
        shop.syncBoth();
        must(till.recordStock(StockWork::Count, {{"TEA", "60"}, {"JAM", "100"}}));
        must(shop.second.recordStock(StockWork::Count, {{"TEA", "38"}}));
        shop.syncBoth();
        QCOMPARE(till.stock("TEA"), "100");
        shop.second.clock.advance(1min);
        shop.second.sell({"TEA"});
        shop.syncBoth();

        const auto lines = till.read(
            [](Transaction &transaction) { return stocktakeLines(transaction, openStocktake(transaction).value()); });
        QCOMPARE(cellOf(stocktakeFigures(lines, till.read(ShopProfile::read).rules.currency), "BUN", "tills"),
                 "Not counted");
        till.clock.advance(2min);
        const Stocktake done = must(finishStocktake(*till.replica, till.owner, Uncounted::BecomeNothing));
        shop.syncBoth();
        QCOMPARE(QStringList({shop.second.stock("TEA"), shop.second.stock("JAM"), shop.second.stock("BUN")}),
                 QStringList({"97", "100", "0"}));
        const Figures paper =
            shop.second.read([&](Transaction &transaction) { return stocktakePaper(transaction, done); });
        QCOMPARE(cellOf(paper, "TEA", "value") + u' ' + cellOf(paper, "Total", "value"), "-3.00 -13.00");
        QVERIFY(till.verify().matches() && shop.second.verify().matches());
    }

    void aStocktakeStandsAfterACountThatAWrongClockDatedLater()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill alone;
        alone.found();
        for (TestTill *till : {&shop.first, &alone}) {
            till->clock.advance(24h);
            must(till->recordStock(StockWork::Count, {{"TEA", "18"}}));
            till->clock.set(formatInstant(till->clock.now() - 24h));
            shop.syncBoth();
            must(startStocktake(*till->replica, till->owner));
            must(till->recordStock(StockWork::Count, {{"TEA", "15"}}));
            must(finishStocktake(*till->replica, till->owner, Uncounted::Stay));
            shop.syncBoth();
            QCOMPARE(till->stock("TEA"), "15");
        }
    }
};

EVERTILL_TEST(PurchasingTest)

} // namespace evertill

#include "PurchasingTest.moc"
