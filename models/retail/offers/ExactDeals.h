#pragma once

#include "models/retail/offers/DealTerms.h"

namespace evertill {

/// Adds to `uses` the arrangement of a contest that gains most, counting what each unit left over would gain alone.
/// It takes its work off `steps`. If those run out it gives false, and has added nothing.
///
/// It goes through the units from the dearest down, and keeps the best way to reach each state: which uses of which
/// deals have been begun, and what they still lack. So the last units to join a use are its cheapest.
bool arrangeExactly(const Contest &contest, const std::vector<Lot> &lots, const std::vector<DealTerms> &deals,
                    qint64 &steps, std::vector<DealUse> &uses);

} // namespace evertill
