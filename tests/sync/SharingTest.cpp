#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/common/EntryKinds.h"
#include "models/shop/selling/BasketHandover.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/shifts/Takings.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "tests/support/Balances.h"
#include "tests/support/Peers.h"
#include "tests/support/Testing.h"

namespace evertill {

class SharingTest : public QObject
{
    Q_OBJECT

    /// A new one for each test.
    std::optional<TestServer> m_server;

    QString sql(const ThreeTills &shop, const QString &query) const { return m_server->sql(shop.tenant, query); }

    static qint64 singleCopies(TestTill &till)
    {
        return till.read([](Transaction &transaction) { return countSingleCopies(transaction, saleEntry); });
    }

    static void expectAgreement(ThreeTills &shop)
    {
        for (TestTill *till : {&shop.first, &shop.second, &shop.third}) {
            const Verification found = till->verify();
            QVERIFY2(found.matches(), qPrintable(found.describe()));
            QCOMPARE(till->count("sync_carried_bodies") + till->count("sync_unconfirmed_sums")
                         + till->count("sync_unconfirmed_edits"),
                     0);
        }
    }

private slots:
    void init() { m_server.emplace(); }

    void aNeighboursSaleIsFoundAndRefundedOnce()
    {
        ThreeTills shop(*m_server);
        const Sale sale = shop.first.sell({"TEA", "TEA"});
        QCOMPARE(singleCopies(shop.first), 1);
        share(shop.first, shop.second);
        QCOMPARE(singleCopies(shop.first), 0);
        share(shop.second, shop.third);
        QCOMPARE(shop.third.receipts(), QStringList{sale.receipt});
        QCOMPARE(shop.third.stock("TEA"), "98");
        QCOMPARE(shop.third.read([&](Transaction &transaction) {
            return Takings::ofDay(transaction, {"GBP", 2}, sale.businessDay).total();
        }),
                 Money{620});

        must(refundOf(shop.third, sale));
        share(shop.third, shop.first);
        QVERIFY(!refundOf(shop.first, sale));
        QCOMPARE(shop.first.stock("TEA"), "100");
        QVERIFY(shop.first.verify().isSound());

        shop.syncAll();
        QCOMPARE(sql(shop, "SELECT count(*) || ' ' || trim_scale(sum(total)) FROM sales"), "2 0");
        expectAgreement(shop);
    }

    void oneTillWithALineCarriesTheWorkOfOneThatIsDestroyed()
    {
        ThreeTills shop(*m_server);
        const Sale sale = shop.first.sell({"TEA"});
        shop.first.set("JAM", {{"price", "9"}});
        const QString origin = deviceIdOf(*shop.first.replica);
        share(shop.first, shop.second);
        share(shop.first, shop.third);
        shop.first.close();

        shop.second.network.fault = [](const HttpRequest &, const FaultyTransport::Send &send) -> Result<HttpReply> {
            std::ignore = send();
            return failure(ErrorCode::Unreachable, "The reply was lost.");
        };
        QVERIFY(!shop.second.sync());
        shop.second.network.fault = nullptr;
        for (TestTill *till : {&shop.third, &shop.second}) {
            must(till->sync([&](const SyncProgress &) { QCOMPARE(till->stock("TEA"), "99"); }));
            QCOMPARE(till->count("sync_carried_bodies"), 0);
            QVERIFY(till->verify().matches());
        }
        QCOMPARE(sql(shop, "SELECT receipt FROM sales"), sale.receipt);
        QCOMPARE(sql(shop, "SELECT count(*) FROM sync_change_log WHERE device_id = '" + origin
                               + "' AND tables LIKE '%sales%'"),
                 "1");
        QCOMPARE(sql(shop, "SELECT trim_scale(price) FROM products WHERE sku = 'JAM'"), "9");
        QCOMPARE(sql(shop, "SELECT count(*) FROM sync_flags"), "0");
    }

