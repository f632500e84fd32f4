#include "models/shop/common/DayNames.h"

#include <QObject>
#include <QRegularExpression>
#include <unicode/datefmt.h>
#include <unicode/timezone.h>

#include "models/retail/Money.h"

namespace evertill {

namespace {

QString bySkeleton(const char16_t *skeleton, QDate day, const QLocale &locale)
{
    UErrorCode status = U_ZERO_ERROR;
    const std::unique_ptr<icu::DateFormat> format(icu::DateFormat::createInstanceForSkeleton(
        skeleton, icu::Locale(qPrintable(locale.name() + "@calendar=gregorian")), status));
    if (status > U_ZERO_ERROR)
        return locale.toString(day, QLocale::ShortFormat);
    format->setTimeZone(*icu::TimeZone::getGMT());
    icu::UnicodeString text;
    format->format(UDate(day.startOfDay(Qt::UTC).toMSecsSinceEpoch()), text);
    return QString::fromUtf16(text.getBuffer(), text.length());
}

} // namespace

QString dayAndMonth(QDate day, const QLocale &locale)
{
    return bySkeleton(u"MMMd", day, locale);
}

QString weekdayAndDate(QDate day, const QLocale &locale)
{
    return bySkeleton(u"yMMMEd", day, locale);
}

bool writesDayFirst(const QLocale &locale)
{
    const QString order = locale.dateFormat(QLocale::ShortFormat);
    return order.indexOf(u'd') < order.indexOf(u'M');
}

QDate parseDay(const QString &typed, QDate today, const QLocale &locale)
{
    const QString text = withAsciiDigits(typed).remove(u' ');
    if (text.isEmpty())
        return {};
    static const QRegularExpression form(R"(\A(\d{1,4})[./-](\d{1,2})(?:[./-](?:(\d{4}|\d\d?)\.?)?)?\z)");
    const QRegularExpressionMatch parts = form.match(text);
    const auto part = [&](int place) { return parts.captured(place).toInt(); };
    const bool isDayFirst = writesDayFirst(locale);
    const auto inYear = [&](int year) { return QDate(year, part(isDayFirst ? 2 : 1), part(isDayFirst ? 1 : 2)); };
    QDate day = parts.capturedLength(1) == 4 ? QDate(part(1), part(2), part(3))
                : part(3) > 0                ? inYear(part(3) < 100 ? part(3) + 2000 : part(3))
                                             : inYear(today.year());
    if (constexpr int halfYear = 183; part(3) == 0 && std::abs(today.daysTo(day)) > halfYear)
        day = inYear(today.year() + (day < today ? 1 : -1));
    if (!day.isValid())
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a day. Write it as %2.").arg(typed.left(40), dayInFigures(today, locale)));
    return day;
}

QString dayInFigures(QDate day, const QLocale &locale)
{
    const QString order = locale.dateFormat(QLocale::ShortFormat);
    if (order.startsWith(u'y'))
        return day.toString(Qt::ISODate);
    return day.toString(QString(writesDayFirst(locale) ? "dd/MM/yyyy" : "MM/dd/yyyy")
                            .replace(u'/', order.contains(u'.') ? u'.' : u'/'));
}

} // namespace evertill
