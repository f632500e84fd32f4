#include "models/schema/ShopSchema.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/shifts/EndOfDay.h"
#include "models/shop/shifts/ShiftReports.h"
#include "models/shop/shifts/Shifts.h"
#include "models/shop/stock/StockJob.h"
#include "sync/replica/inbox/KeptData.h"
#include "sync/server/api/Api.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// The clocks of the tills and of the server are set as they should not be.
class WrongClockTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    ManualClock m_serverClock;
    Api m_api{shopSchema(), {m_serverClock, Environment::system().random}, newStoreRecord};
    Postgres m_database{m_server.databaseUrl(), Postgres::Reach::OneTenant};
    std::unique_ptr<TwoTills> m_shop;
    TestTill *m_first = nullptr;
    TestTill *m_second = nullptr;

    /// To the real routes, under m_serverClock.
    void connectUp(TestTill &till)
    {
        till.network.fault = [this](const HttpRequest &request, const auto &) {
            m_serverClock.advance(1ms);
            const ApiReply reply = m_api.handle(
                {.method = request.body.isEmpty() ? "GET" : "POST",
                 .target = request.url.toString(QUrl::RemoveScheme | QUrl::RemoveAuthority | QUrl::FullyEncoded),
                 .token = request.token,
                 .body = request.body},
                m_database);
            return HttpReply{reply.status, reply.body};
        };
    }

    void pass(std::chrono::milliseconds time)
    {
        for (ManualClock *clock : {&m_serverClock, &m_first->clock, &m_second->clock})
            clock->advance(time);
    }

    static void shift(ManualClock &clock, std::chrono::hours by) { clock.set(formatInstant(clock.now() + by)); }

    QString stock()
    {
        pass(1min);
        m_shop->syncBoth();
        return m_first->stock("TEA") == m_second->stock("TEA") ? m_first->stock("TEA") : "They differ.";
    }

    static void count(TestTill &till, const QString &level)
    {
        must(till.recordStock(StockWork::Count, {{"TEA", level}}));
    }

    static void endDay(TestTill &till)
    {
        must(till.replica->write(askForEndOfDay));
        must(till.sync());
        runEndOfDay(*till.replica, must(ServerLink::of(*till.replica, till.network)));
    }

    static QString takingsOf(TestTill &till, const QString &shiftId)
    {
        return till.read([&](Transaction &transaction) {
            return QString::number(ShiftReport(transaction, till.owner, shiftId).takings.total().minor);
        });
    }

    static Result<Sale> refund(TestTill &till, const Sale &sale)
    {
        return ringRefund(*till.replica, till.owner, {till.environment.newId(), sale.id, {{Quantity::one}}});
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_first = &m_shop->first;
        m_second = &m_shop->second;
        m_serverClock.set(formatInstant(Environment::system().clock.now()));
        connectUp(*m_first);
        connectUp(*m_second);
        stock();
    }

    void whatIsDoneUnderAClockThatHasResetStays()
    {
        const QString shiftId = must(openShift(*m_first->replica, m_first->owner, {})).id;
        const Sale sale = m_first->sell({"TEA"});
        m_first->sell({"BUN"});
        shift(m_first->clock, -50'000h);
        m_first->sell({"JAM"});
        must(refund(*m_first, sale));
        shift(m_first->clock, 50'000h);
        endDay(*m_first);
        endDay(*m_second);

        TestTill newcomer;
        newcomer.setRightTime();
        must(newcomer.join(m_server, m_server.invite(m_shop->tenant)));
        for (TestTill *till : {m_first, m_second, &newcomer}) {
            QCOMPARE(takingsOf(*till, shiftId), "345");
            QVERIFY_REFUSED(refund(*till, sale), ErrorCode::Invalid, "can still be refunded");
            QVERIFY2(till->verify().matches(), qPrintable(till->verify().describe()));
        }
    }

    void aWholeShiftUnderSuchAClockStaysAsLongAsTheOneBefore()
    {
        QStringList shifts;
        for (const auto error : {0h, -50'000h, 0h}) {
            shift(m_first->clock, error);
            m_first->sell({"TEA"});
            shifts << must(closeShift(*m_first->replica, m_first->owner, {})).id;
            shift(m_first->clock, -error);
        }
        endDay(*m_first);
        QCOMPARE(takingsOf(*m_first, shifts.at(1)), "310");
        pass(92 * 24h);
        endDay(*m_first);
        QCOMPARE(m_first->count("sales") + m_first->count("shifts"), 2);
    }

    void aLongShiftKeepsItsZReport()
    {
        m_first->sell({"TEA"});
        pass(100 * 24h);
        const QString shiftId = must(closeShift(*m_first->replica, m_first->owner, {})).id;
        m_first->sell({"JAM"});
        endDay(*m_first);
        QCOMPARE(takingsOf(*m_first, shiftId), "310");
        must(closeShift(*m_first->replica, m_first->owner, {}));
        pass(92 * 24h);
        endDay(*m_first);
        QCOMPARE(m_first->receipts().size(), 1);
    }

    void aWrongClockMakesNoTillForgetWhatItSent_data()
    {
        QTest::addColumn<bool>("isServers");
        QTest::newRow("the server's, a year ahead") << true;
        QTest::newRow("the till's, a year behind") << false;
    }

    void aWrongClockMakesNoTillForgetWhatItSent()
    {
        QFETCH(bool, isServers);
        m_first->sell({"TEA"});
        must(m_first->sync());
        const qint64 entries = m_first->count("sync_outbox");
        shift(isServers ? m_serverClock : m_first->clock, isServers ? 9000h : -9000h);
        must(m_first->replica->write(askForEndOfDay));
        SyncCycle cycle(*m_first->replica, must(ServerLink::of(*m_first->replica, m_first->network)));
        must(cycle.run());
        runEndOfDay(*m_first->replica, cycle.link());
        QCOMPARE(m_first->count("sync_outbox"), entries);
    }

    void salesAfterACountAreTakenOff_data()
    {
        QTest::addColumn<int>("hoursOutForCount");
        QTest::addColumn<int>("hoursOutForSale");
        QTest::addColumn<bool>("isMendedBeforeSaleArrives");
        QTest::newRow("behind for the sale") << 0 << -48 << false;
        QTest::newRow("behind for the sale, and right when it arrives") << 0 << -48 << true;
        QTest::newRow("ahead for the count") << 9000 << 0 << false;
        QTest::newRow("behind for the count") << -48 << 0 << false;
        QTest::newRow("ahead for the sale") << 0 << 9000 << true;
    }

    void salesAfterACountAreTakenOff()
    {
        QFETCH(int, hoursOutForCount);
        QFETCH(int, hoursOutForSale);
        QFETCH(bool, isMendedBeforeSaleArrives);
        const auto setServer = [&](int hours) {
            m_serverClock.set(formatInstant(m_first->clock.now() + std::chrono::hours(hours)));
        };
        m_second->sell({"TEA", "TEA", "TEA"});
        QCOMPARE(stock(), "97");
        setServer(hoursOutForCount);
        stock();
        count(*m_first, "90");
        QCOMPARE(stock(), "90");
        setServer(hoursOutForSale);
        stock();
        m_second->sell({"TEA"});
        setServer(isMendedBeforeSaleArrives ? 0 : hoursOutForSale);
        QCOMPARE(stock(), "89");

        // Once the clock is right, a sale from before the next count is not taken off twice.
        setServer(0);
        pass(1h);
        stock();
        m_second->sell({"TEA"});
        pass(1min);
        count(*m_first, "70");
        QCOMPARE(m_first->stock("TEA"), "70");
        pass(1min);
        m_second->sell({"TEA"});
        QCOMPARE(stock(), "69");
    }

    void theNoticeBlamesNeitherClock()
    {
        shift(m_serverClock, -48h);
        m_first->sell({"TEA"});
        must(m_first->sync());
        const Flag notice = m_first->flags(wrongClockFlag).at(0);
        QCOMPARE(notice.headline, "The clocks of till MAIN01 and the server differ");
        QVERIFY2(notice.explanation.contains(m_first->read(ShopProfile::read).dateAndTime(m_first->clock.now())),
                 qPrintable(notice.explanation));
    }

    void aCountComesAfterSalesThatItsTillHasPruned()
    {
        m_second->sell({"TEA", "TEA", "TEA"});
        QCOMPARE(stock(), "97");
        pass(24h * 200);
        must(prune(*m_first->replica, formatInstant(m_first->clock.now() - 24h * 90).left(10), m_first->clock.now()));
        QCOMPARE(m_first->count("stock_movements"), 0);
        shift(m_serverClock, -50'000h);
        m_first->owner = must(m_first->signInAs("owner"));
        must(m_first->sync());
        count(*m_first, "90");
        shift(m_serverClock, 50'000h);
        QCOMPARE(stock(), "90");
    }

    void aCountAfterOneThatIsDatedAheadStands()
    {
        TestTill lone;
        lone.found();
        for (TestTill *till : {m_first, &lone}) {
            till->clock.restart();
            shift(till->clock, 9000h);
            count(*till, "50");
            shift(till->clock, -9000h);
            till->clock.advance(1min);
            count(*till, "40");
            QCOMPARE(till->stock("TEA"), "40");
        }
        QCOMPARE(stock(), "40");
        count(*m_second, "30");
        QCOMPARE(stock(), "30");
    }

    void aSaleAfterACountInHandIsTakenOffThoughTheClockHasReset()
    {
        const Product tea = m_first->product("TEA");
        pass(5h);
        must(m_first->replica->write(
            [&](Transaction &transaction) { StockJob(transaction, StockWork::Count).add(tea, {9 * Quantity::one}); }));
        m_first->clock.restart();
        shift(m_first->clock, -50'000h);
        m_first->sell({"TEA"});
        shift(m_first->clock, 50'000h);
        must(m_first->replica->write(
            [&](Transaction &transaction) { StockJob(transaction, StockWork::Count).finish(m_first->owner); }));
        QCOMPARE(stock(), "8");
    }

    void aCountInHandGivesWayToALaterOne()
    {
        const Product tea = m_first->product("TEA");
        must(m_first->replica->write(
            [&](Transaction &transaction) { StockJob(transaction, StockWork::Count).add(tea, {9 * Quantity::one}); }));
        pass(1min);
        count(*m_second, "30");
        QCOMPARE(stock(), "30");
        must(m_first->replica->write(
            [&](Transaction &transaction) { StockJob(transaction, StockWork::Count).finish(m_first->owner); }));
        QCOMPARE(m_first->stock("TEA") + stock(), "3030");
    }
};

EVERTILL_TEST(WrongClockTest)

} // namespace evertill

#include "WrongClockTest.moc"
