#include "models/retail/MoneyFormat.h"
#include "tests/support/Testing.h"

namespace evertill {

class NumbersTest : public QObject
{
    Q_OBJECT

private slots:
    void readsDecimalsExactly()
    {
        QCOMPARE(parseDecimal(u"12.5", 3), 12'500);
        QCOMPARE(parseDecimal(u"-0.001", 3), -1);
        QCOMPARE(parseDecimal(u".5", 1), 5);
        QCOMPARE(parseDecimal(u"1.2300", 2), 123);
        QCOMPARE(parseDecimal(u"999999999999999.999", 3), 999'999'999'999'999'999);
        for (const char *bad : {"", "-", ".", "1.234", "1,5", "1e3", "1..2", " 1", "+1", "NaN", "10000000000000000",
                                "99999999999999999999999999"})
            QVERIFY2(!parseDecimal(QString(bad), 2), bad);
    }

    void writesDecimals()
    {
        QCOMPARE(formatDecimal(12'500, 3), "12.5");
        QCOMPARE(formatDecimal(12'500, 3, 2), "12.50");
        QCOMPARE(formatDecimal(-5, 2, 2), "-0.05");
        QCOMPARE(formatDecimal(0, 4), "0");
        QCOMPARE(formatDecimal(1200, 0), "1200");
    }

    void knowsCurrencies()
    {
        QCOMPARE(must(Currency::fromCode("gbp")).digits, 2);
        QCOMPARE(must(Currency::fromCode("JPY")).digits, 0);
        QCOMPARE(must(Currency::fromCode("KWD")).digits, 3);
        QVERIFY_REFUSED(Currency::fromCode("POUNDS"), ErrorCode::Invalid, "not a currency");
        QVERIFY_REFUSED(must(Currency::fromCode("JPY")).parse("10.5"), ErrorCode::Invalid, "whole number");
    }

    void refusesAbsurdInput()
    {
        QCOMPARE(must(parseQuantity("80000")).toString(), "80000");
        for (const char *bad : {"0", "-1", "0.0001", "4006381333931", "two"})
            QVERIFY_REFUSED(parseQuantity(bad), ErrorCode::Invalid, "not a quantity");
        for (const char *bad : {"-0.01", "1.00001", "4006381333931"})
            QVERIFY_REFUSED(parsePrice(bad), ErrorCode::Invalid, "not a price");
        QVERIFY_REFUSED(parsePercent("101%"), ErrorCode::Invalid, "not a percentage. It must be at most 100.");
        QVERIFY_REFUSED(parsePrice(" "), ErrorCode::Invalid, "Type a number first.");
        QVERIFY_REFUSED(parsePrice("-1"), ErrorCode::Invalid, "It must be at least 0.");
        QVERIFY_REFUSED(parsePrice("gratis"), ErrorCode::Invalid, "Type a number such as 12.5");
    }

    void showsAmountsInTheShopsLocale()
    {
        const auto shown = [](const char *currency, const char *locale, qint64 minor) {
            return MoneyFormat(must(Currency::fromCode(currency)), QLocale(locale))
                .amount({minor})
                .replace(QChar::Nbsp, u' ');
        };
        QCOMPARE(shown("GBP", "en_GB", 123'450), "£1,234.50");
        QCOMPARE(shown("GBP", "en_GB", -5), "−£0.05");
        QCOMPARE(shown("EUR", "de_DE", 123'450), "1.234,50 €");
        QCOMPARE(shown("JPY", "en_GB", 1200), "JPY 1,200");
        QCOMPARE(shown("KWD", "en_GB", 1005), "KWD 1.005");
        // Too many digits for a double.
        QCOMPARE(shown("GBP", "en_GB", 900'719'925'474'099'301), "£9,007,199,254,740,993.01");
        QCOMPARE(MoneyFormat({"EUR", 2}, QLocale("de_DE")).plain(" 12,50"), "12.50");
    }

    void readsNumbersAsTheLocaleTypesThem()
    {
        const auto plain = [](const char *locale, const QString &typed) {
            return MoneyFormat({"EUR", 2}, QLocale(locale)).plain(typed);
        };
        QCOMPARE(plain("en_GB", "80,000"), "80000");
        QCOMPARE(plain("en_GB", "1,234.50"), "1234.50");
        QCOMPARE(plain("en_GB", "1.500"), "1.500");
        QCOMPARE(plain("en_GB", "0,355"), "0.355");
        QCOMPARE(plain("de_DE", "80.000"), "80000");
        QCOMPARE(plain("de_DE", "1,500"), "1.500");
        QCOMPARE(plain("de_DE", "1.50"), "1.50");
        QCOMPARE(plain("fr_FR", "1 234,5"), "1234.5");
        QCOMPARE(plain("de_CH", "1'234.50"), "1234.50");
        QCOMPARE(plain("en_IN", "1,00,000"), "100000");
        QCOMPARE(plain("ar_EG", "١٢٫٥"), "12.5");

        QCOMPARE(MoneyFormat({"JPY", 0}, QLocale("ja_JP")).amount({1200}), "¥1,200");
        const MoneyFormat dong({"VND", 0}, QLocale("vi_VN"));
        QVERIFY_REFUSED(dong.readAmount("96385074"), ErrorCode::Invalid, "type it as 96385074,0");
        QCOMPARE(must(dong.readAmount("96385074,0")).minor, 96'385'074);
    }
};

EVERTILL_TEST(NumbersTest)

} // namespace evertill

#include "NumbersTest.moc"
