#include "sync/replica/database/RowStore.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Entry.h"
#include "sync/replica/outbox/EncodedRow.h"

#include <QVarLengthArray>

#include <array>

namespace evertill {

namespace {

QJsonValue fromStored(const Column &column, const QVariant &stored)
{
    switch (column.type) {
    case ColumnType::Integer:
        return stored.toLongLong();
    case ColumnType::Decimal:
        return formatDecimal(stored.toLongLong(), column.scale);
    case ColumnType::Boolean:
        return stored.toBool();
    case ColumnType::Json:
        return fromJsonText(stored.toString().toUtf8());
    default:
        return stored.toString();
    }
}

QVariantList storedValues(const Table &table, const Row &row)
{
    QVariantList values;
    values.reserve(qsizetype(table.columns.size()));
    for (const Column &column : table.columns)
        values << toStored(column, row.value(column.name));
    return values;
}

Row readStoredRow(const Table &table, const QSqlQuery &query)
{
    Row row;
    int position = 0;
    for (const Column &column : table.columns) {
        if (const QVariant stored = query.value(position++); stored.isValid())
            row.insert(column.name, fromStored(column, stored));
    }
    return row;
}

PlainValue plainValue(const TextRow &row, size_t place)
{
    if (!row.has(place))
        return {};
    switch (row.table().columns[place].type) {
    case ColumnType::Integer:
    case ColumnType::Decimal:
        return row.units(place);
    case ColumnType::Boolean:
        return qint64(row.text(place).starts_with('t'));
    default:
        return row.text(place);
    }
}

/// As ArrivedRow::words.
std::optional<QString> wordsOf(const Table &table, const QVariantList &values)
{
    if (!table.hasSearch())
        return std::nullopt;
    QString text;
    auto value = values.begin();
    for (const Column &column : table.columns) {
        if (column.isSearchable)
            text += value->toString() + u' ';
        else if (value->isValid() && column.name == deletedAt)
            return std::nullopt;
        ++value;
    }
    return SearchIndex::wordsOf(table, text);
}

} // namespace

std::optional<Row> RowStore::find(QStringView table, const QString &id)
{
    const QList<Row> found = select(table, "WHERE id = ?", {id});
    return found.isEmpty() ? std::nullopt : std::optional(found.first());
}

QList<Row> RowStore::select(QStringView table, const QString &clause, const QVariantList &values)
{
    const Table &described = m_schema.table(table);
    QList<Row> rows;
    m_sql.each(statements(described).select + clause, values,
               [&](const QSqlQuery &query) { rows << readStoredRow(described, query); });
    return rows;
}

bool RowStore::insert(const Table &table, const Row &row)
{
    return insertStored(table, storedValues(table, row));
}

bool RowStore::insertStored(const Table &table, const QVariantList &values)
{
    const qint64 localId = m_sql.insert(statements(table).insert, values);
    if (localId != 0)
        index(table, localId, wordsOf(table, values));
    return localId != 0;
}

bool RowStore::insert(const ArrivedRow &arrived)
{
    const Table &table = arrived.row.table();
    QVarLengthArray<PlainValue, 32> values;
    for (size_t place = 0; place < table.columns.size(); ++place)
        values.append(plainValue(arrived.row, place));
    const qint64 localId = m_sql.insertPlain(statements(table).insert, {values.data(), size_t(values.size())});
    if (localId != 0 && arrived.words)
        m_search.add(table, localId, *arrived.words);
    return localId != 0;
}

bool RowStore::advance(const TextRow &sum)
{
    // With its id and its version. A later server may have told this device of more, or of a whole table.
    const Derivation &rule = sum.table().derivation;
    if (rule.total.isEmpty() || sum.table().columns.size() != size_t(rule.keys.size()) + 3)
        return false;
    const std::array<PlainValue, 3> values{sum.text(u"id"), sum.units(u"version"), sum.units(rule.total)};
    return m_sql.runPlain(statements(sum.table()).advance, values) > 0;
}

void RowStore::replace(const Table &table, const Row &row)
{
    const QVariantList values = storedValues(table, row);
    if (m_sql.run(statements(table).updateUnindexed, values) > 0)
        return;
    m_sql.run(statements(table).update, values);
    if (!table.hasSearch())
        return;
    const qint64 localId =
        m_sql.value("SELECT local_id FROM " + quoted(table.name) + " WHERE id = ?", {values.first()}).toLongLong();
    // Most edits leave the words alone, and the index is slow to change.
    const std::optional<QString> words = wordsOf(table, values);
    if (m_search.held(table, localId) == words)
        return;
    m_search.remove(table, localId);
    index(table, localId, words);
}

void RowStore::erase(const Table &table, const QString &id)
{
    const QString row = quoted(table.name) + " WHERE id = ?";
    if (table.hasSearch())
        m_search.remove(table, m_sql.value("SELECT local_id FROM " + row, {id}).toLongLong());
    m_sql.run("DELETE FROM " + row, {id});
}

void RowStore::put(QStringView table, const Row &row)
{
    const Table &described = m_schema.table(table);
    Q_ASSERT(!described.isSynced());
    must(described.check(row));
    if (!insert(described, row))
        replace(described, row);
}

void RowStore::rebuildSearch(const Table &table)
{
    m_search.create(table);
    m_sql.each(statements(table).select, {}, [&](const QSqlQuery &query) {
        index(table, query.value(int(table.columns.size())).toLongLong(),
              wordsOf(table, storedValues(table, readStoredRow(table, query))));
    });
}

const RowStore::Statements &RowStore::statements(const Table &table)
{
    Statements &made = m_statements[&table];
    if (made.select.isEmpty()) {
        QStringList names;
        QStringList parameters;
        QStringList assignments;
        QStringList unindexed;
        QString unchanged;
        for (const Column &column : table.columns) {
            names << quoted(column.name);
            parameters << QString("?%1").arg(names.size());
            assignments << names.last() + " = " + parameters.last();
            const auto hasIt = [&](const QStringList &index) { return index.contains(column.name); };
            if (column.isSearchable || column.name == deletedAt || std::ranges::any_of(table.indexes, hasIt))
                unchanged += " AND +" + names.last() + " IS " + parameters.last();
            else
                unindexed << assignments.last();
        }
        const QString name = quoted(table.name);
        made.select = QString("SELECT %1, local_id FROM %2 ").arg(names.join(u','), name);
        made.insert =
            QString("INSERT OR IGNORE INTO %1 (%2) VALUES (%3)").arg(name, names.join(u','), parameters.join(u','));
        made.advance = QString("UPDATE OR FAIL %1 SET version = ?2, %2 = ?3 WHERE id = ?1 AND version < ?2")
                           .arg(name, quoted(table.derivation.total));
        made.update = QString("UPDATE OR FAIL %1 SET %2 WHERE id = ?1").arg(name, assignments.mid(1).join(u','));
        made.updateUnindexed = QString("UPDATE OR FAIL %1 SET %2 WHERE id = ?1%3")
                                   .arg(name, unindexed.mid(unindexed.size() > 1 ? 1 : 0).join(u','), unchanged);
    }
    return made;
}

void RowStore::index(const Table &table, qint64 localId, const std::optional<QString> &words)
{
    if (words)
        m_search.add(table, localId, words->toStdString());
}

} // namespace evertill
