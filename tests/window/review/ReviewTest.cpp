#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/window/WindowDriver.h"

#include <QDir>

namespace evertill {

/// The review screen and the sync page, in the window of the first of two tills.
class ReviewTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestServer> m_server;
    std::unique_ptr<TwoTills> m_shop;
    TestTill *m_first = nullptr;
    TestTill *m_second = nullptr;

    QString sql(const QString &statement) { return m_server->sql(m_shop->tenant, statement); }

private slots:
    void init()
    {
        m_server = std::make_unique<TestServer>();
        m_shop = std::make_unique<TwoTills>(*m_server, TwoTills::Clocks::Right);
        m_first = &m_shop->first;
        m_second = &m_shop->second;
    }

    void aTotalThatChangesWhileItIsBeingPaidIsShownAgain()
    {
        m_first->import("sku,name,price,tax\nALE,Ale,10,20%\n");
        WindowDriver window(*m_first);
        window.click("tile Ale");
        window.click("pay");
        QTRY_SHOWS(window, "total", "£12.00");
        must(changeSettings(*m_second->replica, m_second->owner, {{"prices_include_tax", "yes"}}));
        must(m_second->sync());
        QTRY_MENTIONS(window, "problem", "Check the total");
        QVERIFY(!window.shows("card"));
        window.click("pay");
        window.click("card");
        QTRY_SHOWS(window, "outcomeAmount", "£10.00");
    }

    void aPriceConflictIsSettledOfflineAndAllAgree()
    {
        WindowDriver window(*m_first);
        window.scan(teaCode);
        window.press(Qt::Key_Down);
        window.press(Qt::Key_Right);
        window.press(Qt::Key_Right);
        window.press(Qt::Key_E, Qt::ControlModifier);
        window.await("favourite");
        window.photograph("edit-product");
        window.enter("3.50");
        QTRY_COMPARE_WITH_TIMEOUT(sql("SELECT price FROM products WHERE sku = 'TEA'"), "3.5", patienceMs);
        m_second->set("TEA", {{"price", "2.95"}});
        must(m_second->sync());
        QTRY_SHOWS(window, "reviewBadge", "1");
        QCOMPARE(m_second->status().conflicts, 1);

        QCOMPARE(m_server->stop(), 0);
        window.click("reviewBadge");
        QTRY_SHOWS(window, "reviewHeadline", "Earl Grey tea: price changed on two tills");
        QTRY_COMPARE_WITH_TIMEOUT(window.text("base Price value") + window.text("till Price value"),
                                  "£3.10<b><u>£2.95</u></b>", patienceMs);
        QTRY_VERIFY_WITH_TIMEOUT(window.text("server Price author").startsWith("owner on MAIN01, ")
                                     && window.text("till Price author").startsWith("owner on MAIN02, "),
                                 patienceMs);
        window.photograph("conflict");
        window.click("keepTill");
        QTRY_VERIFY_WITH_TIMEOUT(window.shows("nothingToReview") && !window.shows("reviewBadge"), patienceMs);
        window.click("choose Dealt with");
        QTRY_VERIFY_WITH_TIMEOUT(window.text("reviewExplanation").startsWith("Price: £2.95 · owner on MAIN01"),
                                 patienceMs);
        window.photograph("decided");

        // The tile has the new price, and the line that was already in the basket keeps its own.
        window.press(Qt::Key_F2);
        QTRY_COMPARE_WITH_TIMEOUT(window.property("tile Earl Grey tea", "price").toString() + window.text("total"),
                                  "£2.95£3.10", patienceMs);
        m_server->start();
        window.press(Qt::Key_F5);
        QTRY_SHOWS(window, "syncChip", "All synced");
        must(m_second->sync());
        QCOMPARE(m_second->product("TEA").price->toString() + sql("SELECT price FROM products WHERE sku = 'TEA'"),
                 "2.952.95");
        QCOMPARE(m_second->status().conflicts, 0);

        m_second->set("TEA", {{"price", "4.20"}});
        must(deleteProduct(*m_second->replica, m_second->owner, m_second->product("JAM").id));
        must(m_second->sync());
        QTRY_COMPARE_WITH_TIMEOUT(window.property("tile Earl Grey tea", "price"), "£4.20", patienceMs);
        QTRY_VERIFY(!window.shows("tile Damson jam"));
        QTRY_SHOWS(window, "total", "£3.10");
    }

