#include "models/retail/Demands.h"

namespace evertill {

QList<Demand> demandsOf(const Sale &sale, const Currency &currency)
{
    // A refund pays back what was stored, and that has had its approval.
    Money withoutPayouts = sale.total;
    for (const SaleLine &line : sale.lines)
        withoutPayouts -= rulesOf(line.kind).goesToCustomer ? line.amount : Money();
    QList<Demand> demands;
    if (!sale.soldAtStoreId.isEmpty())
        demands << Demand{Deed::OtherStores};
    if (!sale.refundOf.isEmpty() && std::min(sale.total, withoutPayouts) <= Money())
        return QList<Demand>{{Deed::Refund, std::max(-sale.total, Money())}} + demands;
    const auto asSold = [&](Money amount) { return sale.withoutReceipt ? -amount : amount; };
    Money returned = sale.withoutReceipt ? -sale.total : Money();
    Demand onBasket{Deed::Discount, asSold(sale.discount)};
    for (qsizetype index = 0; index < sale.lines.size(); ++index) {
        const SaleLine &line = sale.lines.at(index);
        const Money gross = asSold(line.beforeDiscounts());
        if (line.listPrice) {
            const Money listed = asSold(amountAt(line.quantity, *line.listPrice, currency));
            demands << Demand{Deed::PriceChange, listed - gross, listed, index};
        }
        if (const Money off =
                line.discount
                - automaticShare(sale.adjustments, line.adjustmentShares, Adjustment::Effect::LineDiscount);
            off != Money())
            demands << Demand{Deed::Discount, asSold(off), gross, index};
        if (line.isPartOfPiece)
            demands << Demand{Deed::PartOfPiece, gross, {}, index};
        if (rulesOf(line.kind).goesToCustomer)
            demands << Demand{Deed::PaidOut, -gross, {}, index};
        else if (!sale.withoutReceipt && line.amount < Money())
            returned -= line.amount;
        onBasket.amount -=
            asSold(automaticShare(sale.adjustments, line.adjustmentShares, Adjustment::Effect::BasketDiscount));
        onBasket.base += line.takesDiscounts() ? asSold(line.amount + line.basketDiscount) : Money();
    }
    if (onBasket.amount != Money())
        demands << onBasket;
    if (sale.isRefund() || returned > Money() || withoutPayouts < Money())
        demands.prepend(
            {sale.refundOf.isEmpty() ? Deed::ReturnWithoutReceipt : Deed::Refund, std::max(returned, -withoutPayouts)});
    return demands;
}

QList<Demand> demandsOfCash(Money amount)
{
    return {amount < Money() ? Demand{Deed::PaidOut, -amount} : Demand{Deed::PaidIn, amount}};
}

QList<Demand> demandsOfEvent(const QString &kind, Money amount)
{
    if (kind.startsWith(u"void_"))
        return {{Deed::Void, amount}};
    if (kind == u"no_sale" || kind == u"product_by_pin")
        return {{kind == u"no_sale" ? Deed::NoSale : Deed::ProductByPin}};
    return {};
}

Money givenAway(const QList<Demand> &demands)
{
    Money sum;
    for (const Demand &demand : demands)
        sum += demand.deed == Deed::Discount || demand.deed == Deed::PriceChange ? demand.amount : Money();
    return sum;
}

} // namespace evertill
