#pragma once

#include "models/retail/offers/DealTerms.h"

namespace evertill {

struct DealArrangement
{
    /// For each deal.
    std::vector<DealUse> uses;
    /// The deals that one more unit would complete, with those that are left over.
    std::vector<int> oneAway;
    /// No contest was too large for the best arrangement.
    bool isExact = true;
};

/// Gives each unit to one deal at most. `lots` are dearest first, in an order that does not depend on the scanning. The
/// work is bounded in steps and not in time, so every till finds the same.
DealArrangement arrangeDeals(const std::vector<Lot> &offered, const std::vector<DealTerms> &deals);

} // namespace evertill
