#pragma once

#include "models/shop/staff/Staff.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

// What tills have counted for a stocktake that is under way. See Stocktake.h.

/// SQL, for a row of `stocktakes`. Two offline tills can each begin one. They are then one stocktake, and end together.
constexpr auto isUnclosedStocktake = "NOT EXISTS (SELECT 1 FROM stocktake_closes WHERE stocktake_id = stocktakes.id)";
std::optional<Row> unclosedStocktake(Transaction &transaction);

struct StocktakeCount
{
    QString productId;
    Quantity counted;
    /// What the till showed at that moment.
    Quantity level;
    /// A countMoment().
    Row moment;
    /// It takes the place of what has been counted of its product so far.
    bool replaces = false;
};

void addToStocktake(Transaction &transaction, EntryWriter &entry, const Staff &staff, const QString &stocktakeId,
                    const StocktakeCount &count);
/// The columns of a row of `stocktake_counts` that its stock movement takes over.
Row momentOfCount(const Row &count);

} // namespace evertill
