#include "models/shop/review/BalanceFlags.h"

#include "models/schema/balances/BalanceWatches.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/common/ListLine.h"
#include "sync/protocol/OneLine.h"

#include <QJsonArray>

namespace evertill {

namespace {

QStringList wordOverspent(Flag &flag, const QString &holderId, const QJsonObject &details, Transaction &transaction,
                          const ShopProfile &shop)
{
    BalanceRef balance = BalanceRef::fromRow(details);
    balance.holderId = holderId;
    const QString name = oneLine(holderName(transaction, balance));
    const BalanceFigure excess = BalanceFigure::fromStored(details.value(u"excess").toString());
    flag.headline = excess.units == 0
                        ? QObject::tr("%1 was spent although it is blocked").arg(name)
                        : (balance.kind == PaymentKind::Account ? QObject::tr("%1 is %2 over the credit limit")
                                                                : QObject::tr("%1 is overspent by %2"))
                              .arg(name, figureInWords(balance.kind, excess, shop));
    QStringList sentences;
    for (const auto &item : details.value(u"spends").toArray()) {
        BalanceEntry entry = BalanceEntry::fromRow(item.toObject());
        entry.balance = balance;
        const QString amount = figureInWords(balance.kind, entry.amount, shop);
        entry.amount.units *= -1;
        sentences << dotted({entry.receipt.isEmpty() ? reasonInWords(entry) : oneLine(entry.receipt), amount,
                             entry.isUnchecked ? QObject::tr("taken offline") : QString()});
    }
    return sentences << QObject::tr(
               "A till that cannot reach the server goes by what it last knew. The sales stand. Ask the "
               "customer for the rest, or write it off under Balances in the back office.");
}

QStringList wordUnbacked(Flag &flag, const QJsonObject &details, const ShopProfile &shop)
{
    flag.headline =
        QObject::tr("%1 gave more value than was paid for").arg(oneLine(details.value(u"receipt").toString()));
    QStringList sentences;
    for (const auto &item : details.value(u"excesses").toArray()) {
        const BalanceEntry excess = BalanceEntry::fromRow(item.toObject());
        const QString amount = figureInWords(excess.balance.kind, excess.amount, shop);
        sentences << (isBalance(excess.balance.kind)
                          ? QObject::tr("%1: %2 too much.").arg(balanceKindName(excess.balance.kind), amount)
                          : QObject::tr("Its payments are %1 short of its lines.").arg(amount));
    }
    return sentences << QObject::tr(
               "Evertill does not do that by itself, unless the rules for points changed twice while the till was offline, or a "
               "restore lost part of the sale. If neither is so, revoke that till, and adjust the balance in the back office.");
}

QStringList wordNotRefunded(Flag &flag, const QJsonObject &details, Transaction &transaction, const ShopProfile &shop)
{
    flag.headline =
        QObject::tr("Refund %1 did not change the balances").arg(oneLine(details.value(u"receipt").toString()));
    QStringList sentences{
        QObject::tr("A till that is too old for balances refunded %1 of a sale that did this:")
            .arg(shop.format().amount(shop.rules.currency.fromStored(details.value(u"total").toString())))};
    for (const auto &item : details.value(u"entries").toArray()) {
        const BalanceEntry entry = BalanceEntry::fromRow(item.toObject());
        sentences << oneLine(dotted({holderName(transaction, entry.balance), reasonInWords(entry),
                                     figureInWords(entry.balance.kind, entry.amount, shop)}));
    }
    return sentences << QObject::tr(
               "Ask what the customer was given, adjust those balances in the back office, and update that till.");
}

} // namespace

bool wordBalanceFlag(Flag &flag, const QString &subjectId, const QJsonObject &details, Transaction &transaction,
                     const ShopProfile &shop)
{
    QStringList sentences;
    if (flag.kind == overspentFlag)
        sentences = wordOverspent(flag, subjectId, details, transaction, shop);
    else if (flag.kind == unbackedFlag)
        sentences = wordUnbacked(flag, details, shop);
    else if (flag.kind == balanceNotRefundedFlag)
        sentences = wordNotRefunded(flag, details, transaction, shop);
    flag.explanation = sentences.join(u'\n');
    return !sentences.isEmpty();
}

} // namespace evertill
