#pragma once

#include "models/shop/selling/Printer.h"

namespace evertill {

/// On the two commonest sheets: A4 with 21 labels of 63.5 × 38.1 mm, and Letter with 30 of 2⅝ × 1 inch. Throws a
/// Refusal, and then leaves no file.
void writeLabelSheets(const QList<ShelfLabel> &labels, const QString &path, bool onLetterPaper,
                      const std::function<bool(qsizetype)> &proceed);

} // namespace evertill
