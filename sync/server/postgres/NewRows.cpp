#include "sync/server/postgres/NewRows.h"

#include "sync/protocol/Result.h"

#include <QtEndian>

#include <array>
#include <charconv>
#include <chrono>

namespace evertill {

namespace {

constexpr qint32 nullSize = -1;
constexpr size_t sizeBytes = 4;
/// Growing a column of the log's entries by doubling would copy each of them twice more.
constexpr size_t usualRows = 80;
constexpr size_t mostReserved = 1 << 20;

void appendInt32(std::string &bytes, qint32 number)
{
    std::array<char, sizeBytes> inOrder{};
    qToBigEndian(number, inOrder.data());
    bytes.append(inOrder.data(), inOrder.size());
}

void appendInt64(std::string &bytes, qint64 number)
{
    appendInt32(bytes, sizeof number);
    appendInt32(bytes, qint32(number >> 32));
    appendInt32(bytes, qint32(number));
}

/// Below 0 for what is no digit of a UUID.
constexpr auto hexValues = [] {
    std::array<qint8, 256> values{};
    values.fill(-1);
    for (qint8 value = 0; const char digit : std::string_view("0123456789abcdef"))
        values.at(size_t(digit)) = value++;
    return values;
}();

void appendUuid(std::string &bytes, std::string_view text)
{
    constexpr std::array<size_t, 16> places{0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34};
    std::array<char, places.size()> uuid{};
    int signs = text.size() == 36 ? 0 : -1;
    for (size_t index = 0; signs >= 0 && index < places.size(); ++index) {
        const int byte = hexValues[uchar(text[places[index]])] * 16 | hexValues[uchar(text[places[index] + 1])];
        signs |= byte;
        uuid[index] = char(byte);
    }
    if (signs < 0)
        refuse(ErrorCode::RejectedData, "An id is not a UUID.");
    appendInt32(bytes, uuid.size());
    bytes.append(uuid.data(), uuid.size());
}

qint64 numberIn(std::string_view text)
{
    qint64 number = 0;
    const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (problem != std::errc() || end != text.data() + text.size())
        refuse(ErrorCode::RejectedData, "A whole number is malformed.");
    return number;
}

/// `text` is as formatInstant() writes it. PostgreSQL counts microseconds from the year 2000.
void appendInstant(std::string &bytes, std::string_view text)
{
    using namespace std::chrono;
    if (text.size() != 24 || text.back() != 'Z')
        refuse(ErrorCode::RejectedData, "A time is malformed.");
    const auto part = [&](size_t place, size_t size) { return int(numberIn(text.substr(place, size))); };
    const sys_days date = year(part(0, 4)) / part(5, 2) / part(8, 2);
    const microseconds since = date - sys_days(2000y / January / 1) + hours(part(11, 2)) + minutes(part(14, 2))
                               + seconds(part(17, 2)) + milliseconds(part(20, 3));
    appendInt64(bytes, since.count());
}

} // namespace

NewRows::Form NewRows::formOf(const QString &type)
{
    return type == u"uuid"                       ? Form::Uuid
           : type == u"bigint"                   ? Form::BigInteger
           : type == u"timestamp with time zone" ? Form::Time
                                                 : Form::Text;
}

void NewRows::append(qint32 size, QByteArrayView value)
{
    if (m_nextColumn == m_columns.size())
        m_columns.emplace_back();
    Values &values = m_columns[m_nextColumn++];
    const std::string_view text(value.data(), size_t(value.size()));
    if (m_count == 0) {
        // As a single value it would end there unnoticed. In an array it is refused.
        values.areSame = text.find('\0') == std::string_view::npos;
    } else if (values.areSame) {
        if (qFromBigEndian<qint32>(values.bytes.data()) == size
            && std::string_view(values.bytes).substr(sizeBytes) == text)
            return;
        values.areSame = false;
        const std::string first = values.bytes;
        values.bytes.reserve(std::min(first.size() * usualRows, mostReserved));
        for (qint32 row = 1; row < m_count; ++row)
            values.bytes += first;
    }
    appendInt32(values.bytes, size);
    values.bytes += text;
}

NewRows &NewRows::add(QByteArrayView value)
{
    append(qint32(value.size()), value);
    return *this;
}

NewRows &NewRows::addNull()
{
    append(nullSize, {});
    return *this;
}

void NewRows::endRow()
{
    m_nextColumn = 0;
    ++m_count;
}

void NewRows::addColumns(NewRows more)
{
    Q_ASSERT(more.m_count == m_count);
    std::ranges::move(more.m_columns, std::back_inserter(m_columns));
}

const char *NewRows::sharedValue(size_t column) const
{
    const Values &values = m_columns.at(column);
    return values.areSame && qFromBigEndian<qint32>(values.bytes.data()) != nullSize ? values.bytes.c_str() + sizeBytes
                                                                                     : nullptr;
}

std::string NewRows::array(size_t column, Form form) const
{
    // PostgreSQL's numbers for the types, in the order of Form.
    constexpr std::array<qint32, 4> types{25, 2950, 20, 1184};
    const Values &values = m_columns.at(column);
    std::string whole;
    // Dimensions, whether there may be nulls, the type, the length, and the first index.
    for (const qint32 number : {1, 1, types.at(size_t(form)), values.areSame ? 0 : m_count, 1})
        appendInt32(whole, number);
    if (values.areSame)
        return whole;
    whole.reserve(whole.size() + values.bytes.size());
    if (form == Form::Text)
        return std::move(whole += values.bytes);
    for (std::string_view left = values.bytes; !left.empty();) {
        const auto size = qFromBigEndian<qint32>(left.data());
        const std::string_view text = left.substr(sizeBytes, size_t(std::max(size, 0)));
        if (size == nullSize)
            appendInt32(whole, nullSize);
        else if (form == Form::Uuid)
            appendUuid(whole, text);
        else if (form == Form::Time)
            appendInstant(whole, text);
        else
            appendInt64(whole, numberIn(text));
        left.remove_prefix(sizeBytes + text.size());
    }
    return whole;
}

} // namespace evertill
