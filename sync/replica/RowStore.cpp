#include "sync/replica/RowStore.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Entry.h"
#include "sync/replica/SearchText.h"

namespace evertill {

namespace {

QVariant toStored(const Column &column, const QJsonValue &value)
{
    if (isNull(value))
        return {};
    switch (column.type) {
    case ColumnType::Integer:
        return value.toInteger();
    case ColumnType::Decimal:
        return parseDecimal(value.toString(), column.scale).value();
    case ColumnType::Boolean:
        return value.toBool();
    case ColumnType::Json:
        return QString::fromUtf8(toJsonText(value));
    default:
        return value.toString();
    }
}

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
    const qint64 localId = m_sql.insert(statements(table).insert, storedValues(table, row));
    if (localId != 0 && table.hasSearch())
        index(table, localId, row);
    return localId != 0;
}

void RowStore::replace(const Table &table, const Row &row)
{
    m_sql.run(statements(table).update, storedValues(table, row));
    if (table.hasSearch()) {
        const QVariant localId =
            m_sql.value("SELECT local_id FROM " + quoted(table.name) + " WHERE id = ?", {row.value(u"id").toString()});
        m_sql.run("DELETE FROM " + table.name + "_search WHERE docid = ?", {localId});
        index(table, localId.toLongLong(), row);
    }
}

void RowStore::erase(const Table &table, const QString &id)
{
    const QString row = quoted(table.name) + " WHERE id = ?";
    if (table.hasSearch())
        m_sql.run("DELETE FROM " + table.name + "_search WHERE docid = (SELECT local_id FROM " + row + u')', {id});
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
    m_sql.run("DELETE FROM " + table.name + "_search");
    m_sql.each(statements(table).select, {}, [&](const QSqlQuery &query) {
        index(table, query.value(int(table.columns.size())).toLongLong(), readStoredRow(table, query));
    });
}

const RowStore::Statements &RowStore::statements(const Table &table)
{
    Statements &made = m_statements[&table];
    if (made.select.isEmpty()) {
        QStringList names;
        QStringList parameters;
        QStringList assignments;
        for (const Column &column : table.columns) {
            names << quoted(column.name);
            parameters << QString("?%1").arg(names.size());
            assignments << names.last() + " = " + parameters.last();
        }
        const QString name = quoted(table.name);
        made.select = QString("SELECT %1, local_id FROM %2 ").arg(names.join(u','), name);
        made.insert =
            QString("INSERT OR IGNORE INTO %1 (%2) VALUES (%3)").arg(name, names.join(u','), parameters.join(u','));
        made.update = QString("UPDATE %1 SET %2 WHERE id = ?1").arg(name, assignments.mid(1).join(u','));
    }
    return made;
}

void RowStore::index(const Table &table, qint64 localId, const Row &row)
{
    if (!isNull(row.value(u"deleted_at")))
        return;
    QString text;
    for (const Column &column : table.columns) {
        if (column.isSearchable)
            text += row.value(column.name).toString() + u' ';
    }
    m_sql.run("INSERT INTO " + table.name + "_search (docid, words) VALUES (?, ?)", {localId, searchWords(text)});
}

} // namespace evertill
