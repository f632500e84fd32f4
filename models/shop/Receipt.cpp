#include "models/shop/Receipt.h"

namespace evertill {

namespace {

using Style = ReceiptRow::Style;

QList<ReceiptRow> lineRows(const SaleLine &line, const MoneyFormat &format)
{
    QList<ReceiptRow> rows{{Style::Entry, line.name, format.amount(line.amount + line.basketDiscount + line.discount)}};
    if (line.quantity.units != Quantity::one)
        rows << ReceiptRow{Style::Detail, quantityAtPrice(line.quantity, line.unit, line.unitPrice, format)};
    if (line.discount != Money())
        rows << ReceiptRow{Style::Detail, QObject::tr("Discount"), format.amount(-line.discount)};
    return rows;
}

QList<ReceiptRow> paymentRows(const Sale &sale, const MoneyFormat &format)
{
    QList<ReceiptRow> rows;
    if (sale.rounding != Money())
        rows << ReceiptRow{Style::Entry, QObject::tr("Cash rounding"), format.amount(sale.rounding)};
    for (const Payment &payment : sale.payments)
        rows << ReceiptRow{Style::Entry, methodName(payment.method), format.amount(payment.tendered)};
    if (sale.change != Money())
        rows << ReceiptRow{Style::Entry, QObject::tr("Change"), format.amount(sale.change)};
    return rows;
}

} // namespace

QList<ReceiptRow> layOutReceipt(const Sale &sale, const ShopProfile &shop)
{
    const MoneyFormat format = shop.format();
    QList<ReceiptRow> rows{{Style::Title, shop.name},
                           {Style::Note, shop.locale.toString(shop.localTime(sale.soldAt), QLocale::ShortFormat)},
                           {Style::Note, sale.receipt},
                           {Style::Rule}};
    if (sale.isRefund())
        rows.insert(rows.size() - 1, {Style::Note, QObject::tr("Refund of %1").arg(sale.refundedReceipt)});
    Money subtotal;
    for (const SaleLine &line : sale.lines) {
        rows << lineRows(line, format);
        subtotal += line.amount + line.basketDiscount;
    }
    rows << ReceiptRow{Style::Rule};
    rows << rowsAboveTotal(subtotal, sale.discount, sale.pricesIncludeTax ? QList<TaxTotal>() : sale.taxes, format);
    rows << ReceiptRow{Style::Total, sale.isRefund() ? QObject::tr("Refund") : QObject::tr("Total"),
                       format.amount(sale.total)}
         << paymentRows(sale, format);
    if (sale.pricesIncludeTax && !sale.taxes.isEmpty()) {
        rows << ReceiptRow{Style::Rule};
        for (const TaxTotal &total : sale.taxes) {
            rows << ReceiptRow{
                Style::Detail,
                QObject::tr("Includes %1 on %2").arg(taxLabel(total.tax, format), format.amount(total.base)),
                format.amount(total.amount)};
        }
    }
    if (!sale.cashier.isEmpty())
        rows << ReceiptRow{Style::Rule} << ReceiptRow{Style::Note, QObject::tr("Served by %1").arg(sale.cashier)};
    return rows;
}

QList<ReceiptRow> rowsAboveTotal(Money subtotal, Money discount, const QList<TaxTotal> &addedTaxes,
                                 const MoneyFormat &format)
{
    QList<ReceiptRow> rows;
    if (discount != Money())
        rows << ReceiptRow{Style::Entry, QObject::tr("Discount"), format.amount(-discount)};
    for (const TaxTotal &total : addedTaxes)
        rows << ReceiptRow{Style::Entry, taxLabel(total.tax, format), format.amount(total.amount)};
    if (!rows.isEmpty())
        rows.prepend({Style::Entry, QObject::tr("Subtotal"), format.amount(subtotal)});
    return rows;
}

QString quantityAtPrice(Quantity quantity, const QString &unit, UnitPrice price, const MoneyFormat &format)
{
    return QString(format.quantity(quantity) + u' ' + unit).trimmed() + " × " + format.price(price);
}

QString methodName(const QString &method)
{
    if (method == cashMethod)
        return QObject::tr("Cash");
    return method == cardMethod ? QObject::tr("Card") : method;
}

QString taxLabel(const Tax &tax, const MoneyFormat &format)
{
    return tax.name + u' ' + format.percent(tax.rate);
}

} // namespace evertill
