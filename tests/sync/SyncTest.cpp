#include "tests/support/TestTill.h"

namespace evertill {

class SyncTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

private slots:
    void offlineSalesReachEveryone()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA", "JAM"});
        shop.second.sell({"TEA"});
        shop.second.sell({"BUN"});
        shop.syncBoth();

        const QStringList receipts{"MAIN01-20260314-0001", "MAIN02-20260314-0001", "MAIN02-20260314-0002"};
        QCOMPARE(shop.first.receipts(), receipts);
        QCOMPARE(shop.first.contents(), shop.second.contents());
        QCOMPARE(shop.first.stock("TEA"), "98");
        QCOMPARE(shop.second.stock("TEA"), "98");
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*), sum(total) FROM sales WHERE OURS"), "3|9.65");
        QCOMPARE(m_server.sql(shop.tenant, "SELECT sum(qty) FROM stock_level WHERE OURS"), "296");
        QCOMPARE(m_server.sql(shop.tenant, "SELECT max(change_id) = max(last_change_id) FROM sync_cursors JOIN tenants"
                                           " USING (tenant_id) WHERE OURS"),
                 "t");
        const SyncProgress again = must(shop.first.sync());
        QCOMPARE(again.pushed + again.pulled, 0);
    }

    void aTillThatWorkedAloneBringsItsHistory()
    {
        const auto tenant = m_server.newTenant();
        TestTill alone;
        alone.found();
        // More than one push can carry.
        for (int count = 0; count < 520; ++count)
            alone.sell({"BUN"});
        QStringList routes;
        alone.network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            routes << request.url.path();
            return send();
        };
        must(alone.join(m_server, tenant.code));
        QVERIFY(routes.contains("/sync/pull"));
        QVERIFY2(!routes.contains("/sync/snapshot"), "It fetched back what it had just sent.");
        QCOMPARE(alone.status().pending, 0);
        QCOMPARE(alone.stock("BUN"), "-420");
        QCOMPARE(alone.count("sync_unconfirmed_sums"), 0);

        TestTill newcomer;
        must(newcomer.join(m_server, m_server.invite(tenant)));
        QCOMPARE(newcomer.contents(), alone.contents());
        QCOMPARE(newcomer.search("creme"), QStringList{"BUN"});
    }

    void anyTextArrivesUnchanged()
    {
        TwoTills shop(m_server);
        const QString description = "tab\there \\N \\\\ \"quoted\" {a,b} 'x'); --\nnew line \x01 🫖 ไทย";
        shop.first.import("sku,name,price,description\nODD,\\.,1,\""
                          + QString(description).replace("\"", "\"\"").toUtf8() + "\"\n");
        shop.first.sell({"ODD"});
        shop.syncBoth();
        TestTill bySnapshot;
        must(bySnapshot.join(m_server, m_server.invite(shop.tenant)));
        QCOMPARE(shop.second.product("ODD").description, description);
        QCOMPARE(bySnapshot.contents(), shop.second.contents());
    }

    void aStoreSeesOnlyItsOwnSales()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        must(shop.first.sync());
        TestTill north;
        must(north.join(m_server, m_server.invite(shop.tenant, "NORTH")));
        north.sell({"TEA", "TEA"});
        must(north.sync());
        shop.first.import("sku,name,price,stock\nFIG,Figs,2,7\n");
        shop.first.sell({"TEA"});
        shop.syncBoth();
        must(north.sync());

        QCOMPARE(north.receipts(), QStringList{"NORTH01-20260314-0001"});
        QCOMPARE(north.count("stock_movements"), 2);
        QCOMPARE(shop.second.receipts().size(), 2);
        QCOMPARE(north.stock("FIG"), "0");
        QCOMPARE(north.stock("TEA"), "-2");
        const QString tea = north.product("TEA").id;
        QCOMPARE(north.read([&](Transaction &transaction) { return Catalogue(transaction).stockInAllStores(tea); })
                     .toString(),
                 "96");
        QCOMPARE(m_server.sql(shop.tenant,
                              "SELECT min(qty) FROM stock_level_total WHERE OURS AND product_id = '" + tea + "'"),
                 "96");
        QCOMPARE(shop.first.count("stores"), 2);
    }

    void editsToDifferentFieldsBothStand()
    {
        TwoTills shop(m_server);
        shop.first.import("sku,name,price\nTEA,Earl Grey tea,3.50\n");
        shop.first.import("sku,name,price\nTEA,Earl Grey tea,3.75\n");
        shop.second.import("sku,name,price\nTEA,Lady Grey tea,3.10\n");
        shop.syncBoth();
        QCOMPARE(shop.first.product("TEA").name, "Lady Grey tea");
        QCOMPARE(shop.first.product("TEA").price->toString(), "3.75");
        QCOMPARE(shop.first.contents(), shop.second.contents());
        QCOMPARE(shop.first.status().conflicts, 0);
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) FROM sync_verdicts WHERE OURS AND verdict = 'merged'"),
                 "1");
    }

    void aClashKeepsBothValues()
    {
        TwoTills shop(m_server);
        shop.first.import("sku,name,price\nTEA,Earl Grey tea,3.50\n");
        shop.second.import("sku,name,price\nTEA,Earl Grey tea,2.95\n");
        shop.syncBoth();
        QCOMPARE(shop.second.product("TEA").price->toString(), "3.5");
        QCOMPARE(shop.first.contents(), shop.second.contents());
        QCOMPARE(shop.first.status().conflicts, 1);
        QCOMPARE(m_server.sql(shop.tenant, "SELECT fields FROM sync_conflicts WHERE OURS"),
                 R"([{"base":"3.1","name":"price","server":"3.5","till":"2.95"}])");
    }

    void anUnsentEditStaysOnTopOfWhatArrives()
    {
        TwoTills shop(m_server);
        shop.first.import("sku,name,price\nTEA,Lady Grey tea,3.10\n");
        must(shop.first.sync());
        shop.second.network.fault = [&](const HttpRequest &request, const auto &send) {
            if (request.url.path() == u"/sync/pull")
                shop.second.import("sku,name,price\nTEA,Earl Grey tea,4.00\n");
            return send();
        };
        must(shop.second.sync());
        shop.second.network.fault = {};
        QCOMPARE(shop.second.status().pending, 1);
        QCOMPARE(shop.second.product("TEA").name, "Lady Grey tea");
        QCOMPARE(shop.second.product("TEA").price->toString(), "4");
        must(shop.second.sync());
        must(shop.first.sync());
        QCOMPARE(shop.first.contents(), shop.second.contents());
        QCOMPARE(shop.second.count("sync_unconfirmed_edits"), 0);
    }

    void stockCountsEachSaleOnceAtEveryMoment()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.first;
        int level = 100;
        int looks = 0;
        QStringList wrong;
        // One log entry a page; a look before and after every request; and new sales while the first few are in flight.
        const auto look = [&] {
            if (till.stock("TEA") != QString::number(level))
                wrong << QString("%1 for %2").arg(till.stock("TEA")).arg(level);
            if (++looks <= 9) {
                till.sell({"TEA"});
                --level;
            }
        };
        HttpTransport network;
        till.network.fault = [&](HttpRequest request, const auto &) {
            request.url.setQuery(request.url.query() + "&limit=1");
            look();
            auto reply = network.exchange(request);
            look();
            return reply;
        };
        for (int cycle = 0; cycle < 3; ++cycle)
            must(till.sync());
        QCOMPARE(wrong, QStringList());
        QCOMPARE(till.stock("TEA"), "91");
        QCOMPARE(till.count("sync_unconfirmed_sums"), 0);
    }

    void twentyTillsPushWhileOthersPull()
    {
        constexpr int pushers = 20;
        constexpr int salesEach = 12;
        TwoTills shop(m_server);
        std::array<TestTill, pushers> tills;
        for (TestTill &till : tills)
            must(till.join(m_server, m_server.invite(shop.tenant)));

        std::atomic<int> busy = pushers;
        std::atomic<int> failures = 0;
        const auto onThread = [&](TestTill &till, const std::function<bool(Replica &)> &step) {
            return std::unique_ptr<QThread>(QThread::create([&till, &failures, step] {
                const auto replica =
                    must(Replica::open(till.replica->source(), till.environment, WriteLock::Priority::Background));
                HttpTransport network;
                SyncCycle cycle(*replica, must(ServerLink::of(*replica, network)));
                while (step(*replica))
                    failures += cycle.run() ? 0 : 1;
            }));
        };
        std::vector<std::unique_ptr<QThread>> threads;
        threads.reserve(pushers + 2);
        for (TestTill &till : tills) {
            threads.push_back(
                onThread(till, [&, basket = till.basket({"BUN"}), left = salesEach](Replica &replica) mutable {
                    basket.saleId = till.environment.newId();
                    const bool more = left-- > 0 && ringSale(replica, till.owner, basket, {});
                    busy -= more ? 0 : 1;
                    return more;
                }));
        }
        for (TestTill *puller : {&shop.first, &shop.second})
            threads.push_back(onThread(*puller, [&](Replica &) { return busy > 0; }));
        for (const auto &thread : threads)
            thread->start();
        for (const auto &thread : threads)
            thread->wait();

        QCOMPARE(failures, 0);
        shop.syncBoth();
        QCOMPARE(shop.first.receipts().size(), pushers * salesEach);
        QCOMPARE(shop.first.stock("BUN"), QString::number(100 - pushers * salesEach));
        QCOMPARE(shop.second.contents(), shop.first.contents());
        for (TestTill &till : tills) {
            must(till.sync());
            QCOMPARE(till.contents(), shop.first.contents());
        }
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) = max(change_id) FROM sync_change_log WHERE OURS"), "t");
    }

    void aTaxMadeOnTwoTillsIsRoundedOnce()
    {
        TwoTills shop(m_server);
        shop.first.import("sku,name,price,tax\nX,Ex,1.05,5%\n");
        shop.second.import("sku,name,price,tax\nY,Why,1.05,5%\n");
        shop.syncBoth();
        const Sale sale = shop.first.sell({"X", "Y"});
        QCOMPARE(sale.taxes.size(), 1);
        QCOMPARE(sale.total.minor, 221);
    }
};

EVERTILL_TEST(SyncTest)

} // namespace evertill

#include "SyncTest.moc"
