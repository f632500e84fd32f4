#pragma once

#include "models/shop/common/ListLine.h"
#include "models/shop/common/ShopProfile.h"

namespace evertill {

// Stock changes only through these facts.

QString movementInWords(const QString &reason);
/// In this store, newest first, as far back as the till holds them.
QList<ListLine> stockHistory(Transaction &transaction, const QString &productId, qsizetype count);

} // namespace evertill
