#include "models/exchange/reading/workbooks/CompoundFile.h"

#include "models/exchange/reading/workbooks/ByteCursor.h"

#include <QSet>

namespace evertill {

namespace {

/// Higher numbers mark the end of a chain, or no entry.
constexpr quint32 lastSectorNumber = 0xfffffffa;
constexpr qint64 directoryEntrySize = 128;

// Where the fields of the header, and of a directory entry, are.
enum CompoundField {
    SectorShiftAt = 30,
    TableSectorsAt = 44,
    DirectoryAt = 48,
    SmallStreamLimitAt = 56,
    SmallTableAt = 60,
    MoreTableListsAt = 68,
    TableListAt = 76,
    NameSizeAt = 64,
    SiblingsAt = 68,
    ChildAt = 76,
    FirstSectorAt = 116,
    StreamSizeAt = 120,
};

quint32 compoundField(QByteArrayView bytes, qint64 place)
{
    return ByteCursor(bytes, place).u32();
}

[[noreturn]] void refuseTangledSectors()
{
    refuseDamagedWorkbook(QObject::tr("its parts do not fit together"));
}

} // namespace

CompoundFile::CompoundFile(const QByteArray &bytes) : m_bytes(bytes)
{
    const quint16 shift = ByteCursor(bytes, SectorShiftAt).u16();
    if (shift != 9 && shift != 12)
        refuseTangledSectors();
    m_sectorSize = qint64(1) << shift;
    const qint64 tableSectors = compoundField(bytes, TableSectorsAt);
    if (tableSectors * m_sectorSize > bytes.size())
        refuseShortWorkbook();
    // The header lists the first 109 of the table's sectors. Each further list ends in the number of the next.
    ByteCursor list(ByteCursor(bytes, TableListAt).take(qint64(109) * 4));
    quint32 nextList = compoundField(bytes, MoreTableListsAt);
    for (qint64 count = 0; count < tableSectors; ++count) {
        if (list.left() == 0) {
            ByteCursor more(sector(nextList));
            list = ByteCursor(more.take(m_sectorSize - 4));
            nextList = more.u32();
        }
        m_nextSectors.append(sector(list.u32()));
    }
    m_directory = chain(compoundField(bytes, DirectoryAt));
}

QByteArrayView CompoundFile::sector(quint32 number) const
{
    // Some programs do not fill the last one.
    ByteCursor rest(m_bytes, (qint64(number) + 1) * m_sectorSize);
    return rest.take(std::clamp<qint64>(rest.left(), 1, m_sectorSize));
}

QByteArray CompoundFile::chain(quint32 first) const
{
    QByteArray joined;
    for (quint32 number = first; number <= lastSectorNumber;
         number = compoundField(m_nextSectors, qint64(number) * 4)) {
        if (joined.append(sector(number)).size() > m_bytes.size())
            refuseTangledSectors();
    }
    return joined;
}

QByteArray CompoundFile::contentOf(QByteArrayView entry) const
{
    const qint64 size = compoundField(entry, StreamSizeAt);
    QByteArray content;
    if (size > m_bytes.size())
        refuseShortWorkbook();
    if (size >= compoundField(m_bytes, SmallStreamLimitAt)) {
        content = chain(compoundField(entry, FirstSectorAt));
    } else {
        // Small streams share the root's stream, in small sectors with a table of their own.
        constexpr qint64 smallSectorSize = 64;
        const QByteArray shared = chain(compoundField(m_directory, FirstSectorAt));
        const QByteArray next = chain(compoundField(m_bytes, SmallTableAt));
        for (qint64 number = compoundField(entry, FirstSectorAt); content.size() < size;
             number = compoundField(next, number * 4))
            content.append(
                ByteCursor(shared, number * smallSectorSize).take(std::min(smallSectorSize, size - content.size())));
    }
    if (content.size() < size)
        refuseShortWorkbook();
    content.truncate(size);
    return content;
}

std::optional<QByteArray> CompoundFile::stream(const QString &name) const
{
    QSet<quint32> seen;
    for (QList<quint32> waiting{compoundField(m_directory, ChildAt)}; !waiting.isEmpty();) {
        const quint32 number = waiting.takeLast();
        if (number > lastSectorNumber || seen.contains(number))
            continue;
        seen << number;
        const QByteArrayView entry = ByteCursor(m_directory, number * directoryEntrySize).take(directoryEntrySize);
        QString called;
        for (ByteCursor letters(entry.first(NameSizeAt)); letters.left() > 0 && !called.endsWith(QChar(0));)
            called += QChar(letters.u16());
        if (called.compare(name + QChar(0), Qt::CaseInsensitive) == 0)
            return contentOf(entry);
        waiting << compoundField(entry, SiblingsAt) << compoundField(entry, SiblingsAt + 4);
    }
    return std::nullopt;
}

} // namespace evertill
