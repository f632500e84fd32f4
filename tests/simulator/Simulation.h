#pragma once

#include "models/retail/Sale.h"
#include "models/shop/staff/Staff.h"
#include "tests/simulator/Ledger.h"
#include "tests/simulator/SimNetwork.h"
#include "tests/simulator/SimTill.h"

namespace evertill {

/// Where every run starts: a shop whose tills have joined and synced. The last of them is in a store of its own.
struct SimStart
{
    explicit SimStart(SimServer &server);

    DatabaseKey key = DatabaseKey::generate();
    Staff owner;
    QString verifier;
    SimServer::Image image;
    QList<SimTill::Disk> disks;
    QString tenantId;
    /// Nobody takes anything off the first unless the server has held it.
    QList<BalanceRef> cards;
    static constexpr Money offlineLimit{1500};
    /// The server, and the first till, before that joined.
    SimServer::Image emptyImage;
    SimTill::Disk loneDisk;
};

/// One run. All that happens in it follows from its seed.
class Simulation
{
public:
    Simulation(SimServer &server, const SimStart &start, quint32 seed);

    /// Trades through faults, lets all sync without them, and gives what is wrong then.
    QStringList run();

    /// A line for each thing that happened, and at the end a digest of the server's log.
    const QStringList &trace() const { return m_trace; }
    const QMap<QString, qint64> &faults() const { return m_faults; }
    const Ledger &ledger() const { return m_ledger; }

private:
    void step();
    Result<qint64> sync(SimTill &till);
    void join(SimTill &till, const QString &store);
    void probeCount();

    // In ShopWork.cpp.
    void trade(SimTill &till);
    void sell(SimTill &till, const Row &product);
    void noteSale(SimTill &till, const Sale &sale, const QString &verb);
    void refund(SimTill &till);
    void edit(SimTill &till, const Row &product);
    void settle(SimTill &till);
    void noteSeen(const Row &product);
    void addCustomer(SimTill &till);

    // In BalanceWork.cpp.
    void useBalances(SimTill &till);
    void loadCard(SimTill &till);
    void payFromBalance(SimTill &till, const Row &product);
    void refundWithCards(SimTill &till, const RefundRequest &request);
    /// While the rest of the world moves. False if the till crashed.
    bool overNetwork(SimTill &till, const std::function<void(Transport &)> &work);
    void giveUpBasket(SimTill &till);
    void auditBalances();

    // In PeerWork.cpp.
    void meetPeers(SimTill &till);
    void talk(SimTill &till, SimTill &other);
    void destroyForGood(SimTill &till);
    void revoke(SimTill &till);
    void reinstateAll();
    bool keepsEveryMovement(SimTill &till);
    void checkSums(SimTill &till);

    // In Misfortunes.cpp.
    void misfortune(SimTill &till);
    void serverMisfortune();
    void damage(SimTill &till);
    void misset(ManualClock &clock);
    void addOwnField();
    void expire();
    void destroyCopies(const char *fault, const std::function<void()> &destroy);
    void checkSalesAreHeld();
    QSet<QString> salesHeld(const QString &table = "sales", const QString &column = "id");
    QSet<QString> salesLostByServerAndInNoEntry(SimTill &till);
    SimTill &addTill(const SimTill::Disk &disk, Instant time);
    void settleDown();
    void dismissOrphanedEdits();

    SimTill &anyTill() { return *m_tills.at(m_dice.bounded(quint32(m_tills.size()))); }
    bool chance(int percent) { return m_dice.bounded(100) < percent; }
    void say(const SimTill &till, const QString &what);
    void noteFault(const SimTill &till, const char *fault);

    SimServer &m_server;
    const SimStart &m_start;
    QRandomGenerator m_dice;
    SeededRandom m_ids;
    QMap<QString, qint64> m_faults;
    SimNetwork m_network;
    std::vector<std::unique_ptr<SimTill>> m_tills;
    QList<SimServer::Image> m_backups;
    Ledger m_ledger;
    QStringList m_trace;
    /// Those that have lost work to damage.
    QList<SimTill *> m_maimed;
    QStringList m_wrong;
    int m_step = 0;
    /// Until then the first till works alone, and is the only one.
    int m_joinsAt = 0;
    ManualClock m_trueClock;
    int m_lastValue = 1000;
    /// Of syncs within syncs.
    int m_depth = 0;
    bool m_isInsideServer = false;
    /// Nothing is restored, cloned or damaged, so every bound on balances must hold.
    bool m_isGentle = false;
    /// The tills of a store meet each other too.
    bool m_shares = false;
    /// They are kept so that no other till gets their addresses, which the ledger goes by.
    std::vector<std::unique_ptr<SimTill>> m_destroyed;
    /// What was taken with no word from the server, in all, by the id of the card or the customer.
    QMap<QString, Money> m_unchecked;
};

} // namespace evertill
