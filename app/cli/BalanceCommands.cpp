#include "app/cli/Commands.h"

#include "app/cli/BasketJson.h"
#include "app/cli/FigureOutput.h"
#include "app/cli/OpenTill.h"
#include "app/cli/PlainReceipt.h"
#include "models/retail/balances/CardCode.h"
#include "models/shop/balances/BalanceChanges.h"
#include "models/shop/balances/BalanceReports.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/selling/BalanceTenders.h"
#include "models/shop/selling/Receipt.h"

namespace evertill {

namespace {

/// A manager may name a card by its id, since a lost card's code is lost with it.
BalanceRef cardNamed(OpenTill &till, const QString &codeOrId)
{
    const BalanceRef byId{PaymentKind::GiftCard, codeOrId};
    const QList<BalanceEntry> history =
        must(till.replica().read([&](Transaction &transaction) { return BalanceBook(transaction).historyOf(byId); }));
    return history.isEmpty() ? cardWithCode(codeOrId, till.shop().id) : history.first().balance;
}

BalanceRef balanceNamed(const Invocation &call, OpenTill &till)
{
    const PaymentKind kind = parsePaymentKind(call.arguments.at(0));
    if (!isBalance(kind))
        throw UsageMistake(
            QObject::tr("KIND is gift_card, account or points. WHO is a card's code or id, or a customer's id."));
    return kind == PaymentKind::GiftCard ? cardNamed(till, call.arguments.at(1))
                                         : BalanceRef{kind, till.customer(call.arguments.at(1)).id};
}

void printStanding(const Invocation &call, OpenTill &till, const BalanceRef &balance, const CheckedStanding &checked,
                   const QString &newCode = {})
{
    const ShopProfile shop = till.shop();
    QJsonObject json = checked.standing.toJson(balance.kind == PaymentKind::Points ? 0 : shop.rules.currency.digits);
    json.insert(u"id", balance.holderId);
    json.insert(u"last_four", textOrNull(balance.label));
    json.insert(u"unchecked", checked.isUnchecked);
    QStringList sentences{balanceName(balance) + ": " + balanceInWords(balance.kind, checked.standing.balance, shop)
                          + u'.'};
    sentences << remarksOn(balance, checked.standing, shop,
                           shop.businessDate(till.replica().environment().clock.now()));
    if (!newCode.isEmpty()) {
        json.insert(u"new_code", newCode);
        sentences << QObject::tr("The new gift card's code is %1.").arg(cardCodeInGroups(newCode));
    }
    call.terminal.result(json, sentences.join(u' '));
    if (checked.isUnchecked)
        Terminal::tell(QObject::tr("That is as far as this till knows: the server could not be asked."));
}

ExitStatus printKnown(const Invocation &call, OpenTill &till, const BalanceRef &balance, const QString &newCode = {})
{
    printStanding(call, till, balance, {must(till.replica().read([&](Transaction &transaction) {
                      return BalanceBook(transaction).standingOf(balance);
                  }))},
                  newCode);
    return Done;
}

ExitStatus showCardCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const BalanceRef card = cardWithCode(call.arguments.first(), till.shop().id);
    printStanding(call, till, card, checkBalance(till.replica(), till.transport(), staff, card));
    return Done;
}

ExitStatus cardsCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInReader(QObject::tr("see reports"));
    const ShopProfile shop = till.shop();
    for (const HolderBalance &card : must(till.replica().read(
             [](Transaction &transaction) { return balancesOn(transaction, PaymentKind::GiftCard); })))
        call.terminal.result({{"id", card.balance.holderId},
                              {"last_four", card.balance.label},
                              {"balance", plainFigure(card.balance.kind, card.amount, shop.rules.currency)},
                              {"last_used", card.lastDay},
                              {"expires_on", textOrNull(card.expiresOn.toString(Qt::ISODate))}},
                             QStringList{card.balance.holderId, balanceName(card.balance),
                                         figureInWords(card.balance.kind, card.amount, shop)}
                                 .join("  "));
    return Done;
}

ExitStatus blockCardCommand(const Invocation &call, bool isBlocked)
{
    OpenTill till(call);
    const Staff manager = till.signInManager(QObject::tr("change a balance"));
    const BalanceRef card = cardNamed(till, call.arguments.first());
    setCardBlocked(till.replica(), manager, card, isBlocked);
    return printKnown(call, till, card);
}

ExitStatus moveCardCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff manager = till.signInManager(QObject::tr("change a balance"));
    const ReceivingCard to = must(till.replica().read(
        [&](Transaction &transaction) { return namedReceivingCard(transaction, call.arguments.at(1)); }));
    moveCardBalance(till.replica(), till.transport(), manager, cardNamed(till, call.arguments.first()), to.balance);
    return printKnown(call, till, to.balance, to.newCode);
}

ExitStatus payAccountCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const ShopProfile shop = till.shop();
    const Currency &currency = shop.rules.currency;
    const BalanceRef account{PaymentKind::Account, till.customer(call.arguments.at(0)).id};
    const Money amount = must(currency.parse(call.arguments.at(1)));
    const Money owed =
        -currency.fromScaled(checkBalance(till.replica(), till.transport(), staff, account).standing.balance.units);
    if (amount > owed && !call.options.isSet("as-credit"))
        refuse(ErrorCode::Invalid,
               QObject::tr("The customer owes %1. To keep more than that as store credit, add --as-credit.")
                   .arg(shop.format().amount(std::max(owed, Money()))));
    const Basket basket{.saleId = till.replica().environment().newId(),
                        .lines = {accountPaymentLine(account.holderId, amount, currency)},
                        .customerId = account.holderId};
    const Sale sale =
        Checkout(till.replica())
            .sellWhole(staff, basket,
                       {{call.options.isSet("method") ? call.options.value("method") : cashMethod.toString()}});
    QJsonObject json = saleToJson(sale, currency);
    json.insert(u"owes", currency.toString(owed - amount));
    call.terminal.resultInLines(json, plainReceipt(layOutReceipt(sale, shop)));
    return Done;
}

