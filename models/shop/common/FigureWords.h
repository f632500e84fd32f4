#pragma once

#include "models/retail/Pricing.h"
#include "models/shop/common/Figures.h"

namespace evertill {

/// As the shop writes it.
QString inWords(const QString &cell, const FigureColumn &column, const PricingRules &rules);
Figures inWords(Figures figures, const PricingRules &rules);
/// For a Document. The first two columns always stay.
Figures withoutEmptyColumns(Figures figures);

} // namespace evertill
