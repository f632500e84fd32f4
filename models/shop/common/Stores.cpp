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

} // namespace evertill
