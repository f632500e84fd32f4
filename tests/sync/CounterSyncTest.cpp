#include "models/shop/catalogue/Presets.h"
#include "models/shop/catalogue/QuickKeys.h"
#include "models/shop/reports/SalesReport.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/selling/TenderChanges.h"
#include "models/shop/shifts/ShiftReports.h"
#include "tests/support/CornerShop.h"

namespace evertill {

class CounterSyncTest : public QObject
{
    Q_OBJECT

private slots:
    void correctionsReachEveryTillAndSurviveARestoredServer()
    {
        TestServer server;
        const TestServer::Tenant tenant = server.newTenant();
        TestTill first;
        TestTill second;
        foundCornerShop(first);
        const Staff cashier = first.hire("Cat");
        must(first.join(server, tenant.code));
        must(second.join(server, server.invite(tenant)));
        const auto syncAll = [&] {
            for (TestTill *till : {&first, &second, &first, &second})
                must(till->sync());
        };
        const QString dump = first.path("dump");
        server.run({"backup", dump}).field("file");

        // Each makes the same page, and gives it a key of its own.
        for (const auto &[till, sku] : {std::pair(&first, "COLA"), std::pair(&second, "BREAD")})
            must(setQuickKey(*till->replica, till->owner, addListed(*till, ShopList::KeyPages, {{"name", "Counter"}}),
                             till->product(sku).id, 2));
        const Sale sale = first.sell({"COLA", "BREAD"});
        Basket bottles = first.basket({"BREAD"});
        bottles.lines << payoutLine("Empty bottles", {30000});
        const Sale payout = must(ringSale(*first.replica, cashier, bottles, {}));
        const Shift shift = must(closeShift(*first.replica, first.owner, {999}));
        syncAll();
        must(changeTender(*second.replica, cashier, sale.id, sale.payments.first().id, {"card"}, "Wrong key",
                          second.owner));
        QVERIFY_REFUSED(correctCount(*second.replica, cashier, shift.id, {}, "Mine"), ErrorCode::Denied, "");
        must(correctCount(*second.replica, second.owner, shift.id, {5}, "Recounted"));
        syncAll();
        constexpr Quantity one{Quantity::one};
        must(ringRefund(*first.replica, first.owner, {first.environment.newId(), sale.id, {one, {}, {}, {}}}));
        must(ringRefund(*first.replica, first.owner, {first.environment.newId(), payout.id, {one, {}}}));
        syncAll();

        for (const bool isRestored : {false, true}) {
            if (isRestored) {
                server.stop();
                server.run({"restore", dump, "--replace"}).field("restored");
                server.start();
                syncAll();
            }
            QCOMPARE(server.sql(tenant,
                                "SELECT method, amount, (SELECT counted FROM count_corrections) FROM tender_changes"),
                     "card|3.33|0.05");
            QCOMPARE(server.sql(tenant, "SELECT count(*), count(DISTINCT page_id) FROM quick_keys"), "2|1");
            QCOMPARE(
                server.sql(
                    tenant,
                    "SELECT kind, details FROM sync_flags WHERE kind IN ('double_refund', 'unauthorised', 'parked')"),
                "");
            QCOMPARE(first.conflicts().size(), 0);
            for (TestTill *till : {&first, &second}) {
                const ShiftClose close = till->read([&](Transaction &transaction) {
                                                 return ShiftReport(transaction, till->owner, shift.id);
                                             })
                                             .shift.close.value_or(ShiftClose());
                QCOMPARE(close.expected, Money{-100});
                QCOMPARE(close.counted, Money{5});
            }
        }
        const Staff owner = must(first.signInAs("owner"));
        for (const char *by : {"tender", "category"}) {
            const auto rows = [&](bool asksServer) {
                return must(makeReport(*first.replica, first.network, owner,
                                       {.by = by, .to = {2026, 3, 14}, .asksServer = asksServer}))
                    .rows;
            };
            QCOMPARE(rows(true), rows(false));
        }
    }
};

EVERTILL_TEST(CounterSyncTest)

} // namespace evertill

#include "CounterSyncTest.moc"
