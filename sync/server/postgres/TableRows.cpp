#include "sync/server/postgres/TableRows.h"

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

void appendRowAt(std::string &json, const Table &table, const PgRows &rows, int index)
{
    const size_t start = json.size();
    int position = -1;
    for (const Column &column : table.columns) {
        if (!rows.isNull(index, ++position))
            appendJsonField(json, column, rows.view(index, position));
    }
    // In the place of the comma before its id.
    json[start] = '{';
    json += '}';
}

QString newRowColumns(const Table &table)
{
    QStringList names{"tenant_id"};
    for (const Column &column : table.columns)
        names << quoted(column.name);
    if (table.kind == TableKind::Fact)
        names << "change_id"
              << "received_at";
    return names.join(u',');
}

void insertRows(Postgres &database, const Table &table, const NewRows &rows)
{
    database.insert(quoted(table.name), newRowColumns(table), rows);
}

void addNewRow(NewRows &data, QByteArrayView tenantId, const TextRow &row)
{
    data.add(tenantId);
    for (size_t place = 0; place < row.table().columns.size(); ++place) {
        if (row.has(place))
            data.add(row.text(place));
        else
            data.addNull();
    }
    data.endRow();
}

QByteArray withJsonField(QByteArray object, const char *name, const QByteArray &value)
{
    object.chop(1);
    object.append(",\"").append(name).append("\":").append(value).append('}');
    return object;
}

} // namespace evertill
