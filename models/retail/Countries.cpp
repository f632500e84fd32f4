#include "models/retail/Countries.h"

#include <QHash>
#include <QObject>
#include <array>
#include <unicode/uloc.h>

namespace evertill {

namespace {

/// Without case, accents, spaces or punctuation.
QString countryKey(const QString &name)
{
    QString key = name.normalized(QString::NormalizationForm_KD).toCaseFolded().replace(u'&', "and");
    return key.removeIf([](QChar each) { return !each.isLetter(); });
}

QHash<QString, QString> countriesByName()
{
    QHash<QString, QString> codes;
    const QStringList countries = countryCodes();
    // A later name replaces an earlier one, so the surest come last.
    for (const QString language :
         {"ar", "zh", "ja", "ko", "ru", "tr", "pl", "nl", "pt", "it", "fr", "es", "de", "", "en"}) {
        for (const QString &code : countries)
            codes.insert(countryKey(countryName(code, language.isEmpty() ? localeOfCountry(code) : QLocale(language))),
                         code);
    }
    for (const QString &code : countries) {
        codes.insert(countryKey(QString::fromLatin1(uloc_getISO3Country(qPrintable("und_" + code)))), code);
        codes.insert(countryKey(code), code);
    }
    const QHash<QString, QStringList> otherNames{
        {"GB",
         {"UK", "Great Britain", "Britain", "England", "Scotland", "Wales", "Northern Ireland", "Großbritannien"}},
        {"US", {"United States of America"}},
        {"AE", {"UAE"}},
        {"CZ", {"Czech Republic"}},
        {"HK", {"Hong Kong"}},
        {"KR", {"Korea", "Republic of Korea"}},
        {"MO", {"Macao", "Macau"}},
        {"NL", {"Holland", "The Netherlands"}},
        {"RU", {"Russian Federation"}},
        {"TR", {"Turkey"}}};
    for (auto country = otherNames.begin(); country != otherNames.end(); ++country) {
        for (const QString &name : *country)
            codes.insert(countryKey(name), country.key());
    }
    codes.remove(QString());
    return codes;
}

} // namespace

QStringList countryCodes()
{
    // ISO has not assigned Kosovo's, but everyone uses it.
    QStringList codes{"XK"};
    for (const char *const *code = uloc_getISOCountries(); *code != nullptr; ++code)
        codes << QString::fromLatin1(*code);
    codes.removeDuplicates();
    codes.sort();
    return codes;
}

std::optional<QString> findCountry(const QString &text)
{
    static const QHash<QString, QString> codeOfName = countriesByName();
    const auto found = codeOfName.find(countryKey(text));
    return found == codeOfName.end() ? std::nullopt : std::optional(*found);
}

Result<QString> parseCountry(const QString &text)
{
    if (const auto code = findCountry(text))
        return *code;
    return failure(
        ErrorCode::Invalid,
        QObject::tr("\"%1\" is not a country. Use its name or its two-letter code, such as DE.").arg(text.left(60)));
}

QString countryName(const QString &code, const QLocale &locale)
{
    std::array<UChar, 128> name{};
    UErrorCode status = U_ZERO_ERROR;
    const int length = uloc_getDisplayCountry(qPrintable("und_" + code),
                                              locale.language() == QLocale::C ? "en" : qPrintable(locale.name()),
                                              name.data(), name.size(), &status);
    return U_SUCCESS(status) != 0 ? QString::fromUtf16(name.data(), length) : code;
}

QLocale localeOfCountry(const QString &code)
{
    // Qt's own choice for a country can be a small language of it: Cornish for Britain.
    std::array<char, ULOC_FULLNAME_CAPACITY> likely{};
    UErrorCode status = U_ZERO_ERROR;
    uloc_addLikelySubtags(qPrintable("und_" + code), likely.data(), likely.size() - 1, &status);
    const QLocale locale(QString::fromLatin1(likely.data()));
    return locale.language() == QLocale::C ? QLocale("en_GB") : locale;
}

QString placeInWords(const QString &postcode, const QString &city, const QString &country)
{
    static const QStringList cityFirst{"AU", "BD", "CA", "GB", "GG", "ID", "IE", "IM", "IN", "JE", "LK",
                                       "LV", "MT", "NG", "NZ", "PK", "PR", "SA", "SG", "TH", "US", "ZA"};
    return (cityFirst.contains(country) ? city + u' ' + postcode : postcode + u' ' + city).trimmed();
}

} // namespace evertill
