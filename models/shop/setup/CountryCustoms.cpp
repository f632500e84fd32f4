#include "models/shop/setup/CountryCustoms.h"

#include "models/retail/Countries.h"
#include "models/shop/common/TimeZones.h"
#include "models/shop/setup/Locales.h"

#include <QHash>
#include <QObject>
#include <QTimeZone>

namespace evertill {

namespace {

/// A tax's name and then its rates, as at the start of 2026.
const QHash<QString, QString> &usualTaxes()
{
    static const QHash<QString, QString> taxes{
        {"AE", "VAT 5 0"},       {"AL", "TVSH 20 6"},     {"AR", "IVA 21 10.5"},      {"AT", "USt 20 10 13"},
        {"AU", "GST 10 0"},      {"BA", "PDV 17"},        {"BD", "VAT 15"},           {"BE", "BTW/TVA 21 6 12"},
        {"BG", "ДДС 20 9"},      {"BH", "VAT 10 0"},      {"BO", "IVA 13"},           {"CH", "MWST 8.1 2.6"},
        {"CL", "IVA 19"},        {"CN", "增值税 13 9 6"}, {"CO", "IVA 19 5 0"},       {"CR", "IVA 13 1"},
        {"CY", "ΦΠΑ 19 9 5"},    {"CZ", "DPH 21 12"},     {"DE", "MwSt 19 7"},        {"DK", "Moms 25"},
        {"DO", "ITBIS 18 16 0"}, {"DZ", "TVA 19 9"},      {"EC", "IVA 15 0"},         {"EE", "KM 24 9"},
        {"EG", "VAT 14 0"},      {"ES", "IVA 21 10 4"},   {"FI", "ALV 25.5 13.5 10"}, {"FR", "TVA 20 10 5.5"},
        {"GB", "VAT 20 5 0"},    {"GE", "დღგ 18"},        {"GR", "ΦΠΑ 24 13 6"},      {"GT", "IVA 12"},
        {"HR", "PDV 25 13 5"},   {"HU", "ÁFA 27 18 5"},   {"ID", "PPN 11"},           {"IE", "VAT 23 13.5 9 0"},
        {"IL", "מע״מ 18 0"},     {"IN", "GST 18 5 0"},    {"IS", "VSK 24 11"},        {"IT", "IVA 22 10 5 4"},
        {"JO", "GST 16"},        {"JP", "消費税 10 8"},   {"KE", "VAT 16 0"},         {"KR", "부가세 10 0"},
        {"KZ", "НДС 16"},        {"LK", "VAT 18"},        {"LT", "PVM 21 12 5"},      {"LU", "TVA 17 8 3"},
        {"LV", "PVN 21 12 5"},   {"MA", "TVA 20 10"},     {"MD", "TVA 20 8"},         {"ME", "PDV 21 15 7"},
        {"MK", "ДДВ 18 10 5"},   {"MT", "VAT 18 5 0"},    {"MX", "IVA 16 0"},         {"NG", "VAT 7.5 0"},
        {"NL", "BTW 21 9"},      {"NO", "MVA 25 15 12"},  {"NP", "VAT 13"},           {"NZ", "GST 15"},
        {"OM", "VAT 5 0"},       {"PE", "IGV 18"},        {"PH", "VAT 12"},           {"PK", "GST 18"},
        {"PL", "VAT 23 8 5"},    {"PT", "IVA 23 13 6"},   {"PY", "IVA 10 5"},         {"RO", "TVA 21 11"},
        {"RS", "PDV 20 10"},     {"RU", "НДС 22 10"},     {"SA", "VAT 15"},           {"SE", "Moms 25 12 6"},
        {"SG", "GST 9"},         {"SI", "DDV 22 9.5 5"},  {"SK", "DPH 23 19 5"},      {"TH", "VAT 7"},
        {"TN", "TVA 19 13 7"},   {"TR", "KDV 20 10 1"},   {"TW", "營業稅 5"},         {"TZ", "VAT 18"},
        {"UA", "ПДВ 20 7"},      {"UG", "VAT 18"},        {"UY", "IVA 22 10"},        {"VN", "GTGT 10 8 5"},
        {"ZA", "VAT 15 0"}};
    return taxes;
}

QString currencyOfCountry(const QString &country)
{
    // Changed since Qt 6.4's data.
    static const QHash<QString, QString> newer{{"BG", "EUR"}, {"CQ", "GBP"}, {"CW", "XCG"}, {"HR", "EUR"},
                                               {"SL", "SLE"}, {"SX", "XCG"}, {"ZW", "ZWG"}};
    const QList<QLocale> locales =
        QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::codeToTerritory(country));
    return newer.value(country, locales.value(0, QLocale::c()).currencySymbol(QLocale::CurrencyIsoCode));
}

QString zoneOfComputer()
{
    return parseTimeZone(QString::fromLatin1(QTimeZone::systemTimeZoneId())).value_or("UTC");
}

/// This computer's, if that is in the country; or else the one where most of its people live.
QString zoneOfCountry(const QString &country)
{
    static const QHash<QString, QString> mainZones{{"AR", "America/Argentina/Buenos_Aires"},
                                                   {"AU", "Australia/Sydney"},
                                                   {"BR", "America/Sao_Paulo"},
                                                   {"CA", "America/Toronto"},
                                                   {"CD", "Africa/Kinshasa"},
                                                   {"CL", "America/Santiago"},
                                                   {"CN", "Asia/Shanghai"},
                                                   {"CY", "Asia/Nicosia"},
                                                   {"DE", "Europe/Berlin"},
                                                   {"EC", "America/Guayaquil"},
                                                   {"ES", "Europe/Madrid"},
                                                   {"GL", "America/Nuuk"},
                                                   {"ID", "Asia/Jakarta"},
                                                   {"KI", "Pacific/Tarawa"},
                                                   {"KZ", "Asia/Almaty"},
                                                   {"MH", "Pacific/Majuro"},
                                                   {"MN", "Asia/Ulaanbaatar"},
                                                   {"MX", "America/Mexico_City"},
                                                   {"MY", "Asia/Kuala_Lumpur"},
                                                   {"NZ", "Pacific/Auckland"},
                                                   {"PF", "Pacific/Tahiti"},
                                                   {"PG", "Pacific/Port_Moresby"},
                                                   {"PT", "Europe/Lisbon"},
                                                   {"RU", "Europe/Moscow"},
                                                   {"UA", "Europe/Kyiv"},
                                                   {"US", "America/New_York"},
                                                   {"UZ", "Asia/Tashkent"},
                                                   {"XK", "Europe/Belgrade"}};
    QString own = zoneOfComputer();
    if (countryOfZone(own) == country)
        return own;
    const QList<QByteArray> zones = QTimeZone::availableTimeZoneIds(QLocale::codeToTerritory(country));
    return parseTimeZone(mainZones.value(country, QString::fromLatin1(zones.value(0)))).value_or(own);
}

} // namespace

