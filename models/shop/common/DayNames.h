#pragma once

#include <QDate>
#include <QLocale>

// QLocale has only whole dates, and the order and punctuation of the shorter forms differ by country too.

namespace evertill {

/// "14 Mar", "14. März".
QString dayAndMonth(QDate day, const QLocale &locale);
/// "Sat, 14 Mar 2026".
QString weekdayAndDate(QDate day, const QLocale &locale);
/// Whether the day comes before the month in a date in figures.
bool writesDayFirst(const QLocale &locale);
/// "2026-03-14", or in figures as `locale` orders them; with no year, the nearest to `today`. Nothing typed is no day.
/// Throws a Refusal.
QDate parseDay(const QString &typed, QDate today, const QLocale &locale);
/// As parseDay() reads it: "14/03/2026". Empty for no day.
QString dayInFigures(QDate day, const QLocale &locale);

} // namespace evertill
