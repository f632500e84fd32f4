#pragma once

#include <QStringList>

#include <functional>

namespace evertill {

/// A spreadsheet has at most 16,384 columns, 32,767 characters in a cell, and about a million rows.
constexpr qsizetype mostCellsInRow = 20'000;
constexpr qsizetype mostBytesInCell = qsizetype(8) << 20;
constexpr int mostRowsInFile = 5'000'000;

/// Calls `visit` with each row of UTF-8 and its number as a spreadsheet shows it, until `visit` returns false. Gives
/// the number of the row in which a quote opens and never closes, or 0. Throws a Refusal at the first row that passes
/// one of the limits above.
int readCsv(const QByteArray &text, char separator, const std::function<bool(int, const QStringList &)> &visit);

} // namespace evertill