    void eachFieldCanGoItsOwnWay()
    {
        m_first->set("TEA", {{"description", "Black tea with oil of bergamot. Brew for four minutes, and serve hot."}});
        m_shop->syncBoth();
        m_first->set("TEA", {{"name", "Earl Grey <b>tea</b>"},
                             {"price", "3.50"},
                             {"description", "Black tea with oil of bergamot. Brew for three minutes, and serve."}});
        m_second->set("TEA",
                      {{"name", "Lady Grey tea"},
                       {"price", "2.95"},
                       {"description", "Ceylon tea with oil of bergamot. Brew for five minutes, and serve hot."}});
        m_shop->syncBoth();

        WindowDriver window(*m_first);
        window.click("reviewBadge");
        QTRY_MENTIONS(window, "server Name value", "&lt;b&gt;");
        QVERIFY2(window.text("server Description value").endsWith("<b><u>three</u></b> minutes, and serve<s> hot</s>."),
                 qPrintable(window.text("server Description value")));
        window.photograph("conflict-fields");
        window.click("till Name");
        window.click("type Price");
        window.type("3,2x");
        window.click("keepPicks");
        QTRY_MENTIONS(window, "reviewOutcome", "not a price");
        window.photograph("conflict-typed");
        window.fill("typed Price", "3.25");
        window.click("keepPicks");
        QTRY_COMPARE_WITH_TIMEOUT(sql("SELECT name, price, description LIKE '%three%' FROM products WHERE sku = 'TEA'"),
                                  "Lady Grey tea|3.25|t", patienceMs);
    }

    void deletionsAndDuplicatesSpeakPlainlyAndManyGoAtOnce()
    {
        QByteArray ours = "sku,name,price,stock\n";
        QByteArray theirs = ours;
        for (int number = 100; number < 170; ++number) {
            ours += QString("P%1,Peg %1,1,2\n").arg(number).toUtf8();
            theirs += QString("P%1,Wooden peg %1,1.20,3\n").arg(number).toUtf8();
        }
        must(deleteProduct(*m_first->replica, m_first->owner, m_first->product("JAM").id));
        m_second->set("JAM", {{"price", "2.75"}});
        m_first->set("TEA", {{"barcode", "96385074"}});
        m_second->set("BUN", {{"barcode", "96385074"}});
        m_shop->syncBoth();
        m_first->import(ours);
        m_second->import(theirs);
        m_shop->syncBoth();

        WindowDriver window(*m_first);
        window.click("reviewBadge");
        for (int count = 0; count < 2; ++count) {
            const bool isDeletion = window.text("reviewHeadline").startsWith("Damson jam: deleted");
            QTRY_SHOWS(window, "keepTill", isDeletion ? "Bring it back" : "The second keeps it");
            window.photograph(isDeletion ? "conflict-deleted" : "conflict-barcode");
            window.click("keepTill", 2);
        }
        QTRY_SHOWS(window, "reviewBadge", "70");
        window.photograph("conflict-sku");
        window.fill("newSku", "OTHER");
        window.click("separate");
        window.click("tickAll");
        window.photograph("conflict-many");
        window.click("keepTill");
        QTRY_SHOWS(window, "reviewOutcome", "69 settled.");
        QTRY_SHOWS(window, "syncChip", "All synced");
        QCOMPARE(
            sql("SELECT count(*), count(*) FILTER (WHERE qty = 5 AND name LIKE 'Wooden%') FROM products JOIN stock_level ON product_id = products.id WHERE deleted_at IS NULL"),
            "74|69");
        QCOMPARE(sql("SELECT count(*) FROM sync_conflicts WHERE resolved_at IS NULL"), "0");
    }

