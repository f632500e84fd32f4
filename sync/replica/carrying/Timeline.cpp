#include "sync/replica/carrying/Timeline.h"

#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/carrying/StoreTill.h"
#include "sync/replica/outbox/Outbox.h"

#include <QSqlQuery>

namespace evertill {

QList<Timeline::Item> Timeline::toOffer(Place &place) const
{
    return merged(place, "1", limits::entriesPerPush, false);
}

QList<Timeline::Item> Timeline::toHandIn(qint64 &sequence, qsizetype most) const
{
    Place place{std::max(sequence, Outbox(m_transaction).settledThrough())};
    // If the cursor has passed an entry's change id and the log did not show it, a restore may have lost it.
    QList<Item> items = merged(
        place,
        "(stage = 0 OR (stage = 1 AND change_id <= (SELECT CAST(value AS INTEGER) FROM local_meta WHERE key = 'last_change_id')))",
        most, true);
    sequence = place.sequence;
    return items;
}

Timeline::Place Timeline::startFor(qint64 cursor) const
{
    const qint64 settled = Outbox(m_transaction).settledThrough();
    const QVariant unread =
        m_transaction.sql.value("SELECT min(seq) FROM sync_verdicts WHERE seq > ? AND +change_id > ?",
                                {settled - limits::settledEntriesShared, cursor});
    return {unread.isValid() ? unread.toLongLong() - 1 : settled};
}

QList<Timeline::Item> Timeline::merged(Place &place, const QString &condition, qsizetype most,
                                       bool endsWithCarried) const
{
    const auto itemIn = [](const QSqlQuery &row) {
        return Item{row.value(0).toString(),   row.value(1).toLongLong(), row.value(2).toString(),
                    row.value(3).toLongLong(), row.value(4).toLongLong(), row.value(5).toLongLong()};
    };
    // Each with the device's last own entry at the time.
    QList<std::pair<Item, qint64>> carried;
    m_transaction.sql.each("SELECT origin_id, seq, outbox_id, number, change_id, size, after_seq FROM sync_carried"
                           " INDEXED BY sync_carried_open WHERE stage < 3 AND number > ? AND "
                               + condition + " ORDER BY number LIMIT ?",
                           {place.number, most}, [&](const QSqlQuery &row) {
                               carried.append({itemIn(row), row.value(6).toLongLong()});
                           });
    if (carried.isEmpty() && endsWithCarried)
        return {};
    QList<Item> own;
    m_transaction.sql.each(
        "SELECT ?, seq, entry.outbox_id, 0, change_id, length(body) FROM sync_outbox entry LEFT JOIN sync_verdicts USING (seq)"
        " WHERE seq > ? AND (verdict IS NULL OR change_id IS NOT NULL) ORDER BY seq LIMIT ?",
        {m_transaction.meta.text(LocalMeta::DeviceId), place.sequence, most},
        [&](const QSqlQuery &row) { own << itemIn(row); });

    QList<Item> items;
    for (qint64 bytes = 0; items.size() < most && bytes < limits::offerBytes; bytes += items.last().size) {
        if (carried.isEmpty() && (endsWithCarried || own.isEmpty()))
            break;
        if (!own.isEmpty() && (carried.isEmpty() || own.first().sequence <= carried.first().second))
            place.sequence = items.emplaceBack(own.takeFirst()).sequence;
        else
            place.number = items.emplaceBack(carried.takeFirst().first).number;
    }
    return items;
}

QList<SignedEntry> Timeline::entriesOf(const QList<Item> &items) const
{
    const SigningKey key = ownSigningKey(m_transaction);
    const qint64 base = Outbox(m_transaction).settledThrough();
    QList<SignedEntry> entries;
    for (const Item &item : items) {
        SignedEntry entry = item.isOwn() ? SignedEntry{m_transaction.meta.text(LocalMeta::DeviceId), base}
                                         : CarriedEntries(m_transaction).entry(item.number);
        if (item.isOwn()) {
            entry.body =
                m_transaction.sql.value("SELECT body FROM sync_outbox WHERE seq = ?", {item.sequence}).toByteArray();
            // A page of nothing but zeros passes SQLCipher's check, and must not get a signature.
            if (entry.body.contains('\0'))
                m_transaction.sql.refuseDamage();
            entry.signWith(key);
        }
        entries << entry;
    }
    return entries;
}

} // namespace evertill
