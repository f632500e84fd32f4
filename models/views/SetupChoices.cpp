#include "models/views/SetupChoices.h"

#include "models/retail/Money.h"
#include "models/shop/ShopSetup.h"

#include <QTimeZone>

namespace evertill {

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
    return QLocale(likelyLocale(timezone)).currencySymbol(QLocale::CurrencyIsoCode);
}

bool SetupChoices::likelyIncludesTax(const QString &timezone)
{
    const QLocale::Territory country = QLocale(likelyLocale(timezone)).territory();
    return country != QLocale::UnitedStates && country != QLocale::Canada;
}

} // namespace evertill
