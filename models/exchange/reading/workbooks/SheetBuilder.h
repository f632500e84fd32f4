#pragma once

#include "models/exchange/reading/SheetText.h"

namespace evertill {

/// Writes a workbook's cells as SheetText, one sheet after another. Rows and columns count from 0, and only forwards.
/// Throws a Refusal when all the sheets together pass `mostText` bytes.
class SheetBuilder
{
public:
    /// No spreadsheet lets a cell hold more.
    static constexpr qsizetype longestCell = qsizetype(1) << 20;

    explicit SheetBuilder(qint64 mostText) : m_mostText(mostText) {}

    /// `text` in the form that put() takes.
    static QByteArray cellOf(QStringView text);

    /// The row that put() writes to.
    qint64 row() const { return m_row; }
    void skipTo(qint64 row);
    void put(qint64 column, QByteArrayView cell);
    /// Writes the row that many times.
    void endRow(qint64 times = 1);
    /// Of the first cell of a range, and its size.
    void noteMerged(qint64 row, qint64 column, qint64 rows, qint64 columns);
    SheetText endSheet(const QString &name);

    /// Refuses if that many more bytes would pass the limit.
    void checkRoomFor(qint64 bytes) const;
    /// Adds to the text of a cell, within the limit.
    void gather(QString &cell, QStringView more) const;

private:
    void pad(qint64 count, char mark);

    qint64 m_mostText;
    qint64 m_sizeOfEarlierSheets = 0;
    SheetText m_sheet;
    qint64 m_row = 0;
    qsizetype m_startOfRow = 0;
    /// The last column that this row has a cell in, and that any row has.
    qint64 m_column = -1;
    qint64 m_lastColumn = 0;
};

} // namespace evertill
