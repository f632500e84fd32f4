#include "models/retail/Sale.h"

#include <algorithm>

namespace evertill {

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

} // namespace evertill
