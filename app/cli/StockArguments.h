#pragma once

#include "app/cli/OpenTill.h"
#include "models/shop/stock/Stock.h"

namespace evertill {

/// Sets the quantities that the arguments from `first` on give, each as SKU=QUANTITY or SKU=QUANTITY@COST.
void takeQuantities(const Invocation &call, qsizetype first, OpenTill &till, StockPaper &paper);

} // namespace evertill
