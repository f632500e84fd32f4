#include "sync/client/SnapshotPage.h"

#include "sync/replica/Absences.h"
#include "sync/replica/EncodedRow.h"

namespace evertill {

SnapshotPage::SnapshotPage(const Table &table, Place place, const QJsonObject &reply, const ServerLink &link,
                           bool findsAbsences)
    : m_table(&table), m_place(std::move(place)), m_rows(reply.value(u"rows").toArray()),
      m_tableGoesOn(reply.value(u"more").toBool()), m_findsAbsences(findsAbsences)
{
    if (!reply.value(u"rows").isArray() || reply.value(u"table") != table.name || (m_tableGoesOn && m_rows.isEmpty()))
        link.refuseReply(QObject::tr("not the page that was asked for"));
    // Records come as they are now. The server must go on vouching for that moment until the cursor has reached it, or
    // a restore could keep the cursor and lose what they say.
    m_nextMark = m_place.mark.section(u'.', 0, 0) + u'.' + reply.value(u"horizon").toString();
    m_values.reserve(m_rows.size());
    for (const auto &row : std::as_const(m_rows)) {
        Result<QVariantList> values = checkedValues(table, table.inOwnNames(row.toObject()));
        if (!values)
            link.refuseReply(values.error().message);
        m_words << RowStore::wordsOf(table, *values);
        m_values << std::move(*values);
        if (idAt(size() - 1) <= idAt(size() - 2))
            link.refuseReply(QObject::tr("rows out of order"));
    }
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
    const qsizetype index = m_stored++;
    return (m_table->kind != TableKind::Derived
            && transaction.rows.insertStored(*m_table, m_values.at(index), m_words.at(index)))
           || (m_table->kind != TableKind::Fact
               && m_inbox.apply(transaction, *m_table, m_table->inOwnNames(m_rows.at(index).toObject())));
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
