#pragma once

#include "models/shop/catalogue/Catalogue.h"

namespace evertill {

struct ShelfLabel
{
    QString name;
    QString price;
    /// For its barcode.
    QString code;
    /// The former price and the unit price: "Was £1.20 · £2.00/kg".
    QString detail;
};

struct LabelRequest
{
    Catalogue::Filter filter;
    /// In place of the filter.
    QString productId;
    /// Only those whose price on this store's shelf has changed on that day or later.
    QDate changedSince;
    /// By the weight or the volume that ends a product's name.
    bool showsUnitPrice = false;
    /// How many of each, by the product's id, where that is not one.
    QHash<QString, qint64> copies;
};

/// A former price shows only if it was higher: the regular one beside a special, or the one before `changedSince`.
QList<ShelfLabel> shelfLabels(Transaction &transaction, const LabelRequest &request);

/// "£2.00/kg" for "Rice 500 g" at £1.00, and "/l" for "Cola 6 x 330ml". Empty if the name ends in no size.
QString unitPriceByName(const QString &name, UnitPrice price, const MoneyFormat &format, const Currency &currency);

} // namespace evertill
