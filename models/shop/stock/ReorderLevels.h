#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// When one store orders a product, and up to what.
struct ReorderLevel
{
    std::optional<Quantity> level;
    std::optional<Quantity> target;
};

/// The store's own, or else the product's.
ReorderLevel reorderLevelOf(Transaction &transaction, const Product &product, const QString &storeId);

/// For a manager who works in that store. `fields` are "level" and "target" as plain numbers; an empty one is taken
/// away.
Result<> setReorderLevel(Replica &replica, const Staff &staff, const QString &productId, const QString &storeId,
                         const QMap<QString, QString> &fields);

} // namespace evertill
