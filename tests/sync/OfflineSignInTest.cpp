#include "models/shop/reports/AuditTrail.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/Shifts.h"
#include "tests/support/FullDisk.h"
#include "tests/support/TestTill.h"

#include <QDir>

#include <sys/resource.h>

namespace evertill {

/// What a password and a PIN are good for on a till whose server is out of reach.
class OfflineSignInTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::unique_ptr<TwoTills> m_shop;
    TestTill *m_till = nullptr;

    bool passwordWorks() { return m_till->signInAs("owner").has_value(); }

    void renew()
    {
        m_till->setOffline(false);
        QVERIFY(passwordWorks());
        m_till->setOffline(true);
    }

    void setClockBack(std::chrono::hours by) { m_till->clock.set(formatInstant(m_till->clock.now() - by)); }

    /// Hired on the other till.
    Staff hired(const QString &name, Role role = Role::Cashier)
    {
        const QString id = m_shop->first.hire(name, role).id;
        m_till->setOffline(false);
        m_shop->syncBoth();
        m_till->setOffline(true);
        // So that the till knows it.
        std::ignore = m_till->sync();
        return must(signInWithPin(*m_till->replica, id, usualPin));
    }

    qsizetype markers() const { return QDir(m_till->folderPath()).entryList({"tries-*"}).size(); }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server);
        m_till = &m_shop->second;
        m_till->setOffline(true);
    }

    void aPasswordWorksForADay()
    {
        for (int round = 0; round < 2; ++round) {
            m_till->clock.advance(24h - 1ms);
            QVERIFY(passwordWorks());
            m_till->clock.advance(1ms);
            QVERIFY_REFUSED(m_till->signInAs("owner"), ErrorCode::Denied, "more than 24 hours");
            renew();
        }
    }

    void andForFewerThanFiveWrongTries()
    {
        for (int round = 0; round < 2; ++round) {
            for (int wrong = 0; wrong < 5; ++wrong) {
                QVERIFY(passwordWorks());
                QVERIFY_REFUSED(m_till->signInAs("owner", "guess"), ErrorCode::Denied, "do not match");
                m_till->reopen();
                m_till->clock.restart();
            }
            m_till->clock.advance(1h);
            QVERIFY_REFUSED(m_till->signInAs("owner"), ErrorCode::Denied, "5 wrong tries");
            renew();
        }
    }

    void wrongPasswordsCountOnAFullDisk()
    {
        for (int wrong = 0; wrong < 5; ++wrong) {
            m_till->reopen();
            const FullDisk full;
            QVERIFY(passwordWorks());
            QVERIFY_REFUSED(m_till->signInAs("owner", "guess"), ErrorCode::Denied, "do not match");
        }
        QVERIFY_REFUSED(m_till->signInAs("owner"), ErrorCode::Denied, "5 wrong tries");
        renew();
        QVERIFY(passwordWorks());
        QCOMPARE(markers(), 0);
    }

    void wrongPinsCountOnAFullDisk()
    {
        const Staff cashier = hired("cashier");
        const Staff manager = hired("manager", Role::Manager);
        const auto type = [&](const QString &pin, bool isFull = true) {
            m_till->reopen();
            const auto full = isFull ? std::make_unique<FullDisk>() : nullptr;
            return signInWithPin(*m_till->replica, cashier.id, pin);
        };
        for (int right = 0; right < 4; ++right)
            QVERIFY(!type("1111") && type(usualPin));
        for (int wrong = 0; wrong < 3; ++wrong)
            QVERIFY_REFUSED(type("1111"), ErrorCode::Denied, "not the PIN");
        QVERIFY_REFUSED(type(usualPin), ErrorCode::TooManyTries, "3 wrong PINs. Try again in 5 s");

        // The database takes the count over once it can.
        m_till->clock.advance(1h);
        QVERIFY(!type("1111", false));
        QCOMPARE(markers(), 0);
        QCOMPARE(m_till->count("pin_failures WHERE failures = 4"), 1);
        for (int wrong = 4; wrong < 10; ++wrong) {
            m_till->clock.advance(1h);
            QVERIFY_REFUSED(type("1111"), ErrorCode::Denied, "not the PIN");
        }
        QVERIFY_REFUSED(type(usualPin, false), ErrorCode::TooManyTries, "locked");
        must(unlockPin(*m_till->replica, manager, cashier.id));
        QVERIFY(type(usualPin));
    }

    void aTryThatCannotBeCountedAtAllIsNotChecked()
    {
        const Staff cashier = hired("cashier");
        const FullDisk full;
        rlimit files{};
        QCOMPARE(::getrlimit(RLIMIT_NOFILE, &files), 0);
        const rlimit none{0, files.rlim_max};
        QCOMPARE(::setrlimit(RLIMIT_NOFILE, &none), 0);
        const Result<Staff> byPin = signInWithPin(*m_till->replica, cashier.id, usualPin);
        const Result<Staff> byPassword = m_till->signInAs("owner");
        QCOMPARE(::setrlimit(RLIMIT_NOFILE, &files), 0);
        QVERIFY_REFUSED(byPin, ErrorCode::DiskFull, "cannot count");
        QVERIFY_REFUSED(byPassword, ErrorCode::DiskFull, "cannot count");
    }

    void turningTheClockBackGainsNothing_data()
    {
        QTest::addColumn<bool>("isSeenFirst");
        QTest::addColumn<bool>("restarts");
        QTest::newRow("while it runs") << true << false;
        QTest::newRow("with the program closed") << false << false;
        QTest::newRow("and restarting") << true << true;
    }

    void turningTheClockBackGainsNothing()
    {
        QFETCH(bool, isSeenFirst);
        QFETCH(bool, restarts);
        m_till->clock.advance(23h);
        if (isSeenFirst)
            QVERIFY(passwordWorks());
        setClockBack(22h);
        m_till->reopen();
        if (restarts)
            m_till->clock.restart();
        QCOMPARE(passwordWorks(), !restarts);
        m_till->clock.advance(1h);
        QVERIFY(!passwordWorks());
        setClockBack(2h);
        m_till->clock.restart();
        QVERIFY(!passwordWorks());
        renew();
        m_till->clock.restart();
        m_till->clock.advance(24h - 1ms);
        QVERIFY(passwordWorks());
    }

    void passwordHashesNeverSync()
    {
        hired("manager", Role::Manager);
        QVERIFY_REFUSED(m_till->signInAs("manager"), ErrorCode::Unreachable, "has not signed in on this till");
        QCOMPARE(m_till->count("credential_cache WHERE verifier LIKE '$argon2id$%' AND role = 'owner'"), 1);
        QCOMPARE(m_till->count("credential_cache"), 1);
        QCOMPARE(m_server.sql(m_shop->tenant,
                              "SELECT count(*), count(change_id) FROM accounts LEFT JOIN sync_change_log log"
                              " ON position(verifier IN changes) > 0 WHERE accounts.OURS"),
                 "2|0");
    }

    void aChangedPasswordEndsTheOldOne()
    {
        const Finished reset = runProgram({programPath("evertill-server"), "--data", m_server.folder(),
                                           "reset-password", m_shop->tenant.id, ownerEmail},
                                          {}, {"EVERTILL_PASSWORD=a new one"});
        QVERIFY2(reset.status == 0, qPrintable(reset.messages));
        QVERIFY(passwordWorks());
        m_till->setOffline(false);
        must(m_till->sync());
        m_till->setOffline(true);
        QVERIFY_REFUSED(m_till->signInAs("owner"), ErrorCode::Denied, "has been changed");
        QVERIFY_REFUSED(
            resetPassword(*m_till->replica, m_till->replica->source().key.recoveryCode(), ownerEmail, "sneaky one"),
            ErrorCode::Denied, "has a server");
        for (const bool isOffline : {false, true}) {
            m_till->setOffline(isOffline);
            QVERIFY(!passwordWorks() && m_till->signInAs("owner", "a new one"));
        }
    }

    void pinsKeepTheShopOpenAndAreAuditedAfterADay()
    {
        const Staff manager = hired("manager", Role::Manager);
        const Staff cashier = hired("cashier");
        const auto sell = [&] {
            Basket basket = m_till->basket({"TEA"});
            basket.discount.amount = {10};
            return must(ringSale(*m_till->replica, must(signInWithPin(*m_till->replica, cashier.id, usualPin)), basket,
                                 {}, must(signInWithPin(*m_till->replica, manager.id, usualPin))));
        };
        const auto listed = [&] {
            return m_till
                ->read([&](Transaction &transaction) {
                    return readAuditTrail(transaction, m_till->owner, {"offline"}, 9);
                })
                .size();
        };
        m_till->clock.advance(24h);
        QVERIFY(sell().createdOffline);
        QCOMPARE(listed(), 0);
        m_till->clock.advance(1ms);
        setClockBack(20h);
        QCOMPARE(sell().offlineDuration, 24h + 1ms);
        QCOMPARE(listed(), 1);
        m_till->clock.advance(400 * 24h);
        sell();
        must(closeShift(*m_till->replica, cashier, {}));
        QCOMPARE(listed(), 3);

        must(changeSettings(*m_till->replica, m_till->owner, {{"long_offline_hours", "23"}}));
        QCOMPARE(listed(), 4);
        m_till->setOffline(false);
        m_shop->syncBoth();
        QCOMPARE(m_server.sql(m_shop->tenant,
                              "SELECT count(*), count(pin_overdue), count(approved_by) FROM sales WHERE OURS"),
                 "3|2|3");
        QVERIFY(!sell().createdOffline);
    }

    void theOwnerCanLimitPins()
    {
        must(changeSettings(*m_shop->first.replica, m_shop->first.owner, {{"pin_offline_hours", "48"}}));
        const Staff cashier = hired("cashier");
        m_till->clock.advance(48h - 1ms);
        QVERIFY(signInWithPin(*m_till->replica, cashier.id, usualPin));
        m_till->clock.advance(1ms);
        setClockBack(40h);
        QVERIFY_REFUSED(signInWithPin(*m_till->replica, cashier.id, usualPin), ErrorCode::Denied, "after 48 h");
        m_till->setOffline(false);
        must(m_till->sync());
        QVERIFY(signInWithPin(*m_till->replica, cashier.id, usualPin));
    }

    void staffChangeOnlineOnlyAndPinsStayInTheirStore()
    {
        const qint64 entries = m_till->count("sync_outbox");
        QVERIFY_REFUSED(
            changePerson(*m_till->replica, m_till->network, m_till->owner, {.id = m_till->owner.id, .pin = usualPin}),
            ErrorCode::Unreachable, "only be changed online");
        m_till->setOffline(false);
        m_till->hire("cashier");
        QCOMPARE(m_till->count("sync_outbox"), entries);
        TestTill north;
        must(north.join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        m_shop->first.hire("another");
        must(north.sync());
        QCOMPARE(north.count("staff") * 10 + north.count("staff_pins"), 30);
        m_shop->syncBoth();
        QVERIFY(m_till->verify().matches() && north.verify().matches());
    }

    void aClockSetBackBeforeTheNightStillCountsIt()
    {
        setClockBack(20h);
        QVERIFY(passwordWorks());
        m_till->clock.advance(30h);
        m_till->clock.restart();
        QVERIFY(!passwordWorks());
    }

    void workOnTheServerWaitsForASlowLine()
    {
        m_till->network.fault = [](const HttpRequest &request, const auto &send) {
            return request.timeout > 3s ? send() : Result<HttpReply>(failure(ErrorCode::Unreachable, "Too slow."));
        };
        QVERIFY(must(m_till->signInAs("owner")).token.isEmpty());
        QVERIFY(!must(signIn(*m_till->replica, m_till->network, ownerEmail, ownerPassword, SignInFor::Server))
                     .token.isEmpty());
    }
};

EVERTILL_TEST(OfflineSignInTest)

} // namespace evertill

#include "OfflineSignInTest.moc"
