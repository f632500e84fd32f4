#pragma once

#include "models/shop/stock/ReorderLevels.h"

namespace evertill {

/// What one store has, sells and awaits of a product.
struct Need
{
    /// The days over which `sold` is counted; those that an order is allowed to take; and those that it should then
    /// last.
    static constexpr int recentDays = 28;
    static constexpr int waitingDays = 7;
    static constexpr int lastingDays = 14;

    Product product;
    Quantity stock;
    Quantity onOrder;
    Quantity sold;
    ReorderLevel reorder;

    /// Nothing until the stock and what is on order are down to the reorder level, or to what sells while an order is
    /// awaited. Then enough, in whole cases or pieces, to reach the target; or with none, that point plus what sells in
    /// `lastingDays`.
    Quantity suggested() const;
};

/// For each of the supplier's products, by name. `sold` is by product.
QList<Need> needsOf(Transaction &transaction, const QString &supplierId, const QString &storeId,
                    const QHash<QString, Quantity> &sold);

} // namespace evertill
