#pragma once

#include "sync/replica/database/SearchIndex.h"
#include "sync/replica/database/Sql.h"
#include "sync/replica/inbox/ArrivedRow.h"

#include <optional>

namespace evertill {

/// Moves rows between their wire form and the replica's tables, and keeps the search index in step. It records
/// nothing in the outbox: a change to a synced table goes through EntryWriter.
class RowStore
{
public:
    RowStore(Sql &sql, const Schema &schema) : m_sql(sql), m_schema(schema), m_search(sql) {}

    const Schema &schema() const { return m_schema; }

    std::optional<Row> find(QStringView table, const QString &id);
    /// `clause` is what follows the table's name: "WHERE sale_id = ? ORDER BY position".
    QList<Row> select(QStringView table, const QString &clause, const QVariantList &values = {});

    /// False, with nothing changed, if the id is taken.
    bool insert(const Table &table, const Row &row);
    /// The same, for values as EncodedRow::stored() gives them.
    bool insertStored(const Table &table, const QVariantList &values);
    bool insert(const ArrivedRow &arrived);
    void replace(const Table &table, const Row &row);
    /// A quick replace() for a derived row whose version is below that of `sum`. It says whether it did.
    bool advance(const TextRow &sum);
    /// For good, unlike a delete.
    void erase(const Table &table, const QString &id);
    /// Inserts or replaces a row of a device-only table.
    void put(QStringView table, const Row &row);

    SearchIndex &search() { return m_search; }
    /// Makes the index, too, if there is none.
    void rebuildSearch(const Table &table);

private:
    struct Statements
    {
        QString select;
        QString insert;
        QString update;
        /// Only if no index changes. SQLite rewrites an index whenever one of its columns is set, even to what it was.
        QString updateUnindexed;
        QString advance;
    };

    const Statements &statements(const Table &table);
    void index(const Table &table, qint64 localId, const std::optional<QString> &words);

    Sql &m_sql;
    const Schema &m_schema;
    SearchIndex m_search;
    std::unordered_map<const Table *, Statements> m_statements;
};

} // namespace evertill
