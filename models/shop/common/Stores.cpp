#include "models/shop/common/Stores.h"

#include "models/shop/common/ShopProfile.h"

namespace evertill {

QList<ListLine> listStores(Transaction &transaction)
{
    QList<ListLine> stores;
    for (const Row &store : transaction.rows.select(u"stores", "WHERE deleted_at IS NULL ORDER BY code")) {
        const QString code = store.value(u"code").toString();
        stores << ListLine{store.value(u"id").toString(), store.value(u"name").toString(code),
                           store.value(u"address").toString(), code};
    }
    return stores;
}

QString storeTitle(Transaction &transaction, const QString &storeId)
{
    const Row store = transaction.rows.find(u"stores", storeId).value_or(Row());
    return storeId.isEmpty() ? QObject::tr("All stores")
                             : store.value(u"name").toString(store.value(u"code").toString());
}

} // namespace evertill
