#pragma once

#include "models/shop/common/ListLine.h"
#include "models/shop/common/ShopProfile.h"

namespace evertill {

/// A delivery, a return to a supplier or a transfer that has been recorded.
struct StockRecord
{
    ListLine heading;
    QList<ListLine> lines;
    QString attachment;
    QString attachmentName;
    /// A transfer on its way to this store.
    bool isAwaited = false;
    /// What came into this store by it, by the product's id.
    QList<std::pair<QString, Quantity>> arrived;
};

/// This store's, newest first; but those that it awaits before all.
QList<ListLine> listStockRecords(Transaction &transaction, qsizetype count);
std::optional<StockRecord> findStockRecord(Transaction &transaction, const QString &id);
} // namespace evertill
