#include "models/shop/catalogue/Catalogue.h"

namespace evertill {

namespace {

QString levelIn(const QString &store)
{
    return "coalesce((SELECT qty + unconfirmed FROM stock_level WHERE id = p.id || '/' || " + store + "), 0)";
}

QString sortKey(const Catalogue::Order &order, QVariantList &values)
{
    using enum Catalogue::Order::By;
    switch (order.by) {
    case Usual:
    case Name:
        return "p.name COLLATE ALPHABET";
    case Sku:
        return "p.sku COLLATE NOCASE";
    case Brand:
        return "p.brand COLLATE ALPHABET";
    case Category:
        return "(SELECT name FROM categories WHERE id = p.category_id AND deleted_at IS NULL) COLLATE ALPHABET";
    case Supplier:
        return "(SELECT name FROM suppliers WHERE id = p.supplier_id AND deleted_at IS NULL) COLLATE ALPHABET";
    case Price:
        return "p.price";
    case Cost:
        return "p.cost";
    case Stock:
        values << order.storeId;
        return "CASE WHEN p.tracks_stock THEN " + levelIn(QString("?%1").arg(values.size() + 1)) + " END";
    }
    Q_UNREACHABLE();
}

} // namespace

QString Catalogue::narrowed(const Narrowing &narrowing, QVariantList &values)
{
    QString conditions;
    const auto add = [&](const QString &condition, const QString &value) {
        if (value.isEmpty())
            return;
        values << value;
        conditions += condition.arg(values.size() + 1);
    };
    add(" AND p.category_id = ?%1", narrowing.categoryId);
    add(" AND p.brand = ?%1 COLLATE NOCASE", narrowing.brand);
    add(" AND p.supplier_id = ?%1", narrowing.supplierId);
    if (narrowing.stock == Narrowing::Stock::NotCounted)
        conditions += " AND p.tracks_stock IS NOT 1";
    else if (narrowing.stock == Narrowing::Stock::Out)
        conditions += " AND p.tracks_stock AND " + levelIn("?1") + " <= 0";
    else if (narrowing.stock == Narrowing::Stock::Low)
        conditions +=
            " AND p.tracks_stock AND " + levelIn("?1")
            + " <= coalesce((SELECT level FROM reorder_levels WHERE product_id = p.id AND for_store_id = ?1), p.reorder_level, 0)";
    return conditions;
}

bool Catalogue::isQuick(const Filter &filter, const Order &order)
{
    if (!filter.text.trimmed().isEmpty())
        return filter.narrowing == Narrowing() && order.by == Order::By::Usual;
    if (order.by == Order::By::Sku)
        return filter.narrowing == Narrowing();
    return order.by <= Order::By::Name && filter.narrowing == Narrowing{filter.narrowing.categoryId};
}

QStringList Catalogue::orderedIds(const Filter &filter, const Order &order, qsizetype count) const
{
    if (!filter.ids.isEmpty())
        return filter.ids.mid(0, count);
    QStringList ids;
    const QString text = filter.text.trimmed();
    if (!text.isEmpty() && isQuick(filter, order)) {
        Page next{.more = true};
        for (qsizetype index = 0; next.more && ids.size() < count; ++index) {
            next = search(text, index);
            for (const Product &product : std::as_const(next.products))
                ids << product.id;
        }
        return ids.mid(0, count);
    }
    // A family has seldom more variants than this, and a sort is far quicker with a limit.
    constexpr qsizetype usualVariants = 12;
    const bool isIndexed = isQuick(filter, order);
    QVariantList values{isIndexed ? -1 : count * (filter.foldsVariants ? usualVariants : 1)};
    QString source = "products p WHERE p.deleted_at IS NULL" + narrowed(filter.narrowing, values);
    if (!text.isEmpty())
        source += matching(text, values);
    const QString key =
        isIndexed && order.by != Order::By::Sku ? indexedName(filter.narrowing.categoryId) : sortKey(order, values);
    const QString direction = order.isDescending ? " DESC" : "";
    // Those that lack the value come last either way. Reading the table in its own order spares a look-up for each row.
    const QString sorting = isIndexed ? QString(key + direction)
                                      : QString(key + " IS NULL, " + key + direction + ", p.name COLLATE ALPHABET");
    QSet<QString> families;
    m_transaction.sql.scan("SELECT p.id, p.family, ?1 FROM " + source + " ORDER BY " + sorting + " LIMIT ?2",
                           QVariantList{m_storeId} + values, [&](const QSqlQuery &row) {
                               const QString family =
                                   filter.foldsVariants ? row.value(1).toString().toCaseFolded() : QString();
                               if (family.isEmpty() || !families.contains(family))
                                   ids << row.value(0).toString();
                               families << family;
                               return ids.size() < count;
                           });
    return ids;
}

QStringList Catalogue::brands() const
{
    constexpr qsizetype mostBrands = 1000;
    QStringList names;
    while (names.size() < mostBrands) {
        const QVariant next = m_transaction.sql.value(
            "SELECT brand FROM products WHERE brand > ? COLLATE NOCASE AND brand IS NOT NULL AND deleted_at IS NULL"
            " ORDER BY brand COLLATE NOCASE LIMIT 1",
            {names.isEmpty() ? "" : names.last()});
        if (!next.isValid())
            break;
        names << next.toString();
    }
    return names;
}

} // namespace evertill
