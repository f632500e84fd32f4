#pragma once

#include "models/retail/offers/Promotion.h"

#include <map>
#include <vector>

namespace evertill {

// What the two ways of arranging deals share.

/// In millionths of a UnitPrice's unit, so that a percentage needs no rounding.
__extension__ using Gain = __int128;
constexpr qint64 gainPerUnit = 100 * Percent::one;

/// Units that no deal can tell apart.
struct Lot
{
    /// Of each, in a UnitPrice's units.
    qint64 price = 0;
    qint64 count = 0;
    /// Where they could go, in rising order: the index of a deal, and that of one of its groups.
    std::vector<std::pair<int, int>> places;
    /// What each gains by itself, in the best of the deals that take single units; and that deal, or -1.
    Gain gainAlone = 0;
    int dealAlone = -1;
};

/// A deal's arithmetic.
struct DealTerms
{
    /// `coin` is the currency's smallest, in a UnitPrice's units.
    DealTerms(const Promotion &deal, qint64 coin);

    std::vector<qint64> counts;
    qint64 size = 0;
    qint64 limit = 0;
    /// How many of its units, the cheapest, something comes off.
    qint64 counted = 0;
    /// It gains `rate` times the price of those, less `price`, plus as much of `amount` as they come to.
    qint64 rate = 0;
    qint64 price = 0;
    qint64 amount = 0;

    /// No unit's use of it bears on another's.
    bool takesSingleUnits() const { return size == 1 && limit == 0; }
    /// For one use, whose counted units come to `sum`. It may be negative.
    Gain gainOf(qint64 sum) const { return Gain(sum) * rate + Gain(std::min(sum, amount) - price) * gainPerUnit; }
};

/// What has been given to one deal.
struct DealUse
{
    qint64 uses = 0;
    Gain gain = 0;
    /// How many, by the index of their lot.
    std::map<int, qint64> units;
};

/// The lots, dearest first, and the deals that compete for them. All are indexes.
struct Contest
{
    std::vector<int> lots;
    std::vector<int> deals;
};

} // namespace evertill
