#include "models/shop/stock/StockValue.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/WideSums.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

namespace {

struct ShelfValue
{
    QString name;
    /// In the units of a Quantity.
    Wide quantity = 0;
    /// Quantity times unit price, unrounded.
    Wide atCost = 0;
    Wide atPrice = 0;
};

} // namespace

Figures stockValue(Transaction &transaction, const QString &storeId)
{
    const Currency currency = ShopProfile::read(transaction).rules.currency;
    const QString today = Catalogue(transaction).today().toString(Qt::ISODate);
    QMap<QString, ShelfValue> shelves;
    qint64 uncosted = 0;
    transaction.sql.each(
        "SELECT (SELECT name FROM categories WHERE id = p.category_id AND deleted_at IS NULL), qty + unconfirmed, cost,"
        // The regular price in the store that holds it.
        " coalesce((SELECT price FROM prices r WHERE r.product_id = p.id AND r.deleted_at IS NULL"
        "  AND coalesce(for_store_id, stock_level.store_id) = stock_level.store_id AND coalesce(starts, '') <= ?2"
        "  AND coalesce(customer_group, from_qty, ends) IS NULL ORDER BY for_store_id IS NULL, starts DESC, r.id DESC LIMIT 1), price)"
        " FROM stock_level CROSS JOIN products p ON p.id = product_id WHERE store_id = coalesce(?1, store_id)"
        " AND qty + unconfirmed > 0 AND tracks_stock AND p.deleted_at IS NULL",
        {storeId.isEmpty() ? QVariant() : storeId, today}, [&](const QSqlQuery &row) {
            const QString name = row.isNull(0) ? QObject::tr("No category") : row.value(0).toString();
            const qint64 held = row.value(1).toLongLong();
            ShelfValue &shelf = shelves[name];
            shelf.name = oneLine(name);
            shelf.quantity += held;
            shelf.atCost += Wide(held) * row.value(2).toLongLong();
            shelf.atPrice += Wide(held) * row.value(3).toLongLong();
            uncosted += row.isNull(2) ? 1 : 0;
        });

    using Kind = FigureColumn::Kind;
    const Row store = transaction.rows.find(u"stores", storeId).value_or(Row());
    Figures figures{
        QObject::tr("Stock value"),
        QObject::tr("What %1 holds now, as far as this till has synced.")
            .arg(store.value(u"name").toString(store.value(u"code").toString(QObject::tr("the whole shop")))),
        {{"name", QObject::tr("Category")},
         {"qty", QObject::tr("Quantity"), Kind::Number},
         {"cost", QObject::tr("At cost"), Kind::Amount},
         {"price", QObject::tr("At price"), Kind::Amount}}};
    if (uncosted > 0)
        figures.coverage += u' ' + QObject::tr("Products with no cost count as nothing at cost: %L1.").arg(uncosted);
    QList<ShelfValue> sorted = shelves.values();
    std::ranges::stable_sort(sorted, std::greater(), &ShelfValue::atPrice);
    const qint64 coin = powerOfTen(Quantity::scale + UnitPrice::scale - currency.digits);
    const auto cells = [&](const QString &name, Wide units, Wide atCost, Wide atPrice) {
        return QStringList{name, Quantity{narrowed(units)}.toString(), currency.toString({narrowed(atCost)}),
                           currency.toString({narrowed(atPrice)})};
    };
    Wide quantity = 0;
    Wide cost = 0;
    Wide price = 0;
    for (const ShelfValue &shelf : std::as_const(sorted)) {
        const Wide atCost = dividedRounding(shelf.atCost, coin);
        const Wide atPrice = dividedRounding(shelf.atPrice, coin);
        figures.rows << cells(shelf.name, shelf.quantity, atCost, atPrice);
        quantity += shelf.quantity;
        cost += atCost;
        price += atPrice;
    }
    figures.totals = cells(QObject::tr("Total"), quantity, cost, price);
    figures.chartedColumn = 3;
    return figures;
}

} // namespace evertill
