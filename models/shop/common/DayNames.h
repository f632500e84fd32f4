#pragma once

#include <QDate>
#include <QLocale>

// QLocale has only whole dates, and the order and punctuation of the shorter forms differ by country too.

namespace evertill {

/// "14 Mar", "14. März".
QString dayAndMonth(QDate day, const QLocale &locale);
/// "Sat, 14 Mar 2026".
QString weekdayAndDate(QDate day, const QLocale &locale);

} // namespace evertill
