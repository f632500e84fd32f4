#include "models/exchange/reading/workbooks/XlsRecords.h"

namespace evertill {

bool XlsRecords::next()
{
    if (m_rest.left() < 4)
        return false;
    m_offset = m_size - m_rest.left();
    m_type = m_rest.u16();
    m_fields = ByteCursor(m_rest.take(m_rest.u16()));
    return true;
}

bool XlsRecords::hasMore()
{
    constexpr quint16 continuation = 0x3c;
    while (m_fields.left() == 0 && m_rest.left() >= 4 && ByteCursor(m_rest).u16() == continuation)
        next();
    return m_fields.left() > 0;
}

QString XlsRecords::unicodeString(qint64 length)
{
    enum : quint8 { IsWide = 1, HasPhonetics = 4, HasRuns = 8 };
    if (length == 0 && m_fields.left() == 0)
        return {};
    quint8 flags = m_fields.u8();
    qint64 trailing = flags & HasRuns ? qint64(m_fields.u16()) * 4 : 0;
    trailing += flags & HasPhonetics ? m_fields.u32() : 0;
    QString text;
    while (text.size() < length) {
        // Each record that continues a string says again how wide its characters are.
        if (m_fields.left() == 0 && hasMore())
            flags = m_fields.u8();
        else
            text += QChar(char16_t(flags & IsWide ? m_fields.u16() : m_fields.u8()));
    }
    while (trailing > 0 && hasMore())
        trailing -= m_fields.take(std::min<qint64>(trailing, m_fields.left())).size();
    return text;
}

} // namespace evertill
