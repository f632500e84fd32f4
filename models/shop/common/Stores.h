#pragma once

#include "models/shop/common/ListLine.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// The tenant's, by code. The title is its name, and the figure its code.
QList<ListLine> listStores(Transaction &transaction);

/// Its name, or else its code. With no id, "All stores".
QString storeTitle(Transaction &transaction, const QString &storeId);

} // namespace evertill
