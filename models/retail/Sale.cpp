#include "models/retail/Sale.h"

#include <QObject>
#include <algorithm>

namespace evertill {

namespace {

bool isOwedByTerminal(const Payment &payment)
{
    return payment.kind == PaymentKind::Terminal && payment.amount < payment.exchanged;
}

} // namespace

Sale Sale::asPaid() const
{
    Sale sale = *this;
    for (const TenderChange &made : tenderChanges) {
        const auto payment = std::ranges::find(sale.payments, made.paymentId, &Payment::id);
        if (payment == sale.payments.end())
            continue;
        sale.rounding += made.amount - payment->amount;
        *payment = {made.method, made.amount, made.amount, made.reference, {}, made.kind, made.paymentId};
    }
    return sale;
}

bool Sale::hasPayouts() const
{
    return std::ranges::any_of(lines, [](const SaleLine &line) { return rulesOf(line.kind).goesToCustomer; });
}

QList<Payment> Sale::owedByTerminal() const
{
    QList<Payment> owed = payments;
    owed.removeIf(std::not_fn(isOwedByTerminal));
    return owed;
}

void Sale::notePaidBack(PaidBack paidBack)
{
    for (Payment &payment : payments) {
        if (!isOwedByTerminal(payment))
            continue;
        if (paidBack.value(payment.reversesId).charged == payment.owedBack()) {
            payment.terminal = paidBack.take(payment.reversesId);
            payment.reference = payment.terminal.reference;
        } else {
            std::tie(payment.kind, payment.terminal) = std::tuple(PaymentKind::Card, TerminalRecord());
        }
    }
    if (!paidBack.isEmpty())
        refuse(ErrorCode::Stale, QObject::tr("Another till has refunded part of this sale meanwhile."));
}

} // namespace evertill
