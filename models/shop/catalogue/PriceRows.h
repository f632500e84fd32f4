#pragma once

#include "models/shop/catalogue/Product.h"
#include "sync/replica/database/Replica.h"

#include <QDate>

namespace evertill {

/// Where, for whom and when a price holds. What is empty does not narrow it.
struct PriceTerms
{
    QString storeId;
    QString customerGroup;
    Quantity fromQuantity;
    /// The first and the last day.
    QDate starts;
    QDate ends;

    static PriceTerms fromRow(const Row &row);
    Row toRow() const;

    /// Otherwise it is a special price, which counts only where it is lower.
    bool isRegular() const { return customerGroup.isEmpty() && fromQuantity.units == 0 && !ends.isValid(); }
    bool hasStarted(QDate today) const { return !starts.isValid() || starts <= today; }
    /// Such a price is the product's own, or is about to become that.
    bool isOwn(QDate today) const { return isRegular() && storeId.isEmpty() && hasStarted(today); }
    bool operator==(const PriceTerms &) const = default;
};

struct PriceRow
{
    QString id;
    PriceTerms terms;
    UnitPrice price;
};

/// By their first day.
QList<PriceRow> priceRowsOf(Transaction &transaction, const QString &productId);
/// The store's own that started last. Nothing if it has none; with no `storeId`, if all stores have none.
std::optional<UnitPrice> regularPriceAmong(const QList<PriceRow> &rows, const QString &storeId, QDate day);
/// For a product that is as its record has it.
void applyPriceRows(Product &product, const QList<PriceRow> &rows, const QString &storeId, QDate today);

} // namespace evertill
