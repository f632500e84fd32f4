#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/views/tables/TableModel.h"

namespace evertill {

/// Lays products out for the back office's table. A family's variants can share a row.
class ProductTableRows
{
public:
    /// The name of the column for a store's stock is this and the store's id.
    static constexpr QLatin1StringView stockPrefix{"stock/"};

    ProductTableRows(Transaction &transaction, const ShopProfile &shop);

    QList<FigureColumn> columns() const;
    TableRow ofProduct(const Product &product) const;
    /// With a row for each variant after it, if it is unfolded.
    QList<TableRow> ofFamily(const QList<Product> &variants, bool isUnfolded) const;
    static QString familyKey(const QString &family) { return "family/" + family.toCaseFolded(); }
    static Catalogue::Order orderBy(const QString &column, bool isDescending);

private:
    QString sharedCell(const QList<TableRow> &rows, qsizetype index) const;

    Transaction &m_transaction;
    const ShopProfile &m_shop;
    /// This one first.
    QList<ListLine> m_stores;
};

} // namespace evertill
