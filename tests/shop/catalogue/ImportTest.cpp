#include "models/shop/catalogue/ProductEdits.h"
#include "sync/replica/database/Indexes.h"
#include "tests/support/FullDisk.h"
#include "tests/support/TestTill.h"

#include <QStringEncoder>

namespace evertill {

class ImportTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

    static QByteArray manyProducts(int count)
    {
        QByteArray csv = "sku,name,price,stock\n";
        for (int number = 0; number < count; ++number)
            csv += "P" + QByteArray::number(number) + ",Peg,1.00,5\n";
        return csv;
    }

    Result<ImportFile> open(const QByteArray &bytes)
    {
        return attempt([&] {
            ImportFile file = must(ImportFile::open(writeFile(m_till->path("file.csv"), bytes)));
            must(file.checkColumns());
            return file;
        });
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found(TestTill::usualShop(), {});
    }

    void takesEveryColumn()
    {
        const ImportReport report = m_till->import("sku,name,price,barcode,tax,category,cost,stock,unit,description\n"
                                                   "A,Ham,12.3456,4006381333931,5%+7%,Deli,8,2.5,kg,\"Dry,\r\ncured\"\n"
                                                   "B,Dal,1,,9%+9%,deli,,,,\n"
                                                   "C,Flowers,,,,,,,,\n");
        QCOMPARE(report.describe(), "3 new, 0 updated, 0 unchanged.");
        const Product ham = m_till->product("A");
        QCOMPARE(ham.price->toString(), "12.3456");
        QCOMPARE(ham.cost->toString(), "8");
        QCOMPARE(ham.stock.toString() + ham.unit, "2.5kg");
        QCOMPARE(ham.description, "Dry,\ncured");
        QCOMPARE(m_till->search("4006381333931"), QStringList{"A"});
        QCOMPARE(m_till->product("B").categoryId, ham.categoryId);
        QCOMPARE(m_till->sell({"A"}).tax.minor, 62 + 86);
        QCOMPARE(m_till->sell({"B"}).tax.minor, 18);
        QVERIFY(!m_till->product("C").price);
    }

    void importingTwiceDoublesNothing()
    {
        m_till->import(threeProducts);
        const QJsonObject once = m_till->contents();
        QCOMPARE(m_till->import(threeProducts).describe(), "0 new, 0 updated, 3 unchanged.");
        QCOMPARE(m_till->contents(), once);

        QCOMPARE(m_till->import("sku,name,price\nTEA,Earl Grey tea,3.20\n").updated, 1);
        QCOMPARE(m_till->stock("TEA"), "100");
        m_till->import("sku,name,price,stock\nTEA,Earl Grey tea,3.20,40\n");
        QCOMPARE(m_till->stock("TEA"), "40");
    }

    void aDryRunSavesNothing()
    {
        const QJsonObject before = m_till->contents();
        QCOMPARE(m_till->import(manyProducts(250), ImportMode::DryRun).created, 250);
        QCOMPARE(m_till->contents(), before);
    }

