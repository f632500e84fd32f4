#include "sync/server/TableRows.h"

#include "sync/protocol/Entry.h"

namespace evertill {

QString postgresType(const Column &column)
{
    switch (column.type) {
    case ColumnType::Id:
        return "uuid";
    case ColumnType::Text:
    case ColumnType::LongText:
    case ColumnType::File:
        return "text";
    case ColumnType::Integer:
        return "bigint";
    case ColumnType::Decimal:
        return "numeric";
    case ColumnType::Boolean:
        return "boolean";
    case ColumnType::Timestamp:
        return "timestamptz";
    case ColumnType::Day:
        return "date";
    case ColumnType::Json:
        return "json";
    }
    Q_UNREACHABLE();
}

QString selectAll(const Table &table)
{
    QStringList terms;
    for (const Column &column : table.columns) {
        terms << (column.type == ColumnType::Timestamp
                      ? QString(R"(to_char(%1, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))").arg(quoted(column.name))
                      : quoted(column.name));
    }
    return QString("SELECT %1 FROM %2 ").arg(terms.join(u','), quoted(table.name));
}

Row rowAt(const Table &table, const PgRows &rows, int index)
{
    Row row;
    int position = -1;
    for (const Column &column : table.columns) {
        if (rows.isNull(index, ++position))
            continue;
        switch (column.type) {
        case ColumnType::Integer:
            row.insert(column.name, rows.number(index, position));
            break;
        case ColumnType::Boolean:
            row.insert(column.name, rows.flag(index, position));
            break;
        case ColumnType::Json:
            row.insert(column.name, fromJsonText(rows.bytes(index, position).toByteArray()));
            break;
        default:
            row.insert(column.name, rows.text(index, position));
        }
    }
    return row;
}

void insertRows(Postgres &database, const Table &table, const NewRows &rows)
{
    QStringList names{"tenant_id"};
    for (const Column &column : table.columns)
        names << quoted(column.name);
    if (table.kind == TableKind::Fact)
        names << "change_id"
              << "received_at";
    database.insert(quoted(table.name), names.join(u','), rows);
}

void addNewRow(NewRows &data, const Table &table, const QString &tenantId, const Row &row, qint64 changeId,
               const QString &receivedAt)
{
    data.addText(tenantId);
    for (const Column &column : table.columns) {
        const QJsonValue value = row.value(column.name);
        if (isNull(value))
            data.addNull();
        else if (column.type == ColumnType::Integer)
            data.addNumber(value.toInteger());
        else if (column.type == ColumnType::Boolean)
            data.add(value.toBool() ? "t" : "f");
        else if (column.type == ColumnType::Json)
            data.add(toJsonText(value));
        else
            data.add(value.toString().toUtf8());
    }
    if (table.kind == TableKind::Fact)
        data.addNumber(changeId).addText(receivedAt);
    data.endRow();
}

} // namespace evertill
