#include "sync/protocol/Limits.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// Input that is far too large is refused by name, and what surrounds it still works.
class CliLimitsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<CliTill> m_till;

    Finished import(const QByteArray &bytes) const
    {
        return m_till->run({"import", writeFile(m_till->path("large.csv"), bytes)});
    }

private slots:
    void init()
    {
        m_till = std::make_unique<CliTill>();
        m_till->open(threeProducts);
    }

    void refusesAFileByItsRow_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        const QByteArray start = "sku,name,price\nA,Fig,1\n";
        const QByteArray large(8 * limits::mebibyte + 1, 'x');
        QTest::newRow("cells") << start + QByteArray(20'000, ',') << "Row 3 has more than 20";
        QTest::newRow("cells and no header") << QByteArray(20'000, ',') << "Row 1 has more than 20";
        QTest::newRow("cells between tabs") << "a\tb" + QByteArray(20'000, '\t') + '\n' << "Row 1 has more than 20";
        QTest::newRow("cells with stray quotes")
            << start + QByteArray("\"a\"b,").repeated(500'000) << "Row 3 has more than 20";
        QTest::newRow("a cell") << start + "B," + large + ",1\n"
                                << "A cell in row 3 holds more than 8 MB";
        QTest::newRow("a cell between tabs") << "sku\tname\nB\t" + large + '\n' << "A cell in row 2 holds more";
        QTest::newRow("an open quote") << start + "B,\"Nut,1\n" + large << "A cell in row 3 holds more";
        QTest::newRow("rows") << start + QByteArray(5'000'000, '\n') << "Split it before row 5000001";
    }

    void refusesAFileByItsRow()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        const Finished refused = import(bytes);
        QVERIFY2(refused.status == 1 && refused.messages.contains(words), qPrintable(refused.messages.left(400)));
        QCOMPARE(m_till->run({"products"}).objects().size(), 3);
    }

    void aLimitUnderOneSeparatorLeavesTheOthers()
    {
        QCOMPARE(import("sku;name;description\nA;Fig;" + QByteArray(30'000, ',') + '\n').field("created"), "1");
        QCOMPARE(import("sku,name\nB,Nut" + QByteArray(19'998, ',') + '\n').field("created"), "1");
    }

    void listsTheFirstProblemsAndCountsTheRest()
    {
        const Finished done = import("sku,name,price\nA,Fig,1\n" + QByteArray("B,Nut,x\n").repeated(10'050));
        QCOMPARE(done.field("more_problems"), "50");
        const QJsonArray listed = done.objects().first().value(u"problems").toArray();
        QCOMPARE(listed.size(), 10'000);
        QCOMPARE(listed.last()[u"row"], 10'002);
        QVERIFY2(done.messages.contains("50 more problems are not listed"), qPrintable(done.messages));
    }

    void stopsWhenNoRowAtTheStartCanBeRead()
    {
        const Finished stopped = import("sku,name,price\n" + QByteArray("B,Nut,x\n").repeated(10'000) + "A,Fig,1\n");
        QVERIFY2(stopped.status == 1 && stopped.messages.contains("could be read"), qPrintable(stopped.messages));

        // A supplier's price list is readable, however few of its products the shop has.
        QByteArray prices = "sku,price\n";
        for (int number = 0; number < 10'000; ++number)
            prices += "X" + QByteArray::number(number) + ",1\n";
        QCOMPARE(import(prices + "TEA,9\n").field("updated"), "1");
    }

    void oneRowCannotMakeEndlessProblems()
    {
        const QByteArray codes = QByteArray("X1|").repeated(500);
        const Finished done = import("sku,name,barcode\nA,Fig,X1\nB,Nut," + codes + "\nC,Oat," + codes.repeated(3));
        QCOMPARE(done.field("created"), "2");
        QVERIFY(done.objects().first().value(u"problems").toArray().size() < 20);
        QVERIFY(done.output.contains("barcodes in a row"));
    }

    void skipsABasketLineThatIsTooLong()
    {
        const QByteArray basket = R"({"lines":[{"sku":"TEA"}]})";
        const QByteArray longest = basket.leftJustified(4 * limits::mebibyte);
        const Finished sold = m_till->run({"sell"}, longest + '\n' + longest + basket + '\n' + basket + '\n'
                                                        + QByteArray(5 * limits::mebibyte, ' '));
        const QList<QJsonObject> results = sold.objects();
        QCOMPARE(sold.status, 1);
        QCOMPARE(results.size(), 4);
        QCOMPARE(results[0]["total"].toString() + results[2]["total"].toString(), "3.103.10");
        QVERIFY(results[1]["error"].toString().contains("longer than 4 MB"));
        QCOMPARE(results[3]["input_line"], 4);
    }
};

EVERTILL_TEST(CliLimitsTest)

} // namespace evertill

#include "CliLimitsTest.moc"
