#pragma once

#include "sync/server/postgres/ServerContext.h"

#include <QMap>
#include <QSet>

namespace evertill {

/// The server's part in Erasure.h, inside the transaction that holds the tenant's lock.
class Erasing
{
public:
    /// For those of `mentioned` that have been erased. The batch under way has the change ids from `firstChangeId`.
    Erasing(const ServerContext &context, QString tenantId, const QSet<QString> &mentioned, qint64 firstChangeId);

    bool isNeeded() const { return !m_erasedAt.isEmpty(); }
    /// The records that still name one of them, as each should become.
    QList<std::pair<const Table *, Row>> blankedRecords() const;
    /// The log, the rejected entries and the notes of edits. Once the batch has written all of those.
    void blankHistory() const;

private:
    QSet<QString> subjectIds() const { return {m_erasedAt.keyBegin(), m_erasedAt.keyEnd()}; }
    /// A regular expression for any of them.
    QString pattern() const { return m_erasedAt.keys().join(u'|'); }

    const ServerContext &m_context;
    QString m_tenantId;
    QMap<QString, QString> m_erasedAt;
    /// The log before this has been blanked already.
    qint64 m_since;
};

} // namespace evertill
