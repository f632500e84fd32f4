#include "models/exchange/ImportMemory.h"
#include "models/exchange/TaxCells.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// What an import guesses, remembers and asks.
class ImportGuessTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

    /// As the window and the command line do it.
    ImportReport import(const QByteArray &bytes, const ImportOptions &options = {}, const ImportChoices &choices = {},
                        ImportMode mode = ImportMode::Save)
    {
        const ImportOptions informed =
            m_till->read([&](Transaction &transaction) { return withEarlierImports(transaction, options); });
        const ImportFile file = must(ImportFile::open(writeFile(m_till->path("file.csv"), bytes), informed));
        return importFile(*m_till->replica, m_till->owner, file, mode, {}, choices);
    }

    /// Each as "name price", by name.
    QString priced()
    {
        return m_till->read([](Transaction &transaction) {
            QStringList lines;
            Catalogue(transaction).forEach({}, [&](const Product &product) {
                lines << product.name + u' ' + (product.price ? product.price->toString() : "ask")
                             + (product.unit.isEmpty() ? "" : u'/' + product.unit);
            });
            return lines.join(", ");
        });
    }

    static bool notes(const ImportReport &report, const QString &words)
    {
        return report.notes.join(u'\n').contains(words);
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found(TestTill::usualShop(), {});
    }

    void readsWhatTheCellsAndHeadingsSay_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("products");
        const auto add = [](const char *name, const char *file, const char *products) {
            QTest::newRow(name) << QByteArray(file) << QString(products);
        };
        add("no header", "4006381333931,Cork,0.40\n96385074,Stock,2\n,Wick,1.10\n", "Cork 0.4, Stock 2, Wick 1.1");
        add("no header, and decimal commas", "Cork, large;0,40\nWick;1,10\n", "Cork, large 0.4, Wick 1.1");
        add("no header, and two amounts", "Cork,0.20,0.40\nWick,0.60,1.10\n", "Cork ask, Wick ask");
        add("unknown headings", "Listi\nFlokkur,Heiti,Fjöldi,Verð\nMatur,Skyr,3,350\nMatur,Brauð,12,690\n",
            "Brauð 690, Skyr 350");
        add("a year as a heading", "Name,2025,2026\nCork,4,7\n", "Cork ask");
        add("a weight is no price", "Name,Net weight\nCork,0.25\n", "Cork ask");
        add("a price to compare", "Name,Price per kg,Shop price\nSoap,20,5\nOlives,12,\n", "Olives 12/kg, Soap 5");
        add("a price to compare, and one unknown", "Name;Preis/100 g;Betrag\nSeife;2,00;5,00\n", "Seife 5");
        add("only a price by weight", "Nom;Prix au kilo\nPoires;3,20\n", "Poires 3.2/kg");
        add("a size is no measure", "Name,Price L\nLatte,3\n", "Latte 3");
        add("Chinese", "商品名稱,進價,售價(元)\n豆漿,12,25\n", "豆漿 25");
        add("Japanese", "商品コード,商品名,価格(税込),価格(税抜)\n1,団子,110,100\n", "団子 100");
        add("Korean", "상품명,매입가,판매가\n김밥,7,35\n", "김밥 35");
        add("Arabic", "اسم الصنف,سعر التكلفة,سعر البيع\nتمر,7,12\n", "تمر 12");
        add("Vietnamese", "Tên hàng,Giá vốn,Giá bán\nPhở,7,12\n", "Phở 12");
    }

    void readsWhatTheCellsAndHeadingsSay()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, products);
        const ImportReport report = import(file);
        QVERIFY2(report.problems.isEmpty(), qPrintable(report.problems.value(0).message));
        QCOMPARE(priced(), products);
        QCOMPARE(import(file).unchanged, report.created);
    }

    void saysWhereItTookTheHeaderToBe()
    {
        const QByteArray file = "Cork,Craft\nWick,Home\n";
        const ImportOptions named{.columns = {{0, ImportField::Name}}};
        QVERIFY(notes(import(file, named, {}, ImportMode::DryRun), "Row 1 was taken for the header"));
        QCOMPARE(import(file, {.columns = named.columns, .hasHeader = false}).created, 2);
    }

    void guessesNothingThatWouldSpoilTheShopsProducts()
    {
        import("sku,name,price\nA,Cork,0.40\n");
        import("sku,stock,Aisle,Shrinkage\nA,5,Back wall,1.25\n");
        QCOMPARE(priced(), "Cork 0.4");
    }

    void remembersTheColumnsOfAFileThatWasImported()
    {
        const ImportOptions corrected{.columns = {{1, ImportField::Cost}, {2, ImportField::Price}}};
        import("Heiti,Inn,Út\nSkyr,1.10,2.20\n", corrected, {}, ImportMode::DryRun);
        QVERIFY(!notes(import("Heiti,Inn,Út\nSkyr,1.10,2.20\n", {}, {}, ImportMode::DryRun), "last import"));
        import("Heiti,Inn,Út\nSkyr,1.10,2.20\n", corrected);
        QVERIFY(notes(import("Heiti,Inn,Út\nSkyr,1.10,2.30\nSalt,0.30,0.90\n"), "Út → Price"));
        QCOMPARE(priced(), "Salt 0.9, Skyr 2.3");
        import("Heiti,Út,Inn\nLax,9.00,5.00\n");
        QCOMPARE(priced(), "Lax ask, Salt 0.9, Skyr 2.3");
    }

    void refusesAListOfOrders()
    {
        for (const char *file : {"Name,Financial Status,Lineitem name,Lineitem price\n#1001,paid,Cork,0.40\n",
                                 "Date,Customer,Item,Qty,Price\n2026-03-01,Cafe,Cork,2,0.40\n"})
            QVERIFY(import(file).stopped.value().message.contains("seems to list orders"));
        QCOMPARE(m_till->count("products"), 0);
        QCOMPARE(import("Bestellnummer;Bezeichnung;Preis\n7;Kork;0,40\n").created, 1);
        QCOMPARE(import("Order ID,Item\n7,Wick\n", {.columns = {{1, ImportField::Name}}}).created, 1);
    }

    void productsThatShareASkuStayApartInAnyOrder()
    {
        const ImportReport report = import("sku,name,price\nA,Cork,1\nA,Wick,2\nA,Wick,3\n");
        QVERIFY(report.problems.at(0).message.contains("came in under another"));
        QVERIFY(report.problems.at(1).message.contains("Row 3 has the same SKU, A. The row was left out"));
        QCOMPARE(priced(), "Cork 1, Wick 2");
        QCOMPARE(import("sku,name,price\nA,Cork,1\nA,Wick,2\n").unchanged, 2);
        QCOMPARE(import("sku,name,price\nA,Wick,2\nA,Cork,1\n").unchanged, 2);
    }

    void warnsOfRenamingAndCanKeepBoth()
    {
        import("sku,name,price\n1,Cork,1\n2,Wick,2\n3,Twine,3\n");
        QCOMPARE(import("sku,name,price\n1,Corks,1\n2,Wick,2\n", {}, {}, ImportMode::DryRun).renamingWarning(), "");
        const QByteArray other = "sku,name,price\n1,Latte,4\n2,Mocha,5\n3,Twine,6\n";
        const ImportReport foreseen = import(other, {}, {}, ImportMode::DryRun);
        QVERIFY(foreseen.renamingWarning().contains("renames 2 of the shop's products, such as \"Cork\" to \"Latte\""));
        QCOMPARE(foreseen.samples.at(0).formerPrice.value().toString(), "1");
        QCOMPARE(import(other, {}, {.keepsBoth = true}).describe(), "2 new, 1 updated, 0 unchanged.");
        QCOMPARE(import(other).unchanged, 3);
        QCOMPARE(priced(), "Cork 1, Latte 4, Mocha 5, Twine 6, Wick 2");
    }

    void findsProductsUnderTheLongSkusOfTheFirstRelease()
    {
        QCOMPARE(longSkuFrom("Earl Grey tea").size(), 20);
        QCOMPARE(skuFrom("Earl Grey tea").size(), 12);
        import("sku,name\n"
               + QString("%1,Pie\n%2,Pin\n%2-2,Pin\n%3,Wrap\n")
                     .arg(longSkuFrom("Square T1"), longSkuFrom("Pin"), longSkuFrom("Wrap"))
                     .toUtf8());
        QCOMPARE(import("Token,Item Name,Price\nT1,Pork pie,4\n").updated, 1);
        QCOMPARE(import("name,price\nPin,1\nPin,2\n").updated, 2);
        QCOMPARE(import("Item ID,Name,Base Price,Modifier\n9,Wrap,8,No\n").updated, 1);
        QCOMPARE(m_till->count("products"), 4);
    }

    void asksWhenTaxableGoodsWouldGetNoTax()
    {
        const QByteArray file = "sku,name,price,taxable,tax\nA,Cork,10,yes,\nB,Bread,10,no,\nC,Oil,10,yes,5%\n";
        const ImportReport unasked = import(file);
        QCOMPARE(unasked.untaxed, 1);
        QCOMPARE(unasked.samples.at(0).tax + u'|' + unasked.samples.at(2).tax, "No tax|Tax 5%");
        QVERIFY(import(file, {}, {typedTaxes("Luxury")}).stopped.value().message.contains("no tax called"));
        const ImportReport answered = import(file, {}, {typedTaxes("VAT 20%")});
        QCOMPARE(answered.untaxed, 0);
        QCOMPARE(answered.samples.at(0).tax, "VAT 20%");
        QCOMPARE(import(file).unchanged, 3);
        QCOMPARE(m_till->sell({"A", "B", "C"}).tax.minor, 250);

        import("sku,name\nD,Stamp\n", {}, {typedTaxes("none")});
        QCOMPARE(import("sku,name\nD,Stamp\n").untaxed, 0);
    }

    void aHeadingNamesOnlyATaxThatTheShopLacks()
    {
        must(saveListed(*m_till->replica, m_till->owner, ShopList::Taxes, {}, {{"name", "Voll"}, {"rate", "19"}}));
        const ImportReport report = import("Name;MwSt-Satz\nKork;19\nBrot;7\nSalz;MwSt 2\n");
        QCOMPARE(report.samples.at(0).tax + u'|' + report.samples.at(1).tax, "Voll 19%|MwSt 7%");
        QVERIFY(report.problems.at(0).message.contains("\"MwSt 2\" has no rate"));
        QCOMPARE(m_till->count("taxes"), 2);
    }
};

EVERTILL_TEST(ImportGuessTest)

} // namespace evertill

#include "ImportGuessTest.moc"
