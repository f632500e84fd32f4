#include "sync/replica/database/FileStore.h"

#include <QFile>
#include <QSqlQuery>

namespace evertill {

namespace {

void checkFileSize(qsizetype size)
{
    if (size == 0)
        refuse(ErrorCode::Invalid, QObject::tr("The file is empty."));
    if (size > limits::fileBytes)
        refuse(ErrorCode::TooLarge, QObject::tr("The file is larger than %1 MB. Choose a smaller one.")
                                        .arg(limits::fileBytes / limits::mebibyte));
}

} // namespace

QByteArray contentOfFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(path, file.errorString()));
    QByteArray content = file.read(limits::fileBytes + 1);
    checkFileSize(content.size());
    return content;
}

QString FileStore::add(const QByteArray &content)
{
    checkFileSize(content.size());
    QString hash = fileHash(content);
    put(hash, content, false);
    return hash;
}

void FileStore::cache(const QByteArray &content)
{
    put(fileHash(content), content, true);
    while (m_sql.value("SELECT sum(size) FROM sync_files WHERE is_sent = 1").toLongLong() > m_cacheBytes)
        m_sql.run("DELETE FROM sync_files WHERE rowid = (SELECT min(+rowid) FROM sync_files WHERE is_sent = 1)");
}

void FileStore::put(const QString &hash, const QByteArray &content, bool isSent)
{
    m_sql.run("INSERT OR REPLACE INTO sync_files (hash, is_sent, size, content) VALUES (?, ?, ?, ?)",
              {hash, isSent, qint64(content.size()), content});
}

std::optional<QByteArray> FileStore::find(const QString &hash) const
{
    const QVariant content = m_sql.value("SELECT content FROM sync_files WHERE hash = ?", {hash});
    if (content.isValid() && fileHash(content.toByteArray()) != hash)
        m_sql.refuseDamage();
    return content.isValid() ? std::optional(content.toByteArray()) : std::nullopt;
}

QString FileStore::nextUnsent() const
{
    return m_sql.value("SELECT hash FROM sync_files WHERE is_sent = 0 ORDER BY size LIMIT 1").toString();
}

qint64 FileStore::unsentCount() const
{
    return m_sql.value("SELECT count(*) FROM sync_files WHERE is_sent = 0").toLongLong();
}

QStringList FileStore::sentAfter(const QString &hash, qsizetype count) const
{
    QStringList hashes;
    m_sql.each("SELECT hash FROM sync_files WHERE +is_sent = 1 AND hash > ? ORDER BY hash LIMIT ?", {"" + hash, count},
               [&](const QSqlQuery &row) { hashes << row.value(0).toString(); });
    return hashes;
}

void FileStore::sendAgain(const QString &hash)
{
    m_sql.run("UPDATE sync_files SET is_sent = 0 WHERE hash = ?", {hash});
}

} // namespace evertill
