#include "models/shop/review/Flags.h"
#include "tests/support/TestTill.h"

namespace evertill {

class RejectedEntryTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

private slots:
    void aRejectedSaleHoldsUpNoOtherAndCanBeSentAgain()
    {
        TwoTills shop(m_server);
        for (const char *sku : {"TEA", "JAM", "BUN"})
            shop.first.sell({sku});
        shop.first.spoilPushes("Damson");
        shop.syncBoth();
        QCOMPARE(shop.second.receipts(), QStringList({"MAIN01-20260314-0001", "MAIN01-20260314-0003"}));
        const Flag flag = shop.second.flags(rejectedFlag).at(0);
        QCOMPARE(flag.headline, "Receipt MAIN01-20260314-0002 (£2.50) was set aside by the server");
        QCOMPARE(flag.exported["entry"]["changes"].toArray().size(), 4);
        QVERIFY_REFUSED(dismissFlags(*shop.second.replica, shop.second.owner, {flag.id}), ErrorCode::Invalid,
                        "holds money");

        // While the cause stands it comes back.
        must(retryRejected(*shop.second.replica, shop.second.owner, {flag.id}));
        shop.syncBoth();
        QCOMPARE(shop.first.flags(rejectedFlag).size(), 1);
        QVERIFY(shop.first.flags(rejectedFlag).at(0).id != flag.id);
        QCOMPARE(shop.first.status().rejected, 1);
        QCOMPARE(shop.first.stock("JAM"), "99");

        shop.first.network.fault = {};
        must(retryRejected(*shop.first.replica, shop.first.owner, {shop.first.flags(rejectedFlag).at(0).id}));
        shop.syncBoth();
        QCOMPARE(shop.first.status().rejected + shop.second.flags(rejectedFlag).size(), 0);
        QCOMPARE(shop.first.contents(), shop.second.contents());
        QCOMPARE(shop.first.stock("JAM"), "99");
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*), sum(total) FROM sales WHERE OURS"), "3|6.55");
        QVERIFY(shop.first.verify().matches());
    }

    void aDismissedChangeIsUndoneWhereItWasMade()
    {
        TwoTills shop(m_server);
        shop.first.import("sku,name,price,stock,barcode\nJAM,Damson jam,9,7,96385074\nFIG,Figs,2,3,\n");
        shop.first.spoilPushes("Figs");
        shop.syncBoth();
        QCOMPARE(shop.first.stock("JAM") + shop.second.stock("JAM"), "7100");
        QVERIFY(shop.first.verify().isSound() && !shop.first.verify().matches());
        must(dismissFlags(*shop.second.replica, shop.second.owner, {shop.second.flags(rejectedFlag).at(0).id}));
        shop.syncBoth();
        QCOMPARE(shop.first.product("JAM"), shop.second.product("JAM"));
        QCOMPARE(shop.first.search("fig") + shop.first.search("96385074"), QStringList());
        QVERIFY2(shop.first.verify().matches(), qPrintable(shop.first.verify().describe()));
    }

    void aDismissedChangeLeavesNoTrace()
    {
        TwoTills shop(m_server);
        shop.first.clock.advance(1h);
        shop.first.spoilPushes("Spoilt");
        shop.first.import("sku,name,price,stock\nFIG,Spoilt figs,2,3\nTEA,Green tea,3.10,\n");
        shop.syncBoth();
        must(dismissFlags(*shop.first.replica, shop.first.owner, {shop.first.flags(rejectedFlag).at(0).id}));
        shop.syncBoth();
        QCOMPARE(shop.first.count("stock_level"), shop.second.count("stock_level"));
        QCOMPARE(shop.first.contents(), shop.second.contents());
    }

    void stockImportedBelowZeroIsFlaggedOnlyOnceMoreIsSold()
    {
        TwoTills shop(m_server);
        shop.first.import("sku,name,price,stock\nFIG,Figs,2,-3\nTEA,Earl Grey tea,3.10,-1\n");
        shop.syncBoth();
        QCOMPARE(shop.second.stock("FIG") + shop.second.stock("TEA"), "-3-1");
        QCOMPARE(shop.first.flags("negative_stock").size(), 0);
        shop.first.sell({"FIG"});
        shop.syncBoth();
        QCOMPARE(shop.first.flags("negative_stock").size(), 1);
    }

    void stockBelowZeroIsFlaggedOnce()
    {
        TwoTills shop(m_server);
        shop.first.import("sku,name,price,stock\nFIG,Figs,2,1\nAIR,Uncounted,1,\n");
        shop.syncBoth();
        shop.first.sell({"FIG", "AIR"});
        shop.syncBoth();
        QCOMPARE(shop.first.flags("negative_stock").size(), 0);
        for (int count = 0; count < 2; ++count) {
            shop.second.sell({"FIG"});
            shop.syncBoth();
        }
        const QList<Flag> flags = shop.first.flags("negative_stock");
        QCOMPARE(flags.size(), 1);
        QVERIFY(flags.at(0).headline.startsWith("Figs") && flags.at(0).explanation.contains("−1"));
    }
};

EVERTILL_TEST(RejectedEntryTest)

} // namespace evertill

#include "RejectedEntryTest.moc"
