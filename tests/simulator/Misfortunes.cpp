#include "tests/simulator/Simulation.h"

#include "sync/replica/recovery/PageFile.h"
#include "sync/server/feed/Retention.h"
#include "sync/server/postgres/TenantSchemas.h"

namespace evertill {

void Simulation::misfortune(SimTill &till)
{
    constexpr size_t mostTills = 5;
    const int roll = m_dice.bounded(m_isGentle ? 34 : 100);
    if (roll < 14) {
        till.offlineUntil = m_step + m_dice.bounded(5, 70);
        noteFault(till, "partition");
    } else if (roll < 25) {
        misset(till.clock);
        noteFault(till, "clock jump");
    } else if (roll < 34) {
        till.backup = till.disk();
        till.backedUpAt = m_step;
        say(till, "is backed up");
    } else if (roll < 39 && !till.isSyncing) {
        destroyCopies("till restore", [&] { till.restartFrom(till.backup); });
        m_ledger.forgiveEditsOf(&till, till.backedUpAt);
        say(till, "is restored");
    } else if (roll >= 39 && roll < 50 && !till.isSyncing) {
        damage(till);
    } else if (roll >= 50 && roll < 55 && m_tills.size() < mostTills && till.hasServer()) {
        SimTill &copy = addTill(till.disk(), till.clock.now());
        copy.sentAt = till.sentAt;
        m_ledger.noteCopy(&till, &copy, m_step);
        noteFault(till, "clone");
    } else if (roll >= 55 && till.hasServer()) {
        serverMisfortune();
    }
}

void Simulation::serverMisfortune()
{
    const int roll = m_dice.bounded(100);
    if (roll < 36) {
        m_backups << m_server.save();
        m_trace << QString("server backup %1").arg(m_backups.size() - 1);
    } else if (roll < 66 && !m_backups.isEmpty()) {
        const qsizetype chosen = chance(60) ? m_backups.size() - 1 : m_dice.bounded(m_backups.size());
        destroyCopies("server restore", [&] { m_server.load(m_backups.at(chosen)); });
        m_trace << QString("server goes back to %1").arg(chosen);
    } else if (roll >= 66 && roll < 81) {
        misset(m_server.clock);
        ++m_faults["server clock jump"];
        m_trace << "the server's clock says " + formatInstant(m_server.clock.now());
    } else if (roll >= 81 && roll < 92) {
        addOwnField();
        ++m_faults["schema change"];
    } else if (roll >= 92) {
        expire();
    }
}

/// To the right time, or out by days, or by a year.
void Simulation::misset(ManualClock &clock)
{
    const std::chrono::minutes error(m_dice.bounded(-5000, 5000) * (chance(15) ? 100 : 1));
    clock.set(formatInstant(m_trueClock.now() + (chance(35) ? 0min : error)));
}

void Simulation::addOwnField()
{
    const QJsonObject column{{"name", "x_origin"}, {"type", "text"}, {"label", "Origin"}};
    const ServerContext context = m_server.context();
    must(context.database.transact([&] {
        addToSchema(context, m_start.tenantId, {QJsonObject{{"name", "products"}, {"columns", QJsonArray{column}}}});
    }));
    m_trace << "products get a field of the shop's own";
}

/// One spoiled page must cost nothing. Worse harm may, but only if the till says so.
void Simulation::damage(SimTill &till)
{
    // Or nearly all of its work would be in the log.
    if (chance(80))
        till.restartFrom({});
    const bool truncates = chance(20);
    const int pages = chance(60) ? 1 : m_dice.bounded(2, 12);
    const qsizetype outboxRoot =
        till.column("SELECT rootpage FROM sqlite_master WHERE name = 'sync_outbox'").at(0).toInt();
    const auto harm = [&](QByteArray &database) {
        const qsizetype count = database.size() / PageFile::pageBytes;
        if (truncates)
            database.truncate(database.size() - m_dice.bounded(database.size() / (chance(80) ? 5 : 1) + 1));
        for (int done = 0; !truncates && done < pages; ++done) {
            // Most pages are of empty tables. What has grown lies at the end.
            const qsizetype page =
                chance(10) ? outboxRoot - 1 : count - 1 - m_dice.bounded(count / (chance(70) ? 8 : 1) + 1) % count;
            database.replace(page * PageFile::pageBytes + m_dice.bounded(4000), 64, QByteArray(64, 'x'));
        }
    };
    checkSalesAreHeld();
    const QStringList salesBefore = till.column("SELECT id FROM sales");
    const QSet<QString> heldBefore = salesHeld();
    const QSet<QString> lastCopies = salesLostByServerAndInNoEntry(till);
    const Result<Rebuilt> rebuilt = till.rebuildAfter(harm);
    ++m_faults[truncates ? "truncated file" : "spoiled pages"];
    say(till, rebuilt ? "is rebuilt without some of " + rebuilt->torn.join(u' ') : rebuilt.error().message);
    if (rebuilt && rebuilt->torn.contains("sync_outbox")) {
        m_ledger.noteLostHistory(&till, till.sentAt);
        m_maimed << &till;
    }
    if (rebuilt && !rebuilt->mayLackWork) {
        // The till cannot know that the server no longer has these.
        m_ledger.forgiveSalesBut(salesHeld() + (heldBefore - lastCopies));
        return;
    }
    if (!truncates && pages == 1)
        m_wrong << QString("At step %1, one spoiled page may have cost work.").arg(m_step);
    if (rebuilt) {
        m_ledger.forgiveSalesBut(salesHeld());
        m_ledger.forgiveEditsOf(&till, 0);
        if (rebuilt->torn.contains("stock_movements"))
            m_ledger.forgiveMovementsOf(salesBefore);
        m_maimed << &till;
    }
}

/// More than the retention period passes. Backups from before then are past their use.
void Simulation::expire()
{
    const std::chrono::days away(limits::daysOfLog + m_dice.bounded(1, 30));
    m_server.clock.advance(away);
    m_trueClock.advance(away);
    for (const auto &till : m_tills)
        till->clock.advance(away);
    m_backups.clear();
    const PgRows deleted = m_server.query("SELECT id, description FROM products WHERE deleted_at IS NOT NULL");
    must(tidyTenants(m_server.context(), std::chrono::days(limits::daysOfLog), 24h));
    for (int row = 0; row < deleted.size(); ++row) {
        if (m_server.query("SELECT FROM products WHERE id = $1", {deleted.text(row, 0)}).isEmpty())
            m_ledger.notePurged(deleted.text(row, 1));
    }
    ++m_faults["expiry"];
    m_trace << "the log expires";
}

void Simulation::checkSalesAreHeld()
{
    for (const QString &id : m_ledger.forgiveSalesBut(salesHeld()))
        m_wrong << QString("By step %1, sale %2 is nowhere.").arg(m_step).arg(id);
}

/// A sale is only excused if its last copy goes in this.
void Simulation::destroyCopies(const char *fault, const std::function<void()> &destroy)
{
    checkSalesAreHeld();
    destroy();
    m_ledger.forgiveMovementsOf((salesHeld() - salesHeld("stock_movements", "sale_id")).values());
    m_ledger.forgiveSalesBut(salesHeld());
    ++m_faults[fault];
}

QSet<QString> Simulation::salesLostByServerAndInNoEntry(SimTill &till)
{
    QSet<QString> ids;
    if (!m_faults.contains("server restore"))
        return ids;
    for (
        const QString &id : till.column(
            "SELECT id FROM sales WHERE NOT EXISTS (SELECT 1 FROM sync_outbox WHERE instr(body, '\"id\":\"' || sales.id))")) {
        if (m_server.query("SELECT FROM sales WHERE id = $1", {id}).isEmpty())
            ids << id;
    }
    return ids;
}

QSet<QString> Simulation::salesHeld(const QString &table, const QString &column)
{
    QSet<QString> ids;
    const QString query = "SELECT " + column + " FROM " + table;
    const PgRows stored = m_server.query(query);
    for (int row = 0; row < stored.size(); ++row)
        ids << stored.text(row, 0);
    for (const auto &till : m_tills) {
        for (const QString &id : till->column(query))
            ids << id;
        for (const QString &body :
             till->column("SELECT body FROM sync_outbox UNION ALL SELECT body FROM sync_carried_bodies")) {
            for (const auto &change : fromJsonText(body.toUtf8())[u"changes"].toArray())
                ids << change.toObject().value(u"row")[u"id"].toString();
        }
    }
    return ids;
}

} // namespace evertill
