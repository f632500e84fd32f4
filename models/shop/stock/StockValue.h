#pragma once

#include "models/shop/common/Figures.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// By category, of the counted products on sale that are in stock: in that store, or with no id in all.
Figures stockValue(Transaction &transaction, const QString &storeId);

} // namespace evertill
