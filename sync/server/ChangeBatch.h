#pragma once

#include "sync/protocol/Entry.h"
#include "sync/server/ServerContext.h"

#include <QMap>

#include <map>

namespace evertill {

/// Applies entries to a tenant's tables in memory, then writes the rows, the derived sums and the change log set by
/// set. It lives inside one transaction.
///
/// The log is numbered by a counter in the tenant's row, which stays locked from construction until commit. So
/// numbers commit in order, and a reader that has seen one can never miss a lower one, as it could with a sequence.
class ChangeBatch
{
public:
    ChangeBatch(const ServerContext &context, Device device);

    /// Fetches the records that `entries` touch. Each entry must come through here before apply().
    void prepare(const QList<const Entry *> &entries);
    /// A parked entry leaves no trace in the batch.
    Verdict apply(const Entry &entry);
    /// Refuses with DuplicateId if a fact's id is taken.
    void write();

private:
    using RowKey = std::pair<const Table *, QString>;
    struct Written
    {
        const Table *table;
        Row row;
    };
    struct Record
    {
        Row row;
        bool isStored = false;
        bool isChanged = false;
    };
    struct Sum
    {
        Row keys;
        qint64 amount = 0;
    };

    Verdict::Outcome stage(const Entry &entry, const Change &change, QList<Written> &staged) const;
    void checkAllowed(const Table &table, const Change &change) const;
    Row stamped(Row record, const Change &change) const;
    Written conflict(const Entry &entry, const Change &change, const QJsonArray &clashes) const;
    void keep(const Written &written);
    void log(const QList<Written> &rows, const Entry *entry);
    void writeRecords(const Table &table);
    void writeSums(const Table &derived, const QMap<QString, Sum> &sums);
    void raiseFlags();

    ServerContext m_context;
    Device m_device;
    Instant m_now;
    QString m_nowText;
    qint64 m_firstChangeId;
    qint64 m_nextChangeId;
    std::map<const Table *, CopyData> m_facts;
    std::map<RowKey, Record> m_records;
    std::map<const Table *, QMap<QString, Sum>> m_sums;
    std::map<const Watch *, QSet<QString>> m_watched;
    CopyData m_log;
};

/// Holds back every other change to the tenant until the transaction ends. Gives its last change id.
qint64 lockTenant(Postgres &database, const QString &tenantId);

} // namespace evertill
