#include "sync/client/LogPage.h"

#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/outbox/Outbox.h"

namespace evertill {

void observeStamp(LocalMeta &meta, const QString &stamp)
{
    if (Stamp::parse(stamp) && stamp > meta.text(LocalMeta::LastStamp))
        meta.set(LocalMeta::LastStamp, stamp);
}

LogPage::LogPage(const Schema &schema, qint64 cursor, const BulkJson &reply, const ServerLink &link)
    : m_fields(reply.fields())
{
    // A cache that replays an old page must not move the cursor.
    if (!reply.hasArray() || m_fields.value(u"cursor").toInteger(-1) != cursor)
        link.refuseReply(QObject::tr("not the page that was asked for"));
    for (qsizetype index = 0; index < reply.size(); ++index) {
        const qint64 changeId =
            m_entries.emplace_back(read(schema, reply, index, link)).fields.value(u"change_id").toInteger();
        if (changeId <= std::exchange(cursor, changeId))
            link.refuseReply(QObject::tr("changes out of order"));
    }
    if (m_fields.value(u"new_cursor").toInteger(-1) < cursor)
        link.refuseReply(QObject::tr("no cursor"));
}

LogPage::Logged LogPage::read(const Schema &schema, const BulkJson &reply, qsizetype index, const ServerLink &link)
{
    if (std::optional<BulkJson::PlainEntry> plain = reply.plainEntry(index, schema)) {
        Logged entry{plain->fields, !plain->hasChanges};
        entry.rows.reserve(plain->rows.size());
        for (TextRow &row : plain->rows)
            entry.rows.push_back({ArrivedRow(std::move(row))});
        return entry;
    }
    Logged entry{reply.item(index).toObject()};
    entry.isSkipped = !entry.fields.contains(u"changes");
    for (const auto &item : entry.fields.take(u"changes").toArray()) {
        const QJsonObject change = item.toObject();
        // The server may have a kind of table that this release does not know.
        const Table *table = schema.find(change.value(u"table").toString());
        if (!table || !table->isSynced())
            continue;
        Result<ArrivedRow> arrived = ArrivedRow::check(*table, change.value(u"row"));
        if (!arrived)
            link.refuseReply(arrived.error().message);
        entry.rows.push_back({std::move(*arrived), change.value(u"purged").toBool()});
    }
    return entry;
}

bool LogPage::lacksNothing(Transaction &transaction) const
{
    return std::ranges::all_of(m_entries, [&](const Logged &entry) {
        return !entry.isSkipped
               || Outbox(transaction)
                      .hasSettled(entry.fields.value(u"seq").toInteger(), entry.fields.value(u"outbox_id").toString());
    });
}

void LogPage::storeNext(Transaction &transaction)
{
    const Logged &entry = m_entries.at(m_stored++);
    m_newestStamp = std::max(m_newestStamp, entry.fields.value(u"stamp").toString());
    if (CarriedEntries carried(transaction);
        entry.fields.contains(u"outbox_id") && !entry.isSkipped && !carried.isEmpty())
        carried.noteLogged(entry.fields.value(u"outbox_id").toString(), entry.fields.value(u"change_id").toInteger(),
                           [&] {
                               QList<const TextRow *> rows;
                               for (const Pulled &each : entry.rows)
                                   rows << &each.arrived.row;
                               return rows;
                           });
    for (const auto &[arrived, isPurged] : entry.rows) {
        const Table &table = arrived.row.table();
        if (isPurged) {
            Inbox::purge(transaction, table, arrived.row);
        } else if (m_inbox.apply(transaction, arrived)) {
            ++m_newRows;
        }
    }
}

void LogPage::notePlace(Transaction &transaction)
{
    m_inbox.finish(transaction);
    const QJsonObject &place = isStored() ? m_fields : m_entries.at(m_stored - 1).fields;
    const qint64 cursor = place.value(isStored() ? u"new_cursor" : u"change_id").toInteger();
    const QString horizon = transaction.meta.text(LocalMeta::LastChangeMark).section(u'.', 1);
    const bool isBeyond = horizon.section(u'.', 0, 0).toLongLong() > cursor;
    transaction.meta.set(LocalMeta::LastChangeId, cursor);
    transaction.meta.set(LocalMeta::LastChangeMark,
                         place.value(u"mark").toString() + (isBeyond ? u'.' + horizon : QString()));
    observeStamp(transaction.meta, m_newestStamp);
}

} // namespace evertill
