#include "models/shop/catalogue/Packs.h"

#include "models/retail/Barcode.h"
#include "sync/replica/database/Replica.h"

#include <QSqlQuery>

namespace evertill {

namespace {

QList<Pack> packsWhere(Transaction &transaction, const QString &condition, const QString &value)
{
    QList<Pack> packs;
    transaction.sql.each(
        "SELECT k.id, k.code, p.id, k.qty, k.price FROM packs k CROSS JOIN products own ON own.id = k.product_id"
        " CROSS JOIN products p ON p.id = CASE WHEN own.deleted_at IS NULL THEN own.id ELSE own.merged_into END"
        " WHERE k.deleted_at IS NULL AND p.deleted_at IS NULL AND k.qty > 0 AND "
            + condition + " ORDER BY +k.id",
        {value}, [&](const QSqlQuery &row) {
            packs << Pack{row.value(0).toString(),
                          row.value(1).toString(),
                          row.value(2).toString(),
                          {row.value(3).toLongLong()},
                          row.value(4).isValid() ? std::optional(UnitPrice{row.value(4).toLongLong()}) : std::nullopt};
        });
    return packs;
}

} // namespace

std::optional<Pack> findPack(Transaction &transaction, const QString &code)
{
    if (!transaction.sql.value(QStringLiteral("SELECT 1 FROM packs LIMIT 1")).isValid())
        return std::nullopt;
    for (const QString &spelling : barcodeSpellings(code)) {
        if (const QList<Pack> found = packsWhere(transaction, "k.code = ? COLLATE NOCASE", spelling); !found.isEmpty())
            return found.first();
    }
    return std::nullopt;
}

QList<Pack> packsOf(Transaction &transaction, const QString &productId)
{
    return packsWhere(transaction, "k.product_id = ?", productId);
}

} // namespace evertill
