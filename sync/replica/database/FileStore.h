#pragma once

#include "sync/protocol/Limits.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// The files that rows name by hash. They lie in the database, so they are encrypted and commit with their row. One
/// that the server lacks is never dropped; the others are a cache, from which the oldest go.
class FileStore
{
public:
    explicit FileStore(Transaction &transaction, qint64 cacheBytes = limits::fileCacheBytes)
        : m_sql(transaction.sql), m_cacheBytes(cacheBytes)
    {}

    /// Queues it for the server, and gives its hash.
    QString add(const QByteArray &content);
    /// For one that the server has.
    void cache(const QByteArray &content);
    std::optional<QByteArray> find(const QString &hash) const;

    /// The smallest. Empty if none waits.
    QString nextUnsent() const;
    qint64 unsentCount() const;
    /// The hashes after that one of those that the server has had, in order.
    QStringList sentAfter(const QString &hash, qsizetype count) const;
    void sendAgain(const QString &hash);

private:
    void put(const QString &hash, const QByteArray &content, bool isSent);

    Sql &m_sql;
    qint64 m_cacheBytes;
};

/// Of a file on the disk, for FileStore::add(). Throws a Refusal, also if it is larger than that takes.
QByteArray contentOfFile(const QString &path);

} // namespace evertill
