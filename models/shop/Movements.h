#pragma once

#include "models/shop/ListLine.h"
#include "models/shop/ShopProfile.h"

namespace evertill {

// Stock changes only through these facts.

/// Now, as a movement's `moved_at` and `effective_at`.
Row movementMoment(Transaction &transaction);

QString movementInWords(const QString &reason);
/// In this store, newest first, as far back as the till holds them.
QList<ListLine> stockHistory(Transaction &transaction, const QString &productId, qsizetype count);

} // namespace evertill
