#include "models/shop/shifts/EndOfDay.h"
#include "models/shop/review/Flags.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/Shifts.h"
#include "tests/support/TestTill.h"

namespace evertill {

class EndOfDayTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    /// What the worker does after each cycle. Gives the outcomes, or "-" if nothing was due.
    static QString tick(TestTill &till, const QString &time = {})
    {
        if (!time.isEmpty())
            till.clock.set(time + ":00.000Z");
        SyncCycle cycle(*till.replica, must(ServerLink::of(*till.replica, till.network)));
        must(cycle.run());
        if (!till.read(endOfDayIsDue))
            return "-";
        QStringList outcomes;
        for (const DayCheck &check : runEndOfDay(*till.replica, cycle.link()))
            outcomes << check.businessDay + ' ' + check.describe(till.read(ShopProfile::read));
        return outcomes.join(u'\n');
    }

    static void keepDays(TestTill &till, int days)
    {
        must(till.replica->write([&](Transaction &transaction) { KeptData{.days = days}.save(transaction); }));
    }

private slots:
    void runsAtTheDaysEndAndAtEachClose()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.first;
        QCOMPARE(tick(till), "");
        till.sell({"TEA"});
        shop.second.sell({"BUN"});
        must(shop.second.sync());
        must(closeShift(*till.replica, till.owner, {}));
        QCOMPARE(tick(till), "2026-03-14 The one sale, £3.10, is on the server.");
        till.sell({"JAM"});
        QCOMPARE(tick(till, "2026-03-14T23:54"), "-");
        QCOMPARE(tick(till, "2026-03-14T23:55"), "2026-03-14 All 2 sales, £5.60, are on the server.");

