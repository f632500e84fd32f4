#include "sync/replica/carrying/CarriedEntries.h"

#include "sync/protocol/Checksum.h"
#include "sync/replica/inbox/LocalErasure.h"
#include "sync/replica/outbox/Outbox.h"

#include <QSqlQuery>

namespace evertill {

namespace {

/// Only its head if the changes do not fit, and empty if that does not either.
Entry entryIn(const QByteArray &body, const Schema &schema)
{
    const QJsonObject json = fromJsonText(body).toObject();
    Result<Entry> entry = Entry::fromJson(json, schema);
    return entry ? std::move(*entry) : Entry::headFromJson(json).value_or(Entry());
}

QList<qint64> settledNumbers(Transaction &transaction, int most)
{
    QList<qint64> numbers;
    transaction.sql.each("SELECT number FROM sync_carried WHERE change_id <= ? AND stage = 2"
                         " AND NOT EXISTS (SELECT 1 FROM sync_unconfirmed_sums WHERE seq = -number) LIMIT ?",
                         {transaction.meta.number(LocalMeta::LastChangeId), most},
                         [&](const QSqlQuery &row) { numbers << row.value(0).toLongLong(); });
    return numbers;
}

} // namespace

std::optional<CarriedEntries::Arrival> CarriedEntries::Arrival::check(const SignedEntry &signedEntry,
                                                                      const StoreTill &origin, const Schema &schema)
{
    if (signedEntry.originId != origin.id || signedEntry.body.size() > limits::sharedEntryBytes
        || !signedEntry.isSignedBy(origin.publicKey)
        || !checkJsonSize(signedEntry.body, limits::jsonDepth - 2, limits::jsonValues))
        return std::nullopt;
    const Entry entry = entryIn(signedEntry.body, schema);
    // One of a later release would hold up this device's sync until the server had that release too.
    if (entry.outboxId.isEmpty() || entry.schemaVersion > schema.version())
        return std::nullopt;
    return Arrival{signedEntry, origin, entry};
}

bool CarriedEntries::knows(const QString &outboxId, qint64 sequence) const
{
    return m_transaction.sql
        .value(
            "SELECT 1 FROM sync_carried WHERE outbox_id = ?1 UNION ALL SELECT 1 FROM sync_outbox WHERE seq = ?2 AND outbox_id = ?1"
            " UNION ALL SELECT 1 FROM sync_verdicts WHERE seq = ?2 AND outbox_id = ?1",
            {outboxId, sequence})
        .isValid();
}

void CarriedEntries::add(const Arrival &arrival)
{
    const auto &[signedEntry, origin, entry] = arrival;
    if (knows(entry.outboxId, entry.sequence))
        return;
    const qint64 number = m_transaction.meta.number(LocalMeta::LastCarried) + 1;
    m_transaction.meta.set(LocalMeta::LastCarried, number);
    m_transaction.sql.run("INSERT INTO sync_carried_bodies VALUES (?, ?, ?, ?, ?)",
                          {number, origin.id, signedEntry.base, signedEntry.signature, signedEntry.body});
    index(number, signedEntry, entry);
    m_transaction.sql.noteWritten(newCarriedEntry);
    if (const auto inserted = m_overlay.admits(entry, origin) ? m_overlay.show(number, entry) : std::nullopt) {
        QString places = "";
        for (const qsizetype place : *inserted)
            places += QString::number(place) + u' ';
        m_transaction.sql.run("UPDATE OR FAIL sync_carried SET shown = ? WHERE number = ?", {places, number});
        followErasuresIn(m_transaction, entry);
    }
}

void CarriedEntries::index(qint64 number, const SignedEntry &signedEntry, const Entry &head)
{
    m_transaction.sql.run(
        "INSERT OR REPLACE INTO sync_carried (number, outbox_id, origin_id, seq, stamp, after_seq, size) VALUES (?, ?, ?, ?, ?, ?, ?)",
        {number, head.outboxId, signedEntry.originId, head.sequence, head.stamp.toString(),
         Outbox(m_transaction).lastSequence(), signedEntry.body.size()});
}

bool CarriedEntries::isEmpty() const
{
    return !m_transaction.sql.value("SELECT 1 FROM sync_carried_bodies").isValid();
}

QStringList CarriedEntries::waitingOrigins() const
{
    QStringList ids;
    m_transaction.sql.each(
        "SELECT DISTINCT origin_id FROM sync_carried INDEXED BY sync_carried_open WHERE stage < 3 AND number > 0 AND +stage = 0",
        {}, [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    return ids;
}

qint64 CarriedEntries::bytesOf(const QString &originId) const
{
    return m_transaction.sql
        .value(
            "SELECT sum(max(size, ?)) FROM sync_carried INDEXED BY sync_carried_open WHERE stage < 3 AND number > 0 AND origin_id = ?",
            {limits::leastCarriedBytes, originId})
        .toLongLong();
}

SignedEntry CarriedEntries::entry(qint64 number) const
{
    SignedEntry found;
    m_transaction.sql.each("SELECT origin_id, base, body, signature FROM sync_carried_bodies WHERE number = ?",
                           {number}, [&](const QSqlQuery &row) {
                               found = {row.value(0).toString(), row.value(1).toLongLong(), row.value(2).toByteArray(),
                                        row.value(3).toByteArray()};
                           });
    return found;
}

Entry CarriedEntries::read(qint64 number) const
{
    return entryIn(entry(number).body, m_transaction.rows.schema());
}

std::optional<Overlay::Inserted> CarriedEntries::insertedBy(qint64 number) const
{
    const QVariant shown = m_transaction.sql.value("SELECT shown FROM sync_carried WHERE number = ?", {number});
    if (!shown.isValid())
        return std::nullopt;
    Overlay::Inserted inserted;
    for (const QString &place : shown.toString().split(u' ', Qt::SkipEmptyParts))
        inserted << place.toInt();
    return inserted;
}

QSet<QString> CarriedEntries::shownIds() const
{
    QSet<QString> ids;
    m_transaction.sql.each(
        "SELECT number FROM sync_carried_bodies CROSS JOIN sync_carried USING (number) WHERE shown IS NOT NULL", {},
        [&](const QSqlQuery &row) {
            for (const Change &change : read(row.value(0).toLongLong()).changes)
                ids << change.row.value(u"id").toString();
        });
    return ids;
}

void CarriedEntries::noteVerdict(qint64 number, const Verdict &verdict, bool isRenamed, qint64 cursor)
{
    const bool isRejected = verdict.outcome == Verdict::Outcome::Rejected;
    if (const auto inserted = isRejected || isRenamed ? insertedBy(number) : std::nullopt) {
        m_overlay.withdraw(number, read(number), *inserted);
        m_transaction.sql.run("UPDATE sync_carried SET shown = NULL WHERE number = ?", {number});
    }
    if (isRejected)
        drop(number);
    else
        m_transaction.sql.run("UPDATE OR FAIL sync_carried SET stage = ?, change_id = ? WHERE number = ? AND stage < 3",
                              {verdict.changeId <= cursor ? 2 : 1, verdict.changeId, number});
}

void CarriedEntries::noteUnvouched(qint64 number)
{
    const Entry carried = read(number);
    const Schema &schema = m_transaction.rows.schema();
    if (auto inserted = insertedBy(number)) {
        inserted->removeIf([&](qsizetype place) {
            return place < carried.changes.size()
                   && schema.table(carried.changes.at(place).table).kind == TableKind::Fact;
        });
        m_overlay.withdraw(number, carried, *inserted);
    }
    const auto origin = StoreTill::find(m_transaction, entry(number).originId);
    for (const Change &change : m_overlay.admits(carried, origin.value_or(StoreTill{entry(number).originId}))
                                    ? carried.changes
                                    : QList<Change>()) {
        if (const Table &table = schema.table(change.table); table.kind == TableKind::Fact)
            m_transaction.rows.insert(table, change.row);
    }
    // The snapshot finds them absent.
    m_transaction.meta.forgetCursor();
    drop(number);
}

void CarriedEntries::noteLogged(const QString &outboxId, qint64 changeId,
                                const std::function<QList<const TextRow *>()> &rows)
{
    const qint64 number =
        m_transaction.sql.value("SELECT number FROM sync_carried WHERE outbox_id = ? AND stage < 3", {outboxId})
            .toLongLong();
    if (number == 0)
        return;
    bool isAsShown = true;
    if (const Overlay::Inserted inserted = insertedBy(number).value_or(Overlay::Inserted()); !inserted.isEmpty()) {
        QHash<QString, const TextRow *> logged;
        for (const TextRow *row : rows())
            logged.insert(row->table().name + row->string(u"id"), row);
        const QList<Change> changes = read(number).changes;
        isAsShown = std::ranges::all_of(inserted, [&](qsizetype place) {
            const Change change = changes.value(place);
            const TextRow *row = logged.value(change.table + change.row.value(u"id").toString());
            return row
                   && (row->table().kind != TableKind::Fact
                       || Checksum::of(row->table(), *row) == Checksum::of(row->table(), change.row));
        });
    }
    // If not, its verdict says whether it has been given new ids.
    m_transaction.sql.run("UPDATE OR FAIL sync_carried SET stage = ?, change_id = ? WHERE number = ?",
                          {isAsShown ? 2 : 1, changeId, number});
}

bool CarriedEntries::hasSettled() const
{
    return !m_transaction.meta.isAheadOfCursor() && !settledNumbers(m_transaction, 1).isEmpty();
}

bool CarriedEntries::dropSomeSettled()
{
    constexpr int some = 20;
    const QList<qint64> numbers = hasSettled() ? settledNumbers(m_transaction, some) : QList<qint64>();
    for (const qint64 number : numbers) {
        // The log had brought it before the other device did.
        if (m_transaction.sql.value("SELECT 1 FROM sync_unconfirmed_edits WHERE seq = ?", {-number}).isValid())
            m_overlay.withdraw(number, read(number), {});
        drop(number);
    }
    return !numbers.isEmpty();
}

void CarriedEntries::drop(qint64 number)
{
    m_transaction.sql.run("DELETE FROM sync_carried_bodies WHERE number = ?", {number});
    m_transaction.sql.run("UPDATE OR FAIL sync_carried SET stage = 3, change_id = NULL, shown = NULL WHERE number = ?",
                          {number});
    m_transaction.sql.run("DELETE FROM sync_carried WHERE number = ? AND stage = 3", {number - limits::carriedIdsKept});
}

void CarriedEntries::forgetVerdicts()
{
    m_transaction.sql.run("DELETE FROM sync_carried WHERE stage = 3");
    m_transaction.sql.run("UPDATE sync_carried SET stage = 0, change_id = NULL WHERE stage > 0");
}

void CarriedEntries::mend()
{
    const qint64 last =
        m_transaction.sql
            .value(
                "SELECT max(number) FROM (SELECT number FROM sync_carried UNION ALL SELECT number FROM sync_carried_bodies)")
            .toLongLong();
    m_transaction.meta.set(LocalMeta::LastCarried, std::max(last, m_transaction.meta.number(LocalMeta::LastCarried)));
    m_transaction.sql.run("DELETE FROM sync_carried WHERE number NOT IN (SELECT number FROM sync_carried_bodies)");
    QList<qint64> unlisted;
    m_transaction.sql.each(
        "SELECT number FROM sync_carried_bodies WHERE number NOT IN (SELECT number FROM sync_carried WHERE stage < 3)",
        {}, [&](const QSqlQuery &row) { unlisted << row.value(0).toLongLong(); });
    for (const qint64 number : std::as_const(unlisted)) {
        if (const Entry head = read(number); !head.outboxId.isEmpty())
            index(number, entry(number), head);
    }
    m_transaction.sql.run(
        "DELETE FROM sync_carried_bodies WHERE number NOT IN (SELECT number FROM sync_carried WHERE stage < 3)");
}

} // namespace evertill
