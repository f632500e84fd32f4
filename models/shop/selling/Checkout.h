#pragma once

#include "models/retail/MoneyFormat.h"
#include "models/shop/selling/SaleWriter.h"

namespace evertill {

/// What a basket comes to, and what is left of that after an exchange and the parts already paid.
///
/// An exchange is a refund to the original tenders and a sale paid with those same tenders. The two are set against
/// each other, and only the difference changes hands. So every figure of a report stays true, and the new goods can
/// later be refunded to the card that first paid for them.
struct Bill
{
    /// Throws a Refusal if the basket cannot be priced, or its exchange can no longer be made.
    Bill(Transaction &transaction, const Basket &basket, const PricingRules &rules);
    Bill() = default;

    PricedBasket priced;
    /// The returning half of an exchange, not yet stored.
    std::optional<Sale> refund;
    /// As much of that refund as pays for the new goods.
    QList<Tender> credit;
    /// Negative if more has been paid than the total.
    Money due;

    /// What the exchange leaves to give back to the customer.
    QList<Tender> payout() const;
    Money paidOut() const;
};

/// Turns a basket into a sale, paid by its own credit and parts and then by `tenders`. Its lines, taxes, payments,
/// stock movements, receipt number and outbox entry, and the refund if it is an exchange, commit together with the
/// clearing of the open basket, and are on the disk when this succeeds. Opens a shift if none is open. A basket that is
/// already a sale gives that sale and changes nothing. It is priced by the rules that it was `shown` with, if
/// given, since a sync may change the shop's at any moment.
Result<Sale> ringSale(Replica &replica, const Staff &staff, const Basket &basket, const QList<Tender> &tenders,
                      const Approver &approver = {}, const std::optional<PricingRules> &shown = {});

/// Like ringSale(), for a return without a receipt: pays out what the basket comes to today.
Result<Sale> ringReturn(Replica &replica, const Staff &staff, const Basket &basket, const Tender &payout,
                        StockEffect stock, const Approver &approver = {},
                        const std::optional<PricingRules> &shown = {});

/// What in the basket takes a manager, one thing a line. Empty if nothing does.
QString needsApprovalIn(const Basket &basket, const Bill &bill, const MoneyFormat &format);

/// Whether the clock is so far from the till's own history that someone should look at it before a sale takes its date.
bool clockIsImplausible(Transaction &transaction);

} // namespace evertill
