#include "models/shop/catalogue/Scanning.h"
#include "models/retail/Barcode.h"
#include "models/retail/Units.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/support/TestTill.h"

namespace evertill {

class ScanningTest : public QObject
{
    Q_OBJECT

    TestTill m_till;

    Result<BasketLine> scan(const QString &code)
    {
        return m_till.replica->read(
            [&](Transaction &transaction) { return lookUpScan(transaction, code).line(transaction); });
    }

    static QString ean(const QString &digits) { return digits + gtinCheckDigit(digits); }

    /// "HAM 0.75 10.88"
    QString sold(const QString &code)
    {
        const Basket basket{m_till.environment.newId(), {must(scan(code))}};
        const SaleLine line = must(ringSale(*m_till.replica, m_till.owner, basket, {})).lines.first();
        return QStringList{line.sku, line.quantity.toString(), Currency().toString(line.amount)}.join(u' ');
    }

private slots:
    void initTestCase()
    {
        m_till.found(TestTill::usualShop(), "sku,name,price,unit,barcode\n"
                                            "42,Ham,14.50,kg,\n"
                                            "SAF,Saffron,4.00,g,23000077\n"
                                            "OIL,Oil,3.00,l,23000078\n"
                                            "PIE,Pie,,,20000079\n"
                                            "TEA,Tea,3.10,,4006381333931\n"
                                            "COD,Cod,20.00,kg,036000291452\n"
                                            "GUM,Gum,0.60,,07891214\n"
                                            "OWN,Own brand,1.00,,"
                                                + ean("230000420001").toLatin1() + "\n");
        QVERIFY_REFUSED(scan(ean("230000420750")), ErrorCode::NotFound, "No product");
        QVERIFY_REFUSED(changeSettings(*m_till.replica, m_till.owner, {{"scale_labels", "Narnia"}}), ErrorCode::Invalid,
                        "not a layout");
        must(changeSettings(*m_till.replica, m_till.owner, {{"scale_labels", "se"}}));
    }

    void findsAProductHoweverItsCodeIsWritten()
    {
        QCOMPARE(sold("]E04006381333931"), "TEA 1 3.10");
        QCOMPARE(sold("0078100009124"), "GUM 1 0.60");
        QCOMPARE(sold("789121"), "GUM 1 0.60");
        QCOMPARE(sold(ean("230000420001")), "OWN 1 1.00");
    }

    void knowsAUnitInAnyLanguage()
    {
        for (const char *unit :
             {"кг", "Kilo", "公斤", "㎏", "per kg", "/kg", "Kgs.", "Kilogram (kg)", "ק\"ג", "كغ", "กก."})
            QVERIFY2(placesBelowKilogram(unit) == 0, unit);
        for (const char *unit : {"Liter(s)", "м²", "米", "Std.", "Pfund"})
            QVERIFY2(isMeasure(unit) && !placesBelowKilogram(unit), unit);
        for (const char *unit : {"", "pcs", "шт", "个", "can", "1 kg", "Bag (kg)"})
            QVERIFY2(!isMeasure(unit), unit);

        m_till.import("sku,name,price,unit,barcode\nCH,Сыр,10.00,кг,23000081\nSA,Salame,2.00,etto,23000082\n");
        QCOMPARE(sold(ean("230000810500")), "CH 0.5 5.00");
        QCOMPARE(sold(ean("230000820250")), "SA 2.5 5.00");
        QVERIFY(m_till.product("CH").isSoldInParts());
        QVERIFY(ScannedItem{m_till.product("CH")}.needsWeight());
    }

    void aWeightLabelIsChargedByTheUnit()
    {
        QCOMPARE(sold(ean("230000420750")), "42 0.75 10.88");
        QCOMPARE(sold(ean("230000770002")), "SAF 2 8.00");
        QVERIFY_REFUSED(scan(ean("230000780500")), ErrorCode::Invalid, "sold by the l");
    }

    void aPriceLabelChargesExactlyItsPrice()
    {
        // 690 g at 14.50 a kilogram would be 10.01.
        QCOMPARE(sold(ean("200000421000")), "42 0.69 10.00");
        QCOMPARE(sold(ean("200000421001")), "42 0.69 10.01");
        QCOMPARE(sold(ean("200000790350")), "PIE 1 3.50");
        QVERIFY_REFUSED(scan(ean("200000420000")), ErrorCode::Invalid, "no price on it");

        Basket basket;
        basket.add(must(scan("]C10104006381333931"
                             "3922250")));
        basket.add(must(scan("]C10104006381333931"
                             "3922250")));
        QCOMPARE(must(priceBasket(basket, {})).total.minor, 500);
    }

    void aMakersCodeBringsWeightPriceAndDate()
    {
        QCOMPARE(sold("]d20100036000291452"
                      "3103000480"
                      "17260314"),
                 "COD 0.48 9.60");
        QCOMPARE(sold("https://shop.example/01/00036000291452?3104=004805&3922=0899"), "COD 0.481 8.99");
        // The weight of a pack that is sold by the piece.
        QCOMPARE(sold("(01)04006381333931(3103)000250(15)200101"), "TEA 1 3.10");
        QVERIFY_REFUSED(scan("(01)00036000291452(17)260313"), ErrorCode::Invalid, "expired on 2026-03-13");
        QVERIFY_REFUSED(scan("(01)00036000291452(3932)9780899"), ErrorCode::Invalid, "currency of its own");
    }
};

EVERTILL_TEST(ScanningTest)

} // namespace evertill

#include "ScanningTest.moc"
