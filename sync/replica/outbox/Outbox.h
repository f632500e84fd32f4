#pragma once

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/replica/database/Replica.h"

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

    struct Settled
    {
        qint64 sequence = 0;
        QString outboxId;
        /// 0 if it was rejected.
        qint64 changeId = 0;
    };

    explicit Outbox(Transaction &transaction) : m_transaction(transaction) {}

    /// An empty entry that follows the last one, stamped now.
    Entry nextEntry(const QString &staffId) const;
    /// `changes` are the entry's, as JSON with commas between; `isNested` if any may hold JSON of its own. `kind` is
    /// the application's word for what it does, and is only counted.
    void append(const Entry &entry, const QByteArray &changes, bool isNested, const QString &kind);

    /// For an entry that has its changes, and its number.
    void put(const Entry &entry, const QString &kind);
    /// For one with no verdict.
    void renumber(qint64 sequence, qint64 newSequence);

    /// Queues an earlier entry again under a new id, with its old stamp, and as that person's unless none is named.
    /// Gives the new sequence number.
    qint64 appendCopy(qint64 sequence, const QString &staffId);
    QJsonObject entry(qint64 sequence) const;

    /// The entries after that one, up to the one that reaches `mostBytes`.
    QList<Queued> batchAfter(qint64 sequence, qsizetype mostBytes = limits::batchBytes) const;
    /// The oldest unsettled ones.
    QList<Queued> nextBatch() const { return batchAfter(settledThrough()); }
    void settle(qint64 sequence, const Verdict &verdict, const QString &serverTime);
    /// The latest first, from that sequence number back.
    QList<Settled> settled(qint64 from, qsizetype count) const;
    /// Empty if nothing has settled.
    Settled lastSettled() const { return settled(lastSequence(), 1).value(0); }
    /// Has the entries after that one sent again, as far as they are still here.
    void unsettleAfter(qint64 sequence);
    /// For an entry that the server has never taken.
    void rewrite(qint64 sequence, const QByteArray &body);
    qint64 lastSequence() const;
    qint64 settledThrough() const;
    bool hasSettled(qint64 sequence, const QString &outboxId) const;

    qint64 pendingCount() const;
    qint64 pendingCount(const QString &kind) const;
    /// Its sequence number, or 0 if there is none.
    qint64 lastPending(const QString &kind) const;
    QMap<QString, qint64> pendingByKind() const;
    /// Those that have been neither retried nor dismissed.
    qint64 rejectedCount() const;

    /// Adds the ids of the rows in the entries after `sequence` that the log up to `cursor` does not have. Gives the
    /// last sequence number looked at.
    qint64 addUnconfirmedIds(QSet<QString> &ids, qint64 sequence, qint64 cursor) const;
    /// The first entry to keep at `now`. All after it stay too, whatever the server's clock said when they settled.
    qint64 firstRecent(Instant now) const;
    /// Drops a few of the applied entries before that one, and says whether there were any. Every verdict stays.
    bool forgetSomeBefore(qint64 sequence);

private:
    QJsonArray inNameOf(const QString &staffId, QJsonArray changes);
    void store(qint64 sequence, const QString &outboxId, const QString &kind, const QByteArray &body);

    Transaction &m_transaction;
};

} // namespace evertill
