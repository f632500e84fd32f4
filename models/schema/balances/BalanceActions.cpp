#include "models/schema/balances/BalanceActions.h"

#include "models/retail/balances/CardCode.h"
#include "models/schema/RequiredId.h"
#include "models/schema/balances/ServerHolds.h"
#include "sync/protocol/OneLine.h"

#include <QObject>
#include <QTimeZone>

namespace evertill {

namespace {

BalanceFigure amountIn(const QJsonObject &body, int decimals)
{
    const std::optional<qint64> units = parseDecimal(body.value(u"amount").toString(), decimals);
    if (!units || *units <= 0 || *units > powerOfTen(14 + decimals))
        refuse(ErrorCode::Invalid,
               QObject::tr("\"amount\" must be a number above 0, in quotes, with at most %1 decimals.").arg(decimals));
    return {*units * powerOfTen(amountScale - decimals)};
}

/// A till knows every card's id, so it is asked for no code.
BalanceRef balanceOfTill(const QJsonObject &body)
{
    BalanceRef balance = BalanceRef::fromRow(body);
    balance.holderId = requiredId(body, "holder_id");
    if (!isBalance(balance.kind))
        refuse(ErrorCode::Invalid, QObject::tr("\"kind\" must be gift_card, account or points."));
    return balance;
}

QJsonObject checkForTill(const ActionCall &call)
{
    const UnsentWork unsent = UnsentWork::fromJson(call.body.value(u"unsent").toObject());
    // Or a push between two of the queries could count an entry twice.
    call.lock();
    return {{"standing", readStanding({SqlDialect::Server, call.ask}, balanceOfTill(call.body), unsent).toJson(0)}};
}

/// A refusal is an answer too, which the till puts into its own words.
QJsonObject holdForTill(const ActionCall &call)
{
    const QString id = requiredId(call.body, "hold_id");
    const Claim claim{balanceOfTill(call.body), amountIn(call.body, amountScale), call.body.value(u"up_to").toBool(),
                      call.body.value(u"reason").toString(ledger::spend)};
    const QDate today = QDate::fromString(call.body.value(u"day").toString(), Qt::ISODate);
    const HoldOutcome outcome = takeHold(call, id, claim, today.isValid() ? today : toDateTime(call.now).date(),
                                         UnsentWork::fromJson(call.body.value(u"unsent").toObject()));
    return {{"hold_id", id}, {"amount", outcome.granted.toString()}, {"standing", outcome.standing.toJson(0)}};
}

/// One call with an API key. Each can be repeated, and then changes nothing more.
class WebShop
{
public:
    explicit WebShop(const ActionCall &call) : m_call(call), m_books{SqlDialect::Server, call.ask}
    {
        const QStringList shop =
            call.ask(
                    "SELECT id, currency_digits, timezone, gift_card_months FROM shops WHERE tenant_id = $1 ORDER BY id",
                    {})
                .value(0);
        if (shop.isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("No till has set this shop up yet."));
        m_shopId = shop.at(0);
        m_digits = std::clamp(shop.at(1).toInt(), 0, amountScale);
        const QTimeZone zone(shop.at(2).toUtf8());
        m_today = (zone.isValid() ? toDateTime(call.now).toTimeZone(zone) : toDateTime(call.now)).date();
        m_cardMonths = shop.at(3).toInt();
    }

    QJsonObject check() const
    {
        const BalanceRef balance = named();
        const Standing standing = readStanding(m_books, balance);
        if (!standing.exists)
            refuseUnknownCode();
        return replyAbout(balance, standing);
    }

    QJsonObject hold() const
    {
        const QString id = requiredId(m_call.body, "hold_id");
        const BalanceRef balance = named();
        const Claim claim{balance, amountIn(m_call.body, decimalsOf(balance)), m_call.body.value(u"up_to").toBool()};
        HoldOutcome outcome = takeHold(m_call, id, claim, m_today);
        if (outcome.granted.units == 0)
            refuseClaim(claim, outcome.standing);
        outcome.standing.held.units += outcome.granted.units;
        return replyAbout(balance, outcome.standing, outcome.granted);
    }

