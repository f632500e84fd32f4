#include "models/shop/purchasing/SuggestedOrder.h"

#include "models/shop/purchasing/PurchaseOrders.h"

namespace evertill {

Quantity Need::suggested() const
{
    const qint64 lately = std::max<qint64>(0, sold.units);
    const qint64 point = std::max(reorder.level.value_or(Quantity()).units, lately * waitingDays / recentDays);
    const qint64 coming = std::max<qint64>(0, stock.units) + onOrder.units;
    if (!product.tracksStock || coming > point || (!reorder.level && !reorder.target && lately == 0))
        return {};
    // It must end above the point, or the same order would be suggested again.
    const qint64 goal =
        std::max(point + 1, reorder.target ? reorder.target->units : point + lately * lastingDays / recentDays);
    const qint64 step = product.caseSize.value_or(Quantity{Quantity::one}).units;
    return std::min(largestQuantity, Quantity{step > 0 ? (goal - coming + step - 1) / step * step : goal - coming});
}

QList<Need> needsOf(Transaction &transaction, const QString &supplierId, const QString &storeId,
                    const QHash<QString, Quantity> &sold)
{
    const Catalogue catalogue(transaction);
    const QHash<QString, Quantity> coming = onOrder(transaction, storeId);
    QList<Need> needs;
    if (!supplierId.isEmpty())
        catalogue.forEach({.narrowing = {.supplierId = supplierId}}, [&](const Product &product) {
            needs << Need{product, catalogue.stockIn(storeId, product.id), coming.value(product.id),
                          sold.value(product.id), reorderLevelOf(transaction, product, storeId)};
        });
    return needs;
}

} // namespace evertill
