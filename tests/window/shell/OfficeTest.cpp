#include "models/exchange/reading/workbooks/XlsxReader.h"
#include "models/shop/setup/DemoShop.h"
#include "tests/window/WindowDriver.h"

#include <QPainter>

namespace evertill {

/// The back office in the window.
class OfficeTest : public QObject
{
    Q_OBJECT

    static void saveAs(WindowDriver &window, const QString &path)
    {
        window.fill("path", path);
        window.click("submit");
        window.await("workOutcome");
        window.click("submit");
    }

    static QString picture(const QString &path)
    {
        QImage image(1200, 900, QImage::Format_RGB32);
        image.fill(Qt::darkYellow);
        QPainter(&image).fillRect(300, 250, 600, 400, Qt::darkRed);
        image.save(path);
        return path;
    }

private slots:
    void fromAnEmptyShopToSellingAnImportedItem()
    {
        TestTill till;
        till.found(TestTill::usualShop(), {});
        WindowDriver window(till);
        window.openOffice("Products");
        for (const auto &[section, sign] : {std::pair{"Home", "concern is empty"},
                                            {"Products", "products is empty"},
                                            {"Purchasing", "need is empty"},
                                            {"Books", "account is empty"},
                                            {"Offers", "section Offers"},
                                            {"To review", "section To review"},
                                            {"Audit", "nothingToAudit"},
                                            {"People", "addPerson"},
                                            {"Permissions", "limit discount"},
                                            {"Tills", "shareFromTills"},
                                            {"Settings", "testScanner"},
                                            {"Stock", "low is empty"},
                                            {"Reports", "noFigures"},
                                            {"Lists", "listed is empty"},
                                            {"API keys", "key is empty"},
                                            {"Import", "path"}}) {
            window.click(QString("section ") + section);
            window.await(sign);
            window.photograph(QString("empty-") + section);
        }
        window.fill(
            "path",
            writeFile(
                till.path("list.csv"),
                "Preisliste\nArtikel;Größe;Betrag;EAN;Bestand Nord;Bestand Süd\nMütze;S;12,50;4006381333931;3;7\n;L;14,00;4.00638E+12;1;2\nSchal;;9;;;\n"));
        window.click("previewImport");
        QTRY_MENTIONS(window, "importNotes", "\"Betrag\" was taken for: Price");
        window.click("choose Columns");
        window.pick("column Betrag", "Cost");
        QTRY_MENTIONS(window, "importNotes", "No column was taken for the price");
        window.pick("column Betrag", "Price");
        window.pick("importLocation", "Süd");
        QTRY_MENTIONS(window, "importNotes", "Those for Süd");
        QTRY_SHOWS(window, "importSummary", "3 new, 0 updated, 0 unchanged.");
        window.photograph("import-columns");
        window.click("choose Problems: 1");
        window.click("export import-problems");
        window.click("choose CSV");
        saveAs(window, till.path("problems.csv"));
        QVERIFY(readFile(till.path("problems.csv")).contains("Row 4,\"A spreadsheet has turned"));
        window.click("choose Rows");
        QTRY_HAS(window, "importRow Mütze - S", "figure", "£12.50");
        window.photograph("import-rows");
        window.click("startImport");
        window.fill("newRate", "VAT");
        window.click("submit");
        QTRY_MENTIONS(window, "formProblem", "Type a rate");
        window.photograph("import-tax");
        window.fill("newRate", "VAT 10%");
        window.click("submit");
        QTRY_VERIFY(window.property("importRow Schal", "detailText").toString().contains("VAT 10%"));
        window.click("startImport");
        window.click("startSelling");

        window.click("tile Mütze");
        window.photograph("variants");
        QVERIFY(window.await("variant L")->property("detail").toString().endsWith(" · 2 in stock"));
        window.click("variant L");
        window.scan(teaCode);
        window.click("pay");
        window.click("exactCash");
        QTRY_SHOWS(window, "outcomeAmount", "£29.15");
    }

    void anotherTillsSkusNeedNotRenameTheShopsProducts()
    {
        TestTill till;
        till.found();
        WindowDriver window(till);
        window.openOffice("Import");
        window.fill("path", writeFile(till.path("other.csv"),
                                      "sku,name,price\nTEA,Tea towel,4\nJAM,Jam funnel,6\nPEG,Peg,1\n"));
        window.click("previewImport");
        QTRY_MENTIONS(window, "renaming", "renames 2 of the shop's products");
        window.pick("rowFilter", "Only the renamed: 2");
        QTRY_HAS(window, "importRow", "count", 2);
        QTRY_HAS(window, "importRow Tea towel", "figure", "£3.10 → £4.00");
        window.photograph("import-renaming");
        window.click("renaming action");
        QTRY_SHOWS(window, "importSummary", "3 new, 0 updated, 0 unchanged.");
        window.click("taxQuestion action");
        window.click("noTax");
        window.click("startImport");
        window.await("startSelling");

        window.click("section Products");
        window.fill("productSearch", "Peg");
        window.click("editProduct");
        window.photograph("product-without-barcode");
        window.click("makeBarcode");
        window.click("submit");
        QTRY_MENTIONS(window, "productFacts", " · 04");
        window.fill("productSearch", "");
        window.click("makeBarcodes");
        window.click("submit");
        QTRY_SHOWS(window, "workOutcome", "3 products were given a barcode.");
        window.photograph("make-barcodes");
    }

