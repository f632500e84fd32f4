#include "models/schema/Abilities.h"
#include "models/shop/catalogue/CounterEdits.h"
#include "models/shop/reports/SalesReport.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/shifts/Shifts.h"
#include "models/shop/staff/Clearance.h"
#include "models/shop/staff/Tills.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// The owner's permissions, and people's stores, as the server holds entries to them.
class PermissionSyncTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::unique_ptr<TwoTills> m_shop;
    Staff m_cashier;

    TestTill &first() { return m_shop->first; }
    TestTill &second() { return m_shop->second; }
    QString sql(const QString &statement) { return m_server.sql(m_shop->tenant, statement); }
    int flagged() { return sql("SELECT count(*) FROM sync_flags WHERE OURS AND kind = 'unauthorised'").toInt(); }

    void allow(Role role, Deed deed, const QString &text)
    {
        must(
            changePermissions(*first().replica, first().owner, {{role, deed, must(Allowance::parse(text, deed, {}))}}));
        must(first().sync());
    }

    Result<Sale> sellWithOff(const QString &discount)
    {
        Basket basket = second().basket({"TEA"});
        basket.discount = must(Discount::parse(discount, {}));
        return ringSale(*second().replica, m_cashier, basket, {});
    }

    /// As a tampered till could.
    void loosenOnSecondTill()
    {
        must(second().replica->write([](Transaction &transaction) {
            transaction.sql.run("UPDATE permission_sets SET rules = ?",
                                {R"({"roles": {"cashier": {"discount": "allowed", "refund": "allowed"}}})"});
        }));
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_cashier = first().hire("cal");
        m_shop->syncBoth();
    }

    void tighteningFlagsNoHonestOfflineSale()
    {
        allow(Role::Cashier, Deed::Discount, "10%");
        must(second().sync());
        allow(Role::Cashier, Deed::Discount, "approval");
        must(sellWithOff("10%"));
        must(second().sync());
        QCOMPARE(flagged(), 0);
        QVERIFY_REFUSED(sellWithOff("10%"), ErrorCode::Denied, "approve a discount");
    }

    void whatGoesPastThemIsKeptAndFlagged()
    {
        for (const Deed deed : {Deed::Discount, Deed::Refund, Deed::PaidOut, Deed::Void})
            allow(Role::Cashier, deed, "1.00");
        must(second().sync());
        loosenOnSecondTill();
        const auto flagsAfter = [&](const auto &result) {
            must(result);
            must(second().sync());
            return flagged();
        };
        QCOMPARE(flagsAfter(sellWithOff("1.00")), 0);
        QCOMPARE(flagsAfter(sellWithOff("1.01")), 1);
        const Sale sale = second().sell({"TEA"});
        QCOMPARE(flagsAfter(ringRefund(*second().replica, m_cashier,
                                       {second().environment.newId(), sale.id, {{Quantity::one}}})),
                 2);
        QCOMPARE(flagsAfter(moveCash(*second().replica, m_cashier, {-100}, "Milk")), 2);
        QCOMPARE(flagsAfter(moveCash(*second().replica, m_cashier, {-101}, "Milk")), 3);
        QCOMPARE(flagsAfter(second().replica->write([&](Transaction &transaction) {
                     audit::record(transaction, m_cashier, {audit::voidLine, Money{101}});
                 })),
                 4);
        QCOMPARE(sql("SELECT (SELECT count(*) FROM sales WHERE OURS), (SELECT count(*) FROM cash_movements WHERE OURS),"
                     " (SELECT count(*) FROM audit_events WHERE OURS)"),
                 "4|2|1");
    }

    void nobodyButAnOwnerMakesASet()
    {
        const QString manager = first().hire("mia", Role::Manager).id;
        must(second().sync());
        must(second().signInAs("mia"));
        must(second().replica->write([&](Transaction &transaction) {
            EntryWriter::record(transaction, manager, "setup", [&](EntryWriter &entry) {
                entry.insert(u"permission_sets", permissionSetRow({}, second().clock.now()));
            });
        }));
        must(second().sync());
        QCOMPARE(sql("SELECT count(*) FROM permission_sets WHERE OURS"), "1");
    }

    void aSetAndItsSalesOutliveARestoreOfTheServer()
    {
        const QString dump = first().path("dump");
        m_server.run({"backup", dump}).field("file");
        allow(Role::Cashier, Deed::Discount, "10%");
        must(second().sync());
        must(sellWithOff("10%"));
        m_shop->syncBoth();
        m_server.run({"restore", dump, "--replace"}).field("restored");
        must(second().sync());
        m_shop->syncBoth();
        QCOMPARE(
            sql("SELECT count(*) FROM sales WHERE OURS AND permission_set_id = (SELECT permission_set_id FROM shops WHERE OURS)"),
            "1");
        QCOMPARE(flagged(), 0);
        QCOMPARE(first().contents(), second().contents());
    }

    void aPriceSetOnAPinReachesEveryTill()
    {
        const Staff manager = first().hire("mia", Role::Manager);
        allow(Role::Manager, Deed::ProductByPin, "allowed");
        must(second().sync());
        const auto reprice = [&] {
            return setPriceAtCounter(*second().replica, m_cashier, manager, second().product("TEA").id,
                                     UnitPrice::fromStored("4"));
        };
        QVERIFY_REFUSED(reprice(), ErrorCode::PasswordNeeded, "sign in on this till");
        must(second().signInAs("mia"));
        must(reprice());
        m_shop->syncBoth();
        QCOMPARE(first().product("TEA").price->toString(), "4");
        QCOMPARE(flagged(), 0);
    }

    void aManagerIsLimitedToTheirStores()
    {
        TestTill north;
        north.setRightTime();
        north.owner = must(north.join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        must(north.sync());
        const QString id = first().hire("mia", Role::Manager).id;
        m_shop->syncBoth();
        const Staff before = must(second().signInAs("mia"));
        first().change({.id = id, .stores = QStringList{"NORTH"}});
        must(north.sync());

        // The second till has not heard of it.
        must(setPriceAtCounter(*second().replica, before, {}, second().product("TEA").id, UnitPrice::fromStored("4")));
        QVERIFY_REFUSED(makeReport(*second().replica, second().network, before,
                                   {.by = "day", .to = QDate::currentDate(), .asksServer = true}),
                        ErrorCode::Denied, "store");
        must(second().sync());
        QCOMPARE(sql("SELECT price FROM products WHERE OURS AND sku = 'TEA'"), "3.10");
        QVERIFY_REFUSED(ringSale(*second().replica, before, second().basket({"TEA"}), {}), ErrorCode::Denied,
                        "this store");
        QVERIFY_REFUSED(second().signInAs("mia"), ErrorCode::Denied, "this store");
        second().setOffline(true);
        QVERIFY(!second().signInAs("mia") && !signInWithPin(*second().replica, id, usualPin));

        const Staff atHome = must(north.signInAs("mia"));
        const auto reportOn = [&](const QString &storeId) {
            return makeReport(*north.replica, north.network, atHome,
                              {.by = "day", .to = QDate::currentDate(), .asksServer = true, .storeId = storeId});
        };
        QVERIFY(reportOn(north.read(ShopProfile::read).storeId));
        QVERIFY_REFUSED(reportOn({}), ErrorCode::Denied, "your own stores");
        const auto change = [&](const PersonEdit &edit) {
            return changePerson(*north.replica, north.network, atHome, edit);
        };
        QCOMPARE(must(change({.id = north.environment.newId(), .name = "New", .role = "cashier"})).stores,
                 QStringList{"NORTH"});
        QVERIFY_REFUSED(change({.id = m_cashier.id, .revoked = true}), ErrorCode::Denied, "not yours");
        QVERIFY(!change({.id = id, .stores = QStringList()}));
    }

    void anOwnerSeesWhichTillsAreTooOld()
    {
        // As release 0.1.0 leaves them.
        sql("UPDATE devices SET release = DEFAULT, abilities = DEFAULT WHERE OURS AND number = 2");
        const auto tills = [&] {
            return must(manageTills(*first().replica, first().network, must(first().signInAs("owner"))));
        };
        QCOMPARE(tills().at(0).release, EVERTILL_VERSION);
        QCOMPARE(tills().at(0).lacks(), QStringList());
        QVERIFY(tills().at(1).describe(first().read(ShopProfile::read)).contains("Too old for permissions"));
        must(second().sync());
        QCOMPARE(tills().at(1).abilities, abilityNames());
    }
};

EVERTILL_TEST(PermissionSyncTest)

} // namespace evertill

#include "PermissionSyncTest.moc"
