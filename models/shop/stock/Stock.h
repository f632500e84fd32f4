#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// A transfer is a Dispatch from one store, and later an Arrival at the other.
enum class StockWork { Delivery, Count, Adjustment, Dispatch, Arrival };

struct StockLine
{
    Product product;
    /// Never negative: the work says which way it goes.
    Quantity quantity;
    /// In a delivery, the product's new cost.
    std::optional<UnitPrice> cost;
    /// For a count: the till's level when the line was counted, and countMoment() then.
    Quantity level;
    Row moment;
};

/// One piece of stock work, which is one outbox entry.
struct StockPaper
{
    /// More would hold up a sale while it is saved.
    static constexpr qsizetype mostLines = 2000;

    StockWork work = StockWork::Delivery;
    /// A "note" for any. For a delivery the "supplier" by name, and an "attachment" with its "attachment_name"; for an
    /// adjustment the "reason"; for a dispatch the "store" by id; for an arrival the "transfer".
    QJsonObject details;
    QList<StockLine> lines;
};

/// Only the last adds to the stock.
QStringList adjustmentReasons();

/// For a transfer that this store awaits, with all that was sent.
StockPaper arrivalOf(Transaction &transaction, const QString &transferId);

/// For managers. Throws a Refusal.
void recordStock(Transaction &transaction, const Staff &staff, const StockPaper &paper);

} // namespace evertill
