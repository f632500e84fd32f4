#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/review/ConflictWords.h"
#include "models/shop/review/Deciding.h"
#include "models/shop/setup/ShopSettings.h"
#include "sync/replica/outbox/Outbox.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// Two tills edit the same records. The first always reaches the server first.
class MergeTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::unique_ptr<TwoTills> m_shop;
    TestTill *m_first = nullptr;
    TestTill *m_second = nullptr;

    /// "price 3.1>3.5|2.95" for each open conflict, once both tills agree with each other and with the server.
    QString synced()
    {
        m_shop->syncBoth();
        if (m_first->contents() != m_second->contents() || !m_first->verify().matches())
            return "the tills differ";
        QStringList all;
        for (const Conflict &conflict : m_first->conflicts()) {
            QStringList fields;
            for (const ConflictField &field : conflict.fields) {
                const auto shown = [&](const QJsonValue &value) {
                    return field.name == deletedAt && !isNull(value) ? "gone" : value.toString();
                };
                fields << QString("%1 %2>%3|%4")
                              .arg(field.name, shown(field.base), shown(field.server), shown(field.till));
            }
            all << fields.join(", ");
        }
        return all.join("; ");
    }

    static void settle(TestTill &till, const Choice &choice)
    {
        must(decideConflicts(*till.replica, till.owner, {till.conflicts().first().id}, choice));
    }
    static void remove(TestTill &till, const QString &sku)
    {
        must(deleteProduct(*till.replica, till.owner, till.product(sku).id));
    }
    QString price() { return m_second->product("TEA").price->toString(); }
    QString sql(const QString &statement) { return m_server.sql(m_shop->tenant, statement); }

    /// The first till's is the older, with the barcode 96385074. Gives the id of the other, which has 73513537.
    QString makeTwoFigs()
    {
        m_first->import("sku,name,price,stock,barcode\nFIG,Figs,2,10,96385074\n");
        m_second->clock.advance(1s);
        m_second->import("sku,name,price,stock,barcode\nFIG,Figs,2,5,73513537\n");
        QString id = m_second->product("FIG").id;
        m_shop->syncBoth();
        return id;
    }

    void clashOnPrice()
    {
        m_first->set("TEA", {{"price", "3.50"}});
        m_second->set("TEA", {{"price", "2.95"}});
        QCOMPARE(synced(), "price 3.1>3.5|2.95");
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_first = &m_shop->first;
        m_second = &m_shop->second;
    }

    void editsThatDoNotClashAskNobody()
    {
        m_first->set("TEA", {{"description", "Black tea. Serve hot."}});
        QCOMPARE(synced(), "");
        m_first->set("TEA", {{"price", "3.50"}, {"cost", "1"}, {"description", "Green tea. Serve hot."}});
        m_second->set("TEA", {{"name", "Lady Grey"}, {"cost", "1.00"}, {"description", "Black tea. Serve iced."}});
        m_second->set("TEA", {{"description", "Black tea. Serve iced. Keep dry."}});
        for (TestTill *till : {m_first, m_second})
            till->set("BUN", {{"barcode", "96385074"}, {"tax", "9%+9%"}, {"category", "Bakery"}});
        must(changeSettings(*m_first->replica, m_first->owner, {{"tenders", "Voucher"}}));
        must(changeSettings(*m_second->replica, m_second->owner, {{"tenders", "Cheque, voucher"}}));
        QCOMPARE(synced(), "");
        QCOMPARE(sql("SELECT name, price, description FROM products WHERE OURS AND sku = 'TEA'"),
                 "Lady Grey|3.5|Green tea. Serve iced. Keep dry.");
        QCOMPARE(m_second->count("barcodes WHERE code = '96385074' AND deleted_at IS NULL"), 1);
        QCOMPARE(m_second->count("taxes") + 10 * m_second->count("categories"), 12);
        QCOMPARE(m_second->read(readSettings).value("tenders"), "Voucher, Cheque");
    }

    void aConflictSaysWhoChangedWhat()
    {
        clashOnPrice();
        m_second->set("TEA", {{"name", "Tea"}});
        QCOMPARE(synced(), "price 3.1>3.5|2.95");
        const Conflict conflict = m_first->conflicts().first();
        QCOMPARE(conflict.fields.first().serverAuthor.till + conflict.tillAuthor.till + conflict.tillAuthor.staff,
                 "MAIN01MAIN02owner");
        QVERIFY(std::chrono::abs(conflict.tillAuthor.at - m_second->clock.now()) < 1min);
        const Staff cashier = m_first->hire("cashier");
        QVERIFY_REFUSED(decideConflicts(*m_first->replica, cashier, {conflict.id}, {}), ErrorCode::Denied,
                        "Only a manager");
        QVERIFY_REFUSED(decideConflicts(*m_first->replica, m_first->owner, {conflict.id}, {.typed = {{"price", "x"}}}),
                        ErrorCode::Invalid, "not a price");
        settle(*m_first, {.typed = {{"price", "3.25"}}});
        QVERIFY_REFUSED(decideConflicts(*m_first->replica, m_first->owner, {conflict.id}, {}), ErrorCode::Invalid,
                        "settled already");
        QCOMPARE(synced(), "");
        QCOMPARE(price(), "3.25");
        QVERIFY(m_second
                    ->read([&](Transaction &transaction) {
                        return ConflictWords(transaction).decision(findConflict(transaction, conflict.id).value());
                    })
                    .startsWith("Price: £3.25 · owner on MAIN01"));
    }

    void queuedEditsMakeOneConflictAtMost()
    {
        m_first->set("TEA", {{"price", "3.50"}});
        for (const char *each : {"2.95", "2.90", "2.80"})
            m_second->set("TEA", {{"price", each}});
        m_first->set("JAM", {{"price", "9"}});
        for (const char *each : {"1", "2.50"})
            m_second->set("JAM", {{"price", each}});
        m_first->set("BUN", {{"price", "9"}});
        for (const char *each : {"1", "9"})
            m_second->set("BUN", {{"price", each}});
        QCOMPARE(synced(), "price 3.1>3.5|2.8");
        QCOMPARE(m_second->product("JAM").price->toString(), "9");
    }

    void anEditMadeDuringAPushFollowsIt()
    {
        m_first->set("TEA", {{"price", "3.50"}});
        must(m_first->sync());
        m_second->set("TEA", {{"price", "2.95"}});
        m_second->set("JAM", {{"price", "1"}});
        int pushes = 0;
        m_second->network.fault = [&](const HttpRequest &request, const auto &send) {
            auto reply = send();
            if (request.url.path() == u"/sync/push" && ++pushes == 1) {
                // The first till decides on what it has seen, while the second thinks again.
                must(m_first->sync());
                settle(*m_first, {});
                m_second->set("TEA", {{"price", "2.80"}});
                m_second->set("JAM", {{"price", "2"}});
            }
            return reply;
        };
        must(m_second->sync());
        QCOMPARE(synced(), "price 3.1>3.5|2.8");
        QCOMPARE(m_first->product("JAM").price->toString(), "2");
    }

    void theLaterOfTwoLowRiskEditsWins()
    {
        for (TestTill *later : {m_first, m_second}) {
            later->clock.advance(later == m_first ? 20s : 40s);
            const QString round = later == m_first ? "1" : "2";
            for (TestTill *till : {m_first, m_second})
                must(changeSettings(*till->replica, till->owner,
                                    {{"receipt_footer", (till == later ? "later " : "earlier ") + round}}));
            QCOMPARE(synced(), "");
            QCOMPARE(sql("SELECT receipt_footer FROM shops WHERE OURS"), "later " + round);
        }
    }

    void wrongClocksWinNothing()
    {
        const auto footer = [](TestTill &till, const QString &text) {
            must(changeSettings(*till.replica, till.owner, {{"receipt_footer", text}}));
        };
        const auto lastStamp = [](TestTill &till) {
            return Stamp::parse(
                       till.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::LastStamp); }))
                .value();
        };
        TestTill past;
        must(past.join(m_server, m_server.invite(m_shop->tenant)));
        past.clock.set("2001-01-01T09:00:00.000Z");
        m_second->clock.set("2050-01-01T09:00:00.000Z");
        footer(past, "past");
        footer(*m_second, "future");
        past.sell({"TEA"});
        m_second->sell({"TEA"});
        m_first->clock.advance(30s);
        footer(*m_first, "present");
        must(m_first->sync());
        must(past.sync());
        QCOMPARE(synced(), "receipt_footer >present|future");
        QCOMPARE(sql("SELECT business_day FROM sales WHERE OURS ORDER BY 1"), "2001-01-01\n2050-01-01");

        // Both have been told, no clock has been dragged forward, and a restart forgets none of it.
        QVERIFY(m_second->status().clockAhead > 20 * 365 * 24h && past.status().clockAhead < -20 * 365 * 24h);
        QCOMPARE(m_first->count("sync_flags WHERE kind = 'wrong_clock' AND details LIKE '%MAIN02%'"), 1);
        QCOMPARE(m_first->count("sync_flags WHERE kind = 'wrong_clock' AND details LIKE '%MAIN03%'"), 1);
        m_second->reopen();
        footer(*m_second, "future, earlier");
        m_first->clock.advance(20s);
        footer(*m_first, "present, later");
        for (TestTill *till : {m_first, m_second, &past})
            QVERIFY(!lastStamp(*till).isAheadOf(Environment::system().clock.now()));
        QCOMPARE(synced(), "receipt_footer >present, later|future");
    }

    void aDeleteCascadesEverywhere()
    {
        const Sale sale = m_first->sell({"TEA"});
        m_second->set("TEA", {{"barcode", "96385074"}});
        must(m_second->sync());
        m_second->set("TEA", {{"barcode", "73513537"}});
        m_second->sell({"TEA"});
        remove(*m_first, "TEA");
        QCOMPARE(m_first->count("barcodes WHERE deleted_at IS NULL") + m_first->search("grey").size(), 1);
        remove(*m_first, "JAM");
        remove(*m_second, "JAM");
        QCOMPARE(synced(), "");
        QCOMPARE(sql("SELECT count(*), count(deleted_at) FROM barcodes WHERE OURS"), "4|4");
        QCOMPARE(m_second->search("96385074") + m_second->search("jam"), QStringList());
        QCOMPARE(m_first->receipts().size(), 2);
    }

    void anEditAfterADeleteCanBringItBack()
    {
        remove(*m_first, "TEA");
        m_second->set("TEA", {{"price", "4"}});
        m_second->set("TEA", {{"price", "5"}});
        QCOMPARE(synced(), "deleted_at >gone|, price 3.1>3.1|5");
        QCOMPARE(m_second->search("tea"), QStringList());
        settle(*m_first, {Side::Till});
        QCOMPARE(synced(), "");
        QCOMPARE(price(), "5");
        QCOMPARE(m_second->search("4006381333931"), QStringList{"TEA"});
    }

    void aDeleteAfterAnEditWaitsWithItsCascade()
    {
        m_first->set("TEA", {{"price", "4"}});
        remove(*m_second, "TEA");
        QCOMPARE(synced(), "deleted_at >|gone, price 3.1>4|3.1");
        QCOMPARE(m_second->search("4006381333931"), QStringList{"TEA"});
        settle(*m_second, {Side::Till});
        QCOMPARE(synced(), "");
        QCOMPARE(m_first->search("4006381333931"), QStringList());
    }

    void twoManagersLoseNothing_data()
    {
        QTest::addColumn<bool>("firstTakesTill");
        QTest::addColumn<bool>("secondTakesTill");
        QTest::addColumn<QString>("left");
        QTest::newRow("both keep") << false << false << "3.5";
        QTest::newRow("both change") << true << true << "2.95";
        QTest::newRow("keep, then change") << false << true << "price 3.5>3.5|2.953.5";
        QTest::newRow("change, then keep") << true << false << "price 3.5>2.95|3.52.95";
    }

    void twoManagersLoseNothing()
    {
        QFETCH(bool, firstTakesTill);
        QFETCH(bool, secondTakesTill);
        QFETCH(QString, left);
        clashOnPrice();
        settle(*m_first, {firstTakesTill ? Side::Till : Side::Server});
        settle(*m_second, {secondTakesTill ? Side::Till : Side::Server});
        const QString open = synced();
        QCOMPARE(open + price(), left);
        QCOMPARE(m_first->count("sync_conflicts WHERE decided_twice"), firstTakesTill != secondTakesTill ? 1 : 0);
    }

    void aDecisionThatCameTooLateDoesNotHoldUpOneThatAgrees()
    {
        clashOnPrice();
        settle(*m_second, {Side::Till});
        m_first->set("TEA", {{"price", "4"}});
        must(m_first->sync());
        settle(*m_first, {Side::Till});
        must(m_second->sync());
        QCOMPARE(price(), "4");
        synced();
        QCOMPARE(price(), "2.95");
        QCOMPARE(m_first->count("sync_conflicts WHERE decided_twice"), 0);
    }

    void twoManagersDisagreeOnADelete()
    {
        for (const QString sku : {"TEA", "JAM"}) {
            m_first->set(sku, {{"price", "4"}});
            remove(*m_second, sku);
            m_shop->syncBoth();
            settle(*m_first, {sku == u"TEA" ? Side::Server : Side::Till});
            settle(*m_second, {sku == u"TEA" ? Side::Till : Side::Server});
            QCOMPARE(synced(), sku == u"TEA" ? "deleted_at >|gone" : "deleted_at >gone|");
            settle(*m_first, {});
            QCOMPARE(synced(), "");
        }
        QCOMPARE(m_second->search("4006381333931") + m_second->search("036000291452"), QStringList{"TEA"});
    }

    void twoProductsWithOneSkuBecomeOne()
    {
        TestTill north;
        must(north.join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        m_first->import("sku,name,price,stock,barcode\nFIG,Figs,2,10,96385074\n");
        m_second->clock.advance(1s);
        m_second->import("sku,name,price,stock,barcode\nFIG,Dried figs,2.20,5,96385074\n");
        m_second->set("FIG", {{"barcode", "73513537"}});
        const Basket late = m_second->basket({"FIG"});
        QCOMPARE(synced(), "sku >FIG|FIG, name >Figs|Dried figs, price >2|2.2");
        must(north.sync());
        Basket elsewhere = late;
        elsewhere.saleId = north.environment.newId();
        must(ringSale(*north.replica, north.owner, elsewhere, {}));
        must(north.sync());

        for (TestTill *till : {m_first, m_second}) {
            settle(*till, {.sides = {{"name", Side::Till}}});
            QCOMPARE(till->stock("FIG"), "15");
        }
        QCOMPARE(synced(), "");
        must(ringSale(*m_second->replica, m_second->owner, late, {}));
        QCOMPARE(synced(), "");
        QCOMPARE(m_first->search("fig") + m_first->search("73513537") + m_first->search("96385074"),
                 QStringList(3, "FIG"));
        QCOMPARE(m_first->stock("FIG"), "14");
        QCOMPARE(
            sql("SELECT name, price, deleted_at IS NULL, qty::int FROM stock_level level JOIN products ON products.id = product_id"
                " WHERE level.OURS AND sku = 'FIG' AND qty <> 0 ORDER BY qty"),
            "Dried figs|2.00|t|-1\nDried figs|2.00|t|14");
        QCOMPARE(sql("SELECT sum(qty_delta)::int FROM stock_movements WHERE OURS AND reason = 'merge'"), "0");
    }

    void twoDifferentProductsAreToldApart()
    {
        m_first->import("sku,name,price\nN1,Nuts,2\n");
        m_second->import("sku,name,price\nN1,Nails,2\n");
        QCOMPARE(synced(), "sku >N1|N1, name >Nuts|Nails");
        QVERIFY_REFUSED(
            decideConflicts(*m_first->replica, m_first->owner, {m_first->conflicts().first().id}, {.newSku = "JAM"}),
            ErrorCode::Invalid, "already has the SKU");
        settle(*m_first, {.newSku = "N2"});
        QCOMPARE(synced(), "");
        QCOMPARE(m_second->product("N2").name, "Nails");

        m_first->set("N1", {{"barcode", "96385074"}});
        m_second->set("N2", {{"barcode", "96385074"}});
        QCOMPARE(synced(), "code >96385074|96385074, sku >N1|N2, name >Nuts|Nails");
        settle(*m_second, {Side::Till});
        QCOMPARE(synced(), "");
        QCOMPARE(m_first->search("96385074") + m_first->search("nuts"), QStringList({"N2", "N1"}));
    }

    void threeTillsWithOneSkuEndWithOneProduct()
    {
        TestTill third;
        must(third.join(m_server, m_server.invite(m_shop->tenant)));
        third.setRightTime();
        m_first->clock.advance(2s);
        for (TestTill *till : {m_first, m_second, &third}) {
            till->import("sku,name,price,stock\nFIG,Figs,2,1\n");
            must(till->sync());
        }
        QStringList ids = third.read(openConflictIds);
        QCOMPARE(ids.size(), 2);
        must(decideConflicts(*third.replica, third.owner, ids, {}));
        must(third.sync());
        QCOMPARE(synced(), "");
        QCOMPARE(m_first->stock("FIG") + m_first->search("fig").join(u' '), "3FIG");
    }

    void aMergeIntoADeletedProductIsReviewed()
    {
        makeTwoFigs();
        remove(*m_first, "FIG");
        settle(*m_second, {});
        QCOMPARE(synced(), "deleted_at >gone|");
        settle(*m_first, {Side::Till});
        QCOMPARE(synced(), "");
        QCOMPARE(m_second->search("73513537") + m_second->search("96385074"), QStringList(2, "FIG"));
        QCOMPARE(m_second->stock("FIG"), "15");
    }

    void barcodesFollowAMerge_data()
    {
        QTest::addColumn<bool>("mergeArrivesFirst");
        QTest::newRow("after") << true;
        QTest::newRow("before") << false;
    }

    void barcodesFollowAMerge()
    {
        QFETCH(bool, mergeArrivesFirst);
        const QString younger = makeTwoFigs();
        TestTill &adding = mergeArrivesFirst ? *m_second : *m_first;
        must(editProduct(*adding.replica, adding.owner, younger, {{"barcode", "40170725"}}));
        settle(mergeArrivesFirst ? *m_first : *m_second, {});
        QCOMPARE(synced(), "");
        QCOMPARE(m_first->search("40170725") + m_first->search("fig"), QStringList(2, "FIG"));
    }

    void aSecondManagersMergeStillMerges()
    {
        makeTwoFigs();
        settle(*m_first, {.newSku = "FIG2"});
        settle(*m_second, {});
        QVERIFY(synced().startsWith("deleted_at >|gone"));
        QCOMPARE(m_first->conflicts().size(), 1);
        settle(*m_first, {Side::Till});
        QCOMPARE(synced(), "");
        QCOMPARE(m_second->stock("FIG") + m_second->search("73513537").join(u' '), "15FIG");
    }

    void duplicatesOutliveTheFirstOfThem()
    {
        TestTill third;
        must(third.join(m_server, m_server.invite(m_shop->tenant)));
        third.clock.set(formatInstant(m_first->clock.now() - 1s));
        third.import("sku,name,price\nFIG,Figs,2\n");
        const QString oldest = third.product("FIG").id;
        must(third.sync());
        makeTwoFigs();
        must(deleteProduct(*m_first->replica, m_first->owner, oldest));
        must(decideConflicts(*m_first->replica, m_first->owner, m_first->read(openConflictIds), {}));
        QCOMPARE(synced(), "sku >FIG|FIG");
    }

    void anEditTakenBackLeavesADeleteAlone()
    {
        remove(*m_first, "TEA");
        for (const char *each : {"4", "3.10"})
            m_second->set("TEA", {{"price", each}});
        QCOMPARE(synced(), "");
        QCOMPARE(m_second->search("tea"), QStringList());
    }
};

EVERTILL_TEST(MergeTest)

} // namespace evertill

#include "MergeTest.moc"
