#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/shifts/EndOfDay.h"
#include "sync/client/FileTransfer.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "tests/support/Balances.h"
#include "tests/support/TestTill.h"

#include <QDir>

namespace evertill {

/// A server that goes back in time, tills that do, and tills that stay away.
class RecoveryTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    QTemporaryDir m_files;
    std::unique_ptr<TwoTills> m_shop;
    TestTill *m_first = nullptr;
    TestTill *m_second = nullptr;

    QString sql(const QString &statement) { return m_server.sql(m_shop->tenant, statement); }
    void backUp() { m_server.run({"backup", m_files.filePath("dump")}).field("file"); }
    void restore() { m_server.run({"restore", m_files.filePath("dump"), "--replace"}).field("restored"); }
    void expire() { m_server.run({"tidy", "--keep-days", "0"}).field("log_entries"); }
    static QString price(TestTill &till, const QString &sku) { return till.product(sku).price->toString(); }

    /// Syncs them until all is quiet. Gives the receipts on the server, or else what differs from it.
    QString agreed(const QList<TestTill *> &tills)
    {
        for (TestTill *till : tills + tills)
            must(till->sync());
        for (TestTill *till : tills) {
            if (const Verification found = till->verify(); !found.matches())
                return found.describe();
        }
        return sql(
            "SELECT string_agg(left(receipt, 6) || right(receipt, 2), ' ' ORDER BY receipt) FROM sales WHERE OURS");
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_first = &m_shop->first;
        m_second = &m_shop->second;
    }

    void tillsRepairARestoredServer_data()
    {
        QTest::addColumn<bool>("fromFolder");
        QTest::newRow("a dump") << false;
        QTest::newRow("a copy of its folder") << true;
    }

    void tillsRepairARestoredServer()
    {
        QFETCH(bool, fromFolder);
        m_first->sell({"TEA"});
        m_shop->syncBoth();
        const QTemporaryDir copy;
        if (fromFolder) {
            m_server.stop();
            copyFolder(m_server.folder(), copy.path());
            m_server.start();
        } else {
            backUp();
        }
        m_second->sell({"TEA", "JAM"});
        must(m_second->sync());
        m_first->sell({"TEA"});
        m_first->set("JAM", {{"price", "2.75"}});
        m_shop->syncBoth();
        m_second->sell({"BUN"});
        if (fromFolder) {
            m_server.stop();
            QVERIFY(QDir(m_server.folder() + "/postgres").removeRecursively());
            copyFolder(copy.path(), m_server.folder());
            m_server.start();
        } else {
            restore();
        }

        // The first till takes the log past the second's cursor, before that has noticed anything.
        for (int count = 0; count < 6; ++count) {
            m_first->sell({"BUN"});
            must(m_first->sync());
        }
        QCOMPARE(agreed({m_second, m_first}),
                 "MAIN0101 MAIN0102 MAIN0103 MAIN0104 MAIN0105 MAIN0106 MAIN0107 MAIN0108 MAIN0201 MAIN0202");
        QCOMPARE(m_second->stock("TEA") + m_second->stock("BUN") + price(*m_second, "JAM"), "97932.75");
        QCOMPARE(m_second->flags(restoredFlag).size(), 1);
        QVERIFY(m_second->flags(restoredFlag).first().explanation.contains("review the staff"));
        QCOMPARE(m_first->status().rejected + m_second->status().rejected + m_first->status().conflicts, 0);
    }

