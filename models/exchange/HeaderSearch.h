#pragma once

#include "models/exchange/ColumnPlan.h"
#include "models/exchange/reading/SheetText.h"

namespace evertill {

/// Where a file's table is.
struct FoundHeader
{
    SheetText sheet;
    char separator = ',';
    /// As a spreadsheet numbers it. 0 if the table has no header.
    int row = 0;
    /// One for each column. With no header, all are empty.
    QStringList headings;
};

/// The row that names the most fields, under any of the separators; sheets are tried in order. If no row names two,
/// what the cells look like tells a header from a first row of values. Throws a Refusal if there are no rows.
FoundHeader findHeader(const QList<SheetText> &sheets, const QByteArray &separators, const ImportOptions &options);

/// Tidied, and without the empty ones at the end.
QStringList asHeader(const QStringList &cells);

} // namespace evertill
