#pragma once

#include "models/exchange/reading/workbooks/WorkbookRefusals.h"

#include <QByteArrayView>
#include <QtEndian>

namespace evertill {

/// Reads the little-endian fields of a binary workbook. It throws a Refusal instead of reading past the end.
class ByteCursor
{
public:
    explicit ByteCursor(QByteArrayView bytes, qint64 from = 0) : m_rest(bytes) { take(from); }

    qsizetype left() const { return m_rest.size(); }

    QByteArrayView take(qint64 count)
    {
        if (count < 0 || count > m_rest.size())
            refuseShortWorkbook();
        return std::exchange(m_rest, m_rest.sliced(count)).first(count);
    }

    quint8 u8() { return quint8(take(1).front()); }
    quint16 u16() { return qFromLittleEndian<quint16>(take(2).data()); }
    quint32 u32() { return qFromLittleEndian<quint32>(take(4).data()); }
    quint64 u64() { return qFromLittleEndian<quint64>(take(8).data()); }

private:
    QByteArrayView m_rest;
};

} // namespace evertill
