#include "models/shop/selling/Ringing.h"

#include "models/retail/balances/SaleBalances.h"
#include "models/shop/pricing/Promotions.h"
#include "models/shop/selling/OpenBasket.h"

namespace evertill {

namespace {

void markAsExchange(Sale &sale, const Bill &bill)
{
    for (const Tender &credit : bill.credit) {
        // The credit was tendered first, so it is in the first payment of its kind that has none yet.
        const auto payment = std::ranges::find_if(sale.payments, [&](const Payment &each) {
            return each.exchanged == Money() && each.method.compare(credit.method, Qt::CaseInsensitive) == 0;
        });
        Q_ASSERT(payment != sale.payments.end());
        payment->exchanged = *credit.amount;
    }
    sale.exchangeFor = bill.refund->id;
}

/// `write` stores the basket's sale, unless that has been done already.
Result<Sale>
ringOnce(Replica &replica, const Basket &basket, const std::optional<ShownTerms> &shown, Run run,
         const std::function<void(Transaction &, const ShopProfile &, const Basket &, const Savings &)> &write)
{
    if (basket.lines.isEmpty())
        return failure(ErrorCode::Invalid, QObject::tr("The basket is empty."));
    return runRinging(replica, run, [&](Transaction &transaction) {
        ShopProfile shop = ShopProfile::read(transaction);
        if (shown)
            std::tie(shop.rules, shop.permissionSetId) = std::tie(shown->rules, shown->permissionSetId);
        const SalesBook book(transaction, shop.rules.currency);
        // A sale clears its basket. So one that is still saved came with a copy of the till, and is another sale.
        Basket rung = basket;
        if (transaction.rows.find(u"baskets", basket.saleId) && book.find(basket.saleId)) {
            if (!basket.paid.isEmpty() || basket.exchange)
                refuse(ErrorCode::Invalid,
                       QObject::tr("What this basket shows as paid belongs to a sale that has been made already."));
            rung.saleId = transaction.environment.newId();
        }
        if (!book.find(rung.saleId))
            write(transaction, shop, rung,
                  shown ? shown->savings : offersFor(transaction, shop, readOfferBook(transaction), rung).savings);
        clearBasket(transaction, basket.saleId);
        return book.find(rung.saleId).value();
    });
}

} // namespace

Result<Sale> ringSale(Replica &replica, const Staff &staff, const Basket &basket, const QList<Tender> &tenders,
                      const Approver &approver, const std::optional<ShownTerms> &shown, Run run)
{
    Q_ASSERT(!basket.isReturn);
    return ringOnce(replica, basket, shown, run,
                    [&](Transaction &transaction, const ShopProfile &shop, const Basket &rung, const Savings &savings) {
                        const Bill bill(transaction, basket, shop.rules, savings);
                        // What was taken under a name stands, even if the shop has dropped or respelt that name since.
                        QList<Tender> taken = bill.credit + basket.paid;
                        PricingRules rules = shop.rules;
                        for (const Tender &tender : taken)
                            rules.namedTenders.prepend(tender.method);
                        Money left = bill.due;
                        for (const Tender &tender : tenders)
                            left -= tender.amount.value_or(Money());
                        for (const Tender &tender :
                             tenders.isEmpty() ? QList<Tender>{{cashMethod.toString()}} : tenders) {
                            taken << bill.withinLimits(tender, taken, tender.amount.value_or(left), rules);
                            left -= tender.amount ? Money() : taken.last().amount.value_or(Money());
                        }
                        Sale sale = bill.draft(rung, taken, rules);

                        if (!sale.customerId.isEmpty())
                            sale.pointsEarned = shop.balances.points.earnedOn(paidForPoints(sale));
                        if (bill.refund) {
                            markAsExchange(sale, bill);
                            Sale refund = *bill.refund;
                            refund.notePaidBack(basket.exchange->paidBack);
                            writeSale(transaction, shop, staff, approver, refund, basket.exchange->stock);
                        }
                        writeSale(transaction, shop, staff, approver, sale, StockEffect::Moves);
                    });
}

Result<Sale> ringReturn(Replica &replica, const Staff &staff, const Basket &basket, const Tender &payout,
                        StockEffect stock, const Approver &approver, const std::optional<ShownTerms> &shown, Run run)
{
    Q_ASSERT(basket.isReturn && basket.paid.isEmpty() && !basket.exchange && !payout.amount);
    return ringOnce(replica, basket, shown, run,
                    [&](Transaction &transaction, const ShopProfile &shop, const Basket &rung, const Savings &savings) {
                        writeSale(transaction, shop, staff, approver,
                                  Bill(transaction, rung, shop.rules, savings).draft(rung, {payout}, shop.rules),
                                  stock);
                    });
}

} // namespace evertill
