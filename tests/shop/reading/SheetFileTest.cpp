#include "models/exchange/reading/SpreadsheetReader.h"
#include "models/exchange/reading/workbooks/NumberStyle.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// The files in sheets/ are one list that LibreOffice 7.4 saved in each kind, with a hidden second sheet.
class SheetFileTest : public QObject
{
    Q_OBJECT

    static Result<SheetFile> read(const QByteArray &bytes, qint64 mostText = 100'000)
    {
        return attempt([&] { return readSpreadsheet(bytes, {{}, {.locale = QLocale("ru_RU")}, 1'000'000, mostText}); });
    }

    /// The rows of the only sheet, without quotes and marks.
    static QString rowsOf(const QByteArray &bytes)
    {
        const QList<SheetText> sheets = must(read(bytes)).sheets;
        return sheets.size() != 1 ? QString("%1 sheets").arg(sheets.size())
                                  : QString::fromUtf8(sheets.first().csv).remove(u'"').remove(certainNumber).trimmed();
    }

    static QByteArray words(std::initializer_list<quint16> numbers)
    {
        QByteArray bytes;
        for (const quint16 number : numbers)
            bytes.append(char(number)).append(char(number >> 8));
        return bytes;
    }

    static QByteArray record(quint16 type, const QByteArray &fields = {})
    {
        return words({type, quint16(fields.size())}) + fields;
    }

    /// As Excel 97 writes one, but with no container around it.
    static QByteArray workbook97(const QByteArray &shared, const QByteArray &cells)
    {
        return record(0x809, words({0x600, 5})) + shared + record(0x85, words({0, 0, 0, 1}) + 'S') + record(0x0a)
               + record(0x809, words({0x600, 0x10})) + cells + record(0x0a);
    }

    static QByteArray flatOds(const QByteArray &rows)
    {
        return "<?xml version='1.0'?><office:document xmlns:office='o'><table name='S'>" + rows
               + "</table></office:document>";
    }

private slots:
    void importsEachKindAsItIsShown_data()
    {
        QTest::addColumn<QString>("ending");
        for (const char *ending : {"xls", "ods", "xlsx"})
            QTest::newRow(ending) << ending;
    }

    void importsEachKindAsItIsShown()
    {
        QFETCH(QString, ending);
        const QByteArray bytes = readFile(":/sheets/libreoffice." + ending);
        QCOMPARE(rowsOf(bytes), "sku,name,price,barcode,tax,stock\n\n"
                                "A,Crème x, y,2.39,4006381333931,20%,5\n"
                                "B,緑茶  two,2.388,0036000291452,8.875%,1.66666666666667\n"
                                "C,Tea,1234.5,,5%,-2\nD,Err,#DIV/0!,,,\nE,Date,2024-05-01,,,\nF,Half,2.39,,,7");
        TestTill till;
        till.found(TestTill::usualShop(), {});
        // Under the name of a CSV file.
        const ImportReport report = till.import(bytes);
        QCOMPARE(report.created, 4);
        QCOMPARE(report.problems.size(), 2);
        QCOMPARE(report.problems.first().row, 6);
        QCOMPARE(till.product("A").name, "Crème \"x\", y");
        QCOMPARE(till.sell({"A"}).total.minor, 239 + 48);
        QCOMPARE(till.stock("B"), "1.667");
    }

    void showsANumberByItsFormat()
    {
        QCOMPARE(NumberStyle::of(3, {}).spell(1058.4, true), "1058");
        QCOMPARE(NumberStyle::of(164, "_-* #,##0.00\\ \"€\"_-;\\-* #,##0.00").spell(2.385, true), "2.39");
        QCOMPARE(NumberStyle::of(164, "[$-411]ge.m.d").spell(45413, false), "2024-05-01");
        QCOMPARE(NumberStyle::of(164, "0.00E+00").spell(4006381333931, true), "4006381333931");
        QCOMPARE(NumberStyle::of(164, "# ?/?").spell(2.5, true), "2.5");
        QCOMPARE(NumberStyle::of(9, {}).spell(0.08875, true), "8.875%");
        QCOMPARE(NumberStyle::of(1, {}).spell(2.5, false), "2.5");
    }

    void readsExcel97sStringsAndDates()
    {
        // The second string goes on in another record, with wider characters.
        const QByteArray strings = record(0xfc, words({2, 0, 2, 0, 3}) + '\0' + "Tea" + words({3}) + '\0' + "ab")
                                   + record(0x3c, '\1' + words({0x8336}));
        const QByteArray from1904 =
            record(0x22, words({1})) + record(0xe0, words({0, 0})) + record(0xe0, words({0, 14}));
        // Column by column. The last has 12.34 in hundredths, and then the day after day 0.
        const QByteArray cells = record(0xfd, words({0, 0, 0, 0, 0})) + record(0xfd, words({1, 0, 0, 1, 0}))
                                 + record(0xbd, words({0, 1, 0, 1234 << 2 | 3, 0, 1, 1 << 2 | 2, 0, 2}));
        QCOMPARE(rowsOf(workbook97(strings + from1904, cells)), "Tea,12.34,1904-01-02\nab茶,,");
        const QByteArray textFormula =
            record(0x06, words({0, 0, 0, 0, 0, 0, 0xffff})) + record(0x207, words({3}) + '\0' + "Jam");
        QCOMPARE(rowsOf(workbook97({}, textFormula)), "Jam");
        QVERIFY_REFUSED(read(workbook97(record(0x2f, words({1})), cells)), ErrorCode::Invalid, "has a password");
        QVERIFY_REFUSED(read(workbook97(strings, cells).chopped(4)), ErrorCode::Invalid, "cut short");
    }

    void readsWhatOldProgramsExport()
    {
        const QByteArray bread = "\xd5\xeb\xe5\xe1";
        const QByteArray excel2 = record(0x09, words({2, 0x10})) + record(0x04, words({0, 0, 0, 0x400}) + bread)
                                  + record(0x02, words({0, 1, 0}) + '\0' + words({45})) + record(0x0a);
        QCOMPARE(rowsOf(excel2), "Хлеб,45");
        QVERIFY(must(read(excel2)).notes.value(0).contains("windows-1251"));
        const auto excel5 = [&](quint16 codePage) {
            return record(0x809, words({0x500, 0x10})) + record(0x42, words({codePage}))
                   + record(0x204, words({0, 0, 0, 4}) + bread) + record(0x0a);
        };
        QCOMPARE(rowsOf(excel5(1251)), "Хлеб");
        QCOMPARE(rowsOf(excel5(1252)), "Õëåá");
    }

    void aDamagedWorkbookIsReadOrRefused()
    {
        const QByteArray whole = readFile(":/sheets/libreoffice.xls");
        QVERIFY_REFUSED(read(whole.left(whole.size() / 2)), ErrorCode::Invalid, "damaged");
        QRandomGenerator dice(1);
        int refused = 0;
        for (int trial = 0; trial < 1000; ++trial) {
            QByteArray bytes = whole;
            for (int count = 0; count < 8; ++count)
                bytes[dice.bounded(4, int(bytes.size()))] = char(dice.bounded(256));
            refused += read(bytes) ? 0 : 1;
        }
        QVERIFY2(refused > 100 && refused < 1000, qPrintable(QString::number(refused)));
    }

    void repeatsWhatOpenDocumentRepeats()
    {
        const QByteArray tea =
            "<table-cell><annotation><p>Ask</p></annotation><p>Tea<s c='2'/><span>bag</span></p></table-cell>";
        const QByteArray rest = "<table-cell number-columns-repeated='16000'/></table-row>";
        QCOMPARE(rowsOf(flatOds("<table-row number-rows-repeated='2'>" + tea
                                + "<covered-table-cell/><table-cell number-columns-repeated='2' value-type='currency' "
                                  "value='1234.5'><p>1.234,50 €</p></table-cell>"
                                + rest + "<table-row number-rows-repeated='1048000'>" + rest)),
                 "Tea  bag,,1234.5,1234.5\nTea  bag,,1234.5,1234.5");
        QVERIFY_REFUSED(read(flatOds("<table-row number-rows-repeated='2000000000'>" + tea + rest)),
                        ErrorCode::TooLarge, "of text");
        QVERIFY_REFUSED(
            read(flatOds("<table-row><table-cell number-columns-repeated='2000000000'><p>1</p></table-cell>" + rest)),
            ErrorCode::TooLarge, "of text");
    }

    void readsTheTablesOfAWebPage()
    {
        const QByteArray page =
            "<html><meta charset=windows-1252><script>'<td>no'</script><!-- <td>no --><TABLE><tr><td><table>"
            "<tr><th colspan=2 title='a>b'>Name<th>Price"
            "<tr><td rowspan=2>Caf\xe9\n &amp; <b>cake</b><td>&nbsp;<td x:num='1200'>1,200"
            "<tr><td x:num='4006381333931'>4.01E+12<td><5 kg<table><tr><td>a<td>b</table></table></table>";
        QCOMPARE(rowsOf(page), "Name,,Price\nCafé & cake,,1200\n,4006381333931,<5 kg\na b");
        QCOMPARE(must(read(page)).sheets.first().merged, "A3:A4");
        QVERIFY(rowsOf(readFile(":/sheets/libreoffice.html")).contains("C,Tea,1234.5,,5%,-2\nD,Err,#DIV/0!"));
        QCOMPARE(rowsOf("MIME-Version: 1.0\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n"
                        "<table><tr><td>Caf=C3=A9</td><td colspan=3D1>1.=\r\n50</td></tr></table>"),
                 "Café,1.50");
        QVERIFY_REFUSED(read("<html><body>Sign in</body></html>"), ErrorCode::Invalid, "no table");
        QVERIFY_REFUSED(read("<table><tr><td>Tea<td>12"), ErrorCode::Invalid, "cut short");
        QVERIFY(must(read("name,description\nTea,<table><tr><td>Hot</td></tr></table>\n")).isText);
    }

    void readsExcel2003Xml()
    {
        const QByteArray xml =
            "\n<?xml version='1.0' encoding='windows-1251'?><Workbook xmlns:ss='s'>"
            "<Style ss:ID='f'><NumberFormat ss:Format='Fixed'/></Style><Style ss:ID='p'><NumberFormat ss:Format='Percent'/></Style>"
            "<Worksheet ss:Name='Old'><Row><Cell><Data>x</Data></Cell></Row><Visible>SheetHidden</Visible></Worksheet>"
            "<Worksheet ss:Name='S'><Column ss:Index='5' ss:StyleID='p'/><Row ss:Index='2'>"
            "<Cell ss:MergeAcross='1'><Data ss:Type='String'>\xd7\xe0\xe9</Data><Comment><Data>Ask</Data></Comment></Cell>"
            "<Cell ss:StyleID='f' ss:Formula='=1.99*1.2'><Data ss:Type='Number'>2.388</Data></Cell>"
            "<Cell ss:Index='5'><Data ss:Type='Number'>0.2</Data></Cell><Cell><Data ss:Type='Number'>3</Data></Cell>"
            "</Row></Worksheet></Workbook>";
        QCOMPARE(rowsOf(xml), "Чай,,2.39,,20%,3");
        QVERIFY_REFUSED(read(xml.chopped(20)), ErrorCode::Invalid, "damaged");
    }
};

EVERTILL_TEST(SheetFileTest)

} // namespace evertill

#include "SheetFileTest.moc"
