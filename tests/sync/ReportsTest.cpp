#include "models/shop/reports/SalesReport.h"
#include "models/shop/selling/Refund.h"
#include "tests/support/TestTill.h"

namespace evertill {

class ReportsTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static Figures figuresOf(TestTill &till, const QString &by, bool asksServer, const QString &storeId = {})
    {
        return must(makeReport(*till.replica, till.network, till.owner,
                               {by, QDate(2026, 7, 1), QDate(2026, 7, 3), asksServer, storeId}));
    }

    static QString inBrief(const Figures &figures)
    {
        QStringList rows;
        for (const QStringList &row : figures.rows)
            rows << row.join(u'|');
        return rows.join(u'\n') + u'\n' + figures.totals.join(u'|');
    }

private slots:
    void theTillAndTheServerAgreeWithTheSums()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.first;
        till.set("TEA", {{"cost", "1.2345"}, {"tax", "20%"}, {"category", "Drinks"}});
        // Just after midnight in London, in summer.
        till.clock.set("2026-06-30T23:30:00.000Z");
        const Sale first = till.sell({"TEA", "TEA", "JAM"});
        till.clock.set("2026-07-03T01:10:00.000Z");
        must(ringSale(*till.replica, till.owner, till.basket({"TEA"}), {{"card"}}));
        must(ringRefund(*till.replica, till.owner, {till.environment.newId(), first.id, {{Quantity::one}, {}, {}}}));
        till.clock.set("2026-07-04T12:00:00.000Z");
        till.sell({"BUN"});
        shop.syncBoth();

        const QString total = "8.70|1.24|9.94|2.47|3.73|60.2";
        const QMap<QString, QString> expected{
            {"day", "2026-07-01|1|" + total
                        + "\n2026-07-02|0|0.00|0.00|0.00|||\n2026-07-03|1|0.00|0.00|0.00|||\nTotal|2|" + total},
            {"hour", "00:00|1|" + total + "\n01:00|0|0.00|0.00|0.00|||\n02:00|1|0.00|0.00|0.00|||\nTotal|2|" + total},
            {"product",
             "Earl Grey tea|TEA|2|6.20|1.24|7.44|2.47|3.73|60.2\nDamson jam|JAM|1|2.50|0.00|2.50|||\nTotal||3|"
                 + total},
            {"category", "Drinks|2|6.20|1.24|7.44|2.47|3.73|60.2\nNo category|1|2.50|0.00|2.50|||\nTotal|3|" + total},
            {"tax", "Tax 20%|2|6.20|1.24|7.44\nNo tax|1|2.50|0.00|2.50\nTotal||8.70|1.24|9.94"},
            {"store", "MAIN|2|" + total + "\nTotal|2|" + total},
            {"supplier", "No supplier|3|" + total + "\nTotal|3|" + total},
            {"customer", "No customer|2|" + total + "\nTotal|2|" + total},
            {"tender", "Cash|1|6.22\nCard|1|3.72\nTotal||9.94"},
            {"cashier", "owner|2|" + total + "\nTotal|2|" + total},
            {"promotion", "\nTotal|0|0.00||||"},
            {"balances", "\nTotal||0.00|0.00"},
            {"debts", "\nTotal||0.00|0.00|0.00|0.00"},
            {"gift-cards", "\nTotal|||0.00"},
            // At the end of 3 July, before the bun was sold.
            {"stock", "Drinks|98|120.98|\nNo category|199|0.00|\nTotal|297|120.98|"}};
        QCOMPARE(expected.size(), reportKinds().size());
        for (auto report = expected.begin(); report != expected.end(); ++report) {
            QCOMPARE(inBrief(figuresOf(till, report.key(), false)), *report);
            QCOMPARE(inBrief(figuresOf(till, report.key(), true)), *report);
        }

        QCOMPARE(inBrief(must(makeReport(*till.replica, till.network, till.owner, {"stock", {}, QDate(2026, 7, 4)}))),
                 "No category|198|0.00|341.55\nDrinks|98|120.98|303.80\nTotal|296|120.98|645.35");

        TestTill north;
        must(north.join(m_server, m_server.invite(shop.tenant, "NORTH")));
        north.clock.set("2026-07-02T12:00:00.000Z");
        north.sell({"BUN"});
        QVERIFY(
            figuresOf(north, "tender", true).coverage.endsWith("It lacks 1 sale that this till has still to send."));
        must(north.sync());
        QCOMPARE(figuresOf(north, "tender", false).totals.last(), "0.95");
        QVERIFY(figuresOf(north, "tender", false).coverage.contains("Only what this till holds: the sales of NORTH"));
        QCOMPARE(figuresOf(north, "tender", true).totals.last(), "10.89");
        QCOMPARE(figuresOf(north, "tender", true, till.read(ShopProfile::read).storeId).totals.last(), "9.94");
    }

    void aHugeCostIsRightOrRefused()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.first;
        till.set("TEA", {{"cost", "999999998.9999"}, {"price", "1"}});
        till.clock.set("2026-07-01T12:00:00.000Z");
        const auto sellMost = [&] {
            Basket basket = till.basket({"TEA"});
            basket.lines.first().quantity = largestQuantity;
            must(ringSale(*till.replica, till.owner, basket, {{"card"}}));
        };
        sellMost();
        shop.syncBoth();
        for (const bool asksServer : {false, true})
            QCOMPARE(figuresOf(till, "day", asksServer).totals.mid(5).join(u'|'),
                     "999998998999901.00|-999998997999902.00|-99999999800.0");

        for (int sale = 0; sale < 20; ++sale)
            sellMost();
        shop.syncBoth();
        for (const bool asksServer : {false, true})
            QVERIFY_REFUSED(
                makeReport(*till.replica, till.network, till.owner, {"day", {}, QDate(2026, 7, 3), asksServer}),
                ErrorCode::TooLarge, "too large to show");
    }

    void aHugeStockValueIsRightOrRefused()
    {
        TestTill till;
        till.found(TestTill::usualShop(), "sku,name,price,cost,stock\nA,Ship,1,999999999,999999\n");
        QCOMPARE(figuresOf(till, "stock", false).totals.at(2), "999998999000001.00");
        till.set("A", {{"stock", "999999999"}});
        QVERIFY_REFUSED(makeReport(*till.replica, till.network, till.owner, {"stock"}), ErrorCode::TooLarge,
                        "too large to show");
    }

    void aSmallLossKeepsItsSign()
    {
        const MoneyFormat format({"GBP"}, QLocale("en_GB"));
        QCOMPARE(format.percent(Percent::fromStored("-0.5")) + format.percent(Percent::fromStored("-1.5")),
                 "-0.5%-1.5%");
    }
};

EVERTILL_TEST(ReportsTest)

} // namespace evertill

#include "ReportsTest.moc"
