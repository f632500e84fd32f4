#include "tests/simulator/Simulation.h"

#include "models/retail/balances/CardCode.h"
#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/review/Flags.h"
#include "models/shop/setup/Joining.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/EndOfDay.h"
#include "models/shop/staff/CredentialCache.h"
#include "sync/server/access/Enrolments.h"
#include "tests/simulator/Agreement.h"
#include "tests/support/TestTill.h"

#include <QScopedValueRollback>

namespace evertill {

namespace {

constexpr auto openingTime = "2026-03-14T10:00:00.000Z";
constexpr int stepsPerRun = 190;

} // namespace

SimStart::SimStart(SimServer &server)
{
    SeededRandom ids(0);
    QRandomGenerator dice(0);
    QMap<QString, qint64> faults;
    SimNetwork network(server, dice, faults);
    server.seed(0);
    const ServerContext context = server.context();
    tenantId = must(context.database.transact([&] { return createTenant(context, "Corner Shop"); }));

    std::vector<std::unique_ptr<SimTill>> tills;
    for (const QString store : {"", "MAIN", "MAIN", "NORTH"}) {
        SimTill &till = *tills.emplace_back(std::make_unique<SimTill>(key, ids, SimTill::Disk()));
        if (store.isEmpty()) {
            owner = must(foundShop(till.replica(), TestTill::usualShop()));
            must(changeSettings(till.replica(), owner,
                                {{"points_per_unit", "3"},
                                 {"point_value", "0.10"},
                                 {"offline_spend_limit", Currency().toString(offlineLimit)}}));
            for (const QString code : {"CARD-0", "CARD-1", "CARD-2"})
                cards << cardWithCode(code, till.read(ShopProfile::read).id);
            for (const QString name : {"Tea", "Jam", "Bun", "Oats"})
                must(editProduct(till.replica(), owner, {},
                                 {{"name", name},
                                  {"price", "2"},
                                  {"stock", "50"},
                                  {"barcode", name + "-1"},
                                  {"description", "as it always was"}}));
            till.restartFrom({});
            loneDisk = till.disk();
            emptyImage = server.save();
        }
        const QString code =
            must(context.database.transact([&] { return createEnrolmentCode(context, tenantId, store); }));
        must(joinServer(till.replica(), network, {"http://127.0.0.1:1", code, ownerEmail, ownerPassword}));
    }
    for (const auto &till : tills) {
        must(SyncCycle(till->replica(), must(ServerLink::of(till->replica(), network))).run());
        till->restartFrom(till->disk());
        till->restartFrom({});
        disks << till->disk();
    }
    verifier = tills.front()->column("SELECT verifier FROM credential_cache").first();
    image = server.save();
}

Simulation::Simulation(SimServer &server, const SimStart &start, quint32 seed)
    : m_server(server), m_start(start), m_dice(seed), m_ids(m_dice.generate()), m_network(server, m_dice, m_faults)
{
    server.seed(m_dice.generate());
    server.clock.set(openingTime);
    server.clock.advance(1h);
    m_trueClock.set(formatInstant(server.clock.now()));
    m_joinsAt = chance(15) ? m_dice.bounded(20, 100) : 0;
    server.load(m_joinsAt > 0 ? start.emptyImage : start.image);
    if (m_joinsAt > 0) {
        addTill(start.loneDisk, server.clock.now());
        return;
    }
    for (qsizetype place = 0; place < start.disks.size(); ++place) {
        if (place < 2 || chance(50))
            addTill(start.disks.at(place), server.clock.now());
    }
    m_backups << start.image;
}

SimTill &Simulation::addTill(const SimTill::Disk &disk, Instant time)
{
    SimTill &till = *m_tills.emplace_back(std::make_unique<SimTill>(m_start.key, m_ids, disk));
    till.clock.set(formatInstant(time));
    till.letter = QChar(u'A' + int(m_tills.size() + m_destroyed.size()) - 1);
    till.backup = disk;
    till.backedUpAt = m_step;
    return till;
}

QStringList Simulation::run()
{
    m_network.faultPercent = m_dice.bounded(10, 60);
    m_network.hasNarrowProxy = chance(10);
    m_isGentle = chance(20);
    m_shares = chance(65);
    m_network.inFlight = [this] {
        if (m_depth == 1 && chance(4))
            step();
    };
    m_network.overlap = [this] {
        if (SimTill &other = anyTill(); !other.isSyncing && !m_isInsideServer) {
            noteFault(other, "sync within another's transaction");
            const QScopedValueRollback inside(m_isInsideServer, true);
            std::ignore = sync(other);
        }
    };
    const Result<> outcome = attempt([this] {
        while (m_step < stepsPerRun)
            step();
        reinstateAll();
        for (const auto &till : m_tills)
            giveUpBasket(*till);
        settleDown();
        dismissOrphanedEdits();
        // A restore may have taken it away, and the operator is told to add it again.
        if (m_faults.contains("schema change"))
            addOwnField();
        probeCount();
        settleDown();
        if (m_faults.contains("server restore"))
            m_ledger.forgiveLostHistory();
        m_wrong << m_ledger.audit(m_server);
        auditBalances();
        for (const auto &till : m_tills)
            m_wrong << disagreements(*till, m_server, m_ledger.salesWithoutMovements(),
                                     m_faults.contains("server restore"));
        const PgRows conflicts = m_server.query(
            "SELECT concat_ws(' ', 'conflict', row_id, fields, authors, resolution) FROM sync_conflicts ORDER BY version, id");
        for (int row = 0; row < conflicts.size(); ++row)
            m_trace << conflicts.text(row, 0);
        m_trace
            << m_server
                   .query(
                       "SELECT md5(string_agg(mark || changes, '' ORDER BY change_id)) FROM sync_change_log WHERE tables <> 'sync_tills'")
                   .text(0, 0);
    });
    return outcome ? m_wrong : m_wrong << outcome.error().message;
}

/// A revoked till's edits are rejected. So are a product's, if damage has taken the entry that made it and a restore
/// the product. They stay on their till until a manager gives them up.
void Simulation::dismissOrphanedEdits()
{
    for (const auto &till : m_tills) {
        if (!m_faults.contains("revocation") && !(m_faults.contains("server restore") && m_maimed.contains(till.get())))
            continue;
        QStringList ids;
        must(till->replica().write([&](Transaction &transaction) {
            CredentialCache(transaction).renew(m_start.owner, m_start.verifier);
            for (const QString &id : openFlagIds(transaction)) {
                if (const Flag flag = findFlag(transaction, ShopProfile::read(transaction), id).value();
                    flag.canRetry && flag.canDismiss)
                    ids << id;
            }
        }));
        if (!ids.isEmpty()) {
            must(dismissFlags(till->replica(), m_start.owner, ids));
            settleDown();
        }
    }
}

void Simulation::step()
{
    ++m_step;
    const std::chrono::milliseconds pause(m_dice.bounded(20'000));
    m_server.clock.advance(pause);
    m_trueClock.advance(pause);
    for (const auto &till : m_tills)
        till->clock.advance(pause);

    if (m_step == m_joinsAt) {
        join(*m_tills.front(), {});
        join(addTill({}, m_trueClock.now()), "MAIN");
        ++m_faults["a lone till joins"];
    }
    SimTill &till = anyTill();
    const int roll = m_dice.bounded(m_shares ? 150 : 120);
    if (till.knowsItIsRevoked() && (roll < 45 || (roll >= 100 && roll < 120)))
        say(till, "is shut out");
    else if (roll >= 120)
        meetPeers(till);
    else if (roll >= 100)
        useBalances(till);
    else if (roll < 45)
        trade(till);
    else if (roll < 81 && !till.isSyncing)
        std::ignore = sync(till);
    else if (roll >= 81 && roll < 85 && m_network.deliverOneLate())
        m_trace << "a late request arrives";
    else if (roll >= 85)
        misfortune(till);
}

/// With no faults, since each try costs several password checks.
void Simulation::join(SimTill &till, const QString &store)
{
    const ServerContext context = m_server.context();
    const QString code =
        must(context.database.transact([&] { return createEnrolmentCode(context, m_start.tenantId, store); }));
    const QScopedValueRollback calm(m_network.faultPercent, 0);
    if (store.isEmpty())
        must(till.replica().write(
            [&](Transaction &transaction) { CredentialCache(transaction).renew(m_start.owner, m_start.verifier); }));
    must(joinServer(till.replica(), m_network, {"http://127.0.0.1:1", code, ownerEmail, ownerPassword}));
    till.backup = till.disk();
    till.backedUpAt = m_step;
    say(till, "joins");
}

/// When all is quiet: one till counts, and another sees that and sells, while every clock does as it likes.
void Simulation::probeCount()
{
    SimTill &counter = *m_tills.at(0);
    SimTill &seller = *m_tills.at(1);
    const QString store = "SELECT value FROM local_meta WHERE key = 'store_id'";
    // The store's other tills may have been destroyed.
    if (counter.column(store) != seller.column(store))
        return;
    const QString id = counter.column("SELECT id FROM products WHERE deleted_at IS NULL ORDER BY id").value(0);
    if (id.isEmpty())
        return;
    const auto stockOn = [&](SimTill &till) {
        return till.read([&](Transaction &transaction) { return Catalogue(transaction).byId(id).value().stock; });
    };
    const auto meet = [&](SimTill &till) {
        misset(m_server.clock);
        must(sync(till));
        misset(till.clock);
        if (chance(50))
            till.restartFrom({});
        must(till.replica().write(
            [&](Transaction &transaction) { CredentialCache(transaction).renew(m_start.owner, m_start.verifier); }));
    };
    meet(counter);
    // A count cannot say that it has seen a movement which its till has not kept, so then the server's clock decides.
    if (!keepsEveryMovement(counter))
        return;
    must(editProduct(counter.replica(), m_start.owner, id, {{"stock", "900"}}));
    meet(counter);
    meet(seller);
    const Quantity counted = stockOn(seller);
    sell(seller, {{"id", id}});
    const Quantity left = stockOn(seller);
    meet(seller);
    if (counted.toString() != u"900" || stockOn(seller) != left)
        m_wrong << QString("A count of 900 came out as %1, and the %2 left after a sale as %3.")
                       .arg(counted.toString(), left.toString(), stockOn(seller).toString());
}

/// Gives how much moved.
Result<qint64> Simulation::sync(SimTill &till)
{
    if (m_step < till.offlineUntil || m_step < m_joinsAt)
        return failure(ErrorCode::Unreachable, "The line is down.");
    const QScopedValueRollback syncing(till.isSyncing, true);
    const QScopedValueRollback depth(m_depth, m_depth + 1);
    say(till, "starts to sync");
    till.unchecked.clear();
    const auto lastVerdict = [&] { return till.column("SELECT max(seq) FROM sync_verdicts"); };
    const auto noteSent = qScopeGuard([&, before = lastVerdict()] {
        if (lastVerdict() != before)
            till.sentAt = m_step;
    });
    try {
        Result<qint64> moved = attempt([&] {
            SyncCycle cycle(till.replica(), must(ServerLink::of(till.replica(), m_network)));
            must(cycle.run());
            if (till.read(endOfDayIsDue))
                runEndOfDay(till.replica(), cycle.link());
            return cycle.progress().pushed + (cycle.progress().cursorMoved ? 1 : 0);
        });
        say(till, moved ? QString("has synced %1").arg(*moved) : "fails: " + moved.error().message.left(60));
        return moved;
    } catch (const SimNetwork::Crash &) {
        till.restartFrom(till.disk());
        say(till, "crashes");
        return failure(ErrorCode::Cancelled, "It crashed.");
    }
}

void Simulation::settleDown()
{
    m_network.faultPercent = 0;
    m_network.inFlight = nullptr;
    m_step = std::numeric_limits<int>::max();
    constexpr int mostRounds = 6;
    for (int round = 0; round < mostRounds; ++round) {
        qint64 moved = 0;
        for (const auto &till : m_tills)
            moved += must(sync(*till)) + (m_network.deliverOneLate() ? 1 : 0);
        while (m_network.deliverOneLate())
            ++moved;
        if (moved == 0)
            return;
    }
    m_wrong << "Syncing does not come to an end.";
}

void Simulation::say(const SimTill &till, const QString &what)
{
    m_trace << QString("%1 %2%3 %4").arg(std::min(m_step, 999)).arg(QString(m_depth, u' ')).arg(till.letter).arg(what);
}

void Simulation::noteFault(const SimTill &till, const char *fault)
{
    ++m_faults[fault];
    say(till, fault);
}

} // namespace evertill
