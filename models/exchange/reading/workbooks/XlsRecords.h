#pragma once

#include "models/exchange/reading/workbooks/ByteCursor.h"

namespace evertill {

/// Steps through the records of an Excel workbook from before 2007, which Microsoft describes in [MS-XLS]. Its calls
/// throw a Refusal for one that is cut short.
class XlsRecords
{
public:
    /// `stream` must outlive it.
    explicit XlsRecords(QByteArrayView stream) : m_size(stream.size()), m_rest(stream) {}

    /// False at the end of the stream.
    bool next();
    quint16 type() const { return m_type; }
    /// Where the record starts in the stream.
    qint64 offset() const { return m_offset; }
    /// What has not been read of the record.
    ByteCursor &fields() { return m_fields; }

    /// Whether the record, or one that continues it, has more. Steps into that one if need be.
    bool hasMore();
    /// A string of Excel 97, after its length. It may go on in the records that continue this one.
    QString unicodeString(qint64 length);

private:
    qint64 m_size;
    ByteCursor m_rest;
    quint16 m_type = 0;
    qint64 m_offset = 0;
    ByteCursor m_fields{QByteArrayView()};
};

} // namespace evertill
