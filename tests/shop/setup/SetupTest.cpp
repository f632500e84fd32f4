#include "models/retail/Countries.h"
#include "models/shop/common/ClockCheck.h"
#include "models/shop/common/TimeZones.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/setup/CountryCustoms.h"
#include "models/shop/setup/DemoShop.h"
#include "models/shop/setup/Locales.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/staff/Pins.h"
#include "tests/support/TestTill.h"

namespace evertill {

class SetupTest : public QObject
{
    Q_OBJECT

private slots:
    void namesEachMistake()
    {
        const auto with = [](QString NewShop::*field, const QString &value) {
            NewShop shop = TestTill::usualShop();
            shop.*field = value;
            return checkNewShop(shop);
        };
        QVERIFY(with(&NewShop::storeCode, "main2"));
        QVERIFY_REFUSED(with(&NewShop::name, " "), ErrorCode::Invalid, "needs a name");
        QVERIFY_REFUSED(with(&NewShop::storeCode, "MAIN-1"), ErrorCode::Invalid, "not a store code");
        QVERIFY_REFUSED(with(&NewShop::currency, "XYZ"), ErrorCode::Invalid, "not a currency");
        QVERIFY_REFUSED(with(&NewShop::timezone, "Europe/Atlantis"), ErrorCode::Invalid, "not a time zone");
        QVERIFY_REFUSED(with(&NewShop::locale, "klingon"), ErrorCode::Invalid, "not a locale");
        QVERIFY_REFUSED(with(&NewShop::rounding, "down"), ErrorCode::Invalid, "half-up or half-even");
        QVERIFY_REFUSED(with(&NewShop::cashRounding, "0.005"), ErrorCode::Invalid, "not an amount");
        QVERIFY_REFUSED(with(&NewShop::cashRounding, "5"), ErrorCode::Invalid, "with its decimals");
        QVERIFY(with(&NewShop::cashRounding, "5.00"));
        QVERIFY_REFUSED(with(&NewShop::country, "Atlantis"), ErrorCode::Invalid, "not a country");
        QVERIFY_REFUSED(with(&NewShop::usualTax, "190"), ErrorCode::Invalid, "not a percentage");
        QVERIFY_REFUSED(with(&NewShop::usualTax, "0.19"), ErrorCode::Invalid, "fraction or a percentage");
        QVERIFY_REFUSED(with(&NewShop::pin, "12"), ErrorCode::Invalid, "4 to 8 digits");
        QVERIFY_REFUSED(with(&NewShop::ownerEmail, "owner"), ErrorCode::Invalid, "not an email");
        QVERIFY_REFUSED(with(&NewShop::password, "short"), ErrorCode::Invalid, "at least 8");
    }

    void aTillHasOneShop()
    {
        TestTill till;
        till.found();
        QVERIFY_REFUSED(foundShop(*till.replica, TestTill::usualShop()), ErrorCode::Invalid, "already belongs");
        QCOMPARE(till.count("shops"), 1);
    }

    void theOwnerSignsInWithNoServer()
    {
        TestTill till;
        till.found();
        QCOMPARE(must(signIn(*till.replica, till.network, " Owner@Shop.Example", ownerPassword)).id, till.owner.id);
        QVERIFY_REFUSED(signIn(*till.replica, till.network, ownerEmail, "wrong horse"), ErrorCode::Denied,
                        "do not match");
        QVERIFY_REFUSED(signIn(*till.replica, till.network, "other@shop.example", ""), ErrorCode::Denied,
                        "do not match");
    }

    void theDemoHasDaysOfHistory()
    {
        TestTill till;
        must(makeDemoShop(*till.replica));
        QSet<QString> days;
        for (const QString &receipt : till.receipts())
            days << receipt.section(u'-', 1, 1);
        QCOMPARE(days.size(), 9);
        QCOMPARE(till.count("shift_closes"), 8);
        QCOMPARE(till.count("products"), 48);
        QVERIFY(!till.read(clockIsImplausible));
        QVERIFY(signIn(*till.replica, till.network, demoEmail, demoPassword));
    }

    void aCountryGetsItsMainLanguage()
    {
        QStringList locales;
        for (const char *zone :
             {"Europe/London", "America/Chicago", "Africa/Lagos", "Europe/Zurich", "America/Mexico_City"})
            locales << likelyLocale(countryOfZone(zone)).name();
        QCOMPARE(locales.join(u' '), "en_GB en_US en_NG de_CH es_MX");
    }

    void theUsualTaxIsChargedFromTheFirstSale()
    {
        NewShop details = TestTill::usualShop();
        details.pricesIncludeTax = false;
        details.usualTax = "5+7";
        details.taxName = "GST+PST";
        details.otherTaxRates = {"0", ""};
        details.pin = usualPin;
        TestTill till;
        till.found(details, "sku,name,price\nHAT,Hat,100\n");
        QStringList taxes;
        for (const Tax &tax : till.read([](Transaction &transaction) { return Catalogue(transaction).taxes(); }))
            taxes << tax.name + u' ' + tax.rate.toString();
        QCOMPARE(taxes.join(", "), "GST 0, GST 5, PST 7");
        QCOMPARE(till.sell({"HAT"}).total, Money{11200});
        QVERIFY(signInWithPin(*till.replica, till.owner.id, usualPin));
    }

