#pragma once

#include "models/shop/common/Figures.h"
#include "models/shop/stock/Stock.h"

namespace evertill {

// A count of all of a store's counted products, or of one category's. Any of its tills adds lists to it, and they add
// up, since a product may stand on a shelf and in the stockroom. No stock changes until it is finished. All of this is
// for managers.

struct Stocktake
{
    QString id;
    Instant startedAt;
    QString startedBy;
    /// Empty for everything.
    QString categoryId;
    QString category;
    /// The row of `stocktake_closes` that stands. Empty while it is open.
    Row close;

    bool isOpen() const { return close.isEmpty(); }
    /// Its date and what it is of; how it ended; and what the variance is worth.
    ListLine heading(const ShopProfile &shop) const;
};

struct StocktakeLine
{
    Product product;
    /// The level when it was last counted; or now, if it has not been.
    Quantity expected;
    std::optional<Quantity> counted;
    /// Those that counted it.
    QStringList tills;
    Row moment;

    Money variance(const Currency &currency) const;
};

/// Newest first.
QList<Stocktake> listStocktakes(Transaction &transaction, qsizetype count);
std::optional<Stocktake> openStocktake(Transaction &transaction);
/// By name. It reads the whole catalogue for those that nobody has counted, and leaves out any of which there should be
/// none.
QList<StocktakeLine> stocktakeLines(Transaction &transaction, const Stocktake &stocktake);
/// A row for each, with what the difference is worth at cost.
Figures stocktakeFigures(const QList<StocktakeLine> &lines, const Currency &currency);
/// The same of one that has been finished, for each product that differed or was not counted.
Figures stocktakePaper(Transaction &transaction, const Stocktake &stocktake);

Result<> startStocktake(Replica &replica, const Staff &staff, const QString &categoryId = {});
/// It takes the place of what has been counted of that product so far.
Result<> recountInStocktake(Replica &replica, const Staff &staff, const QString &productId, Quantity counted);

enum class Uncounted { Stay, BecomeNothing };
/// Sets the levels in short writes, and then keeps the paper. If it is broken off, it can be finished again.
Result<Stocktake> finishStocktake(Replica &replica, const Staff &staff, Uncounted uncounted);
Result<> abandonStocktake(Replica &replica, const Staff &staff);

} // namespace evertill
