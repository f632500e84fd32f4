#include "models/shop/chain/Overview.h"
#include "models/shop/chain/StoreBooks.h"
#include "models/shop/selling/BalanceTenders.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/selling/returns/Borrowing.h"
#include "models/shop/setup/Joining.h"
#include "models/shop/shifts/Shifts.h"
#include "models/shop/staff/Tills.h"
#include "tests/support/Balances.h"
#include "tests/support/Chain.h"

namespace evertill {

/// Returns in any store, and an office.
class AcrossStoresTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::unique_ptr<Chain> m_chain;

    static Result<QList<ListedSale>> borrow(TestTill &till, const Sale &sale, const Approver &staff = {},
                                            const Approver &approver = {})
    {
        return attempt([&] {
            return borrowSales(*till.replica, till.network, staff.value_or(till.owner), approver, sale.receipt);
        });
    }

    static QString leftOf(TestTill &till, const Sale &sale)
    {
        return till.read([&](Transaction &transaction) {
            Quantity left;
            for (const Quantity line : Refundable(transaction, sale.id).remaining())
                left.units += line.units;
            return left.toString();
        });
    }

private slots:
    void init() { m_chain = std::make_unique<Chain>(m_server); }

    void anotherStorePaysWhatWasPaidAndTheSellerLearnsOfIt()
    {
        auto &[tenant, main, north, south] = *m_chain;
        const Sale sale = main.sell({"TEA", "TEA"});
        main.set("TEA", {{"price", "9"}});
        m_chain->syncAll();
        QCOMPARE(must(borrow(north, sale)).first().receipt, sale.receipt);
        QCOMPARE(must(refundOf(north, sale, 1)).total.minor, -310);
        m_chain->syncAll();
        QCOMPARE(north.stock("TEA") + u' ' + main.stock("TEA") + u' ' + leftOf(main, sale), "1 18 1");
        const Overview home = must(makeOverview(*main.replica, main.network, main.owner, true));
        QCOMPARE(QList<qint64>({home.all.today.takings.minor, home.all.today.averageBasket().minor}),
                 QList<qint64>({310, 620}));
        QCOMPARE(must(refundOf(main, sale)).total.minor, -310);
        m_chain->syncAll();
        must(borrow(south, sale));
        QVERIFY(!refundOf(south, sale, 1));
        for (TestTill *till : {&main, &north, &south})
            QVERIFY(till->verify().matches());
        QCOMPARE(
            m_server.sql(tenant,
                         "SELECT (SELECT count(*) FROM sync_flags WHERE OURS), sum(total) = 0 FROM sales WHERE OURS"),
            "0|t");
    }

    void twoStoresCannotBothRefundIt()
    {
        auto &[tenant, main, north, south] = *m_chain;
        const Sale sale = main.sell({"TEA"});
        m_chain->syncAll();
        must(borrow(north, sale));
        must(borrow(south, sale));
        must(refundOf(north, sale));
        // North has not synced, so only its hold tells.
        QCOMPARE(refundOf(south, sale).error().code, ErrorCode::Stale);
        QCOMPARE(leftOf(south, sale), "0");
        must(main.sync());
        QVERIFY(refundOf(main, sale).error().message.contains("NORTH01"));
    }

    void aSellerThatIsOnlineNeverPaysItToo()
    {
        auto &[tenant, main, north, south] = *m_chain;
        const Sale first = main.sell({"TEA"});
        const Sale second = main.sell({"JAM"});
        m_chain->syncAll();
        must(borrow(north, first));
        must(borrow(north, second));
        must(refundOf(north, first));
        must(north.sync());
        QCOMPARE(refundOf(main, first).error().code, ErrorCode::Stale);
        must(refundOf(main, second));
        QCOMPARE(refundOf(north, second).error().code, ErrorCode::Stale);
        // The server has not heard of this one.
        must(refundOf(main, main.sell({"BUN"})));
        m_chain->syncAll();
        QCOMPARE(
            m_server.sql(tenant,
                         "SELECT (SELECT count(*) FROM sync_flags WHERE OURS), sum(total) = 0 FROM sales WHERE OURS"),
            "0|t");
    }

    void noPaymentIsGivenBackTwiceWhileAHoldIsOpen()
    {
        auto &[tenant, main, north, south] = *m_chain;
        const Sale sale = must(sellPaying(main, basketOf(main, "2.50", {}, 2), {{"card", Money{250}}, {"cash"}}));
        m_chain->syncAll();
        must(borrow(north, sale));
        QCOMPARE(must(refundOf(north, sale, 1)).payments.first().method, "card");
        must(main.sync());
        QVERIFY(refundOf(main, sale, 1).error().message.contains("has begun to refund"));
        must(north.sync());
        must(main.sync());
        QCOMPARE(must(refundOf(main, sale, 1)).payments.first().method, "cash");
    }

