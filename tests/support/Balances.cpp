#include "tests/support/Balances.h"

#include "models/retail/balances/CardCode.h"
#include "models/retail/balances/SaleBalances.h"
#include "models/shop/balances/BalanceBook.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/selling/Refund.h"

namespace evertill {

namespace {

const Currency pounds{"GBP", 2};

} // namespace

BalanceRef cardOf(TestTill &till, const QString &code)
{
    return cardWithCode(code, till.read(ShopProfile::read).id);
}

QString balanceOn(TestTill &till, const BalanceRef &balance)
{
    return plainFigure(balance.kind,
                       till.read([&](Transaction &transaction) { return BalanceBook(transaction).sumOf(balance); }),
                       pounds);
}

QString addCustomer(TestTill &till, const Customer &customer)
{
    // So that the ids are in order.
    till.clock.advance(1ms);
    return must(saveCustomer(*till.replica, till.owner, {}, customer)).id;
}

Basket cardBasket(TestTill &till, const QString &amount, const QString &code)
{
    const ReceivingCard card = till.read([&](Transaction &transaction) { return receivingCard(transaction, code); });
    return {.saleId = till.environment.newId(), .lines = {giftCardLine(card, must(pounds.parse(amount)), pounds)}};
}

Sale sellCard(TestTill &till, const QString &amount, const QString &code)
{
    return must(sellPaying(till, cardBasket(till, amount, code), {}));
}

Basket basketOf(TestTill &till, const QString &price, const QString &customerId, int pieces)
{
    return {.saleId = till.environment.newId(),
            .lines = {{.name = "Goods", .quantity = {pieces * Quantity::one}, .unitPrice = must(parsePrice(price))}},
            .customerId = customerId};
}

Tender from(const BalanceRef &balance, const QString &amount)
{
    Tender tender = tenderFrom(balance);
    if (!amount.isEmpty())
        tender.amount = must(pounds.parse(amount));
    return tender;
}

Result<Sale> sellPaying(TestTill &till, const Basket &basket, const QList<Tender> &tenders, const Approver &staff,
                        const Approver &approver)
{
    till.clock.advance(1s);
    return attempt([&] {
        Checkout checkout(*till.replica);
        return sellWithHolds(*till.replica, till.network, checkout, staff.value_or(till.owner), basket, tenders,
                             approver);
    });
}

Result<Sale> refundOf(TestTill &till, const Sale &sale, int pieces, const BalanceRef &creditTo)
{
    till.clock.advance(1s);
    RefundRequest request{
        .refundId = till.environment.newId(),
        .saleId = sale.id,
        .returned = till.read([&](Transaction &transaction) { return Refundable(transaction, sale.id).remaining(); }),
        .creditTo = creditTo};
    if (pieces > 0)
        request.returned.fill({}).first() = {pieces * Quantity::one};
    return attempt([&] { return refundWithHolds(*till.replica, till.network, till.owner, request); });
}

QString paidBy(const Sale &sale)
{
    QStringList parts;
    for (const Payment &payment : sale.payments)
        parts << paymentKindName(payment.kind) + u' ' + pounds.toString(payment.amount);
    return parts.join(", ");
}

} // namespace evertill
