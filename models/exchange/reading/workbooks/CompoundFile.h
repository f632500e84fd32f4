#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

#include <optional>

namespace evertill {

/// The container of Office's binary files, a small file system that Microsoft describes in [MS-CFB]. Its calls throw a
/// Refusal for one that is damaged, and no stream is ever larger than the file.
class CompoundFile
{
public:
    static bool isOne(const QByteArray &bytes) { return bytes.startsWith("\xd0\xcf\x11\xe0"); }

    explicit CompoundFile(const QByteArray &bytes);

    /// One at the top level. Those further down belong to embedded documents.
    std::optional<QByteArray> stream(const QString &name) const;

private:
    QByteArrayView sector(quint32 number) const;
    /// All the sectors from `first` on.
    QByteArray chain(quint32 first) const;
    QByteArray contentOf(QByteArrayView entry) const;

    QByteArray m_bytes;
    qint64 m_sectorSize = 0;
    /// For each sector, the number of the next.
    QByteArray m_nextSectors;
    QByteArray m_directory;
};

} // namespace evertill
