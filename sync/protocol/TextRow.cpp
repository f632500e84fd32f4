#include "sync/protocol/TextRow.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Entry.h"

#include <QVarLengthArray>

#include <charconv>

namespace evertill {

namespace {

bool needsEscapes(std::string_view text)
{
    return std::ranges::any_of(text, [](char each) { return uchar(each) < ' ' || each == '"' || each == '\\'; });
}

} // namespace

TextRow::TextRow(const Table &table) : m_table(&table), m_spans(table.columns.size())
{
    constexpr size_t usualSize = 240;
    m_bytes.reserve(usualSize);
}

TextRow::TextRow(const Table &table, const Row &row) : TextRow(table)
{
    for (size_t place = 0; place < m_spans.size(); ++place) {
        const QJsonValue value = row.value(table.columns[place].name);
        if (value.isString())
            set(place, value.toString().toStdString());
        else if (value.isDouble())
            set(place, std::to_string(value.toInteger()));
        else if (value.isBool())
            set(place, value.toBool() ? "true" : "false");
        else if (!isNull(value))
            set(place, toJsonText(value).toStdString());
    }
}

size_t TextRow::placeOf(QStringView column) const
{
    const Column *found = m_table->column(column);
    return found ? size_t(found - m_table->columns.data()) : m_spans.size();
}

std::string_view TextRow::text(size_t place) const
{
    return has(place) ? std::string_view(m_bytes).substr(m_spans[place].start, m_spans[place].size) : "";
}

QString TextRow::string(size_t place) const
{
    const std::string_view bytes = text(place);
    return has(place) ? QString::fromUtf8(bytes.data(), qsizetype(bytes.size())) : QString();
}

qint64 TextRow::units(size_t place) const
{
    if (!has(place))
        return 0;
    const std::string_view digits = text(place);
    if (qint64 number = 0; m_table->columns[place].type == ColumnType::Integer) {
        std::from_chars(digits.begin(), digits.end(), number);
        return number;
    }
    const QVarLengthArray<char16_t, 32> wide(digits.begin(), digits.end());
    return parseDecimal(wide, m_table->columns[place].scale).value();
}

void TextRow::set(size_t place, std::string_view value)
{
    m_spans.at(place) = {quint32(m_bytes.size()), quint32(value.size())};
    m_bytes += value;
}

void TextRow::appendJson(std::string &json) const
{
    const size_t start = json.size();
    for (size_t place = 0; place < m_spans.size(); ++place) {
        if (has(place))
            appendJsonField(json, m_table->columns[place], text(place));
    }
    // In the place of the comma before its id.
    json.at(start) = '{';
    json += '}';
}

TextRow::operator Row() const
{
    std::string json;
    appendJson(json);
    return fromJsonText(QByteArray::fromRawData(json.data(), qsizetype(json.size()))).toObject();
}

void appendJsonField(std::string &json, const Column &column, std::string_view value)
{
    QByteArray escaped;
    bool isQuoted = false;
    if (column.type == ColumnType::Boolean) {
        value = value.starts_with('t') ? "true" : "false";
    } else if ((column.type == ColumnType::Text || column.type == ColumnType::LongText) && needsEscapes(value)) {
        escaped = toJsonText(QJsonArray{QString::fromUtf8(value.data(), qsizetype(value.size()))});
        value = {escaped.constData() + 1, size_t(escaped.size() - 2)};
    } else {
        isQuoted = column.type != ColumnType::Integer && column.type != ColumnType::Json;
    }
    // Every byte that is not written below is a quotation mark. Columns have names that need no escaping.
    const size_t start = json.size();
    json.resize(start + size_t(column.name.size()) + 4 + value.size() + (isQuoted ? 2 : 0), '"');
    json[start] = ',';
    char *next =
        std::ranges::transform(column.name, &json[start + 2], [](QChar each) { return char(each.unicode()); }).out;
    next[1] = ':';
    std::ranges::copy(value, next + (isQuoted ? 3 : 2));
}

} // namespace evertill
