#include "models/shop/reports/RecentSales.h"

#include "models/shop/purchasing/SuggestedOrder.h"

namespace evertill {

QHash<QString, Quantity> soldLately(Replica &replica, Transport &transport, const Staff &staff, const QString &storeId)
{
    constexpr int quantityColumn = 4;
    const ShopProfile shop = must(replica.read(ShopProfile::read));
    const QDate today = shop.businessDate(replica.environment().clock.now());
    QHash<QString, Quantity> sold;
    for (const QStringList &row :
         ReportSource(replica, transport, staff,
                      {today.addDays(1 - Need::recentDays), today, storeId != shop.storeId, storeId})
             .rows("product"))
        sold.insert(row.value(0), {row.value(quantityColumn).toLongLong()});
    return sold;
}

} // namespace evertill
