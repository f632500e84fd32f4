#include "sync/replica/Outbox.h"

namespace evertill {

Entry Outbox::nextEntry(const QString &staffId) const
{
    const qint64 last = lastSequence();
    const Stamp lastStamp = Stamp::parse(m_transaction.meta.text(LocalMeta::LastStamp)).value_or(Stamp());
    return {.outboxId = m_transaction.environment.newId(),
            .sequence = last + 1,
            .previousId = m_transaction.sql.value("SELECT outbox_id FROM sync_outbox WHERE seq = ?", {last}).toString(),
            .staffId = staffId,
            .stamp = lastStamp.next(m_transaction.environment.clock.now()),
            .schemaVersion = m_transaction.rows.schema().version()};
}

void Outbox::append(const Entry &entry, const QString &kind)
{
    const QByteArray body = toJsonText(entry.toJson());
    if (body.size() > limits::entryBytes)
        refuse(ErrorCode::TooLarge, QObject::tr("This is too large to send to a server in one piece (over %1 MB). "
                                                "Split it and try again.")
                                        .arg(limits::entryBytes / limits::mebibyte));
    m_transaction.sql.run("INSERT INTO sync_outbox (seq, outbox_id, kind, body) VALUES (?, ?, ?, ?)",
                          {entry.sequence, entry.outboxId, kind, body});
    m_transaction.meta.set(LocalMeta::LastStamp, entry.stamp.toString());
}

QList<Outbox::Queued> Outbox::nextBatch(qsizetype mostBytes) const
{
    QList<Queued> batch;
    qsizetype bytes = 0;
    m_transaction.sql.scan(
        "SELECT seq, outbox_id, body FROM sync_outbox WHERE seq > ? ORDER BY seq LIMIT ?",
        {settledThrough(), limits::entriesPerPush}, [&](const QSqlQuery &row) {
            batch << Queued{row.value(0).toLongLong(), row.value(1).toString(), row.value(2).toByteArray()};
            bytes += batch.last().body.size();
            return bytes < mostBytes;
        });
    return batch;
}

void Outbox::settle(qint64 sequence, const Verdict &verdict, const QString &serverTime)
{
    const bool parked = verdict.outcome == Verdict::Outcome::Parked;
    m_transaction.sql.run("INSERT INTO sync_verdicts (seq, outbox_id, verdict, change_id, reason, message, settled_at)"
                          " VALUES (?, ?, ?, ?, ?, ?, ?)",
                          {sequence, verdict.outboxId, outcomeName(verdict.outcome),
                           parked ? QVariant() : verdict.changeId, parked ? verdict.reason : QVariant(),
                           parked ? verdict.message : QVariant(), serverTime});
}

QString Outbox::lastSettledId() const
{
    return m_transaction.sql.value("SELECT outbox_id FROM sync_verdicts ORDER BY seq DESC LIMIT 1").toString();
}

bool Outbox::hasSettled(qint64 sequence, const QString &outboxId) const
{
    return m_transaction.sql.value("SELECT 1 FROM sync_verdicts WHERE seq = ? AND outbox_id = ?", {sequence, outboxId})
        .isValid();
}

qint64 Outbox::pendingCount() const
{
    return lastSequence() - settledThrough();
}

qint64 Outbox::pendingCount(const QString &kind) const
{
    return m_transaction.sql
        .value("SELECT count(*) FROM sync_outbox WHERE kind = ? AND seq > ?", {kind, settledThrough()})
        .toLongLong();
}

qint64 Outbox::parkedCount() const
{
    return m_transaction.sql.value("SELECT count(*) FROM sync_verdicts WHERE change_id IS NULL").toLongLong();
}

qint64 Outbox::lastSequence() const
{
    return m_transaction.sql.value("SELECT max(seq) FROM sync_outbox").toLongLong();
}

qint64 Outbox::settledThrough() const
{
    return m_transaction.sql.value("SELECT max(seq) FROM sync_verdicts").toLongLong();
}

} // namespace evertill