    QJsonObject spend() const
    {
        const QString id = requiredId(m_call.body, "hold_id");
        const StoredHold held = ownHold(id);
        const BalanceFigure amount =
            m_call.body.contains(u"amount") ? amountIn(m_call.body, decimalsOf(held.balance)) : held.amount;
        Standing standing = readStanding(m_books, held.balance, {.closedHoldIds = {id}});
        if (!held.isOpen && amountOfEntry(id) != BalanceFigure{-amount.units})
            refuse(ErrorCode::Clash, QObject::tr("That hold has been spent or released. Use a new id."));
        if (amount > held.amount)
            refuse(ErrorCode::Invalid,
                   QObject::tr("The hold is for %1 only.").arg(held.amount.toString(decimalsOf(held.balance))));
        if (held.isOpen)
            add({.balance = held.balance, .amount = {-amount.units}, .reason = ledger::spend, .holdId = id, .id = id},
                standing);
        return replyAbout(held.balance, standing, amount);
    }

    QJsonObject release() const
    {
        const QString id = requiredId(m_call.body, "hold_id");
        m_call.lock();
        const std::optional<StoredHold> held = findHold(m_call, id);
        if (held && (held->takerId != m_call.callerId || amountOfEntry(id)))
            refuse(ErrorCode::Clash, QObject::tr("That hold has been spent, or is not this key's."));
        if (m_call
                .ask("SELECT 1 FROM hold_releases WHERE tenant_id = $1 AND hold_id = $2 AND device_id = $3",
                     {id, m_call.callerId})
                .isEmpty())
            m_call.add(u"hold_releases",
                       {{"hold_id", id}, {"device_id", m_call.callerId}, {"released_at", formatInstant(m_call.now)}});
        return {};
    }

    /// Its entries name the spend as their `other_id`.
    QJsonObject refund() const
    {
        const QString id = requiredId(m_call.body, "refund_id");
        const QString holdId = requiredId(m_call.body, "hold_id");
        const StoredHold held = ownHold(holdId);
        const BalanceFigure amount = amountIn(m_call.body, decimalsOf(held.balance));
        Standing standing = readStanding(m_books, held.balance);
        BalanceFigure left{-amountOfEntry(holdId).value_or(BalanceFigure()).units};
        for (const QStringList &earlier : m_call.ask(
                 "SELECT id, amount FROM balance_entries WHERE tenant_id = $1 AND holder_id = $2 AND other_id = $3",
                 {held.balance.holderId, holdId})) {
            if (earlier.first() == id && BalanceFigure::fromStored(earlier.last()) == amount)
                return replyAbout(held.balance, standing, amount);
            left.units -= BalanceFigure::fromStored(earlier.last()).units;
        }
        if (amountOfEntry(id))
            refuse(ErrorCode::Clash, QObject::tr("Another refund has that id."));
        if (amount > left)
            refuse(ErrorCode::Clash,
                   QObject::tr("Only %1 can still be refunded.").arg(left.toString(decimalsOf(held.balance))));
        add({.balance = held.balance,
             .amount = amount,
             .reason = ledger::refund,
             .expiresOn =
                 m_cardMonths > 0 && held.balance.isCard() ? m_today.addMonths(m_cardMonths) : standing.expiresOn,
             .otherId = holdId,
             .id = id},
            standing);
        return replyAbout(held.balance, standing, amount);
    }

private:
    [[noreturn]] static void refuseUnknownCode()
    {
        refuse(ErrorCode::NotFound, QObject::tr("No gift card has that code."));
    }

    [[noreturn]] void refuseClaim(const Claim &claim, const Standing &standing) const
    {
        const Claim::Obstacle obstacle = claim.obstacleIn(standing, m_today);
        if (obstacle == Claim::Obstacle::Unknown)
            refuseUnknownCode();
        refuse(ErrorCode::Clash,
               obstacle == Claim::Obstacle::Blocked ? QObject::tr("That gift card is blocked.")
               : obstacle == Claim::Obstacle::Expired
                   ? QObject::tr("That gift card has expired.")
                   : QObject::tr("Only %1 is available.").arg(standing.available().toString(decimalsOf(claim.from))));
    }

