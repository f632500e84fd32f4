#include "models/shop/balances/BalanceChanges.h"

#include "models/shop/balances/BalanceWords.h"
#include "models/shop/balances/Holds.h"
#include "models/shop/balances/LedgerWriter.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/staff/Audit.h"

namespace evertill {

namespace {

/// It names no customer, since the trail is a fact and a customer's name must stay erasable.
void auditChange(Transaction &transaction, const Staff &manager, const BalanceRef &balance, BalanceFigure amount,
                 const QString &what, const QString &reason)
{
    const Money worth = worthOf(balance.kind, amount, ShopProfile::read(transaction));
    audit::record(transaction, manager,
                  {audit::balanceChanged, worth == Money() ? std::nullopt : std::optional(worth),
                   balanceName(balance) + ": " + what, reason});
}

void changeBalance(Replica &replica, const Staff &manager, const BalanceRef &balance,
                   const std::function<QList<BalanceEntry>(Transaction &, const Standing &)> &decide)
{
    must(replica.write([&](Transaction &transaction) {
        manager.mustBeManager(transaction, QObject::tr("change a balance"));
        const ShopProfile shop = ShopProfile::read(transaction);
        const Standing standing = BalanceBook(transaction).standingOf(balance);
        if (!standing.exists)
            refuse(ErrorCode::NotFound, QObject::tr("This till knows no such gift card. If it is new, sync first."));
        const QList<BalanceEntry> entries = decide(transaction, standing);
        if (entries.isEmpty())
            return;
        EntryWriter::record(transaction, manager.id, "balance", [&](EntryWriter &entry) {
            LedgerWriter writer(transaction, entry, shop, manager.id);
            for (const BalanceEntry &each : entries)
                writer.add(each);
        });
        auditChange(transaction, manager, balance, entries.first().amount, reasonInWords(entries.first()),
                    entries.first().note);
    }));
}

[[noreturn]] void refuseBeyond(Transaction &transaction, const BalanceRef &balance, BalanceFigure most)
{
    refuse(ErrorCode::Invalid, QObject::tr("At most %1 can be taken off.")
                                   .arg(figureInWords(balance.kind, most, ShopProfile::read(transaction))));
}

} // namespace

void setCardBlocked(Replica &replica, const Staff &manager, const BalanceRef &card, bool isBlocked)
{
    changeBalance(replica, manager, card, [&](Transaction &transaction, const Standing &standing) {
        if (standing.isBlocked == isBlocked)
            return QList<BalanceEntry>();
        BalanceEntry entry{card, {}, isBlocked ? ledger::block : ledger::unblock};
        // After the one that it overrules, even if this till's clock is behind.
        for (const BalanceEntry &earlier : BalanceBook(transaction).historyOf(card)) {
            if (earlier.amount.units == 0)
                entry.madeAt = std::max(entry.madeAt, earlier.madeAt + std::chrono::milliseconds(1));
        }
        return QList{entry};
    });
}

BalanceFigure moveCardBalance(Replica &replica, Transport &transport, const Staff &manager, const BalanceRef &from,
                              const BalanceRef &to)
{
    if (from.holderId == to.holderId)
        refuse(ErrorCode::Invalid, QObject::tr("That is the same card. Give another, or none for a new one."));
    setCardBlocked(replica, manager, from, true);
    constexpr BalanceFigure everything{powerOfTen(16)};
    const Hold hold = takeHold(replica, transport, manager, {from, everything, true, ledger::move}, {manager});
    const auto tidy = qScopeGuard([&] { releaseHolds(replica, {hold.id}); });
    changeBalance(replica, manager, from, [&](Transaction &transaction, const Standing &standing) {
        const ShopProfile shop = ShopProfile::read(transaction);
        const QDate today = shop.businessDate(transaction.environment.clock.now());
        const int months = shop.balances.giftCardMonths;
        const QDate renewed = months > 0 ? today.addMonths(months) : QDate();
        return QList<BalanceEntry>{{.balance = from,
                                    .amount = {-hold.amount.units},
                                    .reason = ledger::move,
                                    .holdId = hold.id,
                                    .otherId = to.holderId,
                                    .note = "…" + to.label},
                                   {.balance = to,
                                    .amount = hold.amount,
                                    .reason = ledger::move,
                                    .expiresOn = standing.hasExpired(today) ? renewed : standing.expiresOn,
                                    .otherId = from.holderId,
                                    .note = "…" + from.label}};
    });
    return hold.amount;
}

void adjustBalance(Replica &replica, const Staff &manager, const BalanceRef &balance, BalanceFigure amount,
                   const QString &reason)
{
    changeBalance(replica, manager, balance, [&](Transaction &transaction, const Standing &standing) {
        if (amount.units == 0)
            refuse(ErrorCode::Invalid, QObject::tr("The amount must be more than nothing."));
        if (balance.kind != PaymentKind::Account && -amount.units > standing.available().units)
            refuseBeyond(transaction, balance, standing.available());
        return QList<BalanceEntry>{{.balance = balance,
                                    .amount = amount,
                                    .reason = ledger::adjust,
                                    .note = requiredText(reason, QObject::tr("The reason"))}};
    });
}

BalanceFigure writeOffBalance(Replica &replica, const Staff &manager, const BalanceRef &balance,
                              std::optional<BalanceFigure> amount, const QString &reason)
{
    changeBalance(replica, manager, balance, [&](Transaction &transaction, const Standing &standing) {
        const bool isDebt = standing.balance.units < 0;
        const BalanceFigure most{isDebt                                 ? -standing.balance.units
                                 : balance.kind == PaymentKind::Account ? 0
                                                                        : standing.available().units};
        amount = amount.value_or(most);
        if (most.units == 0)
            refuse(ErrorCode::Invalid, QObject::tr("There is nothing to write off."));
        if (amount->units <= 0 || amount > most)
            refuseBeyond(transaction, balance, most);
        return QList<BalanceEntry>{{.balance = balance,
                                    .amount = {isDebt ? amount->units : -amount->units},
                                    .reason = ledger::writeOff,
                                    .note = requiredText(reason, QObject::tr("The reason"))}};
    });
    return amount.value();
}

void releaseOthersHold(Replica &replica, const Staff &manager, const QString &holdId)
{
    must(replica.write([&](Transaction &transaction) {
        manager.mustBeManager(transaction, QObject::tr("change a balance"));
        const QList<OpenHold> holds = BalanceBook(transaction).openHolds();
        const auto hold = std::ranges::find(holds, holdId, &OpenHold::id);
        if (hold == holds.end())
            refuse(ErrorCode::NotFound,
                   QObject::tr("This till knows of no such hold. It may have been spent or released."));
        EntryWriter::record(transaction, manager.id, "balance", [&](EntryWriter &entry) {
            entry.insert(u"hold_releases", releaseByManager(transaction, manager, holdId));
        });
        auditChange(transaction, manager, hold->balance, hold->amount, QObject::tr("Hold released"), hold->taker);
    }));
}

BalanceFigure typedFigure(const QString &typed, PaymentKind kind, const ShopProfile &shop)
{
    if (kind != PaymentKind::Points)
        return figureOf(must(shop.format().readAmount(typed)), shop.rules.currency);
    const std::optional<qint64> points = parseDecimal(shop.format().plain(typed), 0);
    if (!points || *points < 0 || *points > powerOfTen(9))
        refuse(ErrorCode::Invalid, QObject::tr("Type a whole number of points, such as 100."));
    return figureOfPoints(*points);
}

} // namespace evertill
