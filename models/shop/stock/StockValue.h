#pragma once

#include "models/retail/Money.h"
#include "models/shop/common/Figures.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// By category, of the counted products on sale that are in stock: in that store, or with no id in all.
Figures stockValue(Transaction &transaction, const QString &storeId);

/// The same at cost as it was at the end of `day`. `levels` are those of then, by product; without them, it works this
/// store's out from the movements that the till holds.
Figures stockValueOn(Transaction &transaction, const QString &storeId, QDate day,
                     std::optional<QHash<QString, Quantity>> levels);

} // namespace evertill