        // A sale in the last minutes is proven with the next day; and so are days on which the till was off.
        till.sell({"BUN"});
        QCOMPARE(tick(till, "2026-03-15T12:00"), "-");
        till.sell({"TEA"});
        till.reopen();
        QCOMPARE(
            tick(till, "2026-03-18T08:00"),
            "2026-03-14 All 3 sales, £6.55, are on the server.\n2026-03-15 The one sale, £3.10, is on the server.");
        QCOMPARE(tick(till), "-");
    }

    void runsOnceWhenTheClocksChange()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.first;
        QVERIFY_REFUSED(changeSettings(*till.replica, till.owner, {{"day_ends_at", "25:00"}}), ErrorCode::Invalid,
                        "not a time");
        must(changeSettings(*till.replica, till.owner, {{"day_ends_at", "1:30"}}));
        // In London 01:30 never comes on the first of these days, and comes twice on the second.
        for (const auto &[evening, due] :
             {std::pair("2026-03-28T22:00", "01:00"), std::pair("2026-10-24T22:00", "00:30")}) {
            tick(till, evening);
            QStringList runs;
            for (int step = 0; step < 36; ++step) {
                till.clock.advance(10min);
                if (tick(till) != u"-")
                    runs << formatInstant(till.clock.now()).mid(11, 5);
            }
            QCOMPARE(runs, QStringList{due});
        }
    }

    void staysDueUntilItHasBeenDone()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.first;
        till.sell({"TEA"});
        till.network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            return request.url.path() == u"/sync/tally" ? HttpReply{200, "<html>Log in</html>"} : send();
        };
        QVERIFY_REFUSED(attempt([&] { return tick(till, "2026-03-14T23:55"); }), ErrorCode::BadReply, "login page");

        // A sale rung between the sync and the check is not reported as missing.
        till.network.fault = [&](const HttpRequest &request, const auto &send) {
            if (request.url.path() == u"/sync/pull" && till.receipts().size() == 1)
                till.sell({"JAM"});
            return send();
        };
        QCOMPARE(tick(till), "");
        QCOMPARE(tick(till), "2026-03-14 All 2 sales, £5.60, are on the server.");
    }

    void saysExactlyWhatIsNotThere()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.first;
        for (const char *sku : {"TEA", "JAM", "BUN"})
            till.sell({sku});
        till.spoilPushes("Damson");
        must(till.sync());
        m_server.sql(shop.tenant, "UPDATE sale_lines SET qty = 2 WHERE OURS AND sku = 'BUN'");
        QCOMPARE(tick(till, "2026-03-14T23:55"),
                 "2026-03-14 Sales on this till: 3 (£6.55). The server has 2 (£4.05). It lacks "
                 "MAIN01-20260314-0002 (£2.50). Its copy differs for MAIN01-20260314-0003 (£0.95).");
        till.network.fault = {};
        m_server.sql(shop.tenant, "UPDATE sale_lines SET qty = 1 WHERE OURS AND sku = 'BUN'");
        must(retryRejected(*till.replica, till.owner, {till.flags(rejectedFlag).at(0).id}));
        QCOMPARE(tick(till, "2026-03-15T23:55"), "2026-03-14 All 3 sales, £6.55, are on the server.");
    }

    void aTillKeepsNinetyDaysAndOnlyDropsWhatTheServerHas()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.first;
        const auto sellDaysAgo = [&](int days, const QString &sku) {
            till.setRightTime();
            till.clock.advance(-days * 24h);
            till.sell({sku});
            must(closeShift(*till.replica, till.owner, {}));
            till.setRightTime();
        };
        sellDaysAgo(200, "TEA");
        sellDaysAgo(92, "JAM");
        sellDaysAgo(88, "BUN");
        must(prune(*till.replica, "2100-01-01", till.clock.now()));
        till.spoilPushes("Damson");
        tick(till);
        QCOMPARE(till.receipts().size(), 3);

        till.network.fault = {};
        must(retryRejected(*till.replica, till.owner, {till.flags(rejectedFlag).at(0).id}));
        must(till.replica->write(askForEndOfDay));
        tick(till);
        QCOMPARE(till.count("sales") + till.count("sale_lines WHERE sku = 'BUN'") + till.count("payments")
                     + till.count("shifts"),
                 4);
        QCOMPARE(till.stock("TEA"), "99");
        QVERIFY2(till.verify().matches(), qPrintable(till.verify().describe()));

        TestTill newcomer;
        newcomer.setRightTime();
        must(newcomer.join(m_server, m_server.invite(shop.tenant)));
        QCOMPARE(newcomer.receipts(), till.receipts());
        QCOMPARE(newcomer.count("sale_lines"), 1);
        keepDays(newcomer, 365);
        must(newcomer.sync());
        QCOMPARE(newcomer.count("sale_lines"), 3);
        QVERIFY(newcomer.verify().matches());

        // A clock far ahead empties nothing, and an open shift keeps its sales however old.
        tick(till, "2050-01-01T23:55");
        QCOMPARE(till.receipts().size(), 1);
        till.setRightTime();
        till.clock.advance(-10 * 24h);
        till.sell({"TEA"});
        till.setRightTime();
        keepDays(till, 1);
        tick(till);
        QCOMPARE(till.count("sale_lines WHERE sku = 'TEA'") + 10 * till.count("sales"), 11);
    }

    void settledEntriesGoAfterNinetyDaysByTheServersClock()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        must(shop.first.sync());
        const qint64 entries = shop.first.count("sync_outbox");
        const Instant now = Environment::system().clock.now();
        must(prune(*shop.first.replica, "2000-01-01", now + 89 * 24h));
        QCOMPARE(shop.first.count("sync_outbox"), entries);
        must(prune(*shop.first.replica, "2000-01-01", now + 91 * 24h));
        QCOMPARE(shop.first.count("sync_outbox"), 1);
        shop.first.sell({"JAM"});
        shop.syncBoth();
        QCOMPARE(shop.second.receipts().size(), 2);
    }
};

EVERTILL_TEST(EndOfDayTest)

} // namespace evertill

#include "EndOfDayTest.moc"
