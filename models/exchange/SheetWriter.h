#pragma once

#include "models/shop/common/Figures.h"
#include "sync/protocol/Result.h"

namespace evertill {

/// Whether a spreadsheet that opens a CSV would run it, with any apostrophes before it left aside.
bool looksLikeFormula(QStringView text);

/// Gives its rows, one at a time, to the function that it is called with.
using RowSource = std::function<void(const std::function<void(const QStringList &)> &)>;

/// Writes a workbook if `path` ends in .xlsx, and otherwise CSV in UTF-8. Text stays text: in a CSV, by an apostrophe
/// before what looks like a formula. The file appears whole or not at all. Gives the number of rows.
Result<qint64> writeSheet(const QString &path, const QList<FigureColumn> &columns, const RowSource &rows);

/// With its totals as a last row.
Result<qint64> writeFigures(const QString &path, const Figures &figures);

} // namespace evertill