    void keepsTheCatalogue()
    {
        TestTill till;
        till.found();
        WindowDriver window(till);
        window.openOffice("Lists");
        window.pick("whichList", "Taxes");
        window.click("newListed");
        window.fill("name", "VAT");
        window.fill("rate", "20");
        window.click("submit");
        QTRY_SHOWS(window, "listedName", "VAT");
        window.photograph("lists");

        window.click("section Products");
        window.scan("96385074");
        window.click("newProduct");
        window.fill("name", "Fig roll");
        window.fill("price", "2");
        window.fill("category", "Cakes");
        window.click("favourite");
        window.click("tax VAT 20%");
        window.chooseFile("choosePhoto", picture(till.path("fig.png")));
        window.photograph("product-form");
        window.click("submit");
        QTRY_SHOWS(window, "productFacts", "£2.00 · VAT 20% · 96385074");
        window.click("showVariants");
        window.click("addVariant");
        window.fill("variant", "Large");
        window.fill("price", "3");
        window.click("submit");
        QTRY_SHOWS(window, "productName", "Fig roll - Large");

        window.fill("productSearch", "");
        window.pick("productCategory", "Cakes");
        window.click("changePrices");
        QTRY_SHOWS(window, "listed", "Products in Cakes: 2");
        window.type("12");
        window.pick("rounding", "To the nearest 0.10");
        QTRY_MENTIONS(window, "examples", "£2.00 → £2.20");
        window.photograph("prices");
        window.click("submit");
        QTRY_SHOWS(window, "workOutcome", "2 prices were changed.");
        window.click("submit");
        window.pick("productCategory", "All categories");
        window.photograph("products");
        window.click("labels");
        window.photograph("shelf-labels");
        saveAs(window, till.path("labels.pdf"));
        QVERIFY(runProgram({"pdftotext", till.path("labels.pdf"), "-"}).output.contains("£3.40"));
        runProgram({"pdftoppm", "-r", "300", "-png", "-singlefile", till.path("labels.pdf"), till.path("labels")});
        const QByteArray codes = runProgram({"zbarimg", "--quiet", till.path("labels.png")}).output;
        QVERIFY2(codes.contains(teaCode) && codes.contains(jamCode) && codes.contains("96385074")
                     && codes.contains("BUN"),
                 codes);

        window.click("showSell");
        window.await("category Favourites");
        QTRY_COMPARE(window.property("tile Fig roll", "showsPhoto"), true);
        window.photograph("photo-tile");
        window.click("category Favourites");
        window.click("tile Fig roll");
        QTRY_SHOWS(window, "total", "£2.64");
    }

    void movesStockBetweenStores()
    {
        const TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        TestTill north;
        must(north.join(server, server.invite(shop.tenant, "NORTH")));
        must(north.recordStock(StockWork::Dispatch, {{"JAM", "4"}},
                               {{"store", shop.first.read(ShopProfile::read).storeId}}));
        must(north.sync());
        WindowDriver window(shop.first);
        window.openOffice("Stock");
        window.click("choose Receive");
        for (const char *code : {teaCode, "5000112637922", teaCode})
            window.scan(code);
        QTRY_MENTIONS(window, "stockOutcome", "not added: 5000112637922");
        window.fill("stockSearch", "bun");
        window.press(Qt::Key_Return);
        window.await("answer");
        window.enter("24");
        window.fill("supplier", "Leaf");
        window.chooseFile("attach", writeFile(shop.first.path("note.pdf"), "%PDF a note"));
        window.photograph("receive");
        window.click("finishStock");
        window.click("choose Count");
        window.scan(teaCode);
        QTRY_COMPARE(window.property("stockLine Earl Grey tea", "detailText"), "TEA · 102 expected · −101");
        window.click("lineQuantity");
        window.await("answer");
        window.enter("0");
        window.photograph("count");
        window.click("finishStock");
        window.click("choose Adjust");
        window.scan(jamCode);
        window.pick("stockChoice", "Damaged");
        window.click("finishStock");
        window.click("choose Send to a store");
        window.scan(jamCode);
        window.click("finishStock");
        QTRY_MENTIONS(window, "stockOutcome", "Choose another");
        window.pick("stockChoice", "NORTH");
        window.click("finishStock");

        window.click("choose Records");
        window.click("paper Transfer from NORTH");
        window.photograph("papers");
        window.click("takeIn");
        window.click("finishStock");
        window.click("paper Delivery from Leaf");
        window.click("saveAttachment");
        saveAs(window, shop.first.path("copy.pdf"));
        QCOMPARE(readFile(shop.first.path("copy.pdf")), "%PDF a note");
        window.click("choose Running low");
        window.await("low Earl Grey tea");
        window.photograph("low");
        QTRY_COMPARE_WITH_TIMEOUT(
            server.sql(shop.tenant, "SELECT count(*), (SELECT count(*) FROM transfer_arrivals) FROM files"), "1|1",
            patienceMs);
        must(shop.second.sync());
        QCOMPARE(QStringList({shop.second.stock("TEA"), shop.second.stock("JAM"), shop.second.stock("BUN")}),
                 QStringList({"0", "102", "124"}));
    }

