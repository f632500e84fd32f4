#pragma once

#include <QStringList>

#include <optional>

namespace evertill {

/// One or more of 0 to 9, and nothing else.
bool isDigits(QStringView text);

/// The GS1 check digit that follows `digits`.
QChar gtinCheckDigit(QStringView digits);
/// From 8 to 14 digits, of which the last is the right check digit.
bool isGtin(QStringView code);

/// Whether a number typed as an amount is more likely a barcode: a GTIN, and not a round thousand.
bool looksLikeBarcode(const QString &typed);

/// The UPC-A that a UPC-E of eight digits, or of its middle six, stands for.
std::optional<QString> expandUpcE(const QString &code);

/// The spellings under which a code may have been stored, the exact one first. One GTIN is written with 8, 12, 13 or
/// 14 digits depending on the scanner, may be shortened to a UPC-E, and loses its leading zeros in a spreadsheet.
QStringList barcodeSpellings(const QString &code);

} // namespace evertill
