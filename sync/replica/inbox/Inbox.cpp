#include "sync/replica/inbox/Inbox.h"

#include "sync/protocol/Entry.h"
#include "sync/replica/inbox/Absences.h"
#include "sync/replica/outbox/UnconfirmedEdits.h"
#include "sync/replica/outbox/UnconfirmedSums.h"

namespace evertill {

namespace {

void dropConfirmedEdits(Sql &sql, const Table &table, const QString &id, qint64 version)
{
    // A rejected edit will not arrive by itself, so it gives way too; the outbox still has it.
    sql.run(
        "DELETE FROM sync_unconfirmed_edits WHERE table_name = ?1 AND row_id = ?2 AND (EXISTS (SELECT 1 FROM"
        " sync_verdicts WHERE seq = sync_unconfirmed_edits.seq AND coalesce(change_id, 0) <= ?3) OR EXISTS (SELECT 1"
        " FROM sync_carried WHERE number = -sync_unconfirmed_edits.seq AND change_id <= ?3))",
        {table.name, id, version});
}

} // namespace

bool Inbox::apply(Transaction &transaction, const Table &table, Row row)
{
    if (table.kind == TableKind::Derived)
        noteVersion(table, row.value(u"version").toInteger());
    return transaction.rows.insert(table, row)
           || (table.kind != TableKind::Fact && replaceHeld(transaction, table, std::move(row)));
}

bool Inbox::apply(Transaction &transaction, const ArrivedRow &arrived)
{
    const Table &table = arrived.row.table();
    if (table.kind == TableKind::Derived) {
        noteVersion(table, arrived.row.units(u"version"));
        if (m_source == Source::Log && transaction.rows.advance(arrived.row))
            return true;
    }
    if (transaction.rows.insert(arrived))
        return true;
    // It has no version to show that the log has brought it.
    if (table.kind == TableKind::Fact && m_source == Source::Log)
        forgetAbsence(transaction, table.name, arrived.row.string(u"id"));
    return table.kind != TableKind::Fact && replaceHeld(transaction, table, arrived.row);
}

void Inbox::noteVersion(const Table &derived, qint64 version)
{
    qint64 &newest = m_newestDerived[&derived];
    newest = std::max(newest, version);
}

bool Inbox::replaceHeld(Transaction &transaction, const Table &table, Row row) const
{
    const qint64 version = row.value(u"version").toInteger();
    const QString id = row.value(u"id").toString();
    const qint64 held =
        transaction.sql.value("SELECT version FROM " + quoted(table.name) + " WHERE id = ?", {id}).toLongLong();
    if (version < held && m_source == Source::Log)
        return false;
    // An equal version is written too: after an upgrade it brings the columns that the device used to ignore.
    if (table.kind == TableKind::Record) {
        dropConfirmedEdits(transaction.sql, table, id, version);
        applyUnconfirmedEdits(transaction.sql, table, row);
    }
    transaction.rows.replace(table, row);
    return version != held;
}

void Inbox::purge(Transaction &transaction, const Table &table, const Row &tombstone)
{
    const QString id = tombstone.value(u"id").toString();
    const std::optional<Row> held = transaction.rows.find(table.name, id);
    if (held && table.kind == TableKind::Record
        && held->value(u"version").toInteger() < tombstone.value(u"version").toInteger())
        transaction.rows.erase(table, id);
}

void Inbox::finish(Transaction &transaction)
{
    for (auto each = m_newestDerived.cbegin(); each != m_newestDerived.cend(); ++each)
        releaseConfirmed(transaction, *each.key(), each.value());
    m_newestDerived.clear();
}

} // namespace evertill
