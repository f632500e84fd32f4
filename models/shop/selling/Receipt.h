#pragma once

#include "models/shop/selling/SalesBook.h"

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
        Heading, ///< Over a part of a report.
        Barcode, ///< The label, for a scanner. Only on paper.
    };

    Style style;
    QString label;
    QString amount;

    bool isCentred() const { return style == Style::Title || style == Style::Note; }
    bool operator==(const ReceiptRow &) const = default;
};

enum class Printing { Original, Copy };

/// With the shop's details as they were, unless the sale is one of release 0.1.0.
QList<ReceiptRow> layOutReceipt(const Sale &sale, const ShopProfile &today, Printing printing = Printing::Original);
/// The shop's name and details.
QList<ReceiptRow> letterhead(const ShopProfile &shop);

/// The rows between a basket's lines and its total: subtotal, discount and added taxes, where there are any.
QList<ReceiptRow> rowsAboveTotal(Money subtotal, Money discount, const QList<Adjustment> &adjustments,
                                 const QList<TaxTotal> &addedTaxes, const MoneyFormat &format);

/// "2 × £1.50", or "0.35 kg × £4.00".
QString quantityAtPrice(Quantity quantity, const QString &unit, UnitPrice price, const MoneyFormat &format);
/// "3 items". A weighed piece counts as one, and so does a payout.
QString countInWords(const Basket &basket, const QLocale &locale);
QString methodName(const QString &method);
/// "£3.00 by card and £2.00 in cash"
QString tendersInWords(const QList<Tender> &tenders, const MoneyFormat &format);
/// "VAT 20%"
QString taxLabel(const Tax &tax, const MoneyFormat &format);

/// The special price and the deals that a line has, by name. Empty for none.
QString offersOfLine(const QList<Adjustment> &adjustments, const AdjustmentShares &shares);
/// What those and an offer on the basket came to, if anything.
QList<ReceiptRow> savedRows(const QList<Adjustment> &adjustments, const MoneyFormat &format);

/// What a stored sale has left on each card, account and count of points that it touched.
QList<ReceiptRow> balanceRows(const Sale &sale, const ShopProfile &shop);

/// A card terminal's lines, under a rule.
QList<ReceiptRow> slipRows(const QStringList &slip);
/// "Weight typed", "Tare 0.012 kg", or nothing.
QString weighingInWords(WeightSource source, Quantity tare, const QString &unit, const MoneyFormat &format);

} // namespace evertill
