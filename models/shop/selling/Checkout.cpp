#include "models/shop/selling/Checkout.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/shop/selling/Refund.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

namespace {

Sale saleOf(const Basket &basket, const PricedBasket &priced, const QList<Tender> &tenders, const PricingRules &rules)
{
    const Tendered tendered = must(takeTenders(priced.total, tenders, rules));
    Sale sale{{.id = basket.saleId,
               .customerId = basket.customerId,
               .note = basket.note,
               .pricesIncludeTax = rules.pricesIncludeTax,
               .discount = priced.basketDiscount,
               .net = priced.net,
               .tax = priced.tax,
               .total = priced.total,
               .rounding = tendered.rounding,
               .change = tendered.change}};
    sale.taxes = priced.taxes;
    sale.payments = tendered.payments;
    for (qsizetype index = 0; index < basket.lines.size(); ++index) {
        const BasketLine &line = basket.lines[index];
        const PricedLine &sums = priced.lines[index];
        SaleLine sold{.productId = line.productId,
                      .sku = line.sku,
                      .name = line.name,
                      .unit = line.unit,
                      .quantity = line.quantity,
                      .unitPrice = line.unitPrice,
                      .listPrice = line.listPrice,
                      .unitCost = line.unitCost,
                      .discount = sums.discount,
                      .basketDiscount = sums.basketDiscount,
                      .amount = sums.amount,
                      .note = line.note};
        for (qsizetype own = 0; own < line.taxes.size(); ++own)
            sold.taxShares.insert(line.taxes[own].id, sums.taxShares[own]);
        sale.lines << sold;
    }
    return sale;
}

Sale reversed(Sale sale)
{
    QList<Money *> amounts{&sale.discount, &sale.net, &sale.tax, &sale.total, &sale.rounding};
    for (SaleLine &line : sale.lines) {
        line.quantity.units *= -1;
        amounts << &line.discount << &line.basketDiscount << &line.amount;
        for (Money &share : line.taxShares)
            amounts << &share;
    }
    for (TaxTotal &total : sale.taxes)
        amounts << &total.base << &total.amount;
    for (Payment &payment : sale.payments)
        amounts << &payment.amount << &payment.tendered;
    for (Money *amount : std::as_const(amounts))
        *amount = -*amount;
    return sale;
}

void markAsExchange(Sale &sale, const Bill &bill)
{
    for (const Tender &credit : bill.credit) {
        // The credit was tendered first, so it is in the first payment of its kind.
        const auto payment = std::ranges::find_if(sale.payments, [&](const Payment &each) {
            return each.method.compare(credit.method, Qt::CaseInsensitive) == 0;
        });
        Q_ASSERT(payment != sale.payments.end());
        payment->exchanged = *credit.amount;
    }
    sale.exchangeFor = bill.refund->id;
}

/// `write` stores the basket's sale, unless that has been done already.
Result<Sale> ringOnce(Replica &replica, const Basket &basket, const std::optional<PricingRules> &shown,
                      const std::function<void(Transaction &, const ShopProfile &, const Basket &)> &write)
{
    if (basket.lines.isEmpty())
        return failure(ErrorCode::Invalid, QObject::tr("The basket is empty."));
    return replica.write([&](Transaction &transaction) {
        ShopProfile shop = ShopProfile::read(transaction);
        shop.rules = shown.value_or(shop.rules);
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
            write(transaction, shop, rung);
        clearBasket(transaction, basket.saleId);
        return book.find(rung.saleId).value();
    });
}

} // namespace

Bill::Bill(Transaction &transaction, const Basket &basket, const PricingRules &rules)
    : priced(must(priceBasket(basket, rules))), due(priced.total)
{
    if (basket.exchange) {
        refund = Refundable(transaction, basket.exchange->saleId).draft(basket.exchange->returned);
        refund->id = basket.exchange->refundId;
        for (Payment &payment : refund->payments) {
            // Cash comes last, and is set against the rest as it would be paid in coins.
            const Money payable = payment.method == cashMethod ? cashDue(due, rules) : due;
            const Money used = std::min(-payment.amount, payable);
            payment.exchanged = -used;
            if (used > Money())
                credit << Tender{payment.method, used};
            due = used == payable ? Money() : due - used;
        }
    }
    for (const Tender &part : basket.paid)
        due -= part.amount.value_or(Money());
}

