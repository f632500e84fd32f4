#include "models/shop/selling/OpenBasket.h"
#include "models/shop/shifts/ShiftReports.h"
#include "models/shop/staff/Audit.h"
#include "tests/support/TestTill.h"

namespace evertill {

class ShiftTest : public QObject
{
    Q_OBJECT

    static ShiftReport reportOf(TestTill &till, const Shift &shift)
    {
        return till.read([&](Transaction &transaction) { return ShiftReport(transaction, till.owner, shift.id); });
    }

    static qint64 totalOn(TestTill &till, const QString &day)
    {
        return till.read(
            [&](Transaction &transaction) { return DayReport(transaction, till.owner, day).takings.total().minor; });
    }

private slots:
    void theDrawerAddsUp_data()
    {
        QTest::addColumn<QString>("currency");
        QTest::addColumn<QByteArray>("price");
        QTest::newRow("0 decimals") << "JPY" << QByteArray("1234");
        QTest::newRow("2 decimals") << "GBP" << QByteArray("12.34");
        QTest::newRow("3 decimals") << "KWD" << QByteArray("1.234");
    }

    void theDrawerAddsUp()
    {
        QFETCH(QString, currency);
        QFETCH(QByteArray, price);
        TestTill till;
        NewShop shop = TestTill::usualShop();
        shop.currency = currency;
        till.found(shop, "sku,name,price,tax\nA,A," + price + ",10%\nB,B,0.5,\n");
        must(openShift(*till.replica, till.owner, {5000}));
        must(ringSale(*till.replica, till.owner, till.basket({"A"}), {{"card", Money{357}}, {"cash", Money{2000}}}));
        must(moveCash(*till.replica, till.owner, {300}, "Change"));
        must(moveCash(*till.replica, till.owner, {-101}, "Milk"));

        const Shift shift = must(closeShift(*till.replica, till.owner, {6200}));
        QCOMPARE(shift.close->expected.minor, 6199);
        QCOMPARE(shift.close->over().minor, 1);
        const Takings takings = reportOf(till, shift).takings;
        QCOMPARE(takings.total().minor, 1357);
        QCOMPARE(takings.taxes.at(0).amount.minor, 123);
        QCOMPARE(takings.tenders.at(1).amount.minor, 357);
    }

    void refusesWhatDoesNotFitTheShift()
    {
        TestTill till;
        till.found();
        QVERIFY_REFUSED(closeShift(*till.replica, till.owner, {}), ErrorCode::Invalid, "No shift is open");
        QVERIFY_REFUSED(moveCash(*till.replica, till.owner, {1}, "Why"), ErrorCode::Invalid, "No shift is open");
        must(till.replica->write(
            [&](Transaction &transaction) { audit::record(transaction, till.owner, {audit::noSale}); }));
        QCOMPARE(must(openShift(*till.replica, till.owner, {100})).number, 1);
        QVERIFY_REFUSED(openShift(*till.replica, till.owner, {}), ErrorCode::Invalid, "has been open since");
        QVERIFY_REFUSED(moveCash(*till.replica, till.owner, {}, "Why"), ErrorCode::Invalid, "more than nothing");
        QVERIFY_REFUSED(moveCash(*till.replica, till.owner, {-101}, "Why"), ErrorCode::Invalid, "more than the drawer");
        QVERIFY_REFUSED(moveCash(*till.replica, till.owner, {1}, " \n"), ErrorCode::Invalid, "reason is missing");

        Basket basket = till.basket({"TEA"});
        basket.paid = {{"cash", Money{100}}};
        must(till.replica->write(
            [&](Transaction &transaction) { saveOpenBasket(transaction, basket, {basket.saleId}, {"GBP"}); }));
        QVERIFY_REFUSED(closeShift(*till.replica, till.owner, {}), ErrorCode::Invalid, "partly paid");
        must(ringSale(*till.replica, till.owner, basket, {}));
        QCOMPARE(must(closeShift(*till.replica, till.owner, {})).close->expected.minor, 410);
        till.sell({"TEA"});
        QCOMPARE(must(closeShift(*till.replica, till.owner, {})).number, 2);
    }

    void aCashierCountsBlind()
    {
        TestTill till;
        till.found();
        const Staff cashier = till.hire("cashier");
        const Shift shift = must(openShift(*till.replica, cashier, {}));
        must(ringSale(*till.replica, cashier, till.basket({"TEA"}), {}));
        till.sell({"JAM"});
        const auto report = [&] {
            return till.replica->read(
                [&](Transaction &transaction) { return ShiftReport(transaction, cashier, shift.id); });
        };
        QVERIFY_REFUSED(report(), ErrorCode::Denied, "Only a manager");
        QVERIFY_REFUSED(
            till.replica->read([&](Transaction &transaction) { return DayReport(transaction, cashier, "2026-03-14"); }),
            ErrorCode::Denied, "Only a manager");
        must(closeShift(*till.replica, cashier, {}));
        const QList<Subtotal> cashiers = must(report()).takings.cashiers;
        QCOMPARE(cashiers.size(), 2);
        QCOMPARE(cashiers.at(0).amount.minor, 310);
        QCOMPARE(cashiers.at(1).name, "owner");
    }

    void aLateSaleKeepsItsShiftAndItsDay()
    {
        const TestServer server;
        TwoTills shop(server);
        TestTill &till = shop.first;
        const auto sellAt = [&](const QString &time, const QString &sku) {
            till.clock.set(time + ":00.000Z");
            till.sell({sku});
        };
        // London's clocks go back at 01:00 UTC on the 25th, so that day runs from 23:00 UTC to midnight.
        sellAt("2026-10-24T22:59", "TEA");
        sellAt("2026-10-24T23:00", "JAM");
        sellAt("2026-10-25T00:30", "JAM");
        const Shift night = must(closeShift(*till.replica, till.owner, {}));
        sellAt("2026-10-25T01:30", "BUN");
        sellAt("2026-10-25T23:59", "BUN");
        sellAt("2026-10-26T00:00", "TEA");
        const Shift day = must(closeShift(*till.replica, till.owner, {}));

        shop.second.clock.set("2026-10-28T09:00:00.000Z");
        till.clock.set("2026-10-28T09:00:00.000Z");
        shop.second.sell({"BUN"});
        shop.syncBoth();
        QCOMPARE(night.businessDay, "2026-10-24");
        QCOMPARE(reportOf(shop.second, night).takings.total().minor, 810);
        QCOMPARE(reportOf(shop.second, day).takings.total().minor, 500);
        QCOMPARE(totalOn(shop.second, "2026-10-25"), 690);
        QCOMPARE(server.sql(shop.tenant, "SELECT business_day, sum(total) FROM sales GROUP BY 1 ORDER BY 1"),
                 "2026-10-24|3.10\n2026-10-25|6.90\n2026-10-26|3.10\n2026-10-28|0.95");
    }
};

EVERTILL_TEST(ShiftTest)

} // namespace evertill

#include "ShiftTest.moc"
