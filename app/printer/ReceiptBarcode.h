#pragma once

#include <QImage>

namespace evertill {

/// `text` as a black and white symbol at most `widest` dots wide, with one pixel for each dot. It is Code 128, which
/// every scanner reads, where that fits with bars of two dots; otherwise it is a QR code. Throws a Refusal on failure.
QImage receiptBarcode(const QString &text, int widest);

} // namespace evertill
