#pragma once

#include "models/retail/Pricing.h"

namespace evertill {

constexpr QStringView cashMethod = u"cash";
/// Taken on a separate terminal. The till never sees a card's number.
constexpr QStringView cardMethod = u"card";

/// What the customer hands over.
struct Tender
{
    QString method;
    /// Without one, it covers whatever the others leave.
    std::optional<Money> amount;
};

struct Payment
{
    QString method;
    /// What the shop keeps.
    Money amount;
    /// What was handed over: for cash, the amount and the change.
    Money tendered;

    bool operator==(const Payment &) const = default;
};

/// The payments add up to the total plus `rounding`.
struct Settlement
{
    QList<Payment> payments;
    Money rounding;
    Money change;
};

/// `amount` as it can be paid in the shop's coins.
Money cashDue(Money amount, const PricingRules &rules);

/// Only cash is rounded, and only cash gives change. No tenders at all means exact cash.
Result<Settlement> settle(Money total, const QList<Tender> &tenders, const PricingRules &rules);

/// Up to `count` round sums above `due` that a customer is likely to hand over, smallest first.
QList<Money> likelyNotes(Money due, const Currency &currency, qsizetype count);

} // namespace evertill