CountryCustoms CountryCustoms::of(const QString &country)
{
    static const QStringList addTaxAtTheTill{"CA", "PR", "US"};
    static const QStringList withoutSmallCoins{"AFN", "ALL", "AMD", "COP", "CRC", "HUF", "IDR", "IQD",
                                               "IRR", "KHR", "KZT", "LAK", "LBP", "MGA", "MMK", "MNT",
                                               "PKR", "SOS", "SYP", "TWD", "TZS", "UZS", "YER"};
    static const QHash<QString, QString> smallestCoins{
        {"AU", "0.05"}, {"BE", "0.05"}, {"CA", "0.05"}, {"CH", "0.05"}, {"CL", "10"},   {"CZ", "1"},    {"DK", "0.50"},
        {"EE", "0.05"}, {"FI", "0.05"}, {"HU", "5.00"}, {"IL", "0.10"}, {"LI", "0.05"}, {"LT", "0.05"}, {"MY", "0.05"},
        {"NL", "0.05"}, {"NO", "1"},    {"NZ", "0.10"}, {"SE", "1"},    {"SK", "0.05"}, {"TW", "1"},    {"ZA", "0.10"}};
    const QString currency = currencyOfCountry(country);
    const QStringList tax = usualTaxes().value(country).split(u' ');
    return {.currency = currency,
            .timezone = zoneOfCountry(country),
            .locale = likelyLocale(country).name(),
            .cashRounding = smallestCoins.value(country),
            .hidesDecimals = withoutSmallCoins.contains(currency),
            .pricesIncludeTax = !addTaxAtTheTill.contains(country),
            .taxName = country == u"US" ? QObject::tr("Sales tax") : tax.first(),
            .taxRates = tax.mid(1)};
}

QString likelyCountry()
{
    const QString ofZone = countryOfZone(zoneOfComputer());
    return ofZone.isEmpty() ? findCountry(QLocale::territoryToCode(QLocale::system().territory())).value_or(QString())
                            : ofZone;
}

} // namespace evertill
