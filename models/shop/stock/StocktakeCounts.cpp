#include "models/shop/stock/StocktakeCounts.h"

#include "models/shop/common/MovementTime.h"
#include "models/shop/common/ShopProfile.h"

namespace evertill {

std::optional<Row> unclosedStocktake(Transaction &transaction)
{
    const QList<Row> open = transaction.rows.select(
        u"stocktakes", QString("WHERE %1 ORDER BY started_at, id LIMIT 1").arg(isUnclosedStocktake));
    return open.isEmpty() ? std::nullopt : std::optional(open.first());
}

void addToStocktake(Transaction &transaction, EntryWriter &entry, const Staff &staff, const QString &stocktakeId,
                    const StocktakeCount &count)
{
    Row row{{"stocktake_id", stocktakeId},
            {"product_id", count.productId},
            {"staff_id", staff.id},
            {"till", ShopProfile::read(transaction).tillCode()},
            {"qty", count.counted.toString()},
            {"level", count.level.toString()}};
    setField(row, "replaces", count.replaces ? true : QJsonValue());
    // Only the till that counted knows what it had seen by then.
    entry.insert(u"stocktake_counts", row,
                 momentOfCount(withSeenSpanOfCount(transaction, count.moment, count.productId)));
}

Row momentOfCount(const Row &count)
{
    Row moment;
    for (const QString column : {"moved_at", "effective_at", "seen_from", "seen_until"})
        setField(moment, column, count.value(column));
    return moment;
}

} // namespace evertill
