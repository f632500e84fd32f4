#pragma once

#include "models/exchange/ColumnPlan.h"

namespace evertill {

/// What a cell looks like, whatever its heading says.
enum class CellLook : char {
    Empty = '-',
    Barcode = 'b', ///< A GTIN with the right check digit.
    Amount = 'a',  ///< A number with two decimals, or with a currency's sign.
    Number = 'n',
    Phone = 'p',
    Email = 'e',
    Code = 'c', ///< Capitals and digits, as in "AP-100".
    Words = 'w',
    Other = 'o',
};

CellLook lookOf(const QString &cell);
/// What nearly all of a column's filled cells look like, or Other.
CellLook lookOfColumn(const QList<QStringList> &rows, int column);

/// Fields that the headings leave open, for the columns whose cells can hardly be anything else. `rows` are the first
/// ones below the header.
QMap<int, ImportField> guessFromCells(const ColumnPlan &plan, const QStringList &header, const QList<QStringList> &rows,
                                      const ImportOptions &options);

} // namespace evertill
