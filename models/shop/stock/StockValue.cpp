#include "models/shop/stock/StockValue.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/Plural.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/Stores.h"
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

ShelfValue &shelfCalled(QMap<QString, ShelfValue> &shelves, const QVariant &category)
{
    const QString name = category.isValid() ? category.toString() : QObject::tr("No category");
    shelves[name].name = oneLine(name);
    return shelves[name];
}

QString holderInWords(Transaction &transaction, const QString &storeId)
{
    return storeId.isEmpty() ? QObject::tr("the whole shop") : storeTitle(transaction, storeId);
}

Figures shelfFigures(const QMap<QString, ShelfValue> &shelves, const Currency &currency, qint64 uncosted,
                     const QString &coverage)
{
    using Kind = FigureColumn::Kind;
    Figures figures{QObject::tr("Stock value"),
                    coverage,
                    {{"name", QObject::tr("Category")},
                     {"qty", QObject::tr("Quantity"), Kind::Number},
                     {"cost", QObject::tr("At cost"), Kind::Amount},
                     {"price", QObject::tr("At price"), Kind::Amount}}};
    if (uncosted > 0)
        figures.coverage += u' '
                            + plural(uncosted, QObject::tr("1 product has no cost, and counts as nothing."),
                                     QObject::tr("%L1 products have no cost, and count as nothing."));
    QList<ShelfValue> sorted = shelves.values();
    std::ranges::stable_sort(sorted, std::greater(),
                             [](const ShelfValue &shelf) { return std::pair(shelf.atPrice, shelf.atCost); });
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

/// This store's, where they were above zero.
QHash<QString, Quantity> levelsBefore(Transaction &transaction, const ShopProfile &shop, QDate day)
{
    if (const QString since = transaction.meta.text(LocalMeta::HeldSince); day.toString(Qt::ISODate) < since)
        refuse(ErrorCode::NotFound,
               QObject::tr("This till holds no stock movements from before %1. The server has them, so ask that.")
                   .arg(dayInFigures(QDate::fromString(since, Qt::ISODate), shop.rules.locale)));
    QHash<QString, Quantity> levels;
    transaction.sql.each(
        "SELECT product_id, sum(qty) FROM (SELECT product_id, qty + unconfirmed AS qty FROM stock_level WHERE store_id = ?"
        " UNION ALL SELECT product_id, -qty_delta FROM stock_movements WHERE moved_at >= ?) GROUP BY 1 HAVING sum(qty) > 0",
        {shop.storeId, formatInstant(shop.endOf(day))},
        [&](const QSqlQuery &row) { levels.insert(row.value(0).toString(), {row.value(1).toLongLong()}); });
    return levels;
}

} // namespace

Figures stockValue(Transaction &transaction, const QString &storeId)
{
    const ShopProfile shop = ShopProfile::read(transaction);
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
            const qint64 held = row.value(1).toLongLong();
            ShelfValue &shelf = shelfCalled(shelves, row.value(0));
            shelf.quantity += held;
            shelf.atCost += Wide(held) * row.value(2).toLongLong();
            shelf.atPrice += Wide(held) * row.value(3).toLongLong();
            uncosted += row.isNull(2) ? 1 : 0;
        });

    Figures figures = shelfFigures(
        shelves, shop.rules.currency, uncosted,
        QObject::tr("What %1 holds now, as far as this till has synced.").arg(holderInWords(transaction, storeId)));
    figures.store = storeTitle(transaction, storeId);
    figures.from = figures.to = shop.businessDate(transaction.environment.clock.now());
    return figures;
}

Figures stockValueOn(Transaction &transaction, const QString &storeId, QDate day,
                     std::optional<QHash<QString, Quantity>> levels)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const QString end = formatInstant(shop.endOf(day));
    if (!levels)
        levels = levelsBefore(transaction, shop, day);
    QMap<QString, ShelfValue> shelves;
    qint64 uncosted = 0;
    for (auto held = levels->cbegin(); held != levels->cend(); ++held) {
        transaction.sql.each(
            "SELECT (SELECT name FROM categories WHERE id = p.category_id AND deleted_at IS NULL), coalesce((SELECT was FROM cost_changes"
            " WHERE product_id = p.id AND changed_at >= ?2 COLLATE NOCASE ORDER BY changed_at COLLATE NOCASE, id LIMIT 1), cost)"
            " FROM products p WHERE id = ?1 AND tracks_stock AND coalesce(deleted_at >= ?2, 1)",
            {held.key(), end}, [&](const QSqlQuery &row) {
                ShelfValue &shelf = shelfCalled(shelves, row.value(0));
                shelf.quantity += held->units;
                shelf.atCost += Wide(held->units) * row.value(1).toLongLong();
                uncosted += row.isNull(1) ? 1 : 0;
            });
    }
    Figures figures = shelfFigures(shelves, shop.rules.currency, uncosted,
                                   QObject::tr("What %1 held at the end of %2, at the costs of then.")
                                       .arg(holderInWords(transaction, storeId), dayInFigures(day, shop.rules.locale)));
    // The prices of then are not known.
    figures.totals.last().clear();
    for (QStringList &row : figures.rows)
        row.last().clear();
    figures.chartedColumn = 2;
    figures.store = storeTitle(transaction, storeId);
    figures.from = figures.to = day;
    return figures;
}

} // namespace evertill