    void anOriginThatFindsItsEntriesThereIsNoCopy()
    {
        ThreeTills shop(*m_server);
        const QString id = deviceIdOf(*shop.first.replica);
        bool hasSold = false;
        // The sale is made and carried up while this till's own pull is on its way.
        shop.first.network.fault = [&](const HttpRequest &request, const FaultyTransport::Send &send) {
            if (request.url.path().endsWith("/pull") && !std::exchange(hasSold, true)) {
                shop.first.sell({"TEA"});
                share(shop.first, shop.second);
                must(shop.second.sync());
            }
            return send();
        };
        must(shop.first.sync());
        QCOMPARE(shop.first.stock("TEA"), "99");
        shop.first.sell({"TEA"});
        shop.syncAll();
        QCOMPARE(deviceIdOf(*shop.first.replica), id);
        QCOMPARE(sql(shop, "SELECT count(*) FROM sync_verdicts WHERE carried_by IS NOT NULL"), "0");
        QCOMPARE(shop.third.stock("TEA"), "98");
        expectAgreement(shop);
    }

    void aTillWithNoLineSeesWhatOneWithALineHasSent()
    {
        ThreeTills shop(*m_server);
        shop.first.sell({"TEA"});
        must(shop.first.sync());
        must(shop.third.sync());
        share(shop.first, shop.second);
        share(shop.first, shop.third);
        QCOMPARE(shop.second.stock("TEA"), "99");
        QCOMPARE(shop.third.count("sync_carried"), 0);
        shop.syncAll();
        QCOMPARE(shop.second.stock("TEA"), "99");
        expectAgreement(shop);
    }

    void editsThatClashShowOneValueUntilTheServerJudges()
    {
        ThreeTills shop(*m_server);
        shop.second.clock.advance(5s);
        shop.first.set("TEA", {{"price", "4"}, {"name", "Green tea"}});
        shop.second.set("TEA", {{"price", "5"}});
        share(shop.second, shop.third);
        share(shop.first, shop.third);
        share(shop.third, shop.second);
        for (TestTill *till : {&shop.first, &shop.second, &shop.third}) {
            QCOMPARE(till->product("TEA").price->toString(), "5");
            QCOMPARE(till->search("green").size(), 1);
        }
        shop.syncAll();
        QCOMPARE(shop.third.product("TEA").price->toString(), "4");
        QCOMPARE(shop.third.conflicts().size(), 1);
        expectAgreement(shop);
    }

    void editsThatFollowEachOtherArriveInOrder()
    {
        ThreeTills shop(*m_server);
        shop.first.import("sku,name,price\nOAT,Oats,1.00\n");
        for (int price = 2; price < 7; ++price) {
            share(shop.first, shop.second);
            (price % 2 == 0 ? shop.second : shop.first).set("OAT", {{"price", QString::number(price)}});
        }
        must(shop.second.sync());
        QCOMPARE(sql(shop, "SELECT trim_scale(price) FROM products WHERE sku = 'OAT'"), "6");
        shop.syncAll();
        QVERIFY(shop.third.conflicts().isEmpty());
        expectAgreement(shop);
    }

    void anEditThatArrivesAfterTheLogIsNotLaidOverALaterOne()
    {
        ThreeTills shop(*m_server);
        shop.first.set("TEA", {{"price", "4"}});
        shop.first.sell({"TEA"});
        share(shop.first, shop.second);
        shop.first.set("TEA", {{"price", "6"}});
        must(shop.first.sync());
        must(shop.third.sync());
        share(shop.second, shop.third);
        QVERIFY(shop.third.count("sync_carried") > 0);
        QCOMPARE(shop.third.product("TEA").price->toString(), "6");
        QCOMPARE(shop.third.stock("TEA"), "99");
        shop.syncAll();
        expectAgreement(shop);
    }

    void anEditByTooLowARoleIsCarriedButNotShown()
    {
        ThreeTills shop(*m_server);
        const Staff cashier = shop.first.hire("Front");
        shop.syncAll();
        const QString id = shop.first.product("TEA").id;
        must(shop.first.replica->write([&](Transaction &transaction) {
            EntryWriter::record(transaction, cashier.id, "catalogue", [&](EntryWriter &entry) {
                entry.update(u"products", id, {{"price", "0.01"}});
            });
        }));
        share(shop.first, shop.second);
        QCOMPARE(shop.second.product("TEA").price->toString(), "3.1");
        must(shop.second.sync());
        QCOMPARE(sql(shop, "SELECT reason FROM sync_verdicts WHERE verdict = 'parked'"), "denied");
    }

