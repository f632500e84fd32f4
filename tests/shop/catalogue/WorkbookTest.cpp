#include "models/exchange/ListExport.h"
#include "models/exchange/SheetWriter.h"
#include "models/exchange/reading/workbooks/XlsxReader.h"

#include "models/shop/catalogue/ProductEdits.h"
#include "tests/support/TestTill.h"

#include <zip.h>

namespace evertill {

/// Reading XLSX, and exporting.
class WorkbookTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

    /// With a first sheet of notes. Styles 1 to 4 are a percentage, a date, 13 digits, and two decimals.
    QString workbook(const QByteArray &rows, const QByteArray &settings = {})
    {
        const QMap<QByteArray, QByteArray> parts{
            {"xl/workbook.xml",
             "<workbook xmlns:r='r'>" + settings
                 + "<sheets><sheet name='Notes' r:id='a'/><sheet name='Items' r:id='b'/></sheets></workbook>"},
            {"xl/_rels/workbook.xml.rels",
             "<R><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='/xl/b.xml'/>"
             "<Relationship Id='c' Type='x/sharedStrings' Target='c.xml'/><Relationship Id='d' Type='x/styles' Target='d.xml'/></R>"},
            {"xl/a.xml", "<w><row><c t='inlineStr'><is><t>Read me</t></is></c></row></w>"},
            {"xl/b.xml",
             "<w><row r='2'><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c><c t='s'><v>3</v></c><c t='s'><v>4</v></c></row>"
                 + rows + "</w>"},
            {"xl/c.xml",
             "<s><si><t>Name</t></si><si><t>Price</t></si><si><t>EAN</t></si><si><t>VAT</t></si><si><t>Active</t></si>"
             "<si><r><t>Green </t></r><r><t>tea_x0021_</t></r><rPh><t>guide</t></rPh></si></s>"},
            {"xl/d.xml",
             "<s><numFmts><numFmt numFmtId='164' formatCode='0000000000000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='9'/>"
             "<xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='2'/></cellXfs></s>"}};
        QString path = m_till->path("book.xlsx");
        zip_t *archive = zip_open(path.toUtf8().constData(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (auto part = parts.begin(); part != parts.end(); ++part)
            zip_file_add(archive, part.key().constData(),
                         zip_source_buffer(archive, part->constData(), zip_uint64_t(part->size()), 0), 0);
        zip_close(archive);
        return path;
    }

    static QByteArray rowOf(const QByteArray &name, const QByteArray &cells)
    {
        return "<row><c t='inlineStr'><is><t>" + name + "</t></is></c>" + cells + "</row>";
    }

    static QByteArray exported(TestTill &till, const QString &list, const QString &name)
    {
        must(exportList(*till.replica, till.owner, {list, till.path(name)}));
        return readFile(till.path(name));
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found(TestTill::usualShop(), {});
    }

    void readsCellsAsTheyAreShown()
    {
        const ImportReport report = m_till->import(readFile(workbook(
            "<row r='4'><c r='A4' t='s'><v>5</v></c><c r='B4'><v>19.989999999999998</v></c><c r='C4'><v>4.006381333931E+12</v></c><c r='D4' s='1'><v>7.0000000000000007E-2</v></c></row>"
            + rowOf("Fuel", "<c><v>1.459</v></c><c s='3'><v>36000291452</v></c>")
            + rowOf("Typed", "<c t='str'><v>2,50</v></c>")
            + rowOf("Worked", "<c s='4'><f>1/3</f><v>0.333333333</v></c>") + rowOf("Dated", "<c s='2'><v>45413</v></c>")
            + rowOf("Off", "<c><v>1</v></c><c r='E9' t='b'><f>FALSE()</f><v>0</v></c>")
            + rowOf("Unworked", "<c><f>A1</f></c>"))));
        QCOMPARE(report.created, 4);
        QCOMPARE(report.problems.size(), 2);
        QVERIFY2(report.problems[0].row == 8 && report.problems[0].message.contains("2024-05-01"),
                 qPrintable(report.problems[0].describe()));
        QVERIFY(report.notes.first().contains("Only Items was read"));
        QCOMPARE(m_till->product("4006381333931").name, "Green tea!");
        QCOMPARE(m_till->sell({"4006381333931"}).total.minor, 1999 + 140);
        QCOMPARE(m_till->product("0036000291452").price->toString(), "1.459");
        QCOMPARE(m_till->sell({skuFrom("Typed"), skuFrom("Worked")}).total.minor, 283);
    }

    void countsDaysFrom1904IfTheWorkbookDoes()
    {
        const QByteArray bytes =
            readFile(workbook(rowOf("Dated", "<c s='2'><v>43951</v></c>"), "<workbookPr date1904='1'/>"));
        QVERIFY(readWorkbook(bytes, 100'000, 100'000).last().csv.contains("2024-05-01"));
    }

    void refusesWhatIsTooLargeOrBroken()
    {
        const auto read = [&](const QByteArray &rows, qint64 mostUnpacked, qint64 mostText) {
            return attempt([&] { return readWorkbook(readFile(workbook(rows)), mostUnpacked, mostText); });
        };
        const QByteArray many = rowOf("Tea", "<c><v>1</v></c>").repeated(2000);
        QCOMPARE(must(read(many, 200'000, 50'000)).last().csv.count("Tea"), 2000);
        QVERIFY_REFUSED(read(many, 100'000, 50'000), ErrorCode::TooLarge, "unpacks to more");
        QVERIFY_REFUSED(read("<row r='999999999'/>", 100'000, 50'000), ErrorCode::TooLarge, "of text");
        QVERIFY_REFUSED(read("<row>", 100'000, 50'000), ErrorCode::Invalid, "damaged");
    }

    void aCatalogueComesBackUnchanged_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("CSV") << "products.csv";
        QTest::newRow("XLSX") << "products.xlsx";
    }

    void aCatalogueComesBackUnchanged()
    {
        QFETCH(QString, name);
        m_till->import(
            "sku,name,price,barcode,tax,category,cost,stock,unit,supplier\n007,\"=SUM(A1), \"\"best\"\"\",1.234,036000291452|AB-1,CGST 9%+SGST 9%,@home,0.5,-2.125,kg,+Co\n"
            "4006381333931,'-quoted _x0041_,,96385074,none,,,,,\nC,Cap,9,,9%+9%,,,,,\n");
        m_till->set("007",
                    {{"description", "<p>Kept &amp; so</p>\n-two"}, {"favourite", "yes"}, {"reorder_level", "3"}});
        m_till->set("4006381333931", {{"barcodes", ""}});
        m_till->set("C", {{"variant", "Regular"}});
        const QByteArray file = exported(*m_till, "products", name);
        const QJsonObject before = m_till->contents();
        const ImportReport again = m_till->import(file);
        QCOMPARE(again.describe(), "0 new, 0 updated, 3 unchanged.");
        QCOMPARE(again.problems.size() + again.notes.size(), 0);
        QCOMPARE(m_till->contents(), before);

        TestTill other;
        other.found(TestTill::usualShop(), file);
        const QByteArray csv = exported(other, "products", "again.csv");
        QCOMPARE(csv, exported(*m_till, "products", "first.csv"));
        QVERIFY2(csv.contains(
                     "007,\"'=SUM(A1), \"\"best\"\"\",1.234,036000291452|AB-1,9%+9%,CGST + SGST,'@home,0.50,-2.125,"),
                 csv);
    }

    void everyListExports()
    {
        m_till->import(threeProducts);
        m_till->sell({"TEA", "JAM"});
        for (const QString &list : exportableLists()) {
            const qsizetype rows = exported(*m_till, list, "list.csv").count('\n');
            QCOMPARE(readWorkbook(exported(*m_till, list, "list.xlsx"), 1'000'000, 1'000'000).first().csv.count('\n'),
                     rows);
        }
        QVERIFY(exported(*m_till, "sales", "list.csv")
                    .contains(
                        "MAIN01-20260314-0001,2026-03-14,2026-03-14 10:00:00,owner,,5.60,0.00,5.60,0.00,0.00,cash,,"));
        QVERIFY(exported(*m_till, "sale-lines", "list.csv").contains("JAM,Damson jam,1,2.50,0.00,2.50,0.00,"));
        QVERIFY_REFUSED(exportList(*m_till->replica, m_till->owner, {"sales", m_till->path("no/such.csv")}),
                        ErrorCode::Storage, "cannot be written");
    }

    void whatXmlCannotHoldComesBack()
    {
        const QString name = QString("a") + QChar(0xffff) + "_x0041" + QChar(0xfffe) + " 🍵";
        m_till->import("sku,name,price\nA,Tea,1\n");
        m_till->set("A", {{"name", name}, {"description", "_x0042\x01 and so"}});
        QCOMPARE(m_till->product("A").name, name);
        QCOMPARE(m_till->import(exported(*m_till, "products", "products.xlsx")).describe(),
                 "0 new, 0 updated, 1 unchanged.");

        const QString path = m_till->path("halves.xlsx");
        must(writeFigures(path, {.columns = {{"name", "name"}}, .rows = {{QString("a") + QChar(0xd83c) + "b"}}}));
        const QString cell = must(ImportFile::open(path)).samples().first();
        QVERIFY2(cell.startsWith(u'a') && cell.endsWith(u'b'), qPrintable(cell));
    }
};

EVERTILL_TEST(WorkbookTest)

} // namespace evertill

#include "WorkbookTest.moc"
