#include "models/shop/setup/Locales.h"

#include "models/retail/Countries.h"

#include <QMap>
#include <QObject>
#include <array>
#include <unicode/uloc.h>

namespace evertill {

QString localeInWords(const QLocale &locale)
{
    // Qt's own name for a language differs by country: "Schweizer Hochdeutsch".
    const QByteArray code = locale.name().toLatin1();
    std::array<UChar, 96> name{};
    UErrorCode status = U_ZERO_ERROR;
    const int length = uloc_getDisplayLanguage(code, code, name.data(), name.size(), &status);
    const QString language =
        U_SUCCESS(status) != 0 ? QString::fromUtf16(name.data(), length) : locale.nativeLanguageName();
    return QString("%1, %2 (%3)").arg(language, locale.nativeTerritoryName(), locale.name());
}

QStringList localeChoices(const QString &country)
{
    const QLocale::Territory home = QLocale::codeToTerritory(country);
    const QString likely = likelyLocale(country).name();
    QMap<std::pair<int, QString>, QString> ranked;
    for (const QLocale &each :
         QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
        // A name leaves the script out, so it may stand for another locale than this one.
        const QLocale named(each.name());
        if (named.nativeLanguageName().isEmpty())
            continue;
        const int rank = named.name() == likely                             ? 0
                         : named.territory() == home                        ? 1
                         : named.name() == QLocale(named.language()).name() ? 2
                                                                            : 3;
        ranked.insert({rank, named.name()}, localeInWords(named));
    }
    return ranked.values();
}

Result<QString> parseLocale(const QString &typed)
{
    const QLocale locale(typed.section(u'(', -1).remove(u')').trimmed());
    if (locale.language() == QLocale::C || typed.trimmed().isEmpty())
        return failure(ErrorCode::Invalid,
                       QObject::tr("\"%1\" is not a locale. One looks like en_GB or de_DE.").arg(typed.left(60)));
    return locale.name();
}

QLocale likelyLocale(const QString &country)
{
    const QLocale system = QLocale::system();
    if (!country.isEmpty() && QLocale::territoryToCode(system.territory()) != country)
        return localeOfCountry(country);
    return QLocale(system.language() == QLocale::C ? "en_US" : system.name());
}

} // namespace evertill