    void aRestoreIsNoticedByWhatASnapshotShowedBeyondItsCursor()
    {
        backUp();
        must(m_second->replica->write([](Transaction &transaction) { transaction.meta.forgetCursor(); }));
        m_second->network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            if (request.url.query().contains("table=products")) {
                m_first->set("JAM", {{"price", "9"}});
                must(m_first->sync());
            }
            return request.url.path() == u"/sync/pull" ? failure(ErrorCode::Unreachable, "No answer.") : send();
        };
        QVERIFY(!m_second->sync());
        m_second->setOffline(false);
        restore();
        QCOMPARE(agreed({m_second}), QString());
        QCOMPARE(price(*m_second, "JAM"), "2.5");
    }

    void aSaleIsOfferedBackWithItsMovements()
    {
        backUp();
        m_first->sell({"TEA", "JAM"});
        m_shop->syncBoth();
        restore();
        m_second->network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            Result<HttpReply> reply = send();
            const bool offersSale = request.url.path() == u"/sync/offer" && request.body.contains("receipt");
            return offersSale ? failure(ErrorCode::Unreachable, "The till is gone.") : reply;
        };
        QVERIFY(!m_second->sync());
        QCOMPARE(sql("SELECT count(*) FROM stock_movements WHERE OURS AND reason = 'sale'"), "2");
    }

    void aGiftCardIsOfferedBackWithItsSaleAndStaysInOtherStores()
    {
        TestTill north;
        must(north.join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        backUp();
        sellCard(*m_first, "20");
        m_shop->syncBoth();
        must(north.sync());
        restore();
        // The card comes back after the other store's snapshot has lacked it, and before that till is level.
        bool hasLackedIt = false;
        north.network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            if (std::exchange(hasLackedIt, request.url.query().contains("table=balance_entries")))
                must(m_second->sync());
            return send();
        };
        must(north.sync());
        QCOMPARE(sql("SELECT trim_scale(amount) FROM balances WHERE OURS"), "20");
        QCOMPARE(agreed({m_second, &north}), "MAIN0101");
        QCOMPARE(north.count("balance_entries"), 1);
    }

    void halfOfASaleThatIsGoneDoesNotStay()
    {
        backUp();
        m_first->sell({"TEA"});
        must(m_first->sync());
        must(m_second->replica->write([](Transaction &transaction) { transaction.meta.forgetCursor(); }));
        m_second->network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            return request.url.query().contains("table=sales") ? failure(ErrorCode::Unreachable, "No answer.") : send();
        };
        QVERIFY(!m_second->sync());
        QCOMPARE(m_second->count("sale_lines"), 1);
        m_second->setOffline(false);
        restore();
        QCOMPARE(agreed({m_second}), QString());
        QCOMPARE(m_second->count("sale_lines"), 0);
    }

    void laterProseDoesNotPushEarlierOutOfAConflict()
    {
        for (const QString round : {"one", "two"}) {
            m_first->set("TEA", {{"description", "first" + round}});
            m_second->set("TEA", {{"description", "second" + round}});
            m_shop->syncBoth();
        }
        QStringList waiting;
        for (const Conflict &conflict : m_second->conflicts())
            waiting << conflict.fields.first().till.toString();
        waiting.sort();
        QCOMPARE(waiting, QStringList({"secondone", "secondtwo"}));
    }

    void theSalesOfALostTillComeBackFromAnother()
    {
        backUp();
        m_second->sell({"TEA", "JAM"});
        const QByteArray photo = "\x89PNG\r\n and so on";
        must(editProduct(*m_first->replica, m_first->owner, m_first->product("TEA").id, {}, photo));
        m_shop->syncBoth();
        QVERIFY(sendNextFile(*m_first->replica, must(ServerLink::of(*m_first->replica, m_first->network))));
        restore();

        QCOMPARE(agreed({m_first}), "MAIN0201");
        QCOMPARE(m_first->stock("TEA") + sql("SELECT count(*) FROM sale_lines WHERE OURS"), "992");
        QCOMPARE(m_first->flags(factsReturnedFlag).size(), 1);
        QVERIFY(sendNextFile(*m_first->replica, must(ServerLink::of(*m_first->replica, m_first->network))));
        QCOMPARE(fetchFile(*m_second->replica, m_second->network, fileHash(photo)), photo);

        // It turns up after all.
        QCOMPARE(agreed({m_second, m_first}), "MAIN0201");
        QCOMPARE(m_second->stock("TEA") + m_first->stock("TEA"), "9999");
    }

    void editsThatAreSentAgainInAnotherOrderEndAsTheyWere()
    {
        backUp();
        m_first->import("sku,name,price\nNEW,Oatcakes,1\n");
        m_first->set("TEA", {{"price", "4"}});
        m_first->set("JAM", {{"price", "5"}});
        m_shop->syncBoth();
        m_second->set("NEW", {{"name", "Rough oatcakes"}});
        m_second->set("TEA", {{"price", "4.50"}});
        must(deleteProduct(*m_second->replica, m_second->owner, m_second->product("JAM").id));
        m_shop->syncBoth();
        restore();

        QCOMPARE(agreed({m_second, m_first}), "");
        QCOMPARE(price(*m_first, "TEA") + m_first->product("NEW").name, "4.5Rough oatcakes");
        QCOMPARE(m_first->search({}), QStringList({"BUN", "TEA", "NEW"}));
        QCOMPARE(sql("SELECT count(*) FROM barcodes WHERE OURS AND deleted_at IS NULL"), "1");
        QCOMPARE(m_first->status().conflicts + m_second->status().rejected, 0);
    }

    void whatOnlyTheApiWroteIsLostEverywhereAlike()
    {
        const QString key = newApiKey(*m_first, true);
        backUp();
        QCOMPARE(
            curl(m_server.url(), key, "PUT /api/entities/customers/" + m_first->environment.newId(), {{"name", "Cafe"}})
                .status,
            200);
        QCOMPARE(
            curl(m_server.url(), key, "PATCH /api/entities/products/" + m_first->product("TEA").id, {{"price", "9"}})
                .status,
            200);
        m_shop->syncBoth();
        QCOMPARE(m_first->count("customers"), 1);
        restore();
        QCOMPARE(agreed({m_first, m_second}), "");
        QCOMPARE(m_first->count("customers"), 0);
        QCOMPARE(price(*m_first, "TEA"), "3.1");
    }

    void aDismissedEntryGetsNoSecondChance()
    {
        backUp();
        m_first->spoilPushes("Spoilt");
        m_first->set("TEA", {{"name", "Spoilt"}});
        must(m_first->sync());
        m_first->setOffline(false);
        must(dismissFlags(*m_first->replica, m_first->owner, {m_first->flags(rejectedFlag).first().id}));
        m_shop->syncBoth();
        restore();
        QCOMPARE(agreed({m_first, m_second}), "");
        QCOMPARE(m_second->product("TEA").name, "Earl Grey tea");
        QCOMPARE(m_first->status().rejected, 0);
    }

    void aTillEnrolledAfterTheBackupEnrolsAgainWithItsData()
    {
        backUp();
        TestTill north;
        north.setRightTime();
        must(north.join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        north.sell({"TEA"});
        must(north.sync());
        north.sell({"JAM"});
        QVERIFY_REFUSED(north.join(m_server, m_server.invite(m_shop->tenant, "NORTH")), ErrorCode::Invalid,
                        "already joined");
        restore();

        QVERIFY_REFUSED(north.sync(), ErrorCode::UnknownDevice, "enrol the till again");
        QVERIFY(north.status().forgotten);
        north.sell({"BUN"});
        QVERIFY_REFUSED(north.join(m_server, m_server.invite(m_shop->tenant, "MAIN")), ErrorCode::Denied,
                        "another store");
        const TwoTills strangers(m_server);
        QVERIFY_REFUSED(north.join(m_server, m_server.invite(strangers.tenant, "NORTH")), ErrorCode::Denied,
                        "another shop");
        must(north.join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        QCOMPARE(agreed({&north, m_first}), "NORTH001 NORTH002 NORTH003");
        QCOMPARE(north.read(ShopProfile::read).tillCode(), "NORTH01");
        QVERIFY(!north.status().forgotten);
    }

    void theFirstTillBringsTheShopToAServerThatHasNothing()
    {
        m_first->sell({"TEA"});
        m_second->sell({"JAM"});
        m_second->set("BUN", {{"price", "1.05"}});
        m_shop->syncBoth();
        const TestServer fresh;
        const TestServer::Tenant tenant = fresh.newTenant();
        m_server.stop();
        const auto restart = qScopeGuard([&] { m_server.start(); });

        must(m_first->join(fresh, tenant.code));
        must(m_second->join(fresh, fresh.invite(tenant)));
        m_shop->syncBoth();
        QVERIFY(m_first->verify().matches() && m_second->verify().matches());
        QCOMPARE(
            fresh.sql(tenant, "SELECT count(*), sum(total), (SELECT price FROM products WHERE sku = 'BUN') FROM sales"),
            "2|5.60|1.05");
    }

    void aClonedTillTakesANumberOfItsOwn()
    {
        m_second->sell({"TEA"});
        TestTill clone;
        clone.setRightTime();
        clone.owner = m_second->owner;
        clone.becomeCopyOf(m_second->path(""));
        m_second->sell({"JAM"});
        clone.sell({"BUN"});
        must(m_second->sync());
        backUp();
        must(clone.sync());
        clone.sell({"BUN"});
        QCOMPARE(agreed({&clone, m_first, m_second}), "MAIN0201 MAIN0202 MAIN0202 MAIN0303");
        QCOMPARE(m_first->flags(clonedFlag).value(0).headline, "Till MAIN03 is a copy of MAIN02");
        QCOMPARE(m_first->flags(unauthorisedFlag).size(), 0);

        // A server that forgets the clone needs nobody's help to know it again.
        restore();
        QCOMPARE(agreed({&clone, m_first, m_second}), "MAIN0201 MAIN0202 MAIN0202 MAIN0303");
        QCOMPARE(clone.read(ShopProfile::read).tillCode() + clone.stock("BUN"), "MAIN0398");
    }

    void aTillRestoredWithABasketThatWasSoldSinceLosesNeitherSale()
    {
        Basket basket = m_second->basket({"TEA"});
        must(m_second->replica->write([&](Transaction &transaction) {
            saveOpenBasket(transaction, basket, {.saleId = basket.saleId},
                           ShopProfile::read(transaction).rules.currency);
        }));
        const QTemporaryDir old;
        copyFolder(m_second->path(""), old.path());
        must(ringSale(*m_second->replica, m_second->owner, basket, {}));
        must(m_second->sync());

        // Once after it has heard of that sale, and once before.
        m_second->becomeCopyOf(old.path());
        must(m_second->sync());
        QCOMPARE(m_second->receipts().size(), 1);
        basket.lines << m_second->basket({"JAM"}).lines;
        must(ringSale(*m_second->replica, m_second->owner, basket, {}));
        must(m_second->sync());
        m_second->becomeCopyOf(old.path());
        basket.lines << m_second->basket({"BUN"}).lines;
        must(ringSale(*m_second->replica, m_second->owner, basket, {}));
        must(ringRefund(*m_second->replica, m_second->owner,
                        {m_second->environment.newId(), basket.saleId, {{}, {}, Quantity::fromStored("1")}}));

        QCOMPARE(agreed({m_second, m_first}), "MAIN0201 MAIN0201 MAIN0202 MAIN0301");
        QCOMPARE(sql("SELECT string_agg(total::text, ' ' ORDER BY total) FROM sales WHERE OURS"),
                 "-0.95 3.10 5.60 6.55");
        QCOMPARE(sql("SELECT total FROM sales WHERE id = (SELECT refund_of FROM sales WHERE OURS AND total < 0)"),
                 "6.55");
        QCOMPARE(m_second->stock("TEA") + m_second->stock("JAM") + m_second->stock("BUN"), "9798100");
    }

    void aRecordWhoseIdIsTakenGetsAnother()
    {
        const QString id = m_first->environment.newId();
        const auto make = [&](TestTill &till, const QString &sku) {
            must(till.replica->write([&](Transaction &transaction) {
                EntryWriter::record(transaction, till.owner.id, "catalogue", [&](EntryWriter &entry) {
                    entry.insert(u"products", {{"id", id}, {"sku", sku}, {"name", sku}, {"price", "1"}});
                });
            }));
        };
        make(*m_first, "OATS");
        make(*m_second, "RYE");
        m_second->set("RYE", {{"price", "2"}, {"barcode", "RYE-1"}, {"stock", "10"}});
        m_second->sell({"RYE"});

        QCOMPARE(agreed({m_first, m_second}), "MAIN0201");
        QCOMPARE(m_second->product("OATS").id, id);
        QCOMPARE(price(*m_first, "OATS") + price(*m_first, "RYE") + m_first->stock("OATS") + m_second->stock("RYE"),
                 "1209");
        QCOMPARE(
            sql("SELECT product_id FROM sale_lines WHERE OURS UNION SELECT product_id FROM barcodes WHERE code = 'RYE-1'"),
            m_first->product("RYE").id);
        QCOMPARE(m_second->status().rejected, 0);
    }

    void aTillThatWasAwayTooLongTakesASnapshotWhileSelling()
    {
        m_second->sell({"JAM"});
        m_second->set("BUN", {{"price", "1.20"}});
        for (const char *sku : {"JAM", "BUN"})
            must(deleteProduct(*m_first->replica, m_first->owner, m_first->product(sku).id));
        m_first->set("TEA", {{"price", "3.30"}});
        m_first->sell({"TEA"});
        must(m_first->sync());
        const QString key = newApiKey(*m_first, false);
        expire();
        QCOMPARE(sql("SELECT count(*) FROM products WHERE OURS"), "1");
        QCOMPARE(curl(m_server.url(), key, "GET /api/changes?cursor=1").status, 410);
        QCOMPARE(curl(m_server.url(), key, "GET /api/changes?cursor=0").status, 410);

        bool hasSold = false;
        const SyncProgress moved = must(m_second->sync([&](const SyncProgress &progress) {
            if (progress.checked > 0 && !std::exchange(hasSold, true))
                m_second->sell({"TEA"});
        }));
        QVERIFY2(moved.describe().contains("compared"), qPrintable(moved.describe()));
        QCOMPARE(agreed({m_first, m_second}), "MAIN0101 MAIN0201 MAIN0202");
        QCOMPARE(m_second->search({}), QStringList{"TEA"});
        QCOMPARE(price(*m_second, "TEA") + m_second->stock("TEA"), "3.398");
        // Its edit to a product that had gone is not lost either.
        QCOMPARE(m_first->conflicts().value(0).kind, Conflict::Kind::Deletion);
    }

    void tidyingKeepsWhatIsRecent()
    {
        must(deleteProduct(*m_first->replica, m_first->owner, m_first->product("JAM").id));
        must(m_first->sync());
        sql("UPDATE sync_change_log SET logged_at = logged_at - interval '91 days' WHERE OURS");
        must(deleteProduct(*m_first->replica, m_first->owner, m_first->product("BUN").id));
        m_shop->syncBoth();

        // The server does it by itself, once a day.
        sql("UPDATE tenants SET tidied_at = now() - interval '25 hours' WHERE OURS");
        m_server.stop();
        m_server.start();
        QTRY_COMPARE_WITH_TIMEOUT(sql("SELECT string_agg(sku, ' ' ORDER BY sku) FROM products WHERE OURS"), "BUN TEA",
                                  patienceMs);
        QCOMPARE(must(m_second->sync()).checked, 0);
        QCOMPARE(m_second->count("products"), 2);
    }

    void aBadBackupChangesNothing()
    {
        backUp();
        m_first->sell({"TEA"});
        must(m_first->sync());
        const QString dump = m_files.filePath("dump");
        QCOMPARE(QFileInfo(dump).permissions() & (QFile::ReadGroup | QFile::ReadOther), QFile::Permissions());
        QVERIFY(m_server.run({"restore", dump}).messages.contains("--replace"));
        for (const QByteArray &bytes : {readFile(dump).chopped(2000), QByteArray("not a dump")}) {
            const Finished refused = m_server.run({"restore", writeFile(m_files.filePath("bad"), bytes), "--replace"});
            QVERIFY2(refused.status == 1 && refused.messages.contains("Nothing was changed"),
                     qPrintable(refused.messages));
        }
        QCOMPARE(sql("SELECT count(*) FROM sales WHERE OURS"), "1");
    }

    void anOfferCannotChangeASale()
    {
        const Sale sale = m_first->sell({"TEA"});
        must(m_first->sync());
        const QJsonObject held = m_first->contents();
        const QJsonObject head{{"table", "sales"}, {"row", held["sales"][0]}};
        Row line = held["sale_lines"][0].toObject();
        line.insert("id", m_first->environment.newId());
        const QJsonObject part{{"table", "sale_lines"}, {"row", line}};
        const auto offer = [&](const QJsonArray &rows) {
            return curl(m_server.url(), m_second->token(), "POST /sync/offer",
                        {{"facts", QJsonArray{rows, QJsonArray()}}});
        };
        QCOMPARE(offer({head, part}).body.value("taken"), 0);
        QCOMPARE(offer({part}).status, 400);
        QCOMPARE(offer({QJsonObject{{"table", "products"}, {"row", held["products"][0]}}}).status, 400);
        QCOMPARE(sql("SELECT count(*) FROM sale_lines WHERE OURS"), "1");
    }
};

EVERTILL_TEST(RecoveryTest)

} // namespace evertill

#include "RecoveryTest.moc"
