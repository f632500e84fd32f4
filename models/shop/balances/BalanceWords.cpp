#include "models/shop/balances/BalanceWords.h"

#include "models/shop/common/DayNames.h"
#include "models/shop/customers/Customers.h"

namespace evertill {

QString balanceKindName(PaymentKind kind)
{
    return kind == PaymentKind::GiftCard ? QObject::tr("Gift card")
           : kind == PaymentKind::Points ? QObject::tr("Points")
                                         : QObject::tr("Account");
}

QString balanceName(const BalanceRef &balance)
{
    return balanceKindName(balance.kind) + (balance.label.isEmpty() ? QString() : " …" + balance.label);
}

QString holderName(Transaction &transaction, const BalanceRef &balance)
{
    return balance.isCard()
               ? balanceName(balance)
               : findCustomer(transaction, balance.holderId).value_or(Customer{{}, QObject::tr("Unknown")}).name;
}

QString figureInWords(PaymentKind kind, BalanceFigure figure, const ShopProfile &shop)
{
    if (kind != PaymentKind::Points)
        return shop.format().amount(worthOf(kind, figure, shop));
    return figure == figureOfPoints(1) ? QObject::tr("1 point")
                                       : QObject::tr("%1 points").arg(shop.format().quantity({figure.units}));
}

QString plainFigure(PaymentKind kind, BalanceFigure figure, const Currency &currency)
{
    return figure.toString(kind == PaymentKind::Points ? 0 : currency.digits);
}

Money worthOf(PaymentKind kind, BalanceFigure figure, const ShopProfile &shop)
{
    return kind == PaymentKind::Points ? shop.balances.points.worthOf(figure.units / BalanceFigure::one)
                                       : shop.rules.currency.fromScaled(figure.units);
}

QString balanceInWords(PaymentKind kind, BalanceFigure figure, const ShopProfile &shop)
{
    const QString amount = figureInWords(kind, figure, shop);
    if (kind == PaymentKind::Points && figure.units > 0)
        return QString("%1 (%2)").arg(amount, shop.format().amount(worthOf(kind, figure, shop)));
    if (kind != PaymentKind::Account)
        return amount;
    return figure.units > 0   ? QObject::tr("%1 store credit").arg(amount)
           : figure.units < 0 ? QObject::tr("Owes %1").arg(figureInWords(kind, {-figure.units}, shop))
                              : QObject::tr("Owes nothing");
}

QStringList remarksOn(const BalanceRef &balance, const Standing &standing, const ShopProfile &shop, QDate today)
{
    QStringList remarks;
    if (standing.isBlocked)
        remarks << QObject::tr("It is blocked.");
    if (standing.expiresOn.isValid())
        remarks << (standing.hasExpired(today) ? QObject::tr("It expired after %1.")
                                               : QObject::tr("It is good until %1."))
                       .arg(dayInFigures(standing.expiresOn, shop.rules.locale));
    if (standing.creditLimit.units > 0)
        remarks << QObject::tr("The credit limit is %1.").arg(figureInWords(balance.kind, standing.creditLimit, shop));
    if (standing.held.units > 0)
        remarks << QObject::tr("Held for a payment under way: %1. If there is none, a manager can release it.")
                       .arg(figureInWords(balance.kind, standing.held, shop));
    return remarks;
}

QString obstacleInWords(const Claim &claim, const Standing &standing, const ShopProfile &shop, QDate today)
{
    using enum Claim::Obstacle;
    const Claim::Obstacle obstacle = claim.obstacleIn(standing, today);
    const QString name = balanceName(claim.from);
    const QString available = figureInWords(claim.from.kind, standing.available(), shop);
    if (obstacle == Unknown)
        return QObject::tr("No gift card has that code.");
    if (obstacle == Blocked)
        return QObject::tr("%1 is blocked. Ask a manager.").arg(name);
    if (obstacle == Expired)
        return QObject::tr("%1 expired after %2.").arg(name, dayInFigures(standing.expiresOn, shop.rules.locale));

    QString cause;
    if (claim.reason == ledger::unload)
        cause = QObject::tr("%1 has been spent, so it cannot come back. It has %2 left.").arg(name, available);
    else if (claim.from.isCard())
        cause = obstacle == Empty ? QObject::tr("%1 has nothing left.").arg(name)
                                  : QObject::tr("%1 has only %2.").arg(name, available);
    else if (claim.from.kind == PaymentKind::Points)
        cause =
            QObject::tr("The customer has only %1.").arg(balanceInWords(claim.from.kind, standing.available(), shop));
    else if (standing.creditLimit.units > 0)
        cause =
            QObject::tr("That would pass the customer's credit limit. Only %1 more can go on account.").arg(available);
    else
        cause =
            QObject::tr("The customer has %1 store credit, and no credit limit. A manager can set one.").arg(available);
    return (QStringList{cause} + remarksOn(claim.from, {.held = standing.held}, shop, today)).join(u' ');
}

QString reasonInWords(const BalanceEntry &entry)
{
    const bool isCard = entry.balance.isCard();
    const QHash<QString, QString> words{
        {ledger::load, isCard ? QObject::tr("Sold or topped up") : QObject::tr("Payment received")},
        {ledger::unload, isCard ? QObject::tr("Returned") : QObject::tr("Payment given back")},
        {ledger::spend, entry.balance.kind == PaymentKind::Account ? QObject::tr("Purchase") : QObject::tr("Spent")},
        {ledger::refund, QObject::tr("Refund")},
        {ledger::earn, QObject::tr("Earned")},
        {ledger::takeBack, QObject::tr("Taken back with a refund")},
        {ledger::opening, QObject::tr("Opening balance")},
        {ledger::move,
         entry.amount.units < 0 ? QObject::tr("Moved to another card") : QObject::tr("Moved from another card")},
        {ledger::adjust, QObject::tr("Adjusted")},
        {ledger::writeOff, entry.saleId.isEmpty() ? QObject::tr("Written off") : QObject::tr("Write-off taken back")},
        {ledger::block, QObject::tr("Blocked")},
        {ledger::unblock, QObject::tr("Unblocked")},
        {ledger::openedTwice, QObject::tr("Imported twice, and taken off")}};
    return words.value(entry.reason, entry.reason);
}

} // namespace evertill
