#include "models/shop/balances/StoredValue.h"

#include "models/retail/balances/CardCode.h"
#include "models/shop/balances/BalanceBook.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/customers/Customers.h"

namespace evertill {

namespace {

BasketLine loadingLine(const BalanceRef &balance, const QString &name, Money amount, const Currency &currency)
{
    if (amount <= Money())
        refuse(ErrorCode::Invalid, QObject::tr("The amount must be more than nothing."));
    return {.sku = balance.label,
            .name = name,
            .unitPrice = must(parsePrice(currency.toString(amount))),
            .kind = LineKind::StoredValue,
            .balance = balance};
}

} // namespace

ReceivingCard receivingCard(Transaction &transaction, const QString &code)
{
    const QString shopId = ShopProfile::read(transaction).id;
    if (code.trimmed().isEmpty()) {
        const QString made = newCardCode();
        return {cardWithCode(made, shopId), made};
    }
    const BalanceRef card = cardWithCode(code, shopId);
    const Standing standing = BalanceBook(transaction).standingOf(card);
    if (standing.isBlocked)
        refuse(ErrorCode::Invalid, QObject::tr("%1 is blocked. Ask a manager.").arg(balanceName(card)));
    if (standing.exists)
        return {card, {}, standing.balance};
    if (const auto item = attempt([&] { return lookUpScan(transaction, code.trimmed()); }))
        refuse(ErrorCode::Invalid,
               QObject::tr("That is the code of %1, and not of a gift card.").arg(item->product.name));
    if (findMember(transaction, code))
        refuse(ErrorCode::Invalid,
               QObject::tr("That is a member's card. Its number is no secret, so it cannot be a gift card."));
    return {card};
}

BasketLine giftCardLine(const ReceivingCard &card, Money amount, const Currency &currency)
{
    BasketLine line = loadingLine(card.balance, balanceName(card.balance), amount, currency);
    line.newCode = card.newCode;
    return line;
}

BasketLine accountPaymentLine(const QString &customerId, Money amount, const Currency &currency)
{
    return loadingLine({PaymentKind::Account, customerId}, QObject::tr("Payment on account"), amount, currency);
}

} // namespace evertill
