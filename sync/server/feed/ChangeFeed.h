#pragma once

#include "sync/server/feed/History.h"

#include <QJsonArray>

namespace evertill {

/// What a device may read of its tenant's change log. For use inside a transaction.
class ChangeFeed
{
public:
    struct LogQuery
    {
        qint64 cursor = 0;
        /// The mark of the entry at the cursor, to prove that the log is the one that was read. Empty skips the check.
        QString mark;
        qint64 limit = 0;
        /// Empty for all.
        QStringList tables;
        /// Name the caller's own entries of facts without sending their rows.
        bool skipOwn = false;
    };

    struct LogPage
    {
        /// A JSON array. The log holds changes as text, which mostly goes out without being parsed.
        QByteArray entries;
        qint64 newCursor = 0;
        QString mark;
        bool more = false;
    };

    ChangeFeed(const ServerContext &context, const Device &device) : m_context(context), m_device(device) {}

    /// A page never splits an entry. `history` is of the query's cursor.
    LogPage readLog(const LogQuery &query, const SharedHistory &history) const;
    /// The cursor that a snapshot starts from, with its mark and stamp.
    QJsonObject head() const;
    void acknowledge(qint64 cursor) const;

private:
    QByteArray visibleChanges(const PgRows &log, int row, const QStringList &wanted) const;

    const ServerContext &m_context;
    const Device &m_device;
};

} // namespace evertill
