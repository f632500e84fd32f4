#include "sync/client/SnapshotPage.h"

#include "sync/replica/inbox/Absences.h"

namespace evertill {

SnapshotPage::SnapshotPage(const Table &table, Place place, const BulkJson &reply, const ServerLink &link,
                           bool findsAbsences)
    : m_table(&table), m_place(std::move(place)), m_tableGoesOn(reply.fields().value(u"more").toBool()),
      m_findsAbsences(findsAbsences)
{
    if (!reply.hasArray() || reply.fields().value(u"table") != table.name || (m_tableGoesOn && reply.size() == 0))
        link.refuseReply(QObject::tr("not the page that was asked for"));
    // Records come as they are now. The server must go on vouching for that moment until the cursor has reached it, or
    // a restore could keep the cursor and lose what they say.
    m_nextMark = m_place.mark.section(u'.', 0, 0) + u'.' + reply.fields().value(u"horizon").toString();
    m_rows->reserve(size_t(std::min<qsizetype>(reply.size(), limits::rowsPerSnapshotPage)));
    for (qsizetype index = 0; index < reply.size(); ++index) {
        std::optional<TextRow> plain = reply.plainRow(index, table);
        Result<ArrivedRow> arrived =
            plain ? ArrivedRow(std::move(*plain)) : ArrivedRow::check(table, reply.item(index));
        if (!arrived)
            link.refuseReply(arrived.error().message);
        m_rows->push_back(std::move(*arrived));
        if (idAt(index) <= idAt(index - 1))
            link.refuseReply(QObject::tr("rows out of order"));
    }
}

QString SnapshotPage::idAt(qsizetype index) const
{
    return index < 0 ? m_place.after : m_rows->at(size_t(index)).row.string(u"id");
}

SnapshotPage::Place SnapshotPage::placeAfter(qsizetype count) const
{
    return count == size() && !m_tableGoesOn ? Place{m_place.tables.mid(1), {}, m_nextMark}
                                             : Place{m_place.tables, idAt(count - 1), m_nextMark};
}

bool SnapshotPage::storeNext(Transaction &transaction)
{
    if (m_stored == 0 && m_findsAbsences)
        m_findsAbsences =
            transaction.sql.value("SELECT 1 FROM " + quoted(m_table->name) + " WHERE id > ?", {"" + m_place.after})
                .isValid();
    return m_inbox.apply(transaction, m_rows->at(size_t(m_stored++)));
}

void SnapshotPage::notePlace(Transaction &transaction)
{
    m_inbox.finish(transaction);
    const Place next = placeAfter(m_stored);
    if (m_findsAbsences && (m_stored > m_noted || size() == 0)) {
        QSet<QString> present;
        for (qsizetype index = m_noted; index < m_stored; ++index)
            present << idAt(index);
        noteAbsences(transaction, *m_table, idAt(m_noted - 1), next.after, present);
    }
    m_noted = m_stored;
    transaction.meta.set(LocalMeta::SnapshotTables, next.tables);
    transaction.meta.set(LocalMeta::SnapshotAfter, next.after);
    transaction.meta.set(LocalMeta::LastChangeMark, next.mark);
}

} // namespace evertill
