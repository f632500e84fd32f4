#pragma once

#include "models/shop/SalesBook.h"

namespace evertill {

/// One row of a receipt, worded and formatted, for whatever shows it.
struct ReceiptRow
{
    enum class Style {
        Title,  ///< Centred and large.
        Note,   ///< Centred and small.
        Rule,   ///< A line across.
        Entry,  ///< A label and an amount.
        Detail, ///< Small, under an entry.
        Total,
    };

    Style style;
    QString label;
    QString amount;

    bool operator==(const ReceiptRow &) const = default;
};

QList<ReceiptRow> layOutReceipt(const Sale &sale, const ShopProfile &shop);

/// The rows between a basket's lines and its total: subtotal, discount and added taxes, where there are any.
QList<ReceiptRow> rowsAboveTotal(Money subtotal, Money discount, const QList<TaxTotal> &addedTaxes,
                                 const MoneyFormat &format);

/// "2 × £1.50", or "0.35 kg × £4.00".
QString quantityAtPrice(Quantity quantity, const QString &unit, UnitPrice price, const MoneyFormat &format);
QString methodName(const QString &method);
/// "VAT 20%"
QString taxLabel(const Tax &tax, const MoneyFormat &format);

} // namespace evertill
