#pragma once

#include "models/retail/offers/DealTerms.h"

namespace evertill {

/// Adds to `uses` a good arrangement of a contest that is too large for the best: again and again, the use of a deal
/// that gains most for each of its units.
void arrangeGreedily(const Contest &contest, const std::vector<Lot> &lots, const std::vector<DealTerms> &deals,
                     std::vector<DealUse> &uses);

} // namespace evertill
