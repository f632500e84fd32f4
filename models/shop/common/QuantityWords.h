#pragma once

#include "models/retail/MoneyFormat.h"

namespace evertill {

/// "0.5 kg", or "1.5 × 100 g".
inline QString quantityInUnit(Quantity quantity, const QString &unit, const MoneyFormat &format)
{
    const bool startsWithFigure = !unit.isEmpty() && unit.front().isDigit();
    return QString(format.quantity(quantity) + (startsWithFigure ? " × " : " ") + unit).trimmed();
}

} // namespace evertill