    void aPriceSentWithCurlAppearsOnATile()
    {
        TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        const QString tea = "PATCH /api/entities/products/" + shop.first.product("TEA").id;
        shop.second.sell({"TEA"});
        must(shop.second.sync());
        WindowDriver window(shop.first);
        window.openOffice("API keys");
        window.click("newKey");
        window.fill("name", "Web shop");
        window.click("mayWrite");
        window.click("submit");
        const QString key = window.await("madeKey")->property("text").toString();
        window.photograph("new-key");
        window.click("submit");
        window.click("showSell");
        const QByteArray photo = readFile(picture(shop.first.path("tea.jpg")));
        QCOMPARE(curl(server.url(), key, tea, {{"price", "3.45"}, {"photo", fileHash(photo)}}).status, 200);
        QTRY_COMPARE_WITH_TIMEOUT(window.property("tile Earl Grey tea", "price"), "£3.45", patienceMs);
        curl(server.url(), key, "POST /api/files", {{"content", QString::fromLatin1(photo.toBase64())}});
        QTRY_COMPARE_WITH_TIMEOUT(window.property("tile Earl Grey tea", "showsPhoto"), true, patienceMs);
        window.openOffice("API keys");
        window.click("revokeKey");
        window.photograph("keys");
        window.click("confirmRevokingKey action");
        QTRY_VERIFY_WITH_TIMEOUT(!window.shows("revokeKey"), patienceMs);
        QCOMPARE(curl(server.url(), key, tea, {{"price", "1"}}).status, 401);

        server.sql(shop.tenant, "UPDATE device_sign_ins SET signed_in_at = signed_in_at - interval '15 minutes'");
        window.click("section Reports");
        window.await("confirmPassword");
        window.enter(ownerPassword);
        QTRY_MENTIONS(window, "coverage", "All stores, from the server.");
        QCOMPARE(server.stop(), 0);
        window.pick("reportKind", "By product");
        QTRY_MENTIONS(window, "coverage", "Only what this till holds");
        QTRY_MENTIONS(window, "reportRows totals", "£3.10");
        window.photograph("report-offline");
    }

    void showsAndExportsReports()
    {
        TestTill till;
        till.owner = must(makeDemoShop(*till.replica));
        const auto shown = [&](const QString &sum) {
            return till.read([&](Transaction &transaction) {
                return ShopProfile::read(transaction).format().amount({transaction.sql.value(sum).toLongLong() / 10});
            });
        };
        const QString taken = shown("SELECT sum(total) FROM sales");
        const QString turnover = shown("SELECT sum(amount) FROM sale_lines WHERE kind IS NULL OR kind = 'modifier'");
        QVERIFY(taken != turnover);
        till.close();
        WindowDriver window(till.folderPath(), till.keyFile(), till.environment);
        window.fill("email", demoEmail);
        window.fill("password", demoPassword);
        window.click("signIn");
        window.openOffice("Reports");
        window.pick("reportPeriod", "All time");
        for (const QString kind : {"day", "hour", "product", "category", "tender", "cashier"}) {
            window.pick("reportKind", "By " + kind);
            QTRY_SHOWS(window, "coverage", "Sales by " + kind);
            QVERIFY2(window.text("reportRows totals").contains(kind == u"tender" ? taken : turnover),
                     qPrintable(window.text("reportRows totals")));
            window.photograph("report-" + kind);
        }
        window.click("export report");
        window.photograph("export");
        saveAs(window, till.path("report.xlsx"));
        QVERIFY(readWorkbook(readFile(till.path("report.xlsx")), 1'000'000, 1'000'000)
                    .first()
                    .csv.contains("\"Demo owner\""));
        window.pick("reportPeriod", "Other dates");
        window.pick("reportKind", "Stock value");
        QTRY_MENTIONS(window, "coverage", "holds now");
        window.photograph("report-stock");
    }

    void anImportOutlastsALock()
    {
        TestTill till;
        till.found();
        QByteArray file = "sku,name,price,tax\n";
        for (int number = 0; number < 30'000; ++number)
            file += "P" + QByteArray::number(number) + ",Peg " + QByteArray::number(number) + ",1,none\n";
        WindowDriver window(till);
        window.openOffice("Import");
        window.fill("path", writeFile(till.path("many.csv"), file));
        window.click("previewImport");
        window.click("startImport");
        window.click("lock");
        window.await("signIn");
        window.enter(ownerPassword);
        window.fill("search", "P29999");
        QVERIFY(window.await("tile Peg 29999"));
    }
};

EVERTILL_TEST(OfficeTest)

} // namespace evertill

#include "OfficeTest.moc"
