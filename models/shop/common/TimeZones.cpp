#include "models/shop/common/TimeZones.h"

#include <QLocale>
#include <QObject>
#include <QTimeZone>
#include <array>
#include <unicode/ucal.h>

namespace evertill {

namespace {

/// The one name that ICU gives a zone and all of its aliases. Empty if it is not a zone.
QString canonicalZone(const QString &name)
{
    std::array<UChar, 64> canonical{};
    UBool isListed = 0;
    UErrorCode status = U_ZERO_ERROR;
    const int length = ucal_getCanonicalTimeZoneID(QStringView(name).utf16(), int(name.size()), canonical.data(),
                                                   canonical.size(), &isListed, &status);
    return U_SUCCESS(status) != 0 && isListed != 0 ? QString::fromUtf16(canonical.data(), length) : QString();
}

} // namespace

QStringList timeZoneNames()
{
    QStringList names;
    for (const QByteArray &id : QTimeZone::availableTimeZoneIds()) {
        if (id.contains('/') || id == "UTC")
            names << QString::fromLatin1(id);
    }
    return names;
}

Result<QString> parseTimeZone(const QString &typed)
{
    const QString name = typed.trimmed().replace(u' ', u'_');
    const QString canonical = canonicalZone(name);
    if (canonical == u"Etc/UTC" || canonical == u"Etc/GMT")
        return "UTC";
    const QList<QByteArray> listed = QTimeZone::availableTimeZoneIds();
    for (const QByteArray &id : listed) {
        if (name.compare(QLatin1String(id), Qt::CaseInsensitive) == 0)
            return QString::fromLatin1(id);
    }
    if (!canonical.isEmpty()) {
        for (const QByteArray &id : listed) {
            if (canonicalZone(QString::fromLatin1(id)) == canonical)
                return QString::fromLatin1(id);
        }
        if (QTimeZone(canonical.toUtf8()).isValid())
            return canonical;
    }
    return failure(ErrorCode::Invalid,
                   QObject::tr("\"%1\" is not a time zone. One looks like Europe/London or America/New_York.")
                       .arg(typed.left(60)));
}

QString countryOfZone(const QString &zone)
{
    const QLocale::Territory country = QTimeZone(zone.toUtf8()).territory();
    return country == QLocale::AnyTerritory ? QString() : QLocale::territoryToCode(country);
}

} // namespace evertill
