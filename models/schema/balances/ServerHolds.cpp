#include "models/schema/balances/ServerHolds.h"

#include <QObject>

namespace evertill {

std::optional<StoredHold> findHold(const ActionCall &call, const QString &id)
{
    const QStringList row = call.ask("SELECT kind, holder_id, label, amount, taker_id, " + holdIsOpen()
                                         + " FROM balance_holds h WHERE tenant_id = $1 AND id = $2",
                                     {id})
                                .value(0);
    if (row.isEmpty())
        return std::nullopt;
    return StoredHold{{parsePaymentKind(row.at(0)), row.at(1), row.at(2)},
                      BalanceFigure::fromStored(row.at(3)),
                      row.at(4),
                      row.at(5) == u"t"};
}

HoldOutcome takeHold(const ActionCall &call, const QString &id, const Claim &claim, QDate today, UnsentWork unsent)
{
    call.lock();
    const std::optional<StoredHold> held = findHold(call, id);
    if (held
        && (held->takerId != call.callerId || held->balance.sumId() != claim.from.sumId() || held->amount > claim.amount
            || (held->amount < claim.amount && !claim.takesLess)))
        refuse(ErrorCode::Clash, QObject::tr("Another hold has that id."));
    if (held ? !held->isOpen
             : !call.ask("SELECT 1 FROM balance_entries WHERE tenant_id = $1 AND hold_id = $2 UNION ALL"
                         " SELECT 1 FROM hold_releases WHERE tenant_id = $1 AND hold_id = $2",
                         {id})
                    .isEmpty())
        refuse(ErrorCode::Clash, QObject::tr("That hold has been spent or released. Use a new id."));

    unsent.closedHoldIds << id;
    const Standing standing = readStanding({SqlDialect::Server, call.ask}, claim.from, unsent);
    if (held)
        return {standing, held->amount};
    const BalanceFigure granted = claim.grantIn(standing, today);
    if (granted.units > 0) {
        Row row = claim.from.toRow();
        row.insert(u"id", id);
        row.insert(u"amount", granted.toString());
        row.insert(u"taker_id", call.callerId);
        row.insert(u"taker", call.callerName);
        row.insert(u"held_at", formatInstant(call.now));
        call.add(u"balance_holds", row);
    }
    return {standing, granted};
}

} // namespace evertill
