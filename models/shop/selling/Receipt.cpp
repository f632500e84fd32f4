#include "models/shop/selling/Receipt.h"

#include "models/retail/Countries.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/common/QuantityWords.h"

namespace evertill {

namespace {

using Style = ReceiptRow::Style;

/// The name of the saved discount, if it was one.
QString discountLabel(const QList<Adjustment> &adjustments, const AdjustmentShares &shares, Adjustment::Effect effect)
{
    for (qsizetype place = 0; place < adjustments.size(); ++place) {
        const Adjustment &adjustment = adjustments.at(place);
        if (adjustment.effect == effect && !adjustment.name.isEmpty() && !adjustment.isAutomatic()
            && (effect == Adjustment::Effect::BasketDiscount || shares.contains(place)))
            return adjustment.name;
    }
    return QObject::tr("Discount");
}

QList<ReceiptRow> lineRows(const Sale &sale, const SaleLine &line, const MoneyFormat &format)
{
    QList<ReceiptRow> rows{{Style::Entry, line.name, format.amount(line.beforeDiscounts())}};
    if (line.parentPosition > 0)
        rows = {{Style::Detail, "+ " + line.name, line.beforeDiscounts() == Money() ? QString() : rows.first().amount}};
    else if (line.packSize.units != 0)
        rows << ReceiptRow{
            Style::Detail,
            QObject::tr("%1, in packs of %2").arg(format.quantity(line.quantity), format.quantity(line.packSize))};
    else if (line.quantity.units != Quantity::one || line.weightSource != WeightSource::Unsaid)
        rows << ReceiptRow{Style::Detail, quantityAtPrice(line.quantity, line.unit, line.unitPrice, format)};
    if (const QString weighed = weighingInWords(line.weightSource, line.tare, line.unit, format);
        !weighed.isEmpty() && !sale.isRefund())
        rows << ReceiptRow{Style::Detail, weighed};
    if (const QString offers = offersOfLine(sale.adjustments, line.adjustmentShares); !offers.isEmpty())
        rows << ReceiptRow{Style::Detail, offers};
    constexpr auto effect = Adjustment::Effect::LineDiscount;
    if (const Money off = line.discount - automaticShare(sale.adjustments, line.adjustmentShares, effect);
        off != Money())
        rows << ReceiptRow{Style::Detail, discountLabel(sale.adjustments, line.adjustmentShares, effect),
                           format.amount(-off)};
    if (!line.note.isEmpty())
        rows << ReceiptRow{Style::Detail, line.note};
    return rows;
}

/// They come after all that the receipt first said.
QList<ReceiptRow> tenderChangeRows(const Sale &sale, const ShopProfile &shop)
{
    QList<ReceiptRow> rows;
    for (const TenderChange &change : sale.tenderChanges) {
        rows << ReceiptRow{Style::Rule}
             << ReceiptRow{Style::Entry, QObject::tr("Changed to %1").arg(methodName(change.method)),
                           shop.format().amount(change.amount)}
             << ReceiptRow{Style::Detail,
                           dotted({change.reference, shop.dateAndTime(change.at), change.by, change.reason})};
    }
    return rows;
}

QList<ReceiptRow> paymentRows(const Sale &sale, const MoneyFormat &format)
{
    QList<ReceiptRow> rows;
    if (sale.rounding != Money())
        rows << ReceiptRow{Style::Entry, QObject::tr("Cash rounding"), format.amount(sale.rounding)};
    Money exchanged;
    Money onTop;
    for (const Payment &payment : sale.payments) {
        exchanged += payment.exchanged;
        onTop += payment.tip + payment.cashback;
        if (payment.tip != Money())
            rows << ReceiptRow{Style::Entry, QObject::tr("Tip"), format.amount(payment.tip)};
        if (payment.cashback != Money())
            rows << ReceiptRow{Style::Entry, QObject::tr("Cashback"), format.amount(payment.cashback)};
    }
    if (onTop != Money())
        rows << ReceiptRow{Style::Total, QObject::tr("In all"), format.amount(sale.total + sale.rounding + onTop)};
    if (exchanged != Money())
        rows << ReceiptRow{Style::Entry, QObject::tr("Exchange credit"), format.amount(exchanged)};
    for (const Payment &payment : sale.payments) {
        if (payment.exchanged != Money() && payment.exchanged == payment.tendered)
            continue;
        const bool isFromBalance = payment.draw.balance.isSet();
        rows << ReceiptRow{Style::Entry, isFromBalance ? balanceName(payment.draw.balance) : methodName(payment.method),
                           format.amount(payment.tendered - payment.exchanged)};
        if (payment.isByHand || (!payment.terminal.card.isEmpty() && payment.terminal.slip.isEmpty()))
            rows << ReceiptRow{Style::Detail, payment.isByHand ? QObject::tr("By hand") : payment.terminal.card};
        if (!payment.reference.isEmpty() && !isFromBalance)
            rows << ReceiptRow{Style::Detail, QObject::tr("Reference %1").arg(payment.reference)};
    }
    if (sale.change != Money())
        rows << ReceiptRow{Style::Entry, QObject::tr("Change"), format.amount(sale.change)};
    return rows;
}

/// One centred row for each that has any text.
QList<ReceiptRow> noteRows(const QStringList &notes)
{
    QList<ReceiptRow> rows;
    for (const QString &note : notes) {
        if (!note.isEmpty())
            rows << ReceiptRow{Style::Note, note};
    }
    return rows;
}

/// Empty if `value` is.
QString worded(const QString &wording, const QString &value)
{
    return value.isEmpty() ? QString() : wording.arg(value);
}

} // namespace

QList<ReceiptRow> letterhead(const ShopProfile &shop)
{
    return QList<ReceiptRow>{{Style::Title, shop.name}}
           + noteRows({shop.address, placeInWords(shop.postcode, shop.city, shop.country), shop.phone,
                       worded(QObject::tr("Tax number %1"), shop.taxNumber)});
}

QList<ReceiptRow> layOutReceipt(const Sale &sale, const ShopProfile &today, Printing printing)
{
    const ShopProfile shop = sale.letterhead ? today.asIn(*sale.letterhead) : today;
    const MoneyFormat format = shop.format();
    QList<ReceiptRow> rows = letterhead(shop);
    rows << noteRows({shop.dateAndTime(sale.soldAt), sale.receipt,
                      sale.withoutReceipt ? QObject::tr("Return without a receipt")
                                          : worded(QObject::tr("Refund of %1"), sale.refundedReceipt)});
    if (printing == Printing::Copy)
        rows << ReceiptRow{Style::Title, QObject::tr("COPY")};
    rows << ReceiptRow{Style::Rule};
    Money subtotal;
    for (const SaleLine &line : sale.lines) {
        rows << lineRows(sale, line, format);
        subtotal += line.amount + line.basketDiscount;
    }
    rows << ReceiptRow{Style::Rule};
    rows << rowsAboveTotal(subtotal, sale.discount, sale.adjustments,
                           sale.pricesIncludeTax ? QList<TaxTotal>() : sale.taxes, format);
    rows << ReceiptRow{Style::Total, sale.isRefund() ? QObject::tr("Refund") : QObject::tr("Total"),
                       format.amount(sale.total)}
         << paymentRows(sale, format) << savedRows(sale.adjustments, format) << balanceRows(sale, shop);
    if (sale.pricesIncludeTax && !sale.taxes.isEmpty()) {
        rows << ReceiptRow{Style::Rule};
        for (const TaxTotal &total : sale.taxes) {
            rows << ReceiptRow{
                Style::Detail,
                QObject::tr("Includes %1 on %2").arg(taxLabel(total.tax, format), format.amount(total.base)),
                format.amount(total.amount)};
        }
    }
    for (const Payment &payment : sale.payments)
        rows << slipRows(payment.terminal.slip);
    rows << ReceiptRow{Style::Rule}
         << noteRows({sale.note, worded(QObject::tr("Reason: %1"), sale.reason),
                      sale.checkedAge > 0 ? QObject::tr("Age checked: %1 or over").arg(sale.checkedAge) : QString(),
                      worded(QObject::tr("Customer: %1"), sale.customer),
                      worded(QObject::tr("Served by %1"), sale.cashier),
                      worded(QObject::tr("Approved by %1"), sale.approver), shop.receiptFooter})
         << tenderChangeRows(sale, shop) << ReceiptRow{Style::Barcode, sale.receipt};
    return rows;
}

QList<ReceiptRow> slipRows(const QStringList &slip)
{
    // A terminal pads a label and its value apart, for paper of its own width.
    constexpr qsizetype longestValue = 20;
    QList<ReceiptRow> rows(slip.isEmpty() ? 0 : 1, {Style::Rule});
    for (const QString &line : slip) {
        const qsizetype gap = line.lastIndexOf("  ");
        rows << (gap > 0 && line.size() - gap <= longestValue
                     ? ReceiptRow{Style::Detail, line.first(gap).simplified(), line.sliced(gap).trimmed()}
                     : ReceiptRow{Style::Note, line.simplified()});
    }
    return rows;
}

QString weighingInWords(WeightSource source, Quantity tare, const QString &unit, const MoneyFormat &format)
{
    if (source == WeightSource::Typed)
        return QObject::tr("Weight typed");
    return tare.units == 0 ? QString() : QObject::tr("Tare %1").arg(quantityInUnit(tare, unit, format));
}

QString offersOfLine(const QList<Adjustment> &adjustments, const AdjustmentShares &shares)
{
    QStringList names;
    for (auto share = shares.begin(); share != shares.end(); ++share) {
        const Adjustment each = adjustments.value(share.key());
        if (each.source == Adjustment::Source::Special)
            names << (each.name.isEmpty() ? QObject::tr("Special price") : QObject::tr("Price for %1").arg(each.name));
        else if (each.source == Adjustment::Source::Promotion && each.effect == Adjustment::Effect::LineDiscount)
            names << each.name;
    }
    return dotted(names);
}

QList<ReceiptRow> savedRows(const QList<Adjustment> &adjustments, const MoneyFormat &format)
{
    const Money saved = savedBy(adjustments);
    return saved > Money() ? QList<ReceiptRow>{{Style::Detail, QObject::tr("Saved on offers"), format.amount(saved)}}
                           : QList<ReceiptRow>();
}

QList<ReceiptRow> balanceRows(const Sale &sale, const ShopProfile &shop)
{
    QList<ReceiptRow> rows;
    for (auto entry = sale.balanceEntries.begin(); entry != sale.balanceEntries.end(); ++entry) {
        const PaymentKind kind = entry->balance.kind;
        const auto figure = [&](qint64 units) {
            return kind == PaymentKind::Points ? shop.format().quantity({units}) : figureInWords(kind, {units}, shop);
        };
        const auto isSame = [&](const BalanceEntry &other) { return other.balance.sumId() == entry->balance.sumId(); };
        if (kind == PaymentKind::Points)
            rows << ReceiptRow{Style::Detail,
                               entry->reason == ledger::earn     ? QObject::tr("Points earned")
                               : entry->reason == ledger::spend  ? QObject::tr("Points spent")
                               : entry->reason == ledger::refund ? QObject::tr("Points given back")
                                                                 : QObject::tr("Points taken back"),
                               figure(std::abs(entry->amount.units))};
        if (!entry->after || std::any_of(std::next(entry), sale.balanceEntries.end(), isSame))
            continue;
        const bool owes = kind == PaymentKind::Account && entry->after->units <= 0;
        rows << ReceiptRow{Style::Entry,
                           entry->balance.isCard()       ? QObject::tr("%1 now has").arg(balanceName(entry->balance))
                           : kind == PaymentKind::Points ? QObject::tr("Points now")
                           : entry->after->units == 0    ? QObject::tr("Account now")
                           : owes                        ? QObject::tr("Now owed on account")
                                                         : QObject::tr("Store credit now"),
                           figure(owes ? -entry->after->units : entry->after->units)};
        if (entry->expiresOn.isValid())
            rows << ReceiptRow{Style::Detail, QObject::tr("Good until"),
                               dayInFigures(entry->expiresOn, shop.rules.locale)};
        if (std::ranges::any_of(sale.balanceEntries,
                                [&](const BalanceEntry &each) { return each.isUnchecked && isSame(each); }))
            rows << ReceiptRow{Style::Detail, QObject::tr("As last known: it could not be checked")};
    }
    if (!rows.isEmpty())
        rows.prepend({Style::Rule});
    return rows;
}

QList<ReceiptRow> rowsAboveTotal(Money subtotal, Money discount, const QList<Adjustment> &adjustments,
                                 const QList<TaxTotal> &addedTaxes, const MoneyFormat &format)
{
    QList<ReceiptRow> rows;
    for (const Adjustment &each : adjustments) {
        if (!each.isAutomatic() || each.effect == Adjustment::Effect::Price || each.amount == Money())
            continue;
        rows << ReceiptRow{Style::Entry, each.name, format.amount(-each.amount)};
        if (each.effect == Adjustment::Effect::LineDiscount)
            subtotal += each.amount;
        else
            discount -= each.amount;
    }
    if (discount != Money())
        rows << ReceiptRow{Style::Entry, discountLabel(adjustments, {}, Adjustment::Effect::BasketDiscount),
                           format.amount(-discount)};
    for (const TaxTotal &total : addedTaxes) {
        rows << ReceiptRow{Style::Entry,
                           QObject::tr("%1 on %2").arg(taxLabel(total.tax, format), format.amount(total.base)),
                           format.amount(total.amount)};
    }
    if (!rows.isEmpty())
        rows.prepend({Style::Entry, QObject::tr("Subtotal"), format.amount(subtotal)});
    return rows;
}

QString quantityAtPrice(Quantity quantity, const QString &unit, UnitPrice price, const MoneyFormat &format)
{
    return quantityInUnit(quantity, unit, format) + " × " + format.price(price);
}

QString countInWords(const Basket &basket, const QLocale &locale)
{
    qint64 count = 0;
    for (const BasketLine &line : basket.lines) {
        const bool isCounted = line.quantity.units % Quantity::one == 0 && line.kind != LineKind::Payout;
        count += isCounted ? line.quantity.units / Quantity::one : 1;
    }
    return count == 1 ? QObject::tr("1 item") : QObject::tr("%1 items").arg(locale.toString(count));
}

QString methodName(const QString &method)
{
    if (method == cashMethod)
        return QObject::tr("Cash");
    if (const PaymentKind kind = parsePaymentKind(method); isBalance(kind))
        return balanceKindName(kind);
    return method == cardMethod ? QObject::tr("Card") : method;
}

QString tendersInWords(const QList<Tender> &tenders, const MoneyFormat &format)
{
    QStringList parts;
    for (const Tender &tender : tenders) {
        const QString amount = format.amount(tender.amount.value_or(Money()));
        // Two cards of one sale are told apart by their references.
        const bool hasTwin = std::ranges::count(tenders, tender.method, &Tender::method) > 1;
        if (isBalance(tender.kind)) {
            parts << (tender.kind == PaymentKind::Account ? QObject::tr("%1 on account").arg(amount)
                      : tender.kind == PaymentKind::Points
                          ? QObject::tr("%1 in points").arg(amount)
                          : QObject::tr("%1 on gift card …%2").arg(amount, tender.reference));
            continue;
        }
        parts << (tender.kind == PaymentKind::Cash ? QObject::tr("%1 in cash").arg(amount)
                  : isBankCard(tender.kind)        ? QObject::tr("%1 by card").arg(amount)
                                                   : QObject::tr("%1 by %2").arg(amount, tender.method))
                     + (hasTwin && !tender.reference.isEmpty() ? " (" + tender.reference + u')' : QString());
    }
    return parts.join(QObject::tr(" and "));
}

QString taxLabel(const Tax &tax, const MoneyFormat &format)
{
    return tax.name + u' ' + format.percent(tax.rate);
}

} // namespace evertill
