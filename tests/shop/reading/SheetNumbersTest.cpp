#include "models/exchange/reading/SheetNumbers.h"
#include "models/exchange/reading/SheetText.h"
#include "tests/support/TestTill.h"

namespace evertill {

class SheetNumbersTest : public QObject
{
    Q_OBJECT

    /// From "EUR de_DE", or "EUR en_US DE" for a shop in another country than its locale's.
    static ShopRegion regionOf(const QString &shop)
    {
        return {must(Currency::fromCode(shop.section(u' ', 0, 0))), QLocale(shop.section(u' ', 1, 1)),
                QLocale::codeToTerritory(shop.section(u' ', 2, 2))};
    }

    /// Of cells with "|" between: the first one's value or "?" for a problem, then "!" for each note.
    static QString read(const NumberOrigin &origin, NumberKind kind, const QString &cells)
    {
        SheetNumbers numbers(origin);
        for (const QString &cell : cells.split(u'|'))
            numbers.learnFrom(cell, kind);
        const Result<QString> value = numbers.plain(cells.section(u'|', 0, 0), kind);
        return (value && parseDecimal(*value, 6) ? *value : "?") + QString(numbers.notes().size(), u'!');
    }

private slots:
    void readsAPrice_data()
    {
        QTest::addColumn<QString>("shop");
        QTest::addColumn<QString>("cells");
        QTest::addColumn<QString>("price");
        const QList<std::array<QString, 3>> rows{{"CLP es_CL", "1.990|800", "1990!"},
                                                 {"CLP es_CL", "$4.500", "4500!"},
                                                 {"CLP es_CL", "1.99|800", "1.99!"},
                                                 {"CLP es_CL", "1.990|1.299.990", "1990"},
                                                 {"JPY ja_JP", "1,200", "1200!"},
                                                 {"JPY ja_JP", "￥１，２００", "1200!"},
                                                 {"JPY ja_JP", "980円", "980"},
                                                 {"KRW ko_KR", "12,000원", "12000!"},
                                                 {"IDR id_ID", "Rp12.000", "12000!"},
                                                 {"IDR en_US", "Rp. 12.000,-", "12000!"},
                                                 {"VND vi_VN", "25.000đ", "25000!"},
                                                 {"EUR de_DE", "1.299|2", "1299!"},
                                                 {"EUR de_DE", "1.299|2.50", "1.299"},
                                                 {"EUR de_DE", "1,299", "?"},
                                                 {"EUR de_DE", "3€50", "3.50"},
                                                 {"EUR de_DE", "49,– €", "49"},
                                                 {"EUR de_DE", "5k€", "?"},
                                                 {"EUR fr_FR", "1.299", "?"},
                                                 {"EUR fr_FR", "1\u202f299,50\u00a0€", "1299.50"},
                                                 {"EUR en_US DE", "1.299", "?"},
                                                 {"CHF de_CH", "Fr. 1’299.–", "1299"},
                                                 {"GBP en_GB", "1,200", "1200!"},
                                                 {"GBP en_GB", "1.459", "1.459!"},
                                                 {"GBP en_GB", "1,200|1,50|2.50", "?"},
                                                 {"GBP en_GB", "50p", "0.50"},
                                                 {"GBP en_GB", "EUR 4.50", "4.50!"},
                                                 {"GBP en_GB", "(£3.00)", "-3.00"},
                                                 {"GBP en_GB", "1.20E+00", "1.20"},
                                                 {"GBP en_GB", "5e-2", "0.05"},
                                                 {"GBP en_GB", "1.23E+05", "123000!"},
                                                 {"GBP en_GB", "2 for 5", "?"},
                                                 {"GBP en_GB", "1½", "?"},
                                                 {"USD en_US", "$.50", "0.50"},
                                                 {"USD en_US", "99¢", "0.99"},
                                                 {"USD en_US", "US$ 12.50 USD", "12.50"},
                                                 {"INR en_IN", "₹1,20,000.50", "120000.50"},
                                                 {"INR en_IN", "Rs.50/-", "50"},
                                                 {"INR hi_IN", "२४० रु", "240"},
                                                 {"PEN es_PE", "S/.12.50", "12.50"},
                                                 {"KWD ar_KW", "1.250 د.ك", "1.250"},
                                                 {"TND fr_TN", "1,250", "1.250"},
                                                 {"SAR ar_SA", "\u200f١٬٢٣٤٫٥٠ ر.س.\u200f", "1234.50"},
                                                 {"SAR ar_SA", "١٫٢٥٠", "1.250"},
                                                 {"ILS he_IL", "6.90 ש\"ח", "6.90"},
                                                 {"THB th_TH", "๔๕ บาท", "45"},
                                                 {"RUB ru_RU", "1 299,90 руб.", "1299.90"}};
        for (const auto &[shop, cells, price] : rows)
            QTest::newRow(qPrintable(shop + u' ' + cells)) << shop << cells << price;
    }

