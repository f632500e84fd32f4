#include "models/views/catalogue/ProductTableRows.h"

#include "models/shop/common/Stores.h"

namespace evertill {

ProductTableRows::ProductTableRows(Transaction &transaction, const ShopProfile &shop)
    : m_transaction(transaction), m_shop(shop), m_stores(listStores(transaction))
{
    std::stable_partition(m_stores.begin(), m_stores.end(),
                          [&](const ListLine &store) { return store.key == shop.storeId; });
}

QList<FigureColumn> ProductTableRows::columns() const
{
    using enum FigureColumn::Kind;
    QList<FigureColumn> all{{"name", QObject::tr("Name")},
                            {"sku", QObject::tr("SKU")},
                            {"price", QObject::tr("Price"), Price},
                            {"cost", QObject::tr("Cost"), Price}};
    for (const ListLine &store : m_stores)
        all << FigureColumn{stockPrefix + store.key, m_stores.size() == 1 ? QObject::tr("Stock") : store.title, Number};
    return all << FigureColumn{"brand", QObject::tr("Brand")} << FigureColumn{"category", QObject::tr("Category")}
               << FigureColumn{"supplier", QObject::tr("Supplier")};
}

Catalogue::Order ProductTableRows::orderBy(const QString &column, bool isDescending)
{
    using enum Catalogue::Order::By;
    const QMap<QString, Catalogue::Order::By> ways{{"name", Name},        {"sku", Sku},     {"price", Price},
                                                   {"cost", Cost},        {"brand", Brand}, {"category", Category},
                                                   {"supplier", Supplier}};
    return {ways.value(column, Stock), isDescending, column.mid(stockPrefix.size())};
}

TableRow ProductTableRows::ofProduct(const Product &product) const
{
    const auto plain = [&](std::optional<UnitPrice> price) {
        return price ? price->toString(m_shop.rules.currency.digits) : QString();
    };
    TableRow row{product.id, {product.name, product.sku, plain(product.ownPrice), plain(product.cost)}};
    for (const ListLine &store : m_stores)
        row.cells << (!product.tracksStock ? QString()
                      : store.key == m_shop.storeId
                          ? product.stock.toString()
                          : Catalogue(m_transaction).stockIn(store.key, product.id).toString());
    row.cells << product.brand << liveRecordName(m_transaction, u"categories", product.categoryId)
              << liveRecordName(m_transaction, u"suppliers", product.supplierId);
    // A variant's name is made of two, which its form shows apart.
    if (!product.family.isEmpty())
        row.locked << "name";
    return row;
}

QString ProductTableRows::sharedCell(const QList<TableRow> &rows, qsizetype index) const
{
    const FigureColumn::Kind kind = columns().at(index).kind;
    QStringList cells;
    for (const TableRow &row : rows)
        cells << row.cells.at(index);
    cells.removeAll(QString());
    if (kind == FigureColumn::Kind::Number && !cells.isEmpty()) {
        Quantity sum;
        for (const QString &cell : std::as_const(cells))
            sum.units += Quantity::fromStored(cell).units;
        return sum.toString();
    }
    cells.removeDuplicates();
    if (cells.size() < 2)
        return cells.value(0);
    if (kind == FigureColumn::Kind::Text)
        return QObject::tr("Several");
    const auto [least, most] =
        std::ranges::minmax(cells, {}, [](const QString &cell) { return UnitPrice::fromStored(cell).units; });
    return m_shop.format().price(UnitPrice::fromStored(least)) + "–"
           + m_shop.format().price(UnitPrice::fromStored(most));
}

QList<TableRow> ProductTableRows::ofFamily(const QList<Product> &variants, bool isUnfolded) const
{
    TableRow head{familyKey(variants.first().family),
                  {variants.first().family, QObject::tr("%L1 variants").arg(variants.size())},
                  isUnfolded ? TableRow::Fold::Unfolded : TableRow::Fold::Folded,
                  {},
                  {"name", "sku", stockPrefix + m_shop.storeId}};
    QList<TableRow> members;
    for (const Product &variant : variants) {
        TableRow &row = members.emplaceBack(ofProduct(variant));
        row.cells.first() = variant.variant.isEmpty() ? variant.name : variant.variant;
        row.fold = TableRow::Fold::Member;
        head.members << variant.id;
    }
    while (head.cells.size() < members.first().cells.size())
        head.cells << sharedCell(members, head.cells.size());
    return isUnfolded ? QList{head} + members : QList{head};
}

} // namespace evertill