    int decimalsOf(const BalanceRef &balance) const { return balance.kind == PaymentKind::Points ? 0 : m_digits; }

    /// A gift card only by its code, since a key can read the ids.
    BalanceRef named() const
    {
        if (m_call.body.contains(u"code"))
            return cardWithCode(m_call.body.value(u"code").toString(), m_shopId);
        const PaymentKind kind = parsePaymentKind(m_call.body.value(u"kind").toString());
        if (kind != PaymentKind::Account && kind != PaymentKind::Points)
            refuse(
                ErrorCode::Invalid,
                QObject::tr("Give a gift card's \"code\"; or a \"customer_id\", and the \"kind\" account or points."));
        const QString id = requiredId(m_call.body, "customer_id");
        if (m_call.ask("SELECT 1 FROM customers WHERE tenant_id = $1 AND id = $2 AND deleted_at IS NULL", {id})
                .isEmpty())
            refuse(ErrorCode::NotFound, QObject::tr("No customer has the id %1.").arg(id));
        return {kind, id};
    }

    StoredHold ownHold(const QString &id) const
    {
        m_call.lock();
        const std::optional<StoredHold> held = findHold(m_call, id);
        if (!held || held->takerId != m_call.callerId)
            refuse(ErrorCode::NotFound, QObject::tr("This key has no hold with that id."));
        return *held;
    }

    std::optional<BalanceFigure> amountOfEntry(const QString &id) const
    {
        const auto rows = m_call.ask("SELECT amount FROM balance_entries WHERE tenant_id = $1 AND id = $2", {id});
        return rows.isEmpty() ? std::nullopt : std::optional(BalanceFigure::fromStored(rows.first().first()));
    }

    void add(BalanceEntry entry, Standing &standing) const
    {
        constexpr qsizetype longestReference = 60;
        entry.receipt = oneLine(m_call.body.value(u"reference").toString());
        if (entry.receipt.size() > longestReference)
            refuse(ErrorCode::Invalid,
                   QObject::tr("A reference can have at most %1 characters.").arg(longestReference));
        standing.balance.units += entry.amount.units;
        entry.after = standing.balance;
        entry.deviceId = m_call.callerId;
        entry.madeAt = m_call.now;
        entry.businessDay = m_today.toString(Qt::ISODate);
        m_call.add(u"balance_entries", entry.toRow());
    }

    QJsonObject replyAbout(const BalanceRef &balance, const Standing &standing,
                           std::optional<BalanceFigure> amount = {}) const
    {
        QJsonObject fields = balance.toRow();
        fields.insert(u"standing", standing.toJson(decimalsOf(balance)));
        if (amount)
            fields.insert(u"amount", amount->toString(decimalsOf(balance)));
        return fields;
    }

    const ActionCall &m_call;
    Books m_books;
    QString m_shopId;
    int m_digits = 0;
    QDate m_today;
    int m_cardMonths = 0;
};

} // namespace

QList<Action> balanceActions()
{
    QList<Action> actions{
        {checkBalancePath, checkForTill, true},
        {holdBalancePath, holdForTill},
        {"/api/balances/check", [](const ActionCall &call) { return WebShop(call).check(); }, true, true},
        {"/api/balances/hold", [](const ActionCall &call) { return WebShop(call).hold(); }, false, true},
        {"/api/balances/spend", [](const ActionCall &call) { return WebShop(call).spend(); }},
        {"/api/balances/release", [](const ActionCall &call) { return WebShop(call).release(); }},
        {"/api/balances/refund", [](const ActionCall &call) { return WebShop(call).refund(); }}};
    for (Action &action : actions)
        action.keyScope = "balances";
    return actions;
}

} // namespace evertill
