#include "models/retail/balances/SaleBalances.h"

#include <QObject>

namespace evertill {

Money paidForPoints(const Sale &sale)
{
    Money paid = sale.total;
    for (const SaleLine &line : sale.lines)
        paid -= line.kind == LineKind::StoredValue ? line.amount : Money();
    for (const Payment &payment : sale.payments)
        paid -= payment.kind == PaymentKind::Points ? payment.amount : Money();
    return paid;
}

QList<BalanceEntry> balanceEntriesOf(const Sale &sale, const Currency &currency)
{
    QList<BalanceEntry> entries;
    for (const Payment &payment : sale.payments) {
        if (!isBalance(payment.kind) || payment.amount == Money())
            continue;
        const bool isSpend = payment.amount > Money();
        // What an exchange spends has just been refunded.
        if (!payment.draw.balance.isSet()
            || (isSpend && payment.draw.holdId.isEmpty() && payment.exchanged != payment.amount))
            refuse(ErrorCode::Invalid, QObject::tr("A payment from a balance must name it, and be checked first."));
        entries << BalanceEntry{payment.draw.balance,
                                payment.kind == PaymentKind::Points ? figureOfPoints(-payment.draw.points)
                                                                    : figureOf(-payment.amount, currency),
                                isSpend ? ledger::spend : ledger::refund, payment.draw.holdId};
    }
    for (const SaleLine &line : sale.lines) {
        if (!line.draw.balance.isSet() || line.amount == Money())
            continue;
        if (line.returnsGiftCard() && line.draw.holdId.isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("A gift card that comes back must be checked first."));
        entries << BalanceEntry{line.draw.balance, figureOf(line.amount, currency),
                                line.amount > Money() ? ledger::load : ledger::unload, line.draw.holdId};
    }
    if (sale.pointsEarned != 0)
        entries << BalanceEntry{{PaymentKind::Points, sale.customerId},
                                figureOfPoints(sale.pointsEarned),
                                sale.pointsEarned > 0 ? ledger::earn : ledger::takeBack};
    return entries;
}

void checkBalancesIn(const Basket &basket)
{
    const auto checkCustomer = [&](const BalanceRef &balance) {
        if (!balance.isCard() && balance.holderId != basket.customerId)
            refuse(ErrorCode::Invalid,
                   QObject::tr("This sale uses its customer's account or points. Take that out of it first."));
    };
    for (const BasketLine &line : basket.lines) {
        if (!line.balance.isSet())
            continue;
        if (basket.isReturn)
            refuse(ErrorCode::Invalid,
                   QObject::tr("A gift card or a payment on account only comes back with its receipt."));
        if (line.quantity.units != Quantity::one || line.listPrice)
            refuse(ErrorCode::Invalid, QObject::tr("To change %1, void it and add it again.").arg(line.name));
        checkCustomer(line.balance);
    }
    for (const Tender &part : basket.paid) {
        if (!part.draw.balance.isSet())
            continue;
        checkCustomer(part.draw.balance);
        checkIsNotLoaded(basket, part.draw.balance);
    }
}

void checkIsNotLoaded(const Basket &basket, const BalanceRef &balance)
{
    if (std::ranges::count(basket.lines, balance, &BasketLine::balance) > 0)
        refuse(ErrorCode::Invalid, balance.isCard()
                                       ? QObject::tr("A gift card cannot pay for a basket that tops it up.")
                                       : QObject::tr("An account cannot pay for a basket that pays into it."));
}

Tender tenderFrom(const BalanceRef &balance)
{
    return {
        .method = paymentKindName(balance.kind), .reference = balance.label, .kind = balance.kind, .draw = {balance}};
}

} // namespace evertill