    void noticesAreExportedRetriedAndDismissed()
    {
        const QTemporaryDir folder;
        must(m_first->replica->write(
            [&](Transaction &transaction) { PrinterSettings{.pdfFolder = folder.path()}.save(transaction); }));
        const Sale sale = m_first->sell({"TEA"});
        m_shop->syncBoth();
        for (TestTill *till : {m_first, m_second})
            must(ringRefund(*till->replica, till->owner, {till->environment.newId(), sale.id, {{Quantity::one}}}));
        m_first->sell({"JAM"});
        m_first->spoilPushes("Damson");
        m_shop->syncBoth();

        WindowDriver window(*m_first);
        window.click("reviewBadge");
        QTRY_VERIFY_WITH_TIMEOUT(window.text("reviewHeadline").endsWith("(£2.50) was set aside by the server")
                                     && !window.shows("dismissFlag"),
                                 patienceMs);
        window.click("exportFlags");
        window.photograph("parked-entry");
        QVERIFY(readFile(QDir(folder.path()).entryInfoList(QDir::Files).at(0).filePath()).contains("sale_lines"));
        window.click("retryRejected");
        QTRY_SHOWS(window, "reviewHeadline", sale.receipt + " was refunded twice");
        window.photograph("double-refund");
        window.click("dismissFlag");
        QTRY_COMPARE_WITH_TIMEOUT(sql("SELECT count(*), (SELECT count(*) FROM sales) FROM sync_flags WHERE dismissed"),
                                  "2|4", patienceMs);
        QVERIFY(!window.shows("reviewBadge"));
    }

    void theSyncPageTellsTheWholeStory()
    {
        must(m_first->replica->write([](Transaction &transaction) {
            transaction.sql.run("UPDATE products SET price = 10000 WHERE sku = 'BUN'");
        }));
        QCOMPARE(m_server->stop(), 0);
        m_first->sell({"TEA"});
        m_first->sell({"JAM"});
        WindowDriver window(*m_first);
        window.click("showShift");
        window.click("closeShift");
        window.enter("5.60");
        QTRY_MENTIONS(window, "dayOutcome", "keeps trying");
        window.click("syncChip");
        QTRY_SHOWS(window, "syncWaiting", "This till has still to send 2 sales and refunds and 2 shift records.");
        QVERIFY(window.await("failures 0")->property("detail").toString().contains("cannot be reached"));
        window.photograph("sync-offline");

        m_server->start();
        window.click("syncAction");
        QVERIFY(
            window.await("days 0")->property("detail").toString().startsWith("All 2 sales, £5.60, are on the server."));
        QCOMPARE(window.await("tills 1")->property("title"), "MAIN02");
        window.click("verify");
        QTRY_MENTIONS(window, "verification", "1 row of \"products\" differs from the server's.");
        window.photograph("sync-page");
        window.click("verify");
        QTRY_MENTIONS(window, "verification", "match the server's");
        window.fill("daysKept", "0");
        window.click("keepDays");
        QTRY_MENTIONS(window, "keepOutcome", "from 1 to");
        window.click("showShift");
        QTRY_VERIFY_WITH_TIMEOUT(window.text("dayOutcome").endsWith("All 2 sales, £5.60, are on the server."),
                                 patienceMs);
        window.click("showSell");
        QTRY_HAS(window, "tile Crème bun", "price", "£0.95");

        m_first->clock.advance(3h);
        window.press(Qt::Key_F5);
        QTRY_MENTIONS(window, "clockWarning", "3 hours ahead of the server's");
        window.photograph("wrong-clock");
    }

    void closingWithSalesWaitingSaysSoAndTriesAgain()
    {
        QCOMPARE(m_server->stop(), 0);
        m_first->sell({"TEA"});
        WindowDriver window(*m_first);
        window.close();
        QTRY_MENTIONS(window, "closingWords", "They are safe on this till");
        window.photograph("closing");
        window.click("stayOpen");
        QTRY_VERIFY_WITH_TIMEOUT(window.shows("search"), patienceMs);

        m_server->start();
        window.close();
        QTRY_VERIFY_WITH_TIMEOUT(!window.shows("search"), patienceMs);
        QCOMPARE(sql("SELECT count(*) FROM sales"), "1");
    }
};

EVERTILL_TEST(ReviewTest)

} // namespace evertill

#include "ReviewTest.moc"
