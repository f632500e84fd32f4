#pragma once

#include "models/shop/balances/Holds.h"
#include "models/shop/selling/Checkout.h"

namespace evertill {

// Paying from a balance, and taking a gift card back. Each throws a Refusal, and then leaves nothing held.

/// To pay `amount` of that basket from that balance; or with `takesLess`, as much of it as the balance can.
Claim claimToPay(const Basket &basket, const BalanceRef &from, Money amount, bool takesLess, const ShopProfile &shop);

/// Takes what is held, up to `amount`, as a part of the payment. Gives the sale if that completes it.
std::optional<Sale> payWithHold(Replica &replica, Checkout &checkout, const Staff &staff, const Hold &hold,
                                Money amount);

/// Stands in for Checkout::sellWhole(), once every balance has been held.
using WholeSeller = std::function<Sale(const QList<Tender> &tenders)>;

/// Checkout::sellWhole(), for tenders of which some may be from balances. A gift card or points with no amount pay what
/// they can, and cash the rest unless another tender is given for it. Offline they stop at the owner's limit unless
/// there is an approver; a manager who names an amount has approved it.
Sale sellWithHolds(Replica &replica, Transport &transport, Checkout &checkout, const Staff &staff, const Basket &basket,
                   const QList<Tender> &tenders, const Approver &approver = {}, WholeSeller sell = {});

/// Holds the lines of a borrowed sale, and each gift card that comes back. Gives the holds of the cards.
QStringList holdForRefund(Replica &replica, Transport &transport, const Staff &staff, const RefundRequest &request,
                          const Approver &approver);
/// Whichever of those the refund has not settled.
void releaseRefundHolds(Replica &replica, const QString &refundId, const QStringList &holdIds);

/// ringRefund(), which first holds each gift card that comes back, and so refuses one that has been spent.
Sale refundWithHolds(Replica &replica, Transport &transport, const Staff &staff, const RefundRequest &request,
                     const Approver &approver = {});

} // namespace evertill
