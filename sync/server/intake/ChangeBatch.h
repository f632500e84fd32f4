#pragma once

#include "sync/server/intake/EntryMerge.h"
#include "sync/server/intake/LogEntry.h"
#include "sync/server/intake/StagedFacts.h"

#include <QMap>

#include <map>

namespace evertill {

/// Applies entries to a tenant's tables in memory, and writes the rows, the derived sums and the change log set by
/// set. It lives inside one transaction.
///
/// The log is numbered by a counter in the tenant's row, which stays locked from construction until commit. So
/// numbers commit in order, and a reader that has seen one can never miss a lower one, as it could with a sequence.
class ChangeBatch
{
public:
    ChangeBatch(const ServerContext &context, const Device &device);
    /// `facts` may have foreseen some, and has been given none.
    ChangeBatch(const ServerContext &context, Device device, StagedFacts facts);

    /// For the entries and the flags that follow. It is of the same tenant.
    void actFor(const Device &device) { m_device = device; }

    /// Fetches the records that `entries` touch. Each entry must come through here before apply().
    void prepare(const QList<const Incoming *> &entries) { m_records.load(entries); }
    /// Fetches the facts that have the ids of those in `entries`. One that says the same is then the same fact, and is
    /// not stored twice: another device has given it back to a restored server.
    void lookUpFacts(const QList<const Incoming *> &entries);
    /// The ids of the entry's new rows that are known to be other rows'.
    QStringList takenIds(const Incoming &entry) const;

    /// A rejected entry leaves no trace in the batch.
    Verdict apply(const Incoming &entry);
    /// Whether any of its facts is stored already. After lookUpFacts().
    bool holdsAnyOf(const Incoming &entry) const;
    /// Stores a fact and its parts, which are news, on the server's own account.
    void storeOffered(const Incoming &fact);
    /// Removes deleted records for good, and has the devices do the same.
    void purge(const Table &table, const QList<Row> &tombstones);

    std::optional<Row> find(const Table &table, const QString &id);
    /// Adds or replaces a record on the server's own account, and gives it as stored.
    Row put(const Table &table, const Row &record);
    /// The same for a fact.
    void addFact(const Table &table, const Row &fact) { add(table, {fact}); }
    qint64 nextChangeId() const { return m_nextChangeId; }
    /// For the managers of the device's store.
    void flag(const QString &kind, const QString &subjectId, const QJsonObject &details);
    /// What the batch stores may name those. Any that have been erased are blanked again.
    void mention(const QSet<QString> &ids) { m_mentioned += ids; }
    /// If a fact's id is taken, this or else the commit refuses with DuplicateId.
    void write();

private:
    /// A record is in m_records already.
    void keep(const TextRow &row, LogEntry &logged);
    void keepFact(const TextRow &fact);
    void noteSubject(const TextRow &row);
    /// Null if there is none with its id, as far as lookUpFacts() has shown.
    const Row *heldFact(const TextRow &fact) const;
    void checkFacts(const Incoming &entry) const;
    /// Rows that the server itself makes, all of one store.
    void add(const Table &table, const QList<Row> &rows);
    void log(const LogEntry &logged, const Entry *entry = nullptr);
    void logSums(const std::vector<TextRow> &sums);
    void writeLog();
    void writeRows();
    void runWatch(const Watch &watch, WatchedValues::Given watched);

    ServerContext m_context;
    Device m_device;
    qint64 m_firstChangeId;
    Instant m_now;
    QString m_nowText;
    QByteArray m_nowBytes;
    QByteArray m_tenantBytes;
    qint64 m_nextChangeId;
    StagedFacts m_facts;
    /// Only for the tables that lookUpFacts() has looked at.
    std::map<const Table *, QHash<QString, Row>> m_heldFacts;
    RecordSet m_records;
    /// The keys of the sums that have been left below zero.
    QSet<QString> m_belowZero;
    QSet<QString> m_mentioned;
    WatchedValues m_watched;
    NewRows m_log;
};

/// Holds back every other change to the tenant until the transaction ends. Gives its last change id.
qint64 lockTenant(Postgres &database, const QString &tenantId);

} // namespace evertill
