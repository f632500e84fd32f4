#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// A transfer is a Dispatch from one store, and later an Arrival at the other. An Order moves nothing; see
/// PurchaseOrder.
enum class StockWork { Delivery, Count, Adjustment, Dispatch, Arrival, SupplierReturn, Order };

struct StockLine
{
    Product product;
    /// Never negative: the work says which way it goes.
    Quantity quantity;
    /// What the supplier charges for one, if that is not the product's buyingPrice().
    std::optional<UnitPrice> cost;
    /// For a count: the till's level when the line was counted, and countMoment() then.
    Quantity level;
    Row moment;
    /// What an order or a transfer said would come.
    std::optional<Quantity> expected;
    /// Nobody has checked it, and its quantity is only what was expected.
    bool isPresumed = false;

    std::optional<UnitPrice> price() const { return cost ? cost : product.buyingPrice(); }
};

/// One piece of stock work, which is one outbox entry.
struct StockPaper
{
    /// More would hold up a sale while it is saved.
    static constexpr qsizetype mostLines = 2000;

    StockWork work = StockWork::Delivery;
    /// A "note" for any. For a delivery the "supplier" by name, the "order" that it is of, and an "attachment" with its
    /// "attachment_name"; for a return the "supplier"; for an adjustment the "reason"; for a dispatch the "store" by
    /// id; for an arrival the "transfer". While a stocktake is under way, a count is a part of that, unless it
    /// "ends_stocktake".
    QJsonObject details;
    QList<StockLine> lines;
};

/// Only the last adds to the stock.
QStringList adjustmentReasons();

/// For a transfer that this store awaits, with all that was sent.
StockPaper arrivalOf(Transaction &transaction, const QString &transferId);

/// Of a paper that takes goods out: names those of which this store has less than that. Empty if there are none.
QString shortfallInWords(Transaction &transaction, const StockPaper &paper);

/// For managers. Throws a Refusal.
void recordStock(Transaction &transaction, const Staff &staff, const StockPaper &paper);

} // namespace evertill
