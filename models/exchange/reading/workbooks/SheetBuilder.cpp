#include "models/exchange/reading/workbooks/SheetBuilder.h"

#include "sync/protocol/Limits.h"
#include "sync/protocol/Result.h"

#include <QObject>

namespace evertill {

namespace {

/// "AB12".
QString cellReference(qint64 row, qint64 column)
{
    QString letters;
    for (qint64 rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        letters.prepend(QChar(char16_t(u'A' + (rest - 1) % 26)));
    return letters + QString::number(row + 1);
}

} // namespace

QByteArray SheetBuilder::cellOf(QStringView text)
{
    if (text.isEmpty())
        return {};
    // QByteArray::replace() would take the square of a long cell.
    return '"' + (text.contains(u'"') ? text.toUtf8().split('"').join("\"\"") : text.toUtf8()) + '"';
}

void SheetBuilder::checkRoomFor(qint64 bytes) const
{
    if (m_sizeOfEarlierSheets + m_sheet.csv.size() + bytes > m_mostText)
        refuse(ErrorCode::TooLarge,
               QObject::tr("The workbook holds more than %1 MB of text. Split it and import each part.")
                   .arg(m_mostText / limits::mebibyte));
}

void SheetBuilder::gather(QString &cell, QStringView more) const
{
    if (cell.size() + more.size() > longestCell)
        refuse(ErrorCode::TooLarge, QObject::tr("A cell of the workbook holds more than %L1 characters. Shorten it.")
                                        .arg(std::min<qint64>(longestCell, m_mostText)));
    cell += more;
}

void SheetBuilder::pad(qint64 count, char mark)
{
    if (count <= 0)
        return;
    checkRoomFor(count);
    m_sheet.csv.append(count, mark);
}

void SheetBuilder::skipTo(qint64 row)
{
    if (row > m_row && m_column >= 0)
        endRow();
    if (row <= m_row)
        return;
    pad(row - std::exchange(m_row, row), '\n');
    m_startOfRow = m_sheet.csv.size();
}

void SheetBuilder::put(qint64 column, QByteArrayView cell)
{
    if (cell.isEmpty() || column <= m_column)
        return;
    pad(column - std::max<qint64>(0, std::exchange(m_column, column)), ',');
    checkRoomFor(cell.size());
    m_sheet.csv.append(cell);
}

void SheetBuilder::endRow(qint64 times)
{
    // A workbook leaves empty cells out, and they must not look like a row that was cut short.
    m_lastColumn = std::max(m_lastColumn, m_column);
    pad(m_column < 0 ? 0 : m_lastColumn - m_column, ',');
    pad(1, '\n');
    if (times > 1) {
        const QByteArray line = m_sheet.csv.mid(m_startOfRow);
        checkRoomFor(line.size() * std::min(times - 1, m_mostText));
        m_sheet.csv += line.repeated(times - 1);
    }
    m_row += times;
    m_column = -1;
    m_startOfRow = m_sheet.csv.size();
}

void SheetBuilder::noteMerged(qint64 row, qint64 column, qint64 rows, qint64 columns)
{
    if (rows > 1 && m_sheet.merged.isEmpty())
        m_sheet.merged = cellReference(row, column) + u':' + cellReference(row + rows - 1, column + columns - 1);
}

SheetText SheetBuilder::endSheet(const QString &name)
{
    if (m_column >= 0)
        endRow();
    m_sheet.name = name.left(limits::shortTextLength);
    // A sheet takes room even if it is empty, or a file could have millions.
    constexpr qint64 sizeOfSheet = 1000;
    checkRoomFor(sizeOfSheet);
    m_sizeOfEarlierSheets += m_sheet.csv.size() + sizeOfSheet;
    m_row = m_startOfRow = m_lastColumn = 0;
    return std::exchange(m_sheet, {});
}

} // namespace evertill
