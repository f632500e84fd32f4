#include "models/retail/Barcode.h"
#include "models/retail/Gs1.h"
#include "models/retail/ScaleLabels.h"
#include "models/retail/Scan.h"
#include "tests/support/Testing.h"

namespace evertill {

class BarcodeTest : public QObject
{
    Q_OBJECT

    static QString withCheckDigit(const QString &digits) { return digits + gtinCheckDigit(digits); }

    static QString label(const QString &layout, const QString &digits)
    {
        const auto read = must(ScaleLayout::parse(layout)).read(withCheckDigit(digits));
        return read ? QStringList{"price", "kg", "count"}.at(int(read->measure)) + u' ' + read->value : "none";
    }

private slots:
    void spellsOneBarcodeEveryWay()
    {
        QCOMPARE(barcodeSpellings("036000291452"),
                 QStringList({"036000291452", "00036000291452", "0036000291452", "36000291452"}));
        QCOMPARE(barcodeSpellings("4006381333931"), QStringList({"4006381333931", "04006381333931"}));
        QCOMPARE(barcodeSpellings("036000291453"), QStringList{"036000291453"});
        QCOMPARE(barcodeSpellings("0012"), QStringList{"0012"});
    }

    void expandsAndShortensUpcE()
    {
        const QList<std::pair<QString, QString>> rules{
            {"789121", "07810000912"}, {"789123", "07890000012"}, {"789124", "07891000002"}, {"789127", "07891200007"}};
        for (const auto &rule : rules) {
            const QString upcA = withCheckDigit(rule.second);
            const QString upcE = u'0' + rule.first + upcA.back();
            QCOMPARE(expandUpcE(rule.first), upcA);
            QCOMPARE(expandUpcE(upcE), upcA);
            QVERIFY(barcodeSpellings(u'0' + upcA).contains(upcE));
            QVERIFY(!expandUpcE(upcE.chopped(1) + QString::number((upcE.back().digitValue() + 1) % 10)));
        }
    }

    void readsScaleLabelsByCountry()
    {
        QCOMPARE(label("SE", "230000420750"), "kg 0.750");
        QCOMPARE(label("dk", "230000420750"), "price 4207.50");
        QCOMPARE(label("SE", "220000420750"), "price 0750");
        QCOMPARE(label("SE", "290000420750"), "none");
        QCOMPARE(label("", "230000420750"), "none");
        QCOMPARE(label("02IIIIIPPP.PP", "20004201299"), "price 012.99");
        QCOMPARE(must(ScaleLayout::parse("SE")).read(withCheckDigit("230000420750"))->productCodes,
                 QStringList({withCheckDigit("230000420000"), "23000042", "000042", "42"}));
        for (const char *bad : {"XX", "20IIIIIPP.PP", "20IIIIIPPW.WW", "20IIICPPPP.PP"})
            QVERIFY_REFUSED(ScaleLayout::parse(bad), ErrorCode::Invalid, "not a layout");
    }

    void checksTheDigitOverTheValue()
    {
        // 2875 weighs 4 + 5 + 1 + 3 = 13, and 13 × 3 ends in 9.
        QCOMPARE(label("GB", "200004292875"), "price 28.75");
        QCOMPARE(label("GB", "200004282875"), "none");
        // 14685 weighs 5 + 8 + 7 + 4 + 9 = 33, which is 7 short of 40; and 6 weighs 7.
        QCOMPARE(label("DE", "280042614685"), "kg 14.685");
        QCOMPARE(label("DE", "280042514685"), "none");
    }

    void readsGs1InEveryForm()
    {
        const Gs1Fields fields{{"01", "04006381333931"}, {"10", "L/7"}, {"17", "270400"}, {"3103", "000480"}};
        for (const char *text : {"010400638133393110L/7\x1d"
                                 "172704003103000480",
                                 "\x1d"
                                 "0104006381333931"
                                 "17270400"
                                 "3103000480"
                                 "10L/7",
                                 "(01)04006381333931(10)L/7(17)270400(3103)000480",
                                 "https://shop.example/p/01/4006381333931/10/L%2F7?17=270400&3103=000480&utm=x"})
            QCOMPARE(parseGs1(text), fields);
        QCOMPARE(gs1Decimal(fields, "310"), "000.480");
        QVERIFY(!gs1Decimal(fields, "392"));
        for (const char *bad : {"", "0", "0104006381333932", "01040063813339", "0104006381333931172704", "hello",
                                "https://shop.example/about", "https://shop.example/01/4006381333931?3103=48"})
            QVERIFY2(!parseGs1(bad), bad);
    }

    void placesTwoDigitYears()
    {
        const QDate today(2026, 3, 14);
        QCOMPARE(gs1Date("280200", today), QDate(2028, 2, 29));
        QCOMPARE(gs1Date("760101", today), QDate(2076, 1, 1));
        QCOMPARE(gs1Date("770101", today), QDate(1977, 1, 1));
        QVERIFY(!gs1Date("261301", today).isValid());
    }

    void refusesALabelWithAnImpossibleQuantity()
    {
        const QDate today(2026, 3, 14);
        for (const auto &[fields, quantity] :
             {std::pair{"(3107)000750(3922)499", "0"}, {"(30)12345678", "12345678"}, {"(3920)9000000", "4500000"}}) {
            BasketLine line{.name = "Ham", .unit = "kg", .unitPrice = {20'000}};
            QVERIFY_REFUSED(
                readScan(QString("(01)04006381333931") + fields, {}, today).last().applyTo(line, {"GBP", 2}, today),
                ErrorCode::Invalid, QString("a quantity of %1.").arg(quantity));
        }
    }
};

EVERTILL_TEST(BarcodeTest)

} // namespace evertill

#include "BarcodeTest.moc"