ExitStatus historyCommand(const Invocation &call)
{
    const QDate from = dayOption(call, "from");
    const QDate to = dayOption(call, "to");
    OpenTill till(call);
    till.signInReader(QObject::tr("see reports"));
    const BalanceRef balance = balanceNamed(call, till);
    printFigures(call, must(till.replica().read([&](Transaction &transaction) {
                     if (!BalanceBook(transaction).standingOf(balance).exists)
                         refuse(ErrorCode::NotFound,
                                QObject::tr("This till knows no such gift card. If it is new, sync first."));
                     return statementOf(transaction, balance, from, to);
                 })));
    return Done;
}

ExitStatus adjustBalanceCommand(const Invocation &call)
{
    const QString reason = call.required("reason");
    OpenTill till(call);
    const Staff manager = till.signInManager(QObject::tr("change a balance"));
    const BalanceRef balance = balanceNamed(call, till);
    const BalanceFigure amount = typedFigure(call.arguments.at(2), balance.kind, till.shop());
    adjustBalance(till.replica(), manager, balance, {call.options.isSet("deduct") ? -amount.units : amount.units},
                  reason);
    return printKnown(call, till, balance);
}

ExitStatus writeOffCommand(const Invocation &call)
{
    const QString reason = call.required("reason");
    OpenTill till(call);
    const Staff manager = till.signInManager(QObject::tr("change a balance"));
    const BalanceRef balance = balanceNamed(call, till);
    writeOffBalance(till.replica(), manager, balance,
                    call.arguments.size() > 2
                        ? std::optional(typedFigure(call.arguments.at(2), balance.kind, till.shop()))
                        : std::nullopt,
                    reason);
    return printKnown(call, till, balance);
}

ExitStatus holdsCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const ShopProfile shop = till.shop();
    for (const OpenHold &hold :
         must(till.replica().read([](Transaction &transaction) { return BalanceBook(transaction).openHolds(); })))
        call.terminal.result({{"id", hold.id},
                              {"kind", paymentKindName(hold.balance.kind)},
                              {"holder_id", hold.balance.holderId},
                              {"last_four", textOrNull(hold.balance.label)},
                              {"amount", plainFigure(hold.balance.kind, hold.amount, shop.rules.currency)},
                              {"taker", hold.taker},
                              {"held_at", formatInstant(hold.heldAt)}},
                             QStringList{hold.id, balanceName(hold.balance),
                                         figureInWords(hold.balance.kind, hold.amount, shop), hold.taker,
                                         shop.dateAndTime(hold.heldAt)}
                                 .join("  "));
    return Done;
}

ExitStatus releaseHoldCommand(const Invocation &call)
{
    OpenTill till(call);
    releaseOthersHold(till.replica(), till.signInUser(), call.arguments.first());
    call.terminal.result({{"released", true}}, QObject::tr("Hold released"));
    return Done;
}

} // namespace

QList<Command> balanceCommands()
{
    const QCommandLineOption reason{"reason", QObject::tr("Why it is changed."), "TEXT"};
    const QString naming =
        u'\n' + QObject::tr("KIND is gift_card, account or points. WHO is a card's code or id, or a customer's id.");
    return {{"gift-card show",
             {"CODE"},
             QObject::tr("Say what a gift card has, by the server if that answers."),
             {},
             showCardCommand},
            {"gift-cards",
             {},
             QObject::tr("List the gift cards, by their ids and the ends of their codes."),
             {},
             cardsCommand},
            {"gift-card block",
             {"CODE"},
             QObject::tr("Stop a gift card from being spent. Its id will do for CODE."),
             {},
             [](const Invocation &call) { return blockCardCommand(call, true); }},
            {"gift-card unblock",
             {"CODE"},
             QObject::tr("Let a blocked gift card be spent again."),
             {},
             [](const Invocation &call) { return blockCardCommand(call, false); }},
            {"gift-card move",
             {"CODE", "TO"},
             QObject::tr("Block a gift card, and move its balance to the card TO, or to a \"new\" one."),
             {},
             moveCardCommand},
            {"account pay",
             {"ID", "AMOUNT"},
             QObject::tr("Take a payment against what a customer owes."),
             {{"method", QObject::tr("How it is paid (default: cash)."), "TENDER"},
              {"as-credit", QObject::tr("Keep what is more than they owe as store credit.")}},
             payAccountCommand},
            {"balance history",
             {"KIND", "WHO"},
             QObject::tr("List what has changed a balance.") + naming,
             {{"from", QObject::tr("The first business day (default: all history)."), "DAY"},
              {"to", QObject::tr("The last business day (default: today)."), "DAY"}},
             historyCommand},
            {"balance adjust",
             {"KIND", "WHO", "AMOUNT"},
             QObject::tr("Add to a balance, in its holder's favour.") + naming,
             {reason, {"deduct", QObject::tr("Take it off instead.")}},
             adjustBalanceCommand},
            {"balance write-off",
             {"KIND", "WHO", "[AMOUNT]"},
             QObject::tr("Write off a debt, or what is left on a card.") + naming,
             {reason},
             writeOffCommand},
            {"holds", {}, QObject::tr("List what the server holds for payments under way."), {}, holdsCommand},
            {"hold release",
             {"ID"},
             QObject::tr("Release a hold whose payment will not be made."),
             {},
             releaseHoldCommand}};
}

} // namespace evertill
