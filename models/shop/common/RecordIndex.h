#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// Finds a table's live records by keys that SQL has no index for, through a job of many transactions.
///
/// It reads the table at the first find(), and after that only the rows that have been added. A record is checked
/// against the table once in each transaction that finds it, so a rollback or another connection's edit does no harm.
class RecordIndex
{
public:
    /// A record's id, and then the columns that were asked for.
    using Values = QStringList;
    using KeyMaker = std::function<QStringList(const Values &)>;

    /// `columns` are names with commas between, and `order` is SQL. Of the records with one key, the first in that
    /// order is found.
    RecordIndex(const QString &table, const QString &columns, const QString &order, KeyMaker keysOf);

    /// Call it before the transaction writes to the table. An index that serves one transaction can do without.
    void beginTransaction(Transaction &transaction);
    std::optional<Values> find(Transaction &transaction, const QString &key, const QJsonArray &skippedIds = {});
    /// Call it for each record that the job adds or changes.
    void noteWritten(Transaction &transaction, const QString &id);

private:
    struct Known
    {
        Values values;
        /// Empty if the record is gone.
        QStringList keys;
        /// With its earlier keys, which a rollback may bring back.
        QStringList filedUnder;
        int checkedIn = 0;
    };

    void load(Transaction &transaction, const QString &clause, const QVariant &value);
    void check(Transaction &transaction, const QString &id);

    QString m_table;
    QString m_select;
    QString m_order;
    int m_columnCount;
    KeyMaker m_keysOf;
    QHash<QString, Known> m_known;
    QHash<QString, QStringList> m_idsByKey;
    /// Transactions are counted from 1.
    int m_transaction = 1;
    int m_loadedIn = 0;
    /// Both are local ids. Only committed ones count, since SQLite gives out those of a rollback again.
    qint64 m_lastCommitted = 0;
    qint64 m_lastLoaded = 0;
};

} // namespace evertill
