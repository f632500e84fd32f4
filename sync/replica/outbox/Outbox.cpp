#include "sync/replica/outbox/Outbox.h"

namespace evertill {

Entry Outbox::nextEntry(const QString &staffId) const
{
    const qint64 last = lastSequence();
    const Stamp lastStamp = Stamp::parse(m_transaction.meta.text(LocalMeta::LastStamp)).value_or(Stamp());
    // A clock that is known to run ahead is corrected, so that its edits compete fairly.
    const std::chrono::milliseconds ahead(std::max<qint64>(0, m_transaction.meta.number(LocalMeta::ClockAhead)));
    return {.outboxId = m_transaction.environment.newId(),
            .sequence = last + 1,
            .previousId = m_transaction.sql.value("SELECT outbox_id FROM sync_outbox WHERE seq = ?", {last}).toString(),
            .staffId = staffId,
            .stamp = lastStamp.next(m_transaction.environment.clock.now() - ahead),
            .schemaVersion = m_transaction.rows.schema().version()};
}

void Outbox::append(const Entry &entry, const QByteArray &changes, bool isNested, const QString &kind)
{
    Q_ASSERT(entry.changes.isEmpty());
    QByteArray body = toJsonText(entry.toJson());
    body.insert(body.indexOf("[]") + 1, changes);
    if (body.size() > limits::entryBytes)
        refuse(ErrorCode::TooLarge, QObject::tr("This is too large to send to a server in one piece (over %1 MB). "
                                                "Split it and try again.")
                                        .arg(limits::entryBytes / limits::mebibyte));
    // A push wraps it in an object and an array, with a few values of its own.
    if (body.size() > limits::jsonValues - 8 || isNested)
        must(checkJsonSize(body, limits::jsonDepth - 2, limits::jsonValues - 8));
    store(entry.sequence, entry.outboxId, kind, body);
    m_transaction.meta.set(LocalMeta::LastStamp, entry.stamp.toString());
}

void Outbox::put(const Entry &entry, const QString &kind)
{
    store(entry.sequence, entry.outboxId, kind, toJsonText(entry.toJson()));
}

void Outbox::renumber(qint64 sequence, qint64 newSequence)
{
    QJsonObject moved = entry(sequence);
    moved.insert(u"seq", newSequence);
    m_transaction.sql.run("UPDATE sync_outbox SET seq = ?, body = ? WHERE seq = ?",
                          {newSequence, toJsonText(moved), sequence});
}

qint64 Outbox::appendCopy(qint64 sequence, const QString &staffId)
{
    Entry next = nextEntry({});
    QJsonObject copy = entry(sequence);
    next.outboxId = idDerivedFrom(copy.value(u"outbox_id").toString(), "again");
    copy.insert(u"outbox_id", next.outboxId);
    copy.insert(u"seq", next.sequence);
    if (!staffId.isEmpty()) {
        copy.insert(u"staff_id", staffId);
        copy.insert(u"changes", inNameOf(staffId, copy.value(u"changes").toArray()));
    }
    copy.insert(u"previous_id", next.previousId);
    store(next.sequence, next.outboxId,
          m_transaction.sql.value("SELECT kind FROM sync_outbox WHERE seq = ?", {sequence}).toString(),
          toJsonText(copy));
    return next.sequence;
}

/// The server wants a fact to name its entry's person. Who took money is never rewritten.
QJsonArray Outbox::inNameOf(const QString &staffId, QJsonArray changes)
{
    for (auto item : changes) {
        QJsonObject change = item.toObject();
        Row row = change.value(u"row").toObject();
        const Table *table = m_transaction.rows.schema().find(change.value(u"table").toString());
        if (!table || table->kind != TableKind::Fact || table->holdsMoney || !row.contains(u"staff_id"))
            continue;
        row.insert(u"staff_id", staffId);
        m_transaction.rows.replace(*table, row);
        change.insert(u"row", row);
        item = change;
    }
    return changes;
}

void Outbox::store(qint64 sequence, const QString &outboxId, const QString &kind, const QByteArray &body)
{
    m_transaction.sql.run("INSERT INTO sync_outbox (seq, outbox_id, kind, body) VALUES (?, ?, ?, ?)",
                          {sequence, outboxId, kind, body});
    m_transaction.sql.noteWritten(newOutboxEntry);
}

QJsonObject Outbox::entry(qint64 sequence) const
{
    return fromJsonText(m_transaction.sql.value("SELECT body FROM sync_outbox WHERE seq = ?", {sequence}).toByteArray())
        .toObject();
}

QList<Outbox::Queued> Outbox::batchAfter(qint64 sequence, qsizetype mostBytes) const
{
    QList<Queued> batch;
    qsizetype bytes = 0;
    m_transaction.sql.scan(
        "SELECT seq, outbox_id, body FROM sync_outbox WHERE seq > ? ORDER BY seq LIMIT ?",
        {sequence, limits::entriesPerPush}, [&](const QSqlQuery &row) {
            batch << Queued{row.value(0).toLongLong(), row.value(1).toString(), row.value(2).toByteArray()};
            // A page of nothing but zeros passes SQLCipher's check.
            if (batch.last().body.contains('\0'))
                m_transaction.sql.refuseDamage();
            bytes += batch.last().body.size();
            return bytes < mostBytes;
        });
    return batch;
}

void Outbox::settle(qint64 sequence, const Verdict &verdict, const QString &serverTime)
{
    const bool rejected = verdict.outcome == Verdict::Outcome::Rejected;
    m_transaction.sql.run("INSERT INTO sync_verdicts (seq, outbox_id, verdict, change_id, reason, message, settled_at)"
                          " VALUES (?, ?, ?, ?, ?, ?, ?)",
                          {sequence, verdict.outboxId, outcomeName(verdict.outcome),
                           rejected ? QVariant() : verdict.changeId, rejected ? verdict.reason : QVariant(),
                           rejected ? verdict.message : QVariant(), serverTime});
}

QList<Outbox::Settled> Outbox::settled(qint64 from, qsizetype count) const
{
    QList<Settled> found;
    m_transaction.sql.each(
        "SELECT seq, outbox_id, change_id FROM sync_verdicts WHERE seq <= ? ORDER BY seq DESC LIMIT ?", {from, count},
        [&](const QSqlQuery &row) {
            found << Settled{row.value(0).toLongLong(), row.value(1).toString(), row.value(2).toLongLong()};
        });
    return found;
}

void Outbox::unsettleAfter(qint64 sequence)
{
    // A rejected entry that has been dismissed, or sent again as a copy, must not get a second chance.
    QList<qint64> dealtWith;
    m_transaction.sql.each("SELECT seq FROM sync_verdicts WHERE seq > ? AND dealt_with IS NOT NULL", {sequence},
                           [&](const QSqlQuery &row) { dealtWith << row.value(0).toLongLong(); });
    for (const qint64 each : std::as_const(dealtWith)) {
        QJsonObject withdrawn = entry(each);
        withdrawn.insert(u"changes", QJsonArray());
        withdrawn.insert(u"withdrawn", true);
        rewrite(each, toJsonText(withdrawn));
    }
    m_transaction.sql.run("DELETE FROM sync_verdicts WHERE seq > ?", {sequence});
}

void Outbox::rewrite(qint64 sequence, const QByteArray &body)
{
    m_transaction.sql.run("UPDATE sync_outbox SET body = ? WHERE seq = ?", {body, sequence});
}

bool Outbox::hasSettled(qint64 sequence, const QString &outboxId) const
{
    return m_transaction.sql.value("SELECT 1 FROM sync_verdicts WHERE seq = ? AND outbox_id = ?", {sequence, outboxId})
        .isValid();
}

qint64 Outbox::pendingCount() const
{
    // Numbers are only missing where entries were forgotten, or lost to damage, and then nearly always among the
    // settled.
    const QVariant first =
        m_transaction.sql.value("SELECT min(seq) FROM sync_outbox WHERE seq > ?", {settledThrough()});
    return first.isValid() ? lastSequence() - first.toLongLong() + 1 : 0;
}

qint64 Outbox::pendingCount(const QString &kind) const
{
    return m_transaction.sql
        .value("SELECT count(*) FROM sync_outbox WHERE kind = ? AND seq > ?", {kind, settledThrough()})
        .toLongLong();
}

qint64 Outbox::lastPending(const QString &kind) const
{
    return m_transaction.sql
        .value("SELECT max(seq) FROM sync_outbox WHERE kind = ? AND seq > ?", {kind, settledThrough()})
        .toLongLong();
}

QMap<QString, qint64> Outbox::pendingByKind() const
{
    QMap<QString, qint64> counts;
    m_transaction.sql.each(
        "SELECT kind, count(*) FROM sync_outbox WHERE seq > ? GROUP BY +kind", {settledThrough()},
        [&](const QSqlQuery &row) { counts.insert(row.value(0).toString(), row.value(1).toLongLong()); });
    return counts;
}

qint64 Outbox::rejectedCount() const
{
    return m_transaction.sql.value("SELECT count(*) FROM sync_verdicts WHERE change_id IS NULL AND dealt_with IS NULL")
        .toLongLong();
}

qint64 Outbox::addUnconfirmedIds(QSet<QString> &ids, qint64 sequence, qint64 cursor) const
{
    m_transaction.sql.each("SELECT body FROM sync_outbox WHERE seq > ?1 AND NOT EXISTS (SELECT 1 FROM sync_verdicts"
                           " WHERE seq = sync_outbox.seq AND (change_id <= ?2 OR dealt_with IS NOT NULL))",
                           {sequence, cursor}, [&](const QSqlQuery &row) {
                               for (const auto &change :
                                    fromJsonText(row.value(0).toByteArray()).toObject().value(u"changes").toArray())
                                   ids << change.toObject().value(u"row").toObject().value(u"id").toString();
                           });
    return lastSequence();
}

qint64 Outbox::firstRecent(Instant now) const
{
    const QVariant first = m_transaction.sql.value(
        "SELECT seq FROM sync_verdicts WHERE seq >= (SELECT min(seq) FROM sync_outbox) AND settled_at >= ?"
        " ORDER BY seq LIMIT 1",
        {formatInstant(now - limits::settledEntryLife)});
    return first.isValid() ? first.toLongLong() : lastSequence();
}

bool Outbox::forgetSomeBefore(qint64 sequence)
{
    return m_transaction.sql.run(
               "DELETE FROM sync_outbox WHERE seq IN (SELECT seq FROM sync_outbox CROSS JOIN sync_verdicts USING (seq)"
               " WHERE change_id IS NOT NULL AND seq < ? LIMIT 100)",
               {sequence})
           > 0;
}

qint64 Outbox::lastSequence() const
{
    return m_transaction.sql
        .value(
            "SELECT max(coalesce((SELECT max(seq) FROM sync_outbox), 0), coalesce((SELECT max(seq) FROM sync_verdicts), 0))")
        .toLongLong();
}

qint64 Outbox::settledThrough() const
{
    return m_transaction.sql.value("SELECT max(seq) FROM sync_verdicts").toLongLong();
}

} // namespace evertill
