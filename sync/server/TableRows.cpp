#include "sync/server/TableRows.h"

#include "sync/protocol/Entry.h"

namespace evertill {

namespace {

void appendQuoted(std::string &json, QByteArrayView text)
{
    json += '"';
    if (std::ranges::none_of(text, [](char each) { return uchar(each) < ' ' || each == '"' || each == '\\'; })) {
        json.append(text.data(), size_t(text.size()));
    } else {
        const QByteArray inArray = toJsonText(QJsonArray{QString::fromUtf8(text)});
        json.append(inArray.constData() + 2, size_t(inArray.size() - 4));
    }
    json += '"';
}

/// `value` is as PostgreSQL writes it. Columns have names that need no escaping.
void appendField(std::string &json, const Column &column, QByteArrayView value)
{
    const size_t start = json.size();
    json.resize(start + size_t(column.name.size()) + 4, '"');
    json[start] = ',';
    std::ranges::transform(column.name, &json[start + 2], &QChar::toLatin1);
    json.back() = ':';
    if (column.type == ColumnType::Boolean)
        json += value.startsWith('t') ? "true" : "false";
    else if (column.type == ColumnType::Integer || column.type == ColumnType::Json)
        json.append(value.data(), size_t(value.size()));
    else
        appendQuoted(json, value);
}

QByteArray postgresText(const Column &column, const QJsonValue &value)
{
    switch (column.type) {
    case ColumnType::Integer:
        return QByteArray::number(value.toInteger());
    case ColumnType::Boolean:
        return value.toBool() ? "t" : "f";
    case ColumnType::Json:
        return toJsonText(value);
    default:
        return value.toString().toUtf8();
    }
}

} // namespace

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
            appendField(json, column, rows.bytes(index, position));
    }
    // In the place of the comma before its id.
    json[start] = '{';
    json += '}';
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

std::string addNewRow(NewRows &data, const Table &table, QByteArrayView tenantId, const Row &row, qint64 changeId,
                      QByteArrayView receivedAt)
{
    constexpr size_t usualSize = 512;
    std::string json;
    json.reserve(usualSize);
    data.add(tenantId);
    for (const Column &column : table.columns) {
        const QJsonValue value = row.value(column.name);
        if (isNull(value)) {
            data.addNull();
            continue;
        }
        const QByteArray text = postgresText(column, value);
        data.add(text);
        appendField(json, column, text);
    }
    if (table.kind == TableKind::Fact)
        data.addNumber(changeId).add(receivedAt);
    data.endRow();
    json.front() = '{';
    return json += '}';
}

QByteArray withJsonField(QByteArray object, const char *name, const QByteArray &value)
{
    object.chop(1);
    object.append(",\"").append(name).append("\":").append(value).append('}');
    return object;
}

} // namespace evertill
