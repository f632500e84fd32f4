#include "tests/support/Balances.h"
#include "tests/support/Chain.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

/// A chain of three stores, run from the window.
class MonthEndTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static void saveAs(WindowDriver &window, const QString &path)
    {
        window.fill("path", path);
        window.click("submit");
        QTRY_MENTIONS(window, "workOutcome", QFileInfo(path).fileName());
        window.click("submit");
    }

    static QByteArray textOfPdf(const QString &path) { return runProgram({"pdftotext", "-layout", path, "-"}).output; }

    static void order(WindowDriver &window, const TestTill &till)
    {
        window.openOffice("Purchasing");
        window.typeInCell("Earl Grey tea Reorder at", "20");
        window.typeInCell("Earl Grey tea Up to", "40");
        QTRY_SHOWS(window, "Earl Grey tea To order", "24");
        window.typeInCell("Damson jam To order", "12");
        QTRY_MENTIONS(window, "need totals", "£40.80");
        window.photograph("order-draft");
        window.click("placeOrder");
        saveAs(window, till.path("order.pdf"));
        const QByteArray paper = textOfPdf(till.path("order.pdf"));
        QVERIFY2(paper.contains("PO-MAIN01-1") && paper.contains("L-1") && paper.contains("£40.80"), paper);
    }

    static void receive(WindowDriver &window, const TestTill &till)
    {
        window.click("receiveOrder");
        QTRY_SHOWS(window, "stockJob", "Receive PO-MAIN01-1");
        for (int scan = 0; scan < 3; ++scan)
            window.scan(teaCode);
        QTRY_HAS(window, "stockLine Earl Grey tea", "figure", "3");
        window.photograph("receive-order");
        window.click("restAsExpected");
        window.click("finishStock");
        window.click("choose Records");
        window.click("labelArrivals");
        window.fill("path", till.path("labels.pdf"));
        window.click("submit");
        QTRY_MENTIONS(window, "workOutcome", "15 labels are in");
        window.click("submit");
        window.click("section Purchasing");
        QTRY_MENTIONS(window, "ordered Earl Grey tea", "| 24 | 3 | 21 |");
        window.photograph("orders");
    }

    static void takeStock(WindowDriver &window, const TestTill &till)
    {
        window.click("section Stock");
        window.click("choose Stocktake");
        window.photograph("empty-stocktake");
        window.click("startStocktake");
        window.await("counted Damson jam");
        window.scan(teaCode);
        window.click("lineQuantity");
        window.await("answer");
        window.enter("19");
        window.click("finishStock");
        window.click("choose Stocktake");
        window.typeInCell("Damson jam Counted", "28");
        QTRY_MENTIONS(window, "coverage", "2 of 3");
        window.photograph("stocktake");
        window.click("finishStocktake");
        QTRY_MENTIONS(window, "uncounted", "counted 1 product");
        window.photograph("stocktake-finish");
        window.click("submit");
        QTRY_MENTIONS(window, "workOutcome", "£2.40");
        window.click("submit");
        QTRY_MENTIONS(window, "counted Crème bun", "Not counted");
        window.click("saveStocktake");
        saveAs(window, till.path("stocktake.pdf"));
        QVERIFY(textOfPdf(till.path("stocktake.pdf")).contains("£2.40"));
    }

    static void lookOverTheStores(WindowDriver &window)
    {
        window.click("section Stores");
        window.pick("reportPeriod", "Last month");
        QTRY_HAS(window, "storePaper", "count", 24);
        window.photograph("stores-receipts");
        window.click("choose Shifts");
        QTRY_MENTIONS(window, "storePaper totals", "£1.00");
        window.click("storePaper NORTH01 · 1");
        QTRY_VERIFY_WITH_TIMEOUT(window.property("storeSlip", "count").toInt() > 10, patienceMs);
        window.photograph("stores-shifts");
        window.click("choose Audit");
        QTRY_HAS(window, "storePaper", "count", 12);
        window.photograph("stores-audit");
        window.click("choose Notices");
        QTRY_MENTIONS(window, "coverage", "Those that are open");
        window.photograph("stores-notices");
        window.click("section Tills");
        QTRY_MENTIONS(window, "tillStanding", "Last proof");
        window.photograph("tills-chain");
    }

    static void closeTheBooks(WindowDriver &window, const TestTill &till)
    {
        window.click("section Reports");
        window.pick("reportPeriod", "Last month");
        window.pick("reportKind", "By store");
        QTRY_MENTIONS(window, "reportRows sum Takings", "£120.54");
        window.photograph("report-store");
        window.pick("reportKind", "By tax");
        QTRY_MENTIONS(window, "reportRows Tax 20%", "£15.54 | £3.06");
        window.click("section Books");
        window.click("choose Account numbers");
        window.typeInCell("Turnover 20% Number", "4000");
        window.photograph("account-numbers");
        window.click("choose Journal");
        QTRY_MENTIONS(window, "account Turnover 20%", "| 4000 |  | £15.54");
        window.photograph("journal");
        window.click("saveJournal");
        window.click("choose hledger");
        QVERIFY2(window.text("path").contains(QRegularExpression("journal-all-stores-[0-9-]+-01-[0-9-]+.journal$")),
                 qPrintable(window.text("path")));
        saveAs(window, till.path("month.journal"));
        const QMap<QString, QString> balances = hledgerBalances(till.path("month.journal"));
        QCOMPARE(balances.value("income:4000 turnover 20%") + balances.value("liabilities:tax 20%"), "-15.54-3.06");
    }

    static void tradeLastMonth(Chain &chain)
    {
        const QDate today = chain.main.read(ShopProfile::read).businessDate(chain.main.clock.now());
        for (TestTill *till : {&chain.north, &chain.south})
            must(till->recordStock(StockWork::Delivery, {{"TEA", "9"}, {"JAM", "9"}, {"BUN", "9"}}));
        chain.trade(today.addDays(-today.day() - 3));
        chain.trade(today.addDays(-today.day() - 2));
        for (TestTill *till : {&chain.main, &chain.north, &chain.south})
            till->setRightTime();
        must(chain.main.recordStock(StockWork::Count, {{"TEA", "18"}, {"JAM", "16"}, {"BUN", "16"}}));
        chain.north.sell({"TEA"});
        chain.syncAll();
    }