    void readsAPrice()
    {
        QFETCH(QString, shop);
        QFETCH(QString, cells);
        QTEST(read({regionOf(shop)}, NumberKind::Price, cells), "price");
    }

    void readsAStockLevel()
    {
        const NumberOrigin german{regionOf("EUR de_DE")};
        QCOMPARE(read(german, NumberKind::Stock, "1.200|4"), "1200!");
        QCOMPARE(read(german, NumberKind::Stock, "5.000|12.000"), "?");
        QCOMPARE(read(german, NumberKind::Stock, "1.200|4000"), "?");
        QCOMPARE(read(german, NumberKind::Stock, "1,6667"), "1.667");
        QCOMPARE(read(german, NumberKind::Stock, "-1.0005"), "-1.001");
        QCOMPARE(read({regionOf("JPY ja_JP")}, NumberKind::Stock, "1.250"), "1.250");
    }

    void aProgramsPointMarksDecimals()
    {
        using enum NumberOrigin::Writer;
        QCOMPARE(read({regionOf("IDR id_ID"), KnownProgram}, NumberKind::Stock, "5.000"), "5.000");
        QCOMPARE(read({regionOf("JPY ja_JP"), KnownProgram}, NumberKind::Price, "980.000"), "980.000");
        QCOMPARE(read({regionOf("CLP es_CL"), Evertill}, NumberKind::Price, "1.234"), "1.234");
        // Its template, filled in by hand.
        QCOMPARE(read({regionOf("CLP es_CL"), KnownProgram}, NumberKind::Price, "1.990"), "1990!");
    }

    void aWorkbooksNumbersSayNothingOfItsText()
    {
        QCOMPARE(read({.region = regionOf("EUR de_DE"), .hasNumberCells = true}, NumberKind::Price, "1.299|2.5"),
                 "1299!");
    }

    void saysWhenAWorkbookMayHideAPricesDecimals()
    {
        const NumberOrigin workbook{.region = regionOf("GBP en_GB"), .hasNumberCells = true};
        QCOMPARE(read(workbook, NumberKind::Price, QChar(certainNumber) + QString("2.388")), "2.388!");
        QCOMPARE(read(workbook, NumberKind::Price, "2.39"), "2.39");
    }

    void codesAndRatesAreReadHoweverTheyWereTyped()
    {
        TestTill till;
        till.found(TestTill::usualShop(), "sku,name,price,barcode,tax\n"
                                          "11530.0,Tea,10,４００６３８１３３３９３１,１０％\n"
                                          "1.0,Jam,10,\"201,203,201,125\",١٥٪\n");
        QCOMPARE(till.search("4006381333931"), QStringList{"11530"});
        QCOMPARE(till.search("201203201125"), QStringList{"1.0"});
        QCOMPARE(till.sell({"11530", "1.0"}).tax.minor, 100 + 150);
    }

    void anImportGoesByItsShop()
    {
        NewShop shop = TestTill::usualShop();
        shop.currency = "CLP";
        shop.timezone = "America/Santiago";
        shop.locale = "es_CL";
        TestTill till;
        till.found(shop, {});
        const ImportReport report = till.import("sku,name,price,stock\nA,Pan,1.990,1.6667\n", ImportMode::Save,
                                                importOptionsFor(till.read(ShopProfile::read), ImportKind::Products));
        QCOMPARE(till.product("A").price->toString(), "1990");
        QCOMPARE(till.stock("A"), "1.667");
        QCOMPARE(report.notes.filter("\"1.990\" were read as thousands (1990)").size(), 1);
    }
};

EVERTILL_TEST(SheetNumbersTest)

} // namespace evertill

#include "SheetNumbersTest.moc"