    void aRevokedTillsSalesAreStillHandedInAndItsEditsGo()
    {
        ThreeTills shop(*m_server);
        shop.third.sell({"TEA"});
        shop.third.set("JAM", {{"price", "0.01"}});
        share(shop.third, shop.second);
        QCOMPARE(shop.second.product("JAM").price->toString(), "0.01");
        const Staff owner = must(shop.first.signInAs("owner"));
        must(must(ServerLink::of(*shop.first.replica, shop.first.network))
                 .post("/devices", toJsonText(QJsonObject{{"staff_token", owner.token},
                                                          {"device_id", deviceIdOf(*shop.third.replica)},
                                                          {"access", "revoked"}})));
        must(shop.second.sync());
        QCOMPARE(shop.second.product("JAM").price->toString(), "2.5");
        QCOMPARE(sql(shop, "SELECT count(*) FROM sales"), "1");
        QVERIFY(!shop.second.flags(unauthorisedFlag).isEmpty());
        QVERIFY(shop.second.verify().matches());
        QCOMPARE(attempt([&] { share(shop.third, shop.second); }).error().code, ErrorCode::Revoked);
    }

    void anAlteredOrForgedEntryIsRefusedByTillAndServer()
    {
        ThreeTills shop(*m_server);
        shop.first.sell({"TEA"});
        QJsonObject honest;
        for (const auto &[from, to] : QList<std::pair<QByteArray, QByteArray>>{
                 {"3.1", "0.1"},
                 {R"("base":)", R"("base":1)"},
                 {deviceIdOf(*shop.first.replica).toLatin1(), deviceIdOf(*shop.third.replica).toLatin1()}}) {
            PeerLine line(*shop.first.replica, *shop.second.replica);
            QJsonObject sent;
            line.tamper = [&, from = from, to = to](QByteArray &message) {
                const bool hasEntries = message.contains("signature");
                honest = hasEntries ? fromJsonText(message).toObject() : honest;
                if (hasEntries || from.size() == 36)
                    message.replace(from, to);
                sent = hasEntries ? fromJsonText(message).toObject() : sent;
            };
            line.run();
            QCOMPARE(shop.second.count("sales"), 0);
            QVERIFY(line.session(1).refused() > 0);
            const QJsonObject reply = must(
                must(ServerLink::of(*shop.second.replica, shop.second.network)).post("/sync/carry", toJsonText(sent)));
            QCOMPARE(reply.value(u"verdicts").toArray().last()[u"verdict"].toString(), "unvouched");
        }
        QCOMPARE(singleCopies(shop.first), 1);
        QCOMPARE(sql(shop, "SELECT count(*) FROM sales"), "0");

        // Nor does it count when it is repeated, or comes through another store.
        share(shop.first, shop.second);
        PeerLine again(*shop.first.replica, *shop.second.replica);
        again.session(1).receive(toJsonText(honest));
        QCOMPARE(shop.second.stock("TEA"), "99");
        TestTill north;
        must(north.join(*m_server, m_server->invite(shop.tenant, "NORTH")));
        const QJsonObject reply =
            must(must(ServerLink::of(*north.replica, north.network)).post("/sync/carry", toJsonText(honest)));
        QCOMPARE(reply.value(u"verdicts").toArray().last()[u"verdict"].toString(), "unvouched");
        QCOMPARE(attempt([&] { share(north, shop.first); }).error().code, ErrorCode::Revoked);
    }

    void aTillThatIsRestoredGetsItsSalesBackAndTheForkIsFlagged()
    {
        ThreeTills shop(*m_server);
        const QTemporaryDir backup;
        shop.first.close();
        copyFolder(shop.first.path(""), backup.path());
        shop.first.reopen();
        shop.first.sell({"TEA"});
        share(shop.first, shop.second);
        shop.first.becomeCopyOf(backup.path());
        shop.first.sell({"JAM"});
        share(shop.first, shop.second);
        QCOMPARE(shop.first.count("sales"), 2);
        shop.syncAll();
        QCOMPARE(sql(shop, "SELECT count(*) FROM sales"), "2");
        QCOMPARE(shop.third.flags(forkedFlag).size(), 1);
        expectAgreement(shop);
    }

