#include "models/shop/balances/Holds.h"

#include "models/schema/balances/BalanceActions.h"
#include "models/shop/balances/BalanceBook.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/balances/CardGuesses.h"
#include "sync/client/ServerLink.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QSqlQuery>

namespace evertill {

namespace {

constexpr std::chrono::seconds holdPatience(1);

QJsonObject questionAbout(const BalanceBook &book, const BalanceRef &balance)
{
    QJsonObject body = balance.toRow();
    body.insert(u"unsent", book.unsentWork(balance).toJson());
    return body;
}

/// Empty for anything but an answer. An older server has no such route, and a revoked till gets none either.
QJsonObject askServer(Replica &replica, Transport &transport, const QString &path, const QByteArray &body)
{
    const Result<QJsonObject> reply = must(ServerLink::of(replica, transport)).post(path, body, holdPatience);
    if (!reply && reply.error().code == ErrorCode::Cancelled)
        throw Refusal(reply.error());
    return reply.value_or(QJsonObject());
}

/// A request that arrived twice is answered with the hold of its first arrival, whatever the balance is by then.
HoldAnswer grantedStanding(const QJsonObject &reply)
{
    Standing standing = Standing::fromJson(reply.value(u"standing").toObject());
    const BalanceFigure granted = BalanceFigure::fromStored(reply.value(u"amount").toString());
    if (granted.units > 0)
        standing.held.units = standing.balance.units + standing.creditLimit.units - granted.units;
    return standing;
}

[[noreturn]] void refuseClaim(const QString &cause, bool exists, bool isUnchecked)
{
    refuse(exists ? ErrorCode::Invalid : ErrorCode::NotFound,
           isUnchecked ? cause + u' ' + QObject::tr("That is as far as this till knows: the server could not be asked.")
                       : cause);
}

void noteHold(Transaction &transaction, const Hold &hold, const Approver &lifter)
{
    Row row = hold.from.toRow();
    row.insert(u"id", hold.id);
    row.insert(u"amount", BalanceFigure{-hold.amount.units}.toString());
    row.insert(u"balance_after", hold.left.toString());
    setField(row, "unchecked", hold.isUnchecked ? true : QJsonValue());
    setField(row, "lifted_by", lifter ? lifter->id : QJsonValue());
    transaction.rows.put(u"holds_asked", row);
}

/// Gives the manager, if it took one.
Approver keepToOfflineLimit(Transaction &transaction, const ShopProfile &shop, Hold &hold, const OfflineLeave &leave)
{
    const PointsRules &points = shop.balances.points;
    const Money room =
        std::max(shop.balances.offlineLimit - BalanceBook(transaction).spentUnchecked(hold.from, points), Money());
    const Money wanted = worthOf(hold.from.kind, hold.amount, shop);
    if (wanted <= room)
        return std::nullopt;
    if (leave.lifter && leave.lifter->mayApprove(transaction))
        return leave.lifter;
    const BalanceFigure within = hold.from.kind == PaymentKind::Points
                                     ? figureOfPoints(points.costOf(room + Money{1}) - 1)
                                     : figureOf(room, points.currency);
    if (!leave.isCutToLimit || room == Money() || within.units == 0)
        throw Refusal(
            {.code = ErrorCode::Denied,
             .message = QObject::tr("%1 could not be checked, since the server does not answer. Until this till syncs, "
                                    "it can pay %2 more. %3 takes a manager.")
                            .arg(balanceName(hold.from), shop.format().amount(room), shop.format().amount(wanted)),
             .approver = Role::Manager});
    hold.amount = within;
    return std::nullopt;
}

} // namespace

HoldRequest beginHold(Replica &replica, const Claim &claim)
{
    return must(replica.write([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        const QDate today = shop.businessDate(transaction.environment.clock.now());
        const BalanceBook book(transaction);
        if (claim.from.isCard() && claim.reason == ledger::spend)
            checkCardMayBeTried(transaction);
        // The server may not have heard of that yet.
        if (const Standing known = book.standingOf(claim.from);
            claim.obstacleIn(known, today) == Claim::Obstacle::Blocked)
            refuse(ErrorCode::Invalid, obstacleInWords(claim, known, shop, today));

        HoldRequest request{transaction.environment.newId(), claim};
        noteHold(transaction, {request.id, claim.from}, {});
        if (transaction.meta.hasServer()) {
            QJsonObject body = questionAbout(book, claim.from);
            body.insert(u"hold_id", request.id);
            body.insert(u"amount", claim.amount.toString());
            body.insert(u"up_to", claim.takesLess);
            body.insert(u"reason", claim.reason);
            body.insert(u"day", today.toString(Qt::ISODate));
            request.body = toJsonText(body);
        }
        return request;
    }));
}

HoldAnswer askForHold(Replica &replica, Transport &transport, const HoldRequest &request)
{
    const QJsonObject reply =
        request.body.isEmpty() ? QJsonObject() : askServer(replica, transport, holdBalancePath, request.body);
    return reply.value(u"hold_id") == request.id ? grantedStanding(reply) : std::nullopt;
}

Hold concludeHold(Replica &replica, const Staff &staff, const HoldRequest &request, const HoldAnswer &answer,
                  const OfflineLeave &leave)
{
    const Result<Hold> hold = replica.write([&](Transaction &transaction) {
        staff.mustBeAbleToTrade(transaction);
        const bool isNoted = transaction.rows.find(u"holds_asked", request.id).has_value();
        if (answer && !isNoted)
            refuse(ErrorCode::Cancelled,
                   QObject::tr("That payment was broken off, and nothing was taken. Try it again."));
        const ShopProfile shop = ShopProfile::read(transaction);
        const QDate today = shop.businessDate(transaction.environment.clock.now());
        const Claim &claim = request.claim;
        const Standing standing = answer ? *answer : BalanceBook(transaction).standingOf(claim.from);
        Hold taken{isNoted ? request.id : transaction.environment.newId(), claim.from, claim.grantIn(standing, today)};
        taken.isUnchecked = !answer && !request.body.isEmpty();
        if (taken.amount.units == 0)
            refuseClaim(obstacleInWords(claim, standing, shop, today), standing.exists, taken.isUnchecked);
        const Approver lifter = taken.isUnchecked ? keepToOfflineLimit(transaction, shop, taken, leave) : std::nullopt;
        taken.left = {standing.balance.units - taken.amount.units};
        noteHold(transaction, taken, lifter);
        return taken;
    });
    if (hold)
        return *hold;
    releaseHolds(replica, {request.id});
    if (hold.error().code == ErrorCode::NotFound)
        noteWrongCard(replica, staff.id);
    throw Refusal(hold.error());
}

Hold takeHold(Replica &replica, Transport &transport, const Staff &staff, const Claim &claim, const OfflineLeave &leave)
{
    const HoldRequest request = beginHold(replica, claim);
    const Result<HoldAnswer> answer = attempt([&] { return askForHold(replica, transport, request); });
    if (!answer)
        releaseHolds(replica, {request.id});
    return concludeHold(replica, staff, request, must(answer), leave);
}

void releaseHold(Transaction &transaction, const QString &holdId)
{
    if (transaction.sql.run("DELETE FROM holds_asked WHERE id = ?", {holdId}) == 0 || !transaction.meta.hasServer())
        return;
    EntryWriter::record(transaction, {}, "balance", [&](EntryWriter &entry) {
        entry.insert(u"hold_releases", {{"hold_id", holdId},
                                        {"device_id", transaction.meta.text(LocalMeta::DeviceId)},
                                        {"released_at", formatInstant(transaction.environment.clock.now())}});
    });
}

void releaseHolds(Replica &replica, const QStringList &holdIds)
{
    if (holdIds.isEmpty())
        return;
    noteIfPossible(replica, [&](Transaction &transaction) {
        for (const QString &id : holdIds)
            releaseHold(transaction, id);
    });
}

Row releaseByManager(Transaction &transaction, const Staff &manager, const QString &holdId)
{
    return {{"hold_id", holdId},
            {"device_id", transaction.meta.text(LocalMeta::DeviceId)},
            {"staff_id", manager.id},
            {"by_manager", true},
            {"released_at", formatInstant(transaction.environment.clock.now())}};
}

QStringList askedHoldIds(Transaction &transaction)
{
    QStringList ids;
    transaction.sql.each("SELECT id FROM holds_asked", {},
                         [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    return ids;
}

CheckedStanding checkBalance(Replica &replica, Transport &transport, const Staff &staff, const BalanceRef &balance)
{
    QByteArray body;
    const Standing known = must(replica.read([&](Transaction &transaction) {
        staff.mustBeOnStaff(transaction);
        if (balance.isCard())
            checkCardMayBeTried(transaction);
        const BalanceBook book(transaction);
        if (transaction.meta.hasServer())
            body = toJsonText(questionAbout(book, balance));
        return book.standingOf(balance);
    }));
    const QJsonValue told =
        body.isEmpty() ? QJsonValue() : askServer(replica, transport, checkBalancePath, body).value(u"standing");
    const CheckedStanding checked{told.isObject() ? Standing::fromJson(told.toObject()) : known,
                                  !told.isObject() && !body.isEmpty()};
    if (!checked.standing.exists) {
        noteWrongCard(replica, staff.id);
        refuseClaim(QObject::tr("No gift card has that code."), false, checked.isUnchecked);
    }
    return checked;
}

} // namespace evertill
