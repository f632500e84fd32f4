#pragma once

#include "models/retail/Demands.h"
#include "models/retail/TenderLimits.h"
#include "models/retail/offers/OfferBook.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/selling/SalesBook.h"

namespace evertill {

/// What a basket comes to, and what is left of that after an exchange and the parts already paid.
///
/// An exchange is a refund to the original tenders and a sale paid with those same tenders. The two are set against
/// each other, and only the difference changes hands. So every figure of a report stays true, and the new goods can
/// later be refunded to the card that first paid for them.
struct Bill
{
    /// Throws a Refusal if the basket cannot be priced, or its exchange can no longer be made.
    Bill(Transaction &transaction, const Basket &basket, const PricingRules &rules, const Savings &savings = {});
    Bill() = default;

    PricedBasket priced;
    /// The returning half of an exchange, not yet stored.
    std::optional<Sale> refund;
    /// As much of that refund as pays for the new goods.
    QList<Tender> credit;
    /// Negative if more has been paid than the total, or if payouts have taken the total below zero.
    Money due;
    TenderLimits limits;

    /// What the exchange leaves to give back to the customer.
    QList<Tender> payout() const;
    Money paidOut() const;
    /// What is due if it is paid in coins. All of a sale's cash is rounded as one sum.
    Money dueInCash(const Basket &basket, const PricingRules &rules) const;
    /// `tender`, with an amount if it pays only for some categories: as much of `left` as it can after `taken`. Refuses
    /// an amount beyond that.
    Tender withinLimits(Tender tender, const QList<Tender> &taken, Money left, const PricingRules &rules) const;

    /// The sale, or the return without a receipt, that `basket` becomes with those tenders. Throws a Refusal.
    Sale draft(const Basket &basket, const QList<Tender> &tenders, const PricingRules &rules) const;
    /// What in it, and in its exchange, asks for a permission.
    QList<Demand> demands(const Basket &basket, const PricingRules &rules) const;
};

/// What `book` gives that basket in this store, now.
OffersFound offersFor(Transaction &transaction, const ShopProfile &shop, const OfferBook &book, const Basket &basket);

/// For the manager who is asked, one demand a line.
QString demandsInWords(const Basket &basket, const Bill &bill, const PricingRules &rules);

} // namespace evertill