    void everyCountrySuggestsAShopThatCanBeMade()
    {
        const QStringList uninhabited{"AQ", "BV", "GS", "HM", "TF"};
        for (const QString &country : countryCodes()) {
            const CountryCustoms customs = CountryCustoms::of(country);
            NewShop shop = TestTill::usualShop();
            std::tie(shop.country, shop.currency, shop.timezone, shop.locale, shop.cashRounding, shop.otherTaxRates) =
                std::tie(country, customs.currency, customs.timezone, customs.locale, customs.cashRounding,
                         customs.taxRates);
            const Result<> checked = checkNewShop(shop);
            QVERIFY2(
                uninhabited.contains(country) || (checked && Currency::currentCodes().contains(customs.currency)),
                qPrintable(country + u' ' + customs.currency + u' ' + (checked ? QString() : checked.error().message)));
            for (const QString language : {"en", "de", "es"})
                QCOMPARE(findCountry(countryName(country, QLocale(language))), country);
        }
        const CountryCustoms germany = CountryCustoms::of("DE");
        QCOMPARE(QStringList({germany.currency, germany.timezone, germany.locale, germany.taxName}) + germany.taxRates,
                 QStringList({"EUR", "Europe/Berlin", "de_DE", "MwSt", "19", "7"}));
        QCOMPARE(CountryCustoms::of("BG").currency, "EUR");
        QVERIFY(!CountryCustoms::of("US").pricesIncludeTax && CountryCustoms::of("US").taxRates.isEmpty());
    }

    void currenciesAreTodaysAndTheWithdrawnStillOpen()
    {
        for (const QString code : {"ZWG", "XCG"})
            QVERIFY(Currency::currentCodes().contains(code) && Currency::fromCode(code));
        QVERIFY(!Currency::currentCodes().contains("BGN"));
        // Release 0.1.0 took whatever Qt knew.
        for (const QLocale &locale :
             QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
            const QString code = locale.currencySymbol(QLocale::CurrencyIsoCode);
            QVERIFY2(code.isEmpty() || Currency::fromCode(code), qPrintable(code));
        }
    }

    void aTimeZoneMayBeGivenByAnAlias()
    {
        QStringList zones;
        for (const char *typed : {"Etc/UTC", "GMT", "Asia/Calcutta", "US/Eastern", "europe/oslo", "America/New York",
                                  "Europe/Kiev", "Japan"})
            zones << must(parseTimeZone(typed));
        QCOMPARE(zones.join(u' '),
                 "UTC UTC Asia/Kolkata America/New_York Europe/Oslo America/New_York Europe/Kyiv Asia/Tokyo");
        QVERIFY_REFUSED(parseTimeZone("../../etc/passwd"), ErrorCode::Invalid, "not a time zone");
    }

    void noLocalePrintsAPatternsLetterInATime()
    {
        const Instant morning = parseInstant("2026-03-14T10:53:00.000Z");
        for (const QLocale &locale :
             QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
            const ShopProfile shop{.rules = {.locale = locale}, .zone = QTimeZone::utc()};
            const QString shown = QString(shop.dateAndTime(morning) + shop.timeOfDay(morning))
                                      .remove(locale.amText(), Qt::CaseInsensitive);
            QVERIFY2(!shown.contains(u'B'), qPrintable(locale.name() + u' ' + shown));
        }
        const ShopProfile taiwan{.rules = {.locale = QLocale("zh_TW")}, .zone = QTimeZone::utc()};
        QCOMPARE(taiwan.timeOfDay(morning), "上午10:53");
    }

    void aNewWayOfWritingLeavesOldReceiptsAlone()
    {
        TestTill till;
        till.found(TestTill::usualShop(), "sku,name,price\nHAT,Hat,1200\n");
        const auto printed = [&](const Sale &sale) {
            QStringList texts;
            for (const ReceiptRow &row : layOutReceipt(sale, till.read(ShopProfile::read), Printing::Copy))
                texts << row.label << row.amount;
            return texts;
        };
        const Sale before = till.sell({"HAT"});
        const QStringList first = printed(before);
        must(changeSettings(*till.replica, till.owner,
                            {{"locale", "de_DE"},
                             {"hide_decimals", "yes"},
                             {"postcode", "10115"},
                             {"city", "Berlin"},
                             {"country", "Deutschland"}}));
        QCOMPARE(till.read(readSettings).value("country"), "DE");
        QCOMPARE(printed(before), first);
        const QStringList second = printed(till.sell({"HAT"}));
        QVERIFY2(second.contains("10115 Berlin") && second.contains("1.200\u00a0£"), qPrintable(second.join(u'|')));
        QCOMPARE(till.read(ShopProfile::read).format().amount({120050}), "1.200,50\u00a0£");
    }
};

EVERTILL_TEST(SetupTest)

} // namespace evertill

#include "SetupTest.moc"
