#include "models/shop/common/DayNames.h"

#include <unicode/datefmt.h>
#include <unicode/timezone.h>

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

} // namespace evertill
