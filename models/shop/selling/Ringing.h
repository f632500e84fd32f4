#pragma once

#include "models/shop/selling/Bill.h"
#include "models/shop/selling/SaleWriter.h"

namespace evertill {

// The one write that turns a basket into a sale. Checkout leads up to it.

/// What a basket was shown with, and approved under. A sync may change the shop's own at any moment.
struct ShownTerms
{
    PricingRules rules;
    QString permissionSetId;
    Savings savings;
};

/// Turns a basket into a sale, paid by its own credit and parts and then by `tenders`. Its lines, taxes, payments,
/// stock movements, receipt number and outbox entry, and the refund if it is an exchange, commit together with the
/// clearing of the open basket, and are on the disk when this succeeds. Opens a shift if none is open. A basket that is
/// already a sale gives that sale and changes nothing. Without `shown` it goes by the terms in force.
Result<Sale> ringSale(Replica &replica, const Staff &staff, const Basket &basket, const QList<Tender> &tenders,
                      const Approver &approver = {}, const std::optional<ShownTerms> &shown = {}, Run run = Run::Real);

/// Like ringSale(), for a return without a receipt: pays out what the basket comes to today.
Result<Sale> ringReturn(Replica &replica, const Staff &staff, const Basket &basket, const Tender &payout,
                        StockEffect stock, const Approver &approver = {}, const std::optional<ShownTerms> &shown = {},
                        Run run = Run::Real);

} // namespace evertill
