#include "sync/replica/recovery/Salvage.h"

#include <QRegularExpression>
#include <QtEndian>

namespace evertill {

namespace {

// The first byte of a b-tree's page. A table without rowids is stored as an index is.
constexpr char indexInterior = 2;
constexpr char tableInterior = 5;
constexpr char indexLeaf = 10;
constexpr char tableLeaf = 13;

/// The first page begins with the file's own header.
qsizetype treeHeaderOf(quint32 pageNumber)
{
    return pageNumber == 1 ? 100 : 0;
}

/// Past the end of `bytes` it reads zeros, which lead nowhere.
quint64 takeNumber(const QByteArray &bytes, qsizetype &place, qsizetype size)
{
    quint64 number = 0;
    for (const qsizetype end = place + size; place < end; ++place)
        number = number << 8U | (place < bytes.size() ? uchar(bytes.at(place)) : 0U);
    return number;
}

quint64 numberAt(const QByteArray &bytes, qsizetype place, qsizetype size)
{
    return takeNumber(bytes, place, size);
}

qint64 takeVarint(const QByteArray &bytes, qsizetype &place)
{
    quint64 number = 0;
    for (int count = 0; count < 8; ++count) {
        const quint64 byte = takeNumber(bytes, place, 1);
        number = number << 7U | (byte & 0x7fU);
        if (byte < 0x80)
            return qint64(number);
    }
    return qint64(number << 8U | takeNumber(bytes, place, 1));
}

/// Nothing if it is malformed. A replica holds no floating-point numbers.
std::optional<QVariantList> valuesOfRecord(const QByteArray &record)
{
    constexpr std::array<qsizetype, 10> integerBytes{0, 1, 2, 3, 4, 6, 8, 8, 0, 0};
    QVariantList values;
    qsizetype place = 0;
    const qint64 headerEnd = takeVarint(record, place);
    if (headerEnd < place || headerEnd > record.size())
        return std::nullopt;
    for (qsizetype body = headerEnd; place < headerEnd;) {
        const qint64 type = takeVarint(record, place);
        const bool isKnown = type >= 12 || (type >= 0 && type < 10 && type != 7);
        const qsizetype size = !isKnown ? 0 : type >= 12 ? (type - 12) / 2 : integerBytes.at(size_t(type));
        if (!isKnown || size > record.size() - body)
            return std::nullopt;
        const auto spareBits = unsigned(64 - 8 * size);
        if (type >= 12)
            values << (type % 2 == 0 ? QVariant(record.mid(body, size))
                                     : QString::fromUtf8(record.constData() + body, size));
        else if (size == 0)
            values << (type == 0 ? QVariant() : type - 8);
        else
            values << (qint64(numberAt(record, body, size) << spareBits) >> spareBits);
        body += size;
    }
    return values;
}

/// How much of a record lies in its cell. The rest is on a chain of overflow pages.
qsizetype bytesInCell(qint64 size, bool hasRowId)
{
    constexpr qsizetype usable = PageFile::usableBytes;
    const qsizetype most = hasRowId ? usable - 35 : (usable - 12) * 64 / 255 - 23;
    constexpr qsizetype least = (usable - 12) * 32 / 255 - 23;
    const qsizetype fitting = least + (size - least) % (usable - 4);
    return size <= most ? size : fitting <= most ? fitting : least;
}

/// The items between the brackets of a CREATE TABLE of ours, without its PRIMARY KEY (…).
QStringList columnDefinitions(const QString &statement)
{
    static const QRegularExpression tableKey(R"(,\s*PRIMARY KEY \([^)]*\))");
    return QString(statement).remove(tableKey).section(u'(', 1).section(u')', 0, -2).split(u',');
}

} // namespace

Salvage::Salvage(const QString &path, const DatabaseKey &key, const QByteArray &notedSalt)
    : m_pages(path, key, notedSalt)
{
    // The rows of `sync_layout` repeat those of `sqlite_master`, so combing finds a table in either.
    const auto note = [this](qint64 /*rowId*/, const QVariantList &values) {
        if (values.size() == 5 && values.at(0) == QString("table") && values.at(3).toLongLong() > 0)
            m_tables.insert(values.at(1).toString(), {values.at(3).toUInt(), values.at(4).toString()});
    };
    QSet<quint32> passed;
    m_knowsEveryTable = walk(1, passed, note);
    if (!m_knowsEveryTable)
        comb(note);
}

void Salvage::assume(const QString &table, qint64 rootPage, const QString &statement)
{
    if (!m_knowsEveryTable && !m_tables.contains(table))
        m_tables.insert(table, {quint32(rootPage), statement});
}

bool Salvage::read(const QString &table, const RowVisit &visit)
{
    if (!m_tables.contains(table))
        return m_knowsEveryTable;
    const Layout layout = m_tables.value(table);
    QStringList columns;
    qsizetype rowIdPlace = -1;
    for (const QString &definition : columnDefinitions(layout.statement)) {
        if (definition.contains("INTEGER PRIMARY KEY"))
            rowIdPlace = columns.size();
        columns << definition.simplified().section(u' ', 0, 0).remove(u'"');
    }
    QSet<quint32> passed;
    return walk(layout.rootPage, passed, [&](qint64 rowId, const QVariantList &stored) {
        QVariantList values = stored.mid(0, columns.size());
        if (rowIdPlace >= 0 && rowIdPlace < values.size())
            values[rowIdPlace] = rowId;
        visit(columns, values);
    });
}

void Salvage::comb(const RecordVisit &visit)
{
    for (quint32 number = 1; number <= m_pages.pageCount(); ++number) {
        if (QSet<quint32> passed; numberAt(m_pages.page(number), treeHeaderOf(number), 1) == tableLeaf)
            walk(number, passed, visit);
    }
}

bool Salvage::walk(quint32 number, QSet<quint32> &passed, const RecordVisit &visit)
{
    const QByteArray page = passed.contains(number) ? QByteArray() : m_pages.page(number);
    passed << number;
    const qsizetype header = treeHeaderOf(number);
    const auto kind = char(numberAt(page, header, 1));
    const bool isInterior = kind == indexInterior || kind == tableInterior;
    if (!isInterior && kind != indexLeaf && kind != tableLeaf)
        return false;

    bool isWhole = true;
    qsizetype pointer = header + (isInterior ? 12 : 8);
    for (quint64 cells = numberAt(page, header + 3, 2); cells > 0; --cells) {
        auto place = qsizetype(takeNumber(page, pointer, 2));
        if (isInterior)
            isWhole = walk(quint32(takeNumber(page, place, 4)), passed, visit) && isWhole;
        if (kind != tableInterior)
            isWhole = readCell(page, place, kind == tableLeaf, visit) && isWhole;
    }
    return (!isInterior || walk(quint32(numberAt(page, header + 8, 4)), passed, visit)) && isWhole;
}

bool Salvage::readCell(const QByteArray &page, qsizetype place, bool hasRowId, const RecordVisit &visit)
{
    const qint64 size = takeVarint(page, place);
    const qint64 rowId = hasRowId ? takeVarint(page, place) : 0;
    if (size <= 0 || size > qint64(m_pages.pageCount()) * PageFile::pageBytes)
        return false;
    const qsizetype here = bytesInCell(size, hasRowId);
    QByteArray record = page.mid(place, here);
    for (auto next = quint32(numberAt(page, place + here, 4)); record.size() < size;) {
        const QByteArray overflow = m_pages.page(next);
        if (overflow.isEmpty())
            return false;
        record += overflow.mid(4, size - record.size());
        next = quint32(numberAt(overflow, 0, 4));
    }
    const std::optional<QVariantList> values = valuesOfRecord(record);
    if (values)
        visit(rowId, *values);
    return values.has_value();
}

} // namespace evertill
