#pragma once

#include "models/shop/common/Figures.h"
#include "sync/protocol/Result.h"

#include <QLocale>

namespace evertill {

/// Whether a spreadsheet that opens a CSV would run it, with any apostrophes before it left aside.
bool looksLikeFormula(QStringView text);

/// Gives its rows, one at a time, to the function that it is called with.
using RowSource = std::function<void(const std::function<void(const QStringList &)> &)>;

/// Writes a workbook if `path` ends in .xlsx, and otherwise CSV in UTF-8. Text stays text: in a CSV, by an apostrophe
/// before what looks like a formula. The file appears whole or not at all. Gives the number of rows.
/// With a `locale`, a CSV has its decimal mark and its order of dates, and semicolons between cells where that mark is
/// a comma.
Result<qint64> writeSheet(const QString &path, const QList<FigureColumn> &columns, const RowSource &rows,
                          const std::optional<QLocale> &locale = {});

/// With its totals as the last rows; and, if it has them, its store and its days as the last columns.
Result<qint64> writeFigures(const QString &path, Figures figures, const std::optional<QLocale> &locale = {});
/// For a file, with no extension: "Sales by day Corner Shop 2026-03-01 2026-03-31".
QString fileNameOf(const Figures &figures);

/// Whole or not at all. Throws a Refusal.
void writeWholeFile(const QString &path, const QByteArray &content);

} // namespace evertill
