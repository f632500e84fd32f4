#pragma once

#include "models/retail/Pricing.h"

namespace evertill {

/// What fits on the payment screen.
constexpr qsizetype mostNamedTenders = 6;

struct Payment
{
    QString method;
    /// What the shop keeps.
    Money amount;
    /// What was handed over: the amount, and for cash the change, or for a card the tip and the cashback.
    Money tendered;
    QString reference;
    /// The part that an exchange set against its other half, so that it never changed hands.
    Money exchanged;
    PaymentKind kind = kindOfMethod(method);
    /// Empty until it has been stored, unless its tender had one.
    QString id;
    /// In a refund: the id of the payment that this gives back.
    QString reversesId;
    Money tip;
    Money cashback;
    /// For a tender that pays only for some categories: the positions of the lines in them, from 1.
    QList<qsizetype> covers;
    BalanceDraw draw;
    TerminalRecord terminal;
    /// A card that was not taken through the terminal, on a till that has one.
    bool isByHand = false;

    /// In a refund: what goes back to the customer, after any exchange.
    Money owedBack() const { return exchanged - amount; }
    bool operator==(const Payment &) const = default;
};

/// The payments add up to the total plus `rounding`.
struct Tendered
{
    QList<Payment> payments;
    Money rounding;
    Money change;
};

/// `amount` as it can be paid in the shop's coins.
Money cashDue(Money amount, const PricingRules &rules);

/// The method as the shop spells it. Refuses one that it does not take, and a card's number as a card's reference.
Result<Tender> checkedTender(Tender tender, const PricingRules &rules);

/// Refuses a tip or cashback that the shop does not offer, or that is not on a card. `tenders` are all of one sale's.
Result<> checkTipsAndCashback(const QList<Tender> &tenders, const PricingRules &rules);

/// Only cash is rounded, and only cash gives change. No tenders at all means exact cash. A total below zero is paid
/// out in cash.
Result<Tendered> takeTenders(Money total, const QList<Tender> &tenders, const PricingRules &rules);

/// Up to `count` round sums above `due` that a customer is likely to hand over, smallest first.
QList<Money> likelyNotes(Money due, const Currency &currency, qsizetype count);

/// Whether `handed` is more likely a slip of the finger, such as 1250 for 12.50, than what a customer gave for `due`.
bool isUnlikelyCash(Money handed, Money due);
/// More than 500 of the currency's smallest unit, and than half of the total.
bool isUnlikelyTip(Money tip, Money total);
/// From 10,000 of the currency's smallest unit.
bool isUnlikelyPayout(Money amount);

} // namespace evertill
