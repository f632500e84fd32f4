#include "models/shop/selling/Bill.h"

#include "models/retail/balances/SaleBalances.h"
#include "models/shop/catalogue/Presets.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/customers/Customers.h"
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
               .change = tendered.change,
               .checkedAge = basket.minAge(),
               .reason = basket.isReturn ? basket.reason : QString()}};
    sale.taxes = priced.taxes;
    sale.adjustments = priced.adjustments;
    sale.payments = tendered.payments;
    for (qsizetype index = 0; index < priced.rung.size(); ++index) {
        const BasketLine &line = priced.rung[index];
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
                      .note = line.note,
                      .kind = line.kind,
                      .adjustmentShares = sums.adjustmentShares,
                      .isPartOfPiece = line.isPartOfPiece(),
                      .isDiscountable = line.isDiscountable,
                      .parentPosition = line.parentPosition,
                      .categoryId = line.productId.isEmpty() ? line.categoryId : QString(),
                      .packSize = line.pack.value_or(PackPrice()).size,
                      .draw = {line.balance},
                      .weightSource = line.weightSource,
                      .tare = line.tare};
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
        for (Money &share : line.adjustmentShares)
            amounts << &share;
    }
    for (Adjustment &adjustment : sale.adjustments)
        amounts << &adjustment.amount;
    for (TaxTotal &total : sale.taxes)
        amounts << &total.base << &total.amount;
    for (Payment &payment : sale.payments)
        amounts << &payment.amount << &payment.tendered;
    for (Money *amount : std::as_const(amounts))
        *amount = -*amount;
    sale.withoutReceipt = true;
    return sale;
}

} // namespace

Bill::Bill(Transaction &transaction, const Basket &basket, const PricingRules &rules, const Savings &savings)
    : priced(must(priceBasket(basket, rules, savings))), due(priced.total)
{
    checkBalancesIn(basket);
    if (!rules.namedTenders.isEmpty())
        limits = {priced, categoriesOfTenders(transaction)};
    if (basket.isReturn && std::ranges::count(basket.lines, LineKind::Payout, &BasketLine::kind) > 0)
        refuse(ErrorCode::Invalid, QObject::tr("A payout cannot be part of a return. Make it by itself."));
    if (basket.exchange) {
        refund = Refundable(transaction, basket.exchange->saleId).draft(basket.exchange->returned);
        if (refund->isBorrowed && !hasReturnHold(transaction, basket.exchange->refundId))
            refuse(ErrorCode::Stale, QObject::tr("The goods that come back are no longer set aside for this till."));
        refund->id = basket.exchange->refundId;
        refund->reason = basket.exchange->reason;
        if (std::ranges::any_of(refund->lines, [](const SaleLine &line) { return line.draw.balance.isSet(); }))
            refuse(ErrorCode::Invalid,
                   QObject::tr("A gift card or a payment on account cannot be exchanged. Refund it."));
        if (due < Money()
            || std::ranges::any_of(refund->payments, [](const Payment &each) { return each.amount > Money(); }))
            refuse(ErrorCode::Invalid, QObject::tr("The payouts are more than the goods. Make them by themselves."));
        for (Payment &payment : refund->payments) {
            // Cash comes last, and is set against the rest as it would be paid in coins.
            const Money payable = movesCash(payment.kind) ? cashDue(due, rules) : due;
            const Money used =
                std::min({-payment.amount, payable, limits.roomFor(payment.method, credit).value_or(payable)});
            payment.exchanged = -used;
            if (used > Money())
                credit << Tender{
                    .method = payment.method,
                    .amount = used,
                    .reference = payment.reference,
                    .kind = payment.kind,
                    .draw = {payment.draw.balance,
                             {},
                             proportionOf({-payment.draw.points}, {used.minor}, {-payment.amount.minor}).minor},
                    .terminal = payment.terminal};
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
            owed << Tender{payment.method, payment.owedBack(), payment.reference, payment.kind};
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

Money Bill::dueInCash(const Basket &basket, const PricingRules &rules) const
{
    Money taken;
    for (const Tender &tender : credit + basket.paid)
        taken += movesCash(tender.kind) ? tender.amount.value_or(Money()) : Money();
    return std::max(cashDue(due + taken, rules) - taken, Money());
}

Tender Bill::withinLimits(Tender tender, const QList<Tender> &taken, Money left, const PricingRules &rules) const
{
    const std::optional<Money> room = limits.roomFor(tender.method, taken);
    if (!room)
        return tender;
    if (*room == Money() && left > Money())
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 pays only for some goods, and none of those is left to pay.").arg(tender.method));
    if (tender.amount > room)
        refuse(ErrorCode::Invalid, QObject::tr("%1 pays only for some goods, which come to %2.")
                                       .arg(tender.method, rules.format().amount(*room)));
    tender.amount = tender.amount.value_or(std::clamp(left, Money(), *room));
    return tender;
}

Sale Bill::draft(const Basket &basket, const QList<Tender> &tenders, const PricingRules &rules) const
{
    Sale sale = saleOf(basket, priced, tenders, rules);
    for (Payment &payment : sale.payments)
        payment.covers = limits.covers(payment.method);
    return basket.isReturn ? reversed(sale) : sale;
}

QList<Demand> Bill::demands(const Basket &basket, const PricingRules &rules) const
{
    return (refund ? demandsOf(*refund, rules.currency) : QList<Demand>())
           + demandsOf(draft(basket, {}, rules), rules.currency);
}

OffersFound offersFor(Transaction &transaction, const ShopProfile &shop, const OfferBook &book, const Basket &basket)
{
    const QString group = basket.customerId.isEmpty()
                              ? QString()
                              : findCustomer(transaction, basket.customerId).value_or(Customer()).group;
    const QDateTime now =
        book.promotions().isEmpty() ? QDateTime() : shop.localTime(transaction.environment.clock.now());
    return book.applyTo(basket, {now, shop.storeId, group}, shop.rules.currency);
}

QString demandsInWords(const Basket &basket, const Bill &bill, const PricingRules &rules)
{
    const MoneyFormat format = rules.format();
    QStringList things;
    for (const Demand &demand : bill.demands(basket, rules)) {
        const BasketLine line = bill.priced.rung.value(demand.line);
        const QString amount = format.amount(demand.amount);
        const QString name = oneLine(line.name);
        if (demand.deed == Deed::ReturnWithoutReceipt)
            things << QObject::tr("Refund %1 for goods with no receipt").arg(amount);
        else if (demand.deed == Deed::Refund)
            things << QObject::tr("Take back %1 of %2").arg(amount, bill.refund->refundedReceipt);
        else if (demand.deed == Deed::PriceChange)
            things << QObject::tr("%1 × %2 at %3 instead of %4")
                          .arg(format.quantity(line.quantity), name, format.price(line.unitPrice),
                               format.price(*line.listPrice));
        else if (demand.deed == Deed::PartOfPiece)
            things << QObject::tr("%1 × %2, which is sold by the piece").arg(format.quantity(line.quantity), name);
        else if (demand.deed == Deed::PaidOut)
            things << QObject::tr("Pay out %1 for %2").arg(amount, name);
        else
            things << dotted({demand.line < 0 ? QObject::tr("%1 off the basket").arg(amount)
                                              : QObject::tr("%1 off %2").arg(amount, name),
                              (demand.line < 0 ? basket.discount : line.discount).name});
    }
    return things.join(u'\n');
}

} // namespace evertill