    void aDeletionThatReachesARestoredServerBeforeItsRecordStands()
    {
        ThreeTills shop(*m_server);
        const QString dump = shop.first.path("dump");
        QCOMPARE(m_server->run({"backup", dump}).status, 0);
        shop.first.import("sku,name,price\nPIE,Pie,2\n");
        share(shop.first, shop.second);
        must(shop.second.sync());
        must(deleteProduct(*shop.first.replica, shop.first.owner, shop.first.product("PIE").id));
        share(shop.first, shop.second);
        m_server->run({"restore", dump, "--replace"}).field("restored");
        must(shop.second.sync());
        shop.syncAll();
        QCOMPARE(sql(shop, "SELECT deleted_at IS NOT NULL FROM products WHERE sku = 'PIE'"), "t");
        QCOMPARE(shop.third.search("pie"), QStringList());
        expectAgreement(shop);
    }

    void neitherBranchOfAForkTakesTheOthersPlaceInAConflict()
    {
        ThreeTills shop(*m_server);
        const QTemporaryDir backup;
        shop.first.close();
        copyFolder(shop.first.path(""), backup.path());
        shop.first.reopen();
        shop.third.set("TEA", {{"price", "4"}});
        must(shop.third.sync());
        shop.first.set("TEA", {{"price", "5"}});
        share(shop.first, shop.second);
        shop.first.becomeCopyOf(backup.path());
        shop.first.clock.advance(1min);
        shop.first.set("TEA", {{"price", "6"}});
        share(shop.second, shop.third);
        must(shop.third.sync());
        must(shop.first.sync());
        QCOMPARE(
            sql(shop,
                "SELECT string_agg(fields -> 0 ->> 'till', ' ' ORDER BY fields -> 0 ->> 'till') FROM sync_conflicts"),
            "5 6");
    }

    void aTakenIdIsReplacedAlikeWhoeverBringsTheEntry_data()
    {
        QTest::addColumn<bool>("originComesFirst");
        QTest::newRow("carried first") << false;
        QTest::newRow("sent first") << true;
    }

    void aTakenIdIsReplacedAlikeWhoeverBringsTheEntry()
    {
        QFETCH(const bool, originComesFirst);
        ThreeTills shop(*m_server);
        const Sale earlier = shop.third.sell({"JAM"});
        must(shop.third.sync());
        Basket basket = shop.first.basket({"TEA", "TEA"});
        basket.saleId = earlier.id;
        const Sale sale = must(ringSale(*shop.first.replica, shop.first.owner, basket, {}));
        must(refundOf(shop.first, sale, 1));
        share(shop.first, shop.second);
        must((originComesFirst ? shop.first : shop.second).sync());
        must(refundOf(shop.first, shop.first.read([&](Transaction &transaction) {
            return SalesBook(transaction, {"GBP", 2})
                .find(transaction.sql.value("SELECT id FROM sales WHERE receipt = ?", {sale.receipt}).toString())
                .value();
        })));
        share(shop.first, shop.second);
        must(shop.second.sync());
        shop.syncAll();
        QCOMPARE(sql(shop, "SELECT string_agg(s.receipt, ' ') FROM sales r JOIN sales s ON s.id = r.refund_of"),
                 sale.receipt + u' ' + sale.receipt);
        QCOMPARE(sql(shop, "SELECT count(*) || ' ' || trim_scale(sum(total)) FROM sales"), "4 2.5");
        expectAgreement(shop);
    }

    void aCardSoldOnOneTillIsSpentOnTheNextAndOnlyOnce()
    {
        ThreeTills shop(*m_server);
        for (TestTill *till : {&shop.first, &shop.second})
            till->setOffline(true);
        sellCard(shop.first, "20");
        share(shop.first, shop.second);
        must(sellPaying(shop.second, basketOf(shop.second, "15"), {from(cardOf(shop.second))}));
        share(shop.first, shop.second);
        QCOMPARE(paidBy(must(sellPaying(shop.first, basketOf(shop.first, "15"), {from(cardOf(shop.first))}))),
                 "gift_card 5.00, cash 10.00");
        for (TestTill *till : {&shop.first, &shop.second})
            till->setOffline(false);
        must(shop.second.sync());
        shop.syncAll();
        QCOMPARE(balanceOn(shop.third, cardOf(shop.third)), "0.00");
        QCOMPARE(sql(shop, "SELECT count(*) FROM sync_flags"), "0");
    }