    void readsAFileHoweverItWasSaved_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QString clean = "sku,name,price\n007,Crème brûlée,1234.50\n";
        const auto encoded = [&](const char *name) { return QByteArray(QStringEncoder(name)(clean)); };
        QTest::newRow("byte-order mark") << "\xef\xbb\xbf" + clean.toUtf8();
        QTest::newRow("UTF-16") << "\xff\xfe" + encoded("UTF-16LE");
        QTest::newRow("UTF-16 with no mark") << encoded("UTF-16BE");
        QTest::newRow("Windows-1252") << encoded("windows-1252");
        QTest::newRow("old Mac line ends") << clean.toUtf8().replace('\n', '\r');
        QTest::newRow("semicolons") << QByteArray("sep=;\r\nSKU;Name;Price\r\n007;Crème brûlée;1.234,50 €\r\n");
        QTest::newRow("tabs") << QByteArray("price\tname\tsku\n1 234,5\tCrème brûlée\t007");
        QTest::newRow("title and blanks")
            << QByteArray("Price list\n\n sku , name , price ,\n,,,\n007, Crème brûlée ,\"£1,234.50\",\n\n");
        QTest::newRow("full-width digits") << QByteArray("sku,name,price\n007,Crème brûlée,１２３４．５\n");
        QTest::newRow("kept as text") << QByteArray("sku,name,price\n\"=\"\"007\"\"\",Cre\u0300me brûlée,GBP 1234.5\n");
    }

    void readsAFileHoweverItWasSaved()
    {
        QFETCH(QByteArray, bytes);
        const ImportReport report = m_till->import(bytes);
        QVERIFY2(report.problems.isEmpty(), qPrintable(report.problems.value(0).message));
        QCOMPARE(report.created, 1);
        QCOMPARE(m_till->product("007").name, "Crème brûlée");
        QCOMPARE(m_till->product("007").price->toString(), "1234.5");
    }

    void letsOtherNumbersSettleAnAmbiguousOne()
    {
        QVERIFY(m_till->import("sku;name;price\nA;Sofa;1.234\n")
                    .problems.value(0)
                    .message.contains("could mean 1.234 or 1234"));
        m_till->import("sku;name;price\nA;Sofa;1.234\nB;Pin;0,10\n");
        QCOMPARE(m_till->product("A").price->toString(), "1234");
        m_till->import("sku;name;price\nA;Sofa;1.234\nB;Pin;0.10\n");
        QCOMPARE(m_till->product("A").price->toString(), "1.234");
    }

    void namesEachProblemByRow()
    {
        const ImportReport report = m_till->import("sku,name,price,barcode,tax\r\n"
                                                   "A,12\" pizza,1,036000291452,\r\n"
                                                   "\r\n"
                                                   "A,Again,1,,\r\n"
                                                   ",No code,1,,\r\n"
                                                   "B,,1,,\r\n"
                                                   "C,Free,gratis,,\r\n"
                                                   "D,Owed,-1,,\r\n"
                                                   "E,Salt, fine,1,,20%\r\n"
                                                   "F,Mangled,1,4.00638E+12,\r\n"
                                                   "G,Twin,1,0036000291452,\r\n"
                                                   "H,Fraction,1,,0.2\r\n");
        const QList<std::pair<int, QString>> expected{{4, "Row 2 has the same SKU"},

                                                      {6, "name is empty"},
                                                      {7, "\"gratis\" is not a price"},
                                                      {8, "\"-1\" is not a price"},
                                                      {9, "more cells"},
                                                      {10, "loses digits"},
                                                      {11, "Row 2 has the same barcode"},
                                                      {12, "% sign"}};
        QCOMPARE(report.problems.size(), expected.size());
        for (qsizetype index = 0; index < expected.size(); ++index) {
            const ImportProblem &problem = report.problems[index];
            QVERIFY2(problem.row == expected[index].first && problem.message.contains(expected[index].second),
                     qPrintable(problem.describe()));
        }
        QCOMPARE(m_till->search(""), QStringList({"A", skuFrom("Again"), "F", skuFrom("No code"), "G"}));
        QCOMPARE(m_till->count("barcodes"), 1);
        QVERIFY(m_till->import("sku,name,price,barcode\nZ,Later,1,036000291452\n")
                    .problems.value(0)
                    .message.contains("already belongs to 12\" pizza"));
    }

    void refusesAFileThatItCannotRead()
    {
        QVERIFY_REFUSED(open("what,price\nB,1\n"), ErrorCode::Invalid, "a column for the name");
        QVERIFY_REFUSED(open(""), ErrorCode::Invalid, "needs a header row");
        QVERIFY_REFUSED(open("sku,name,price,price\n"), ErrorCode::Invalid, "Two columns");
        QVERIFY_REFUSED(open("sku,name,price\nA,B,1\nC,\"D,1\nE,F,1\n"), ErrorCode::Invalid, "opens in row 3");
        QVERIFY_REFUSED(open("sku,name,price\nA,Crème brûlée,1\nB,Caf\xe9,1\n"), ErrorCode::Invalid,
                        "line 3 has a character");
        QVERIFY_REFUSED(open("PK\x03\x04..."), ErrorCode::Invalid, "workbook");
        QVERIFY_REFUSED(ImportFile::open(m_till->path("none")), ErrorCode::NotFound, "cannot be read");
        QCOMPARE(must(open("sku,name,price,Aisle\nA,B,1,7\n")).notes(),
                 QStringList{"These columns were not imported: Aisle."});
    }

    void anImportThatStopsCanBeFinished()
    {
        const ImportFile file = must(open(manyProducts(450)));
        const ImportReport cancelled =
            importFile(*m_till->replica, m_till->owner, file, ImportMode::Save, [](int done) { return done < 200; });
        QCOMPARE(cancelled.stopped.value().code, ErrorCode::Cancelled);
        QCOMPARE(cancelled.created, 200);
        {
            const FullDisk full;
            const ImportReport starved = importFile(*m_till->replica, m_till->owner, file, ImportMode::Save);
            QCOMPARE(starved.stopped.value().code, ErrorCode::DiskFull);
            QCOMPARE(starved.created, 0);
        }
        QCOMPARE(m_till->import(manyProducts(450)).describe(), "250 new, 0 updated, 200 unchanged.");
        QCOMPARE(m_till->count("stock_movements"), 450);
    }

    /// Where nobody can be selling, a shop's first long file is sorted into the indexes once, at its end.
    void aLongImportThatStopsLeavesEveryIndex()
    {
        TestTill till;
        till.found(TestTill::usualShop(), {});
        const auto beside =
            must(Replica::open(till.replica->source(), till.environment, WriteLock::Priority::Background));
        const auto lacksAny = [&] {
            return must(beside->read(
                [&](Transaction &transaction) { return lacksIndexes(transaction.sql, beside->schema()); }));
        };
        bool werePaused = false;
        const auto alone = till.replica->alone();
        const ImportReport report =
            importFile(*till.replica, till.owner, must(open(manyProducts(10'001))), ImportMode::Save, [&](int done) {
                werePaused = lacksAny();
                return done < 100;
            });
        QCOMPARE(report.created, 100);
        QVERIFY(werePaused);
        QVERIFY(!lacksAny());
    }

    void aCutOffRowClearsNothing()
    {
        m_till->import("sku,name,price,tax\nA,Cake,2.00,20%\nB,Bun,1.00,20%\n");
        QCOMPARE(m_till->import("sku,name,price,tax\nA,Cake,3.00\nB,Bun\nC").problems.size(), 1);
        QCOMPARE(m_till->sell({"A", "B"}).total.minor, 480);
    }

    void aSmallEditToLargeProductsFits()
    {
        QByteArray large = "sku,name,price,description\n";
        QByteArray small = "sku,name,price\n";
        for (int number = 0; number < 70; ++number) {
            large += QString("P%1,Tea,1,%2\n").arg(number).arg(QString(45'000, u'茶')).toUtf8();
            small += QString("P%1,Tea,2\n").arg(number).toUtf8();
        }
        QCOMPARE(m_till->import(large).created, 70);
        QCOMPARE(m_till->import(small).updated, 70);
    }

    void tellsManyNamesakesApart()
    {
        const auto import = [&](const QByteArray &rows, ImportMode mode = ImportMode::Save) {
            return m_till->import("name,phone,email\n" + rows, mode, {.kind = ImportKind::Customers}).describe();
        };
        QByteArray smiths;
        for (int number = 100; number < 200; ++number)
            smiths += "Jo Smith,0770 " + QByteArray::number(number) + ",\n";
        QCOMPARE(import(smiths, ImportMode::DryRun), "100 new, 0 updated, 0 unchanged.");
        QCOMPARE(import(smiths), "100 new, 0 updated, 0 unchanged.");
        QCOMPARE(import(smiths), "0 new, 0 updated, 100 unchanged.");
        // One who has been given an email address is not the next one's match, but is still known by phone.
        QCOMPARE(import("JO SMITH,(0770) 150,a@x.example\nJo Smith,0770 150,b@x.example\nJo Smith,0770150,\n"
                        "Jo Smith,,c@x.example\nJo Smith,,\n"),
                 "3 new, 2 updated, 0 unchanged.");
    }

    void makesEachCategoryOnceThoughATransactionIsRepeated()
    {
        // The second entry is too large, which rolls back the first one's category, supplier and tax.
        QByteArray large = "sku,name,description\n";
        QByteArray sorted = "sku,name,category,supplier,tax,description\n";
        for (int number = 0; number < 50; ++number) {
            const auto prose = [&](QChar letter) { return QString(number < 25 ? 1 : 45'000, letter); };
            large += QString("P%1,Tea,%2\n").arg(number).arg(prose(QChar(1))).toUtf8();
            sorted += QString("P%1,Tea,Shelf %2,Firm %2,%2%,%3\n")
                          .arg(number)
                          .arg(number % 7 + 1)
                          .arg(prose(QChar(2)))
                          .toUtf8();
        }
        QCOMPARE(m_till->import(large).created, 50);
        QCOMPARE(m_till->import(sorted, ImportMode::DryRun).updated, 50);
        QCOMPARE(m_till->import(sorted).updated, 50);
        QCOMPARE(m_till->count("categories WHERE position <= 7") + m_till->count("suppliers"), 14);
        QCOMPARE(m_till->count("products p JOIN categories c ON c.id = category_id JOIN suppliers s"
                               " ON s.id = supplier_id JOIN taxes t ON instr(tax_ids, t.id)"),
                 50);
        QCOMPARE(m_till->import(sorted).unchanged, 50);
    }

    void aBarcodeGroupedInThousandsStillScans()
    {
        m_till->import("sku,name,barcode\nA,Tea,\"4,006,381,333,931\"\nB,Jam,036\u202f000\u202f291\u202f452\n");
        QCOMPARE(m_till->search("4006381333931") + m_till->search("036000291452"), QStringList({"A", "B"}));
    }
};

EVERTILL_TEST(ImportTest)

} // namespace evertill

#include "ImportTest.moc"
