#include "models/shop/selling/BalanceTenders.h"

#include "models/retail/balances/SaleBalances.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/selling/returns/Borrowing.h"
#include "models/shop/staff/Clearance.h"

namespace evertill {

namespace {

Tender tenderOf(const Hold &hold, Money most, const ShopProfile &shop)
{
    Tender tender = tenderFrom(hold.from);
    const Money amount = std::min(most, worthOf(hold.from.kind, hold.amount, shop));
    if (amount == Money())
        refuse(ErrorCode::Invalid,
               QObject::tr("The customer has only %1.").arg(balanceInWords(hold.from.kind, hold.amount, shop)));
    tender.amount = amount;
    tender.draw.holdId = hold.id;
    tender.draw.points = tender.kind == PaymentKind::Points ? shop.balances.points.costOf(amount) : 0;
    return tender;
}

} // namespace

Claim claimToPay(const Basket &basket, const BalanceRef &from, Money amount, bool takesLess, const ShopProfile &shop)
{
    if (!from.isSet())
        refuse(ErrorCode::Invalid, QObject::tr("Only a sale with a customer can be paid on account or in points."));
    if (amount <= Money())
        refuse(ErrorCode::Invalid, QObject::tr("A part must be more than nothing."));
    checkIsNotLoaded(basket, from);
    return {from,
            from.kind == PaymentKind::Points ? figureOfPoints(shop.balances.points.costOf(amount))
                                             : figureOf(amount, shop.rules.currency),
            takesLess};
}

std::optional<Sale> payWithHold(Replica &replica, Checkout &checkout, const Staff &staff, const Hold &hold,
                                Money amount)
{
    auto sale = attempt([&] {
        return checkout.take(staff, tenderOf(hold, amount, must(replica.read(ShopProfile::read))),
                             Checkout::Shortfall::IsPart);
    });
    if (!sale)
        releaseHolds(replica, {hold.id});
    return must(std::move(sale));
}

Sale sellWithHolds(Replica &replica, Transport &transport, Checkout &checkout, const Staff &staff, const Basket &basket,
                   const QList<Tender> &tenders, const Approver &approver, WholeSeller sell)
{
    if (!sell)
        sell = [&](const QList<Tender> &all) { return checkout.sellWhole(staff, basket, all, approver); };
    if (std::ranges::none_of(tenders, isBalance, &Tender::kind))
        return sell(tenders);

    const ShopProfile shop = must(replica.read(ShopProfile::read));
    Money left = checkout.totalOf(basket);
    for (const Tender &tender : tenders)
        left -= movesCash(tender.kind) ? Money() : tender.amount.value_or(Money());
    // The sale settles its own, and leaves none to release.
    QStringList holdIds;
    const auto tidy = qScopeGuard([&] {
        // These wait for a terminal's payment to be settled.
        for (const Tender &part : checkout.basket().paid)
            holdIds.removeAll(part.draw.holdId);
        releaseHolds(replica, holdIds);
    });
    QList<Tender> all;
    bool leavesRest = false;
    for (const Tender &tender : tenders) {
        if (!isBalance(tender.kind)) {
            left -= movesCash(tender.kind) ? tender.amount.value_or(Money()) : Money();
            all << tender;
        } else if (tender.amount || left > Money()) {
            const Money wanted = tender.amount.value_or(left);
            const bool takesLess = !tender.amount && tender.kind != PaymentKind::Account;
            const Hold hold =
                takeHold(replica, transport, staff, claimToPay(basket, tender.draw.balance, wanted, takesLess, shop),
                         {approver || takesLess ? approver : staff, takesLess});
            holdIds << hold.id;
            all << tenderOf(hold, wanted, shop);
            left -= tender.amount ? Money() : all.last().amount.value();
            leavesRest = leavesRest || takesLess;
        }
    }
    if (leavesRest && left > Money()
        && std::ranges::all_of(all, [](const Tender &each) { return each.amount.has_value(); }))
        all << Tender{cashMethod.toString()};
    return sell(all);
}

QStringList holdForRefund(Replica &replica, Transport &transport, const Staff &staff, const RefundRequest &request,
                          const Approver &approver)
{
    const QList<Claim> claims = must(replica.read([&](Transaction &transaction) {
        QList<Claim> found;
        if (transaction.rows.find(u"sales", request.refundId))
            return found;
        const ShopProfile shop = ShopProfile::read(transaction);
        const Sale draft = Refundable(transaction, request.saleId).draft(request.returned, request.creditTo);
        clearDemands(transaction, staff, approver, demandsOf(draft, shop.rules.currency), shop.permissionSetId);
        for (const SaleLine &line : draft.lines) {
            if (line.returnsGiftCard())
                found << Claim{line.draw.balance, figureOf(-line.amount, shop.rules.currency), false, ledger::unload};
        }
        return found;
    }));
    QStringList holdIds;
    auto undo = qScopeGuard([&] { releaseRefundHolds(replica, request.refundId, holdIds); });
    holdReturn(replica, transport, staff, approver, request);
    for (const Claim &claim : claims)
        holdIds << takeHold(replica, transport, staff, claim, {approver ? approver : staff}).id;
    undo.dismiss();
    return holdIds;
}

void releaseRefundHolds(Replica &replica, const QString &refundId, const QStringList &holdIds)
{
    releaseHolds(replica, holdIds);
    noteIfPossible(replica, [&](Transaction &transaction) { releaseReturnHolds(transaction, refundId); });
}

Sale refundWithHolds(Replica &replica, Transport &transport, const Staff &staff, const RefundRequest &request,
                     const Approver &approver)
{
    const QStringList holdIds = holdForRefund(replica, transport, staff, request, approver);
    const auto tidy = qScopeGuard([&] { releaseRefundHolds(replica, request.refundId, holdIds); });
    return must(ringRefund(replica, staff, request, approver, holdIds));
}

} // namespace evertill
