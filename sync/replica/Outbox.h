#pragma once

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/replica/Replica.h"

namespace evertill {

/// The device's entries, numbered without gaps. They settle in order, so the settled ones are always a prefix, and
/// they stay after settling, so that they can be sent again to a server that has lost them.
class Outbox
{
public:
    struct Queued
    {
        qint64 sequence = 0;
        QString outboxId;
        QByteArray body;
    };

    explicit Outbox(Transaction &transaction) : m_transaction(transaction) {}

    /// An empty entry that follows the last one, stamped now.
    Entry nextEntry(const QString &staffId) const;
    /// `kind` is the application's word for what the entry does. It is only counted.
    void append(const Entry &entry, const QString &kind);

    /// The oldest unsettled entries, up to the one that reaches `mostBytes`.
    QList<Queued> nextBatch(qsizetype mostBytes = limits::batchBytes) const;
    void settle(qint64 sequence, const Verdict &verdict, const QString &serverTime);
    /// Empty if nothing has settled.
    QString lastSettledId() const;
    bool hasSettled(qint64 sequence, const QString &outboxId) const;

    qint64 pendingCount() const;
    qint64 pendingCount(const QString &kind) const;
    qint64 parkedCount() const;

private:
    qint64 lastSequence() const;
    qint64 settledThrough() const;

    Transaction &m_transaction;
};

} // namespace evertill
