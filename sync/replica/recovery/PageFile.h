#pragma once

#include "sync/replica/database/DatabaseKey.h"

#include <QFile>
#include <QHash>

namespace evertill {

/// The pages of a database, with the commits in its write-ahead log, read without SQLite. SQLite gives up on a whole
/// database for one bad page of its schema, and writes to a file even to read it. This changes nothing.
///
/// The format is SQLCipher 3's: AES-256-CBC, and after each page's contents its IV and its HMAC-SHA1.
class PageFile
{
public:
    static constexpr qsizetype pageBytes = 4096;
    /// Of each page, without its IV and its HMAC.
    static constexpr qsizetype usableBytes = pageBytes - 48;

    /// No page can be checked without the salt, which is the file's first bytes. `notedSalt` stands in for those.
    PageFile(const QString &path, const DatabaseKey &key, const QByteArray &notedSalt);

    /// No connection to that database may be open: closing the file here would drop SQLite's locks on it.
    static QByteArray saltOf(const QString &path);

    /// Pages count from 1.
    quint32 pageCount() const { return m_pageCount; }
    /// Empty if it is missing, or fails its check.
    QByteArray page(quint32 number);

private:
    void readLog();
    QByteArray stored(quint32 number);
    bool passes(quint32 number, const QByteArray &bytes) const;

    QFile m_database;
    QFile m_log;
    QByteArray m_key;
    QByteArray m_checkKey;
    quint32 m_pageCount = 0;
    /// Where the log has each page's latest committed contents.
    QHash<quint32, qint64> m_logged;
};

} // namespace evertill
