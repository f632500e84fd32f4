#include "models/shop/common/RecordIndex.h"

namespace evertill {

RecordIndex::RecordIndex(const QString &table, const QString &columns, const QString &order, KeyMaker keysOf)
    : m_table(table), m_select(QString("SELECT id, %1 FROM %2 WHERE deleted_at IS NULL AND ").arg(columns, table)),
      m_order(" ORDER BY " + order), m_columnCount(int(columns.count(u',')) + 2), m_keysOf(std::move(keysOf))
{}

void RecordIndex::beginTransaction(Transaction &transaction)
{
    ++m_transaction;
    m_lastCommitted = transaction.sql.value("SELECT max(local_id) FROM " + m_table).toLongLong();
}

std::optional<RecordIndex::Values> RecordIndex::find(Transaction &transaction, const QString &key,
                                                     const QJsonArray &skippedIds)
{
    if (m_loadedIn != m_transaction) {
        load(transaction, "local_id > ?" + m_order, m_lastLoaded);
        m_lastLoaded = m_lastCommitted;
        m_loadedIn = m_transaction;
    }
    for (const QString &id : m_idsByKey.value(key)) {
        if (m_known[id].checkedIn != m_transaction)
            check(transaction, id);
        if (const Known &known = m_known[id]; known.keys.contains(key) && !skippedIds.contains(id))
            return known.values;
    }
    return std::nullopt;
}

void RecordIndex::noteWritten(Transaction &transaction, const QString &id)
{
    if (m_loadedIn != 0)
        check(transaction, id);
}

void RecordIndex::check(Transaction &transaction, const QString &id)
{
    Known &known = m_known[id];
    known.keys.clear();
    known.checkedIn = m_transaction;
    load(transaction, "id = ?", id);
}

void RecordIndex::load(Transaction &transaction, const QString &clause, const QVariant &value)
{
    transaction.sql.each(m_select + clause, {value}, [&](const QSqlQuery &row) {
        Values values;
        for (int column = 0; column < m_columnCount; ++column)
            values << row.value(column).toString();
        Known &known = m_known[values.first()];
        known.values = values;
        known.keys = m_keysOf(values);
        known.checkedIn = m_transaction;
        for (const QString &key : std::as_const(known.keys)) {
            if (!known.filedUnder.contains(key)) {
                known.filedUnder << key;
                m_idsByKey[key] << values.first();
            }
        }
    });
}

} // namespace evertill
