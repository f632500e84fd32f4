#pragma once

#include <QImage>

namespace evertill {

/// `text` as a black and white symbol at most `widest` dots wide, with one pixel for each dot. It is Code 128, which
/// every scanner reads, where that fits with bars of two dots; otherwise it is a QR code. Throws a Refusal on failure.
QImage receiptBarcode(const QString &text, int widest);

/// A shelf label's bars, with one pixel for each module: an EAN-13 where the code is one, and otherwise Code 128. Null
/// if neither can hold it.
QImage productBars(const QString &code);

} // namespace evertill
