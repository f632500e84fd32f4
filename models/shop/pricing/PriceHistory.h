#pragma once

#include "models/shop/catalogue/PriceRows.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// A row of `price_changes`.
struct PriceEvent
{
    PriceTerms terms;
    /// Nothing if it was taken away.
    std::optional<UnitPrice> price;
    std::optional<UnitPrice> was;
    QString staffId;
    Instant at;
};

/// Newest first. What an API key wrote, a till of release 0.1.0, or the settling of a conflict, is not in it.
QList<PriceEvent> priceHistory(Transaction &transaction, const QString &productId, qsizetype count = -1);

/// For managers. With no `price` it takes the one on those terms away. Gives the id of its record.
Result<QString> setPrice(Replica &replica, const Staff &staff, const QString &productId, const PriceTerms &terms,
                         std::optional<UnitPrice> price);

} // namespace evertill
