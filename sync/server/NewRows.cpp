#include "sync/server/NewRows.h"

#include "sync/protocol/Result.h"

#include <QtEndian>

#include <array>

namespace evertill {

namespace {

constexpr qint32 nullSize = -1;
constexpr size_t sizeBytes = 4;

void appendInt32(std::string &bytes, qint32 number)
{
    std::array<char, sizeBytes> inOrder{};
    qToBigEndian(number, inOrder.data());
    bytes.append(inOrder.data(), inOrder.size());
}

/// PostgreSQL takes many times longer to read one from its text.
void appendUuid(std::string &bytes, std::string_view text)
{
    std::array<char, 16> uuid{};
    size_t digits = 0;
    for (const char each : text) {
        const bool isDigit = each >= '0' && each <= '9';
        if (digits < 2 * uuid.size() && (isDigit || (each >= 'a' && each <= 'f'))) {
            char &byte = uuid[digits++ / 2];
            byte = char(byte << 4 | (isDigit ? each - '0' : each - 'a' + 10));
        }
    }
    if (text.size() != 36 || digits != 2 * uuid.size())
        refuse(ErrorCode::RejectedData, "An id is not a UUID.");
    appendInt32(bytes, uuid.size());
    bytes.append(uuid.data(), uuid.size());
}

} // namespace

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

const char *NewRows::sharedValue(size_t column) const
{
    const Values &values = m_columns.at(column);
    return values.areSame && qFromBigEndian<qint32>(values.bytes.data()) != nullSize ? values.bytes.c_str() + sizeBytes
                                                                                     : nullptr;
}

std::string NewRows::array(size_t column, bool holdsUuids) const
{
    constexpr qint32 textType = 25;
    constexpr qint32 uuidType = 2950;
    const Values &values = m_columns.at(column);
    std::string whole;
    // Dimensions, whether there may be nulls, the type, the length, and the first index.
    for (const qint32 number : {1, 1, holdsUuids ? uuidType : textType, values.areSame ? 0 : m_count, 1})
        appendInt32(whole, number);
    if (values.areSame)
        return whole;
    if (!holdsUuids)
        return whole += values.bytes;
    for (std::string_view left = values.bytes; !left.empty();) {
        const auto size = qFromBigEndian<qint32>(left.data());
        if (size == nullSize)
            appendInt32(whole, nullSize);
        else
            appendUuid(whole, left.substr(sizeBytes, size_t(size)));
        left.remove_prefix(sizeBytes + size_t(std::max(size, 0)));
    }
    return whole;
}

} // namespace evertill
