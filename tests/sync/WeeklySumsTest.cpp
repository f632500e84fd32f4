#include "models/shop/reports/WeeklySums.h"
#include "models/shop/reports/SalesReport.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/selling/TenderChanges.h"
#include "tests/support/Balances.h"

namespace evertill {

/// The server sums every report afresh, so it says what the till's must come to.
class WeeklySumsTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    /// From a Wednesday to a Tuesday, around three whole weeks.
    static QString reportOf(TestTill &till, const QString &by, bool asksServer = false)
    {
        const Figures figures = must(makeReport(*till.replica, till.network, till.owner,
                                                {by, QDate(2026, 6, 3), QDate(2026, 6, 30), asksServer}));
        QStringList rows;
        for (const QStringList &row : figures.rows + figures.afterTotals)
            rows << row.join(u'|');
        return rows.join(u'\n') + u'\n' + figures.totals.join(u'|');
    }

    static void compareWithServer(TestTill &till)
    {
        for (const QString &by : reportKinds().mid(0, reportKinds().indexOf("stock")))
            QCOMPARE(reportOf(till, by), reportOf(till, by, true));
    }

    static QString totalOf(TestTill &till) { return reportOf(till, "tender").section(u'|', -1); }

    static Sale sellOn(TestTill &till, int dayOfJune, const QStringList &skus, const QString &customerId = {})
    {
        till.clock.set(QString("2026-06-%1T1%2:20:00.000Z").arg(dayOfJune, 2, 10, QChar(u'0')).arg(dayOfJune % 4));
        Basket basket = till.basket(skus);
        basket.customerId = customerId;
        Sale sale = must(ringSale(*till.replica, till.owner, basket, {}));
        till.clock.set("2026-07-10T12:00:00.000Z");
        return sale;
    }

    /// Tea and jam on every day of June, which is 28 × 6.22 in the reports.
    static void tradeThroughJune(TwoTills &shop)
    {
        shop.first.set("TEA", {{"cost", "1.2345"}, {"tax", "20%"}, {"category", "Drinks"}});
        const QString customer = addCustomer(shop.first, {.name = "Ada"});
        for (int day = 1; day <= 30; ++day)
            sellOn(shop.first, day, {"TEA", "JAM"}, day % 3 == 0 ? customer : QString());
        shop.syncBoth();
    }

    static void change(TestTill &till, const QString &statement)
    {
        QVERIFY(must(till.replica->write([&](Transaction &transaction) { return transaction.sql.run(statement); }))
                > 0);
    }

    static Verification verify(TestTill &till, Verifier::Mode mode)
    {
        return must(verifyTill(*till.replica, must(ServerLink::of(*till.replica, till.network)), mode));
    }

private slots:
    void reportsOfKeptWeeksAreTheServers()
    {
        TwoTills shop(m_server);
        tradeThroughJune(shop);
        compareWithServer(shop.first);
        QCOMPARE(totalOf(shop.first), "174.16");
        const auto weeks = [&] {
            return shop.first.read([](Transaction &transaction) {
                return transaction.sql.value("SELECT group_concat(DISTINCT week) FROM report_weeks").toString();
            });
        };
        QCOMPARE(weeks(), "2026-06-08,2026-06-15,2026-06-22");

        must(sumAllWeeks(*shop.first.replica));
        QCOMPARE(weeks(), "2026-06-01,2026-06-08,2026-06-15,2026-06-22,2026-06-29");
        compareWithServer(shop.first);
    }

    void recordsCountAsTheyAreNow()
    {
        TwoTills shop(m_server);
        tradeThroughJune(shop);
        must(sumAllWeeks(*shop.first.replica));
        shop.first.set("JAM", {{"name", "Plum jam"}, {"category", "Pantry"}});
        shop.syncBoth();
        QVERIFY(reportOf(shop.first, "product").contains("Plum jam|JAM|28|"));
        QVERIFY(reportOf(shop.first, "category").contains("Pantry|28|"));
        compareWithServer(shop.first);
    }

    void aLateSaleAndAChangedTenderReachTheirWeeks()
    {
        TwoTills shop(m_server);
        tradeThroughJune(shop);
        const Sale paid = sellOn(shop.first, 17, {"BUN"});
        must(sumAllWeeks(*shop.first.replica));
        sellOn(shop.second, 10, {"BUN"});
        shop.syncBoth();
        QCOMPARE(totalOf(shop.first), "176.06");

        shop.first.clock.set("2026-06-17T12:00:00.000Z");
        must(changeTender(*shop.first.replica, shop.first.owner, paid.id, paid.payments.first().id, {"card"}, "Slip"));
        shop.first.clock.set("2026-07-10T12:00:00.000Z");
        shop.syncBoth();
        QVERIFY(reportOf(shop.first, "tender").contains("Card|1|0.95"));
        compareWithServer(shop.first);
    }

    /// As on a full disk, where a report cannot store anything first.
    void outdatedSumsAreNotUsedWhileTheyAreStillThere()
    {
        TwoTills shop(m_server);
        tradeThroughJune(shop);
        must(sumAllWeeks(*shop.first.replica));
        sellOn(shop.first, 16, {"BUN"});
        qint64 paid = 0;
        shop.first.read([&](Transaction &transaction) {
            readReport(transaction, reportParts().value("tender"), {{2026, 6, 3}, {2026, 6, 30}},
                       [&](const QSqlQuery &row) { paid += row.value(5).toLongLong(); });
        });
        QCOMPARE(paid, 175'110);
    }

    void factsThatGoOrChangeTakeTheirWeeksSumsAlong()
    {
        TwoTills shop(m_server);
        tradeThroughJune(shop);
        TestTill &till = shop.first;
        const Sale last = sellOn(till, 9, {"BUN"});
        QCOMPARE(totalOf(till), "175.11");

        // The next sale gets this one's `local_id`s, and is of another week.
        for (const QString table : {"payments", "sale_lines"})
            change(till, QString("DELETE FROM %1 WHERE sale_id = '%2'").arg(table, last.id));
        change(till, QString("DELETE FROM sales WHERE id = '%1'").arg(last.id));
        const Sale next = sellOn(till, 23, {"JAM"});
        QCOMPARE(totalOf(till), "176.66");

        change(till, QString("UPDATE payments SET amount = 1000 WHERE sale_id = '%1'").arg(next.id));
        QCOMPARE(totalOf(till), "175.16");
    }

    void verifyFindsAndMendsWrongSums()
    {
        TwoTills shop(m_server);
        tradeThroughJune(shop);
        TestTill &till = shop.first;
        must(sumAllWeeks(*till.replica));
        QVERIFY(verify(till, Verifier::Mode::Compare).matches());

        change(till, "UPDATE report_sums SET a = a + 1000 WHERE k = 'cash' AND week = '2026-06-15'");
        QCOMPARE(totalOf(till), "175.16");
        const Verification found = verify(till, Verifier::Mode::Compare);
        QVERIFY(!found.isSound());
        QCOMPARE(found.tables.last().table, "report_sums");
        QCOMPARE(found.tables.last().wrong, 1);
        QCOMPARE(found.describe(), "The sums that this till keeps for its reports differ from its sales.");

        QVERIFY(verify(till, Verifier::Mode::Repair).isSound());
        QCOMPARE(totalOf(till), "174.16");
        QVERIFY(verify(till, Verifier::Mode::Compare).matches());
    }
};

EVERTILL_TEST(WeeklySumsTest)

} // namespace evertill

#include "WeeklySumsTest.moc"