QList<Tender> Bill::payout() const
{
    QList<Tender> owed;
    for (const Payment &payment : refund ? refund->payments : QList<Payment>()) {
        if (payment.amount != payment.exchanged)
            owed << Tender{payment.method, payment.exchanged - payment.amount};
    }
    return owed;
}

Money Bill::paidOut() const
{
    Money sum;
    for (const Tender &tender : payout())
        sum += tender.amount.value_or(Money());
    return sum;
}

Result<Sale> ringSale(Replica &replica, const Staff &staff, const Basket &basket, const QList<Tender> &tenders,
                      const Approver &approver, const std::optional<PricingRules> &shown)
{
    Q_ASSERT(!basket.isReturn);
    return ringOnce(replica, basket, shown, [&](Transaction &transaction, const ShopProfile &shop, const Basket &rung) {
        const Bill bill(transaction, basket, shop.rules);
        // What was taken under a name stands, even if the shop has dropped or respelt that name since.
        const QList<Tender> taken = bill.credit + basket.paid;
        PricingRules rules = shop.rules;
        for (const Tender &tender : taken)
            rules.namedTenders.prepend(tender.method);
        const QList<Tender> rest = tenders.isEmpty() ? QList<Tender>{{cashMethod.toString()}} : tenders;

        Sale sale = saleOf(rung, bill.priced, taken + rest, rules);
        if (bill.refund) {
            markAsExchange(sale, bill);
            writeSale(transaction, shop, staff, approver, *bill.refund, basket.exchange->stock);
        }
        writeSale(transaction, shop, staff, approver, sale, StockEffect::Moves);
    });
}

Result<Sale> ringReturn(Replica &replica, const Staff &staff, const Basket &basket, const Tender &payout,
                        StockEffect stock, const Approver &approver, const std::optional<PricingRules> &shown)
{
    Q_ASSERT(basket.isReturn && basket.paid.isEmpty() && !basket.exchange && !payout.amount);
    return ringOnce(replica, basket, shown, [&](Transaction &transaction, const ShopProfile &shop, const Basket &rung) {
        Sale refund = reversed(saleOf(rung, must(priceBasket(basket, shop.rules)), {payout}, shop.rules));
        refund.withoutReceipt = true;
        writeSale(transaction, shop, staff, approver, refund, stock);
    });
}

QString needsApprovalIn(const Basket &basket, const Bill &bill, const MoneyFormat &format)
{
    QStringList things;
    if (basket.isReturn)
        things << QObject::tr("Pay out %1 with no receipt").arg(format.amount(bill.priced.total));
    if (bill.refund)
        things
            << QObject::tr("Take back %1 of %2").arg(format.amount(-bill.refund->total), bill.refund->refundedReceipt);
    for (qsizetype index = 0; index < basket.lines.size(); ++index) {
        const BasketLine &line = basket.lines.at(index);
        if (line.listPrice)
            things << QObject::tr("%1 × %2 at %3 instead of %4")
                          .arg(format.quantity(line.quantity), oneLine(line.name), format.price(line.unitPrice),
                               format.price(*line.listPrice));
        if (const Money off = bill.priced.lines.at(index).discount; off != Money())
            things << QObject::tr("%1 off %2").arg(format.amount(off), oneLine(line.name));
    }
    if (bill.priced.basketDiscount != Money())
        things << QObject::tr("%1 off the basket").arg(format.amount(bill.priced.basketDiscount));
    return things.join(u'\n');
}

bool clockIsImplausible(Transaction &transaction)
{
    using namespace std::chrono;
    // A clock whose battery has died starts in some year before this program existed.
    constexpr sys_days beforeThisProgram = 2026y / January / 1;
    // Correcting a drift moves a clock by minutes; a seasonal shop that reopens is asked once.
    constexpr auto furthestBack = 2h;
    constexpr auto furthestOn = days(30);

    const Instant now = transaction.environment.clock.now();
    QString known = device::setting(transaction, device::lastSaleAt);
    if (known.isEmpty())
        known = transaction.sql.value("SELECT max(sold_at) FROM sales").toString();
    const Instant last = known.isEmpty() ? now : parseInstant(known);
    return now < beforeThisProgram || now < last - furthestBack || now > last + furthestOn;
}

} // namespace evertill