private slots:
    void fromAnOrderToTheJournal()
    {
        Chain chain(m_server);
        tradeLastMonth(chain);
        WindowDriver window(chain.main);
        for (const auto step : {order, receive, takeStock}) {
            step(window, chain.main);
            QVERIFY(!QTest::currentTestFailed());
        }
        window.click("section Home");
        QTRY_SHOWS(window, "today 0", "£3.10");
        QTRY_MENTIONS(window, "homeStore NORTH", "NORTH | £3.10");
        window.photograph("home");
        window.click("concern 1 order is still to come");
        window.await("order Leaf");
        window.click("section Products");
        QTRY_MENTIONS(window, "products Earl Grey tea", "| 19 | 6 | 7 |");
        window.photograph("products-chain");
        lookOverTheStores(window);
        closeTheBooks(window, chain.main);
    }

    void anotherStoreRefundsAndInvoices()
    {
        Chain chain(m_server);
        const QString hotel = chain.addHotel();
        Basket basket = chain.main.basket({"TEA", "JAM"});
        basket.customerId = hotel;
        const Sale sale = must(ringSale(*chain.main.replica, chain.main.owner, basket, {}));
        const Sale other = chain.south.sell({"JAM"});
        chain.syncAll();
        WindowDriver window(chain.main);
        window.scan(sale.receipt);
        window.click("invoice");
        QTRY_SHOWS(window, "buyerDetails", "Quay Hotel & Co · 2 Quay Road · Leeds LS2 2BB · GB987654321");
        window.photograph("invoice");
        window.click("issueInvoice");
        saveAs(window, chain.main.path("invoice.pdf"));
        const QByteArray paper = textOfPdf(chain.main.path("invoice.pdf"));
        QVERIFY2(paper.contains("MAIN01-000001") && paper.contains("GB987654321") && paper.contains("£5.60"), paper);

        window.scan(other.receipt);
        window.click("refund");
        QTRY_MENTIONS(window, "refundNote", "Sold in SOUTH");
        window.click("returnAll");
        window.photograph("refund-other-store");
        window.click("confirmRefund");
        QTRY_MENTIONS(window, "refundOutcome", "£2.50");
        window.openOffice("Books");
        window.click("choose Invoices");
        window.await("invoice Quay Hotel & Co");
        window.photograph("invoices");

        window.click("showCustomers");
        window.click("allPurchases");
        QTRY_MENTIONS(window, "custom", "£5.60");
        window.click("customerPrivacy");
        window.click("saveCustomerData");
        saveAs(window, chain.main.path("data.json"));
        QVERIFY(readFile(chain.main.path("data.json")).contains("desk@hotel.example"));
        window.click("eraseCustomer");
        window.photograph("erase");
        window.click("confirmErasing action");
        QTRY_HAS(window, "customerList", "count", 0);
        QVERIFY(!window.shows("editCustomer"));

        QCOMPARE(m_server.stop(), 0);
        window.scan(other.receipt.chopped(1) + u'9');
        QTRY_VERIFY_WITH_TIMEOUT(
            window.property("noReceipts", "advice").toString().startsWith("That receipt is another store's"),
            patienceMs);
        window.photograph("receipt-offline");
        window.openOffice("Stores");
        QTRY_MENTIONS(window, "reportProblem", "cannot be reached");
        m_server.start();
    }

    void aComputerJoinsAsAnOffice()
    {
        const Chain chain(m_server);
        const QTemporaryDir home;
        WindowDriver window(home.filePath("till"), home.filePath("till.key"));
        window.click("joinServer");
        window.fill("server", m_server.url());
        window.fill("code", m_server.invite(chain.tenant));
        window.fill("email", ownerEmail);
        window.fill("password", ownerPassword);
        window.click("asOffice");
        window.photograph("join-office");
        window.click("join");
        window.click("writtenDown");
        window.click("startSelling");
        window.await("homeStore SOUTH");
        QTRY_SHOWS(window, "showSell", "Back office");
        window.scan(teaCode);
        window.click("showShift");
        QVERIFY(!window.shows("openShift") && !window.shows("total"));
        window.openOffice("People");
        window.click("addPerson");
        window.fill("name", "Northerner");
        window.fill("pin", usualPin);
        window.fill("pinAgain", usualPin);
        window.pick("pinStore", "NORTH");
        window.photograph("person-other-store");
        window.click("submit");
        QTRY_COMPARE_WITH_TIMEOUT(
            m_server.sql(
                chain.tenant,
                "SELECT count(*) FROM staff_pins WHERE OURS AND store_id IN (SELECT id FROM stores WHERE code = 'NORTH')"),
            "1", patienceMs);
    }
};

EVERTILL_TEST(MonthEndTest)

} // namespace evertill

#include "MonthEndTest.moc"