    void anExchangeEndsWhenAManagerReleasesItsHold()
    {
        auto &[tenant, main, north, south] = *m_chain;
        const Sale sale = main.sell({"TEA"});
        m_chain->syncAll();
        must(borrow(north, sale));
        Basket basket = north.basket({"JAM", "JAM"});
        basket.exchange = {north.environment.newId(), sale.id, {{Quantity::one}}};
        holdReturn(*north.replica, north.network, north.owner, {}, *basket.exchange);
        must(main.sync());
        must(releaseOthersReturnHolds(*main.replica, main.owner, sale.id));
        must(main.sync());
        must(north.sync());
        QVERIFY(sellPaying(north, basket, {}).error().message.contains("no longer set aside"));
        must(refundOf(main, sale));
    }

    void aSellerThatRefundsOfflineTooIsFlagged()
    {
        auto &[tenant, main, north, south] = *m_chain;
        const Sale sale = main.sell({"TEA"});
        m_chain->syncAll();
        must(borrow(north, sale));
        must(refundOf(north, sale));
        must(north.sync());
        main.setOffline(true);
        must(refundOf(main, sale));
        main.setOffline(false);
        m_chain->syncAll();
        QCOMPARE(m_server.sql(tenant, "SELECT count(*) FROM sync_flags WHERE OURS AND kind LIKE '%refund%'"), "1");
    }

    void offlineItSaysWhatIsTrueAndPaysNothing()
    {
        auto &[tenant, main, north, south] = *m_chain;
        const Sale sale = main.sell({"TEA"});
        m_chain->syncAll();
        north.setOffline(true);
        QVERIFY(borrow(north, sale).error().message.startsWith("That receipt is another store's"));
        north.setOffline(false);
        must(borrow(north, sale));
        north.setOffline(true);
        QVERIFY(refundOf(north, sale).error().message.contains("Nothing has been paid"));
        QCOMPARE(north.count("sales"), 0);
        north.setOffline(false);
        m_chain->syncAll();
        QCOMPARE(leftOf(main, sale), "1");
    }

    void itTakesAPermissionAndShowsAWholeHistory()
    {
        auto &[tenant, main, north, south] = *m_chain;
        const QString hotel = m_chain->addHotel();
        m_chain->syncAll();
        const Sale sale = must(sellPaying(main, basketOf(main, "4", hotel), {}));
        must(sellPaying(south, basketOf(south, "5", hotel), {}));
        const Staff cashier = north.hire("cashier");
        m_chain->syncAll();
        QCOMPARE(borrow(north, sale, cashier).error().approver, Role::Manager);
        QCOMPARE(curl(m_server.url(), north.token(), "POST /receipts/find",
                      {{"receipt", sale.receipt}, {"staff_id", cashier.id}})
                     .status,
                 403);
        must(borrow(north, sale, cashier, north.owner));
        QCOMPARE(purchasesEverywhere(*north.replica, north.network, north.owner, {}, hotel).size(), 2);
    }

    void anOfficeReadsEveryStoreAndSellsNothing()
    {
        const QDate day = QDate::currentDate().addDays(-2);
        m_chain->trade(day);
        m_chain->syncAll();
        TestTill office;
        office.setRightTime();
        JoinRequest request{m_server.url(), m_server.invite(m_chain->tenant), ownerEmail, ownerPassword};
        request.asOffice = true;
        office.owner = must(joinServer(*office.replica, office.network, request));
        QCOMPARE(office.read(ShopProfile::read).tillCode(), "OFFICE-1");
        QVERIFY(!ringSale(*office.replica, office.owner, office.basket({"TEA"}), {}));
        QVERIFY(!openShift(*office.replica, office.owner, {}));
        TestTill second;
        must(second.join(m_server, m_server.invite(m_chain->tenant)));
        QCOMPARE(second.read(ShopProfile::read).tillCode(), "MAIN02");

        const QString north = Chain::storeOf(m_chain->north);
        ReportSource source(*office.replica, office.network, office.owner, {day, day, true, north});
        QCOMPARE(listReceipts(source).size(), 4);
        const auto reading =
            must(Replica::open(office.replica->source(), office.environment, WriteLock::Priority::Background));
        const StoreBooks books(*reading, office.network, office.owner, north);
        const auto has = [](const QList<ReceiptRow> &rows, const QString &amount) {
            return std::ranges::find(rows, amount, &ReceiptRow::amount) != rows.end();
        };
        QVERIFY(has(books.shiftReport(listShifts(source).first().id), "£64.60"));
        QVERIFY(!books.receipt(listReceipts(source).first().first.id).isEmpty());
        QCOMPARE(books.audit(day, day).size(), 2);
        QVERIFY(office.verify().matches());

        const QString id = office.environment.newId();
        office.change({.id = id, .name = "Northerner", .role = "cashier", .pin = usualPin, .pinStore = "NORTH"});
        m_chain->syncAll();
        QVERIFY(signInWithPin(*m_chain->north.replica, id, usualPin));
        QVERIFY(!signInWithPin(*m_chain->main.replica, id, usualPin));
    }
};

EVERTILL_TEST(AcrossStoresTest)

} // namespace evertill

#include "AcrossStoresTest.moc"