    void aParkedBasketGoesToOneTillOnly()
    {
        ThreeTills shop(*m_server);
        const auto parkedOn = [](TestTill &till) {
            return till.read([](Transaction &transaction) { return parkedBaskets(transaction, {"GBP", 2}); });
        };
        // The connection breaks after each message in turn.
        for (int messages = 0; messages < 8; ++messages) {
            Checkout checkout(*shop.first.replica);
            checkout.add(shop.first.basket({"TEA"}).lines.first());
            const QString id = checkout.basket().saleId;
            checkout.park();
            {
                PeerLine toSecond(*shop.first.replica, *shop.second.replica, basketHandover());
                PeerLine toThird(*shop.first.replica, *shop.third.replica, basketHandover());
                toSecond.run();
                toThird.run();
                for (TestTill *till : {&shop.second, &shop.third})
                    must(till->replica->write([&](Transaction &transaction) { askForBasket(transaction, id); }));
                for (int count = 0; count < messages; ++count)
                    (count / 2 % 2 == messages % 2 ? toSecond : toThird).deliverTo(count % 2);
                QVERIFY(parkedOn(shop.first).size() + parkedOn(shop.second).size() + parkedOn(shop.third).size()
                        <= messages + 1);
            }
            QCOMPARE(shop.second.count("neighbours_baskets"), 0);
            QCOMPARE(parkedOn(shop.first).size(), messages == 0 ? 1 : 0);
            for (TestTill *till : {&shop.third, &shop.second})
                PeerLine(*shop.first.replica, *till->replica, basketHandover()).run();
            QCOMPARE(parkedOn(shop.second).size() + parkedOn(shop.third).size(), messages + 1);
            QCOMPARE(shop.first.count("baskets_handed") + shop.second.count("baskets_asked")
                         + shop.third.count("baskets_asked"),
                     0);
        }
        QCOMPARE(parkedOn(shop.second).first().basket.lines.first().name, "Earl Grey tea");
    }

    void aTillCarriesOnlySoMuchForAnother()
    {
        ThreeTills shop(*m_server);
        shop.first.sell({"TEA"});
        share(shop.first, shop.second);
        must(shop.second.replica->write([](Transaction &transaction) {
            transaction.sql.run("UPDATE sync_carried SET size = ?", {limits::carriedBytesPerOrigin});
        }));
        shop.first.sell({"TEA"});
        shop.third.sell({"JAM"});
        share(shop.first, shop.second);
        share(shop.third, shop.second);
        QCOMPARE(shop.second.stock("TEA") + shop.second.stock("JAM"), "9999");
        QCOMPARE(singleCopies(shop.first), 1);
    }

    void aBasketStaysOnATillThatDidNotHearOfTheRequest()
    {
        ThreeTills shop(*m_server);
        Checkout checkout(*shop.first.replica);
        checkout.add(shop.first.basket({"TEA"}).lines.first());
        const QString id = checkout.basket().saleId;
        checkout.park();
        const auto meet = [&] { PeerLine(*shop.first.replica, *shop.second.replica, basketHandover()).run(); };
        // The line breaks after more and more of the messages, and the cashier gives up.
        for (int messages = 0; shop.first.count("baskets") == 1; ++messages) {
            QString ticket;
            {
                PeerLine line(*shop.first.replica, *shop.second.replica, basketHandover());
                line.run();
                ticket = must(shop.second.replica->write(
                    [&](Transaction &transaction) { return askForBasket(transaction, id); }));
                line.session(1).noteServiceChange();
                for (int count = 0; count < messages; ++count)
                    line.deliverTo(0);
            }
            const qint64 kept = shop.first.count("baskets");
            QVERIFY(messages > 0 || kept == 1);
            QVERIFY(messages < 10);
            must(shop.second.replica->write([&](Transaction &transaction) { giveUpAsking(transaction, ticket); }));
            meet();
            QCOMPARE(shop.first.count("baskets"), kept);
            QCOMPARE(shop.second.count("baskets"), 1 - kept);
        }
    }
};

EVERTILL_TEST(SharingTest)

} // namespace evertill

#include "SharingTest.moc"
