#include "models/views/setup/SetupChoices.h"

#include "models/retail/Money.h"
#include "models/shop/setup/ShopSetup.h"

#include <QTimeZone>

namespace evertill {

namespace {

QString localeInWords(const QLocale &locale)
{
    return QString("%1, %2 (%3)").arg(locale.nativeLanguageName(), locale.nativeTerritoryName(), locale.name());
}

} // namespace

QStringList SetupChoices::locales()
{
    QMap<QString, QString> byCode;
    for (const QLocale &each :
         QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
        // A code leaves the script out, so it may stand for another than this one.
        if (const QLocale named(each.name()); !named.nativeLanguageName().isEmpty())
            byCode.insert(named.name(), localeInWords(named));
    }
    return byCode.values();
}

QString SetupChoices::likelyLocale(const QString &timezone)
{
    return localeInWords(QLocale(evertill::likelyLocale(timezone)));
}

QString SetupChoices::localeCode(const QString &choice)
{
    return choice.section(u'(', -1).remove(u')').trimmed();
}

QStringList SetupChoices::currencies()
{
    return Currency::knownCodes();
}

QStringList SetupChoices::timezones()
{
    QStringList names;
    for (const QByteArray &id : QTimeZone::availableTimeZoneIds()) {
        if (id.contains('/') || id == "UTC")
            names << QString::fromLatin1(id);
    }
    return names;
}

QString SetupChoices::likelyTimezone()
{
    const QString system = QString::fromLatin1(QTimeZone::systemTimeZoneId());
    return timezones().contains(system) ? system : "UTC";
}

QString SetupChoices::likelyCurrency(const QString &timezone)
{
    return QLocale(evertill::likelyLocale(timezone)).currencySymbol(QLocale::CurrencyIsoCode);
}

bool SetupChoices::likelyIncludesTax(const QString &timezone)
{
    const QLocale::Territory country = QLocale(evertill::likelyLocale(timezone)).territory();
    return country != QLocale::UnitedStates && country != QLocale::Canada;
}

} // namespace evertill
