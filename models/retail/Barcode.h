#pragma once

#include <QStringList>

namespace evertill {

/// The GS1 check digit that follows `digits`.
QChar gtinCheckDigit(QStringView digits);

/// The spellings under which a scanned code may have been stored, the exact one first. One GTIN is written with 8,
/// 12, 13 or 14 digits depending on the scanner, and a spreadsheet drops its leading zeros.
QStringList barcodeSpellings(const QString &scanned);

} // namespace evertill
