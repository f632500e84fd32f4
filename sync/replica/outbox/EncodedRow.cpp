#include "sync/replica/outbox/EncodedRow.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Entry.h"

namespace evertill {

namespace {

void appendAsJson(QByteArray &json, const QString &text)
{
    const qsizetype start = json.size();
    json.resize(start + text.size() + 2);
    char *next = json.data() + start;
    *next++ = '"';
    for (const QChar character : text) {
        if (character < u' ' || character > u'~' || character == u'"' || character == u'\\') {
            json.resize(start);
            const QByteArray inArray = toJsonText(QJsonArray{text});
            json.append(QByteArrayView(inArray).sliced(1, inArray.size() - 2));
            return;
        }
        *next++ = char(character.unicode());
    }
    *next = '"';
}

} // namespace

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

EncodedRow::EncodedRow(const Table &table) : m_table(table), m_stored(qsizetype(table.columns.size()))
{
    constexpr qsizetype usualSize = 640;
    m_json.reserve(usualSize);
    m_json += '{';
}

qsizetype EncodedRow::placeOf(QStringView column) const
{
    const Column *found = m_table.column(column);
    return found ? found - m_table.columns.data() : -1;
}

void EncodedRow::add(const Row &row)
{
    for (auto field = row.constBegin(); field != row.constEnd(); ++field) {
        const QJsonValue value = *field;
        const qsizetype place = placeOf(field.key());
        if (isNull(value) || (place >= 0 && m_stored.at(place).isValid()))
            continue;
        if (place < 0)
            throw Refusal(m_table.lackOf(field.key()));
        const Column &column = m_table.columns.at(size_t(place));
        if (value.isString()) {
            setText(place, value.toString());
            continue;
        }
        if (!column.accepts(value))
            throw Refusal(m_table.misfitOf(column));
        m_stored[place] = toStored(column, value);
        // An array of plain values adds one level, for which there is always room.
        const QJsonArray items = value.toArray();
        m_isNested = m_isNested || value.isObject()
                     || std::any_of(items.begin(), items.end(),
                                    [](const QJsonValue &item) { return item.isArray() || item.isObject(); });
        beginField(place) += m_stored.at(place).toString().toUtf8();
    }
}

void EncodedRow::set(QStringView column, const QString &text)
{
    setText(placeOf(column), text);
}

void EncodedRow::setText(qsizetype place, const QString &text)
{
    const Column &column = m_table.columns.at(size_t(place));
    if (!column.acceptsText(text))
        throw Refusal(m_table.misfitOf(column));
    m_stored[place] =
        column.type == ColumnType::Decimal ? QVariant(parseDecimal(text, column.scale).value()) : QVariant(text);
    appendAsJson(beginField(place), text);
}

QByteArray &EncodedRow::beginField(qsizetype place)
{
    if (m_json.size() > 1)
        m_json += ',';
    appendAsJson(m_json, m_table.columns.at(size_t(place)).name);
    return m_json += ':';
}

void EncodedRow::checkRequired() const
{
    for (qsizetype place = 0; place < m_stored.size(); ++place) {
        if (const Column &column = m_table.columns.at(size_t(place));
            column.isRequired && !m_stored.at(place).isValid())
            throw Refusal(m_table.misfitOf(column));
    }
}

} // namespace evertill
