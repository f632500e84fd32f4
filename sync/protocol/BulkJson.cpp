#include "sync/protocol/BulkJson.h"

#include "sync/protocol/Entry.h"

#include <QVarLengthArray>

#include <simdjson.h>

namespace evertill {

namespace {

namespace dom = simdjson::dom;

bool isNamed(const QString &name, std::string_view key)
{
    return size_t(name.size()) == key.size()
           && std::equal(key.begin(), key.end(), name.begin(),
                         [](char left, QChar right) { return uchar(left) == right.unicode(); });
}

QString stringOf(std::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

QJsonValue valueOf(dom::element value)
{
    if (value.is_string())
        return stringOf(value.get_string().value_unsafe());
    if (value.is_int64())
        return qint64(value.get_int64().value_unsafe());
    return fromJsonText(QByteArray::fromStdString('[' + simdjson::minify(value) + ']'))[0];
}

/// Gives the others. Of two fields with one name the last counts, as it does for Qt.
QJsonObject setApart(dom::object object, std::string_view name, std::optional<dom::element> &apart)
{
    QJsonObject others;
    for (const dom::key_value_pair field : object) {
        if (field.key == name)
            apart = field.value;
        else
            others.insert(stringOf(field.key), valueOf(field.value));
    }
    return others;
}

bool suits(const Column &column, std::string_view text)
{
    QVarLengthArray<char16_t, 80> wide(qsizetype(text.size()));
    uchar allBits = 0;
    for (size_t place = 0; place < text.size(); ++place) {
        allBits |= uchar(text[place]);
        wide[qsizetype(place)] = uchar(text[place]);
    }
    if (allBits < 0x80)
        return column.acceptsText(wide);
    // Qt drops a byte order mark.
    return !text.starts_with("\xef\xbb\xbf") && column.acceptsText(stringOf(text));
}

/// As Qt writes it, which orders an object's fields and has its own way with numbers.
std::string jsonTextOf(dom::element value)
{
    std::string text = simdjson::minify(value);
    bool isSimple = text.find('\\') == std::string::npos;
    if (dom::array items; value.get(items) == simdjson::SUCCESS) {
        for (const dom::element item : items)
            isSimple = isSimple && item.is_string();
    } else {
        const dom::object fields = value.get_object().value_unsafe();
        isSimple = isSimple && fields.size() == 1 && fields.begin().value().is_string();
    }
    const bool isAscii = std::ranges::all_of(text, [](char each) { return uchar(each) < 0x80; });
    return isSimple && isAscii ? text : toJsonText(valueOf(value)).toStdString();
}

bool takeValue(TextRow &row, size_t place, dom::element value)
{
    const Column &column = row.table().columns[place];
    if (std::string_view text; value.get(text) == simdjson::SUCCESS && suits(column, text))
        row.set(place, text);
    else if (column.type == ColumnType::Integer && value.is_int64())
        row.set(place, std::to_string(value.get_int64().value_unsafe()));
    else if (column.type == ColumnType::Boolean && value.is_bool())
        row.set(place, value.get_bool().value_unsafe() ? "true" : "false");
    else if (column.type == ColumnType::Json && (value.is_array() || value.is_object()))
        row.set(place, jsonTextOf(value));
    return row.has(place);
}

std::optional<TextRow> plainRowOf(dom::element json, const Table &table)
{
    dom::object fields;
    if (json.get(fields) != simdjson::SUCCESS)
        return std::nullopt;
    TextRow row(table);
    for (const dom::key_value_pair field : fields) {
        const auto column =
            std::ranges::find_if(table.columns, [&](const Column &each) { return isNamed(each.name, field.key); });
        const auto place = size_t(column - table.columns.begin());
        if (column == table.columns.end() || row.has(place) || !takeValue(row, place, field.value))
            return std::nullopt;
    }
    for (size_t place = 0; place < table.columns.size(); ++place) {
        if (table.columns[place].isRequired && !row.has(place))
            return std::nullopt;
    }
    return row;
}

std::optional<TextRow> plainChangeOf(dom::element json, const Schema &schema, std::string_view operation)
{
    dom::object fields;
    dom::element row;
    std::string_view name;
    std::string_view given;
    if (json.get(fields) != simdjson::SUCCESS || fields.size() != (operation.empty() ? 2 : 3)
        || fields["row"].get(row) != simdjson::SUCCESS || fields["table"].get(name) != simdjson::SUCCESS
        || (!operation.empty() && (fields["op"].get(given) != simdjson::SUCCESS || given != operation)))
        return std::nullopt;
    const auto table =
        std::ranges::find_if(schema.tables(), [&](const Table &each) { return isNamed(each.name, name); });
    return table != schema.tables().end() && table->isSynced() ? plainRowOf(row, *table) : std::nullopt;
}

} // namespace

struct BulkJson::Parsed
{
    dom::document document;
    std::vector<dom::element> items;
};

BulkJson::BulkJson(const QByteArray &text, const char *arrayName)
{
    if (readQuickly(text, arrayName))
        return;
    const QJsonValue whole = fromJsonText(text);
    m_isObject = whole.isObject();
    take(whole.toObject(), arrayName);
}

BulkJson::BulkJson(const QJsonObject &object, const char *arrayName)
{
    take(object, arrayName);
}

void BulkJson::take(QJsonObject object, const char *arrayName)
{
    const QJsonValue array = object.take(QLatin1String(arrayName));
    m_hasArray = array.isArray();
    m_items = array.toArray();
    m_fields = std::move(object);
}

bool BulkJson::readQuickly(const QByteArray &text, std::string_view arrayName)
{
    // Qt keeps a byte order mark that is escaped, and simdjson does not say which were.
    if (text.contains('\\') && (text.contains("\\uf") || text.contains("\\uF")))
        return false;
    const auto parsed = std::make_shared<Parsed>();
    dom::parser parser;
    dom::object whole;
    if (parser.parse_into_document(parsed->document, text.constData(), size_t(text.size())).get(whole)
        != simdjson::SUCCESS)
        return false;
    std::optional<dom::element> array;
    m_fields = setApart(whole, arrayName, array);
    m_hasArray = array && array->is_array();
    if (dom::array items; array && array->get(items) == simdjson::SUCCESS) {
        for (const dom::element item : items)
            parsed->items.push_back(item);
    }
    m_parsed = parsed;
    return true;
}

qsizetype BulkJson::size() const
{
    return m_parsed ? qsizetype(m_parsed->items.size()) : m_items.size();
}

QJsonValue BulkJson::item(qsizetype index) const
{
    return m_parsed ? valueOf(m_parsed->items.at(size_t(index))) : m_items.at(index);
}

std::optional<TextRow> BulkJson::plainRow(qsizetype index, const Table &table) const
{
    return m_parsed ? plainRowOf(m_parsed->items.at(size_t(index)), table) : std::nullopt;
}

std::optional<BulkJson::PlainEntry> BulkJson::plainEntry(qsizetype index, const Schema &schema,
                                                         std::string_view operation) const
{
    dom::object object;
    if (!m_parsed || m_parsed->items.at(size_t(index)).get(object) != simdjson::SUCCESS)
        return std::nullopt;
    std::optional<dom::element> changes;
    PlainEntry entry{setApart(object, "changes", changes)};
    if (!changes)
        return entry;
    dom::array list;
    if (changes->get(list) != simdjson::SUCCESS)
        return std::nullopt;
    entry.hasChanges = true;
    entry.rows.reserve(list.size());
    for (const dom::element change : list) {
        std::optional<TextRow> row = plainChangeOf(change, schema, operation);
        if (!row)
            return std::nullopt;
        entry.rows.push_back(std::move(*row));
    }
    return entry;
}

} // namespace evertill
