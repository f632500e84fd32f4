#include "tests/simulator/Simulation.h"

#include "sync/server/access/StoreTills.h"
#include "tests/support/Peers.h"

namespace evertill {

void Simulation::meetPeers(SimTill &till)
{
    SimTill &other = anyTill();
    const int roll = m_dice.bounded(100);
    if (!till.hasServer())
        return;
    if (roll < 3 && !m_isGentle && m_depth == 0 && m_tills.size() > 2) {
        destroyForGood(till);
    } else if (roll >= 3 && roll < 5 && !m_isGentle && !m_isInsideServer) {
        revoke(till);
    } else if (roll >= 5 && roll < 9) {
        const int until = m_step + m_dice.bounded(10, 60);
        for (const auto &each : m_tills)
            each->offlineUntil = each.get() == &till && chance(50) ? 0 : until;
        noteFault(till, "the store's line goes down");
    } else if (&other != &till && deviceIdOf(till.replica()) != deviceIdOf(other.replica())) {
        talk(till, other);
    }
}

/// Either may be in the middle of a sync with the server.
void Simulation::talk(SimTill &till, SimTill &other)
{
    const auto outcome = attempt([&] {
        PeerLine line(till.replica(), other.replica());
        const int messages = chance(30) ? m_dice.bounded(12) : 10'000;
        for (int count = 0, quiet = 0; count < messages && quiet < 2; ++count)
            quiet = line.deliverTo(count % 2) ? 0 : quiet + 1;
        m_faults["link between tills broken off"] += line.session(0).isLevel() ? 0 : 1;
        m_faults["(entries shared)"] += line.session(0).received() + line.session(1).received();
        return QString("takes %1 from %2, and gives %3")
            .arg(line.session(0).received())
            .arg(other.letter)
            .arg(line.session(1).received());
    });
    if (!outcome && outcome.error().code != ErrorCode::Revoked)
        throw Refusal(outcome.error());
    say(till, outcome.value_or("is refused by " + QString(other.letter)));
    checkSums(till);
    checkSums(other);
}

/// With a wrong clock, some may be older than what it keeps.
bool Simulation::keepsEveryMovement(SimTill &till)
{
    const QString since =
        till.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::HeldSince); });
    const Schema &schema = till.replica().schema();
    return since.isEmpty()
           || m_server
                  .query("SELECT FROM stock_movements WHERE "
                         + schema.dateCondition(schema.table(u"stock_movements"), "< '" + since + u'\'', "true"))
                  .isEmpty();
}

/// Whatever a till has been told by whom, it counts each movement once.
void Simulation::checkSums(SimTill &till)
{
    if (!m_isGentle || till.read([](Transaction &transaction) { return transaction.meta.isAheadOfCursor(); }))
        return;
    if (!keepsEveryMovement(till))
        return;
    for (
        const QString &id : till.column(
            "SELECT id FROM (SELECT id, qty + unconfirmed AS level FROM stock_level"
            " WHERE store_id = (SELECT value FROM local_meta WHERE key = 'store_id') UNION ALL"
            " SELECT product_id || '/' || store_id, -qty_delta FROM stock_movements) GROUP BY id HAVING sum(level) <> 0"))
        m_wrong << QString("At step %1, the stock of %2 on %3 is not the sum of its movements.")
                       .arg(m_step)
                       .arg(id)
                       .arg(till.letter);
}

void Simulation::destroyForGood(SimTill &till)
{
    say(till, "is destroyed");
    destroyCopies("till destroyed", [&] {
        const auto place = std::ranges::find(m_tills, &till, &std::unique_ptr<SimTill>::get);
        m_destroyed.push_back(std::move(*place));
        m_tills.erase(place);
    });
    m_maimed.removeAll(&till);
    m_ledger.forgiveEditsOf(&till, 0);
}

void Simulation::revoke(SimTill &till)
{
    const QString id = deviceIdOf(till.replica());
    const ServerContext context = m_server.context();
    must(context.database.transact([&] {
        context.database.query("UPDATE devices SET revoked_at = $2 WHERE device_id = $1", {id, context.now()});
        publishDevice(context, m_start.tenantId, id);
    }));
    noteFault(till, "revocation");
}

/// So that what they still hold can be accounted for.
void Simulation::reinstateAll()
{
    const ServerContext context = m_server.context();
    must(context.database.transact([&] {
        const PgRows revoked = context.database.query(
            "WITH back AS (UPDATE devices SET revoked_at = NULL WHERE revoked_at IS NOT NULL RETURNING device_id, number) SELECT device_id FROM back ORDER BY number, device_id");
        for (int row = 0; row < revoked.size(); ++row)
            publishDevice(context, m_start.tenantId, revoked.text(row, 0));
    }));
    if (m_faults.contains("revocation"))
        settleDown();
}

} // namespace evertill
