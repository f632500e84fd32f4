#include "sync/replica/carrying/Overlay.h"

#include "sync/protocol/Checksum.h"
#include "sync/protocol/StaffRules.h"
#include "sync/replica/outbox/EncodedRow.h"
#include "sync/replica/outbox/UnconfirmedEdits.h"
#include "sync/replica/outbox/UnconfirmedSums.h"

#include <QSqlQuery>

namespace evertill {

bool Overlay::admits(const Entry &entry, const StoreTill &origin)
{
    const Schema &schema = m_transaction.rows.schema();
    const QString storeId = m_transaction.meta.text(LocalMeta::StoreId);
    if (!m_rules.contains(origin.id)) {
        WriteRules &rules = m_rules[origin.id];
        rules.isRevoked = origin.isRevoked;
        for (const Row &person : m_transaction.rows.select(staffTable, {})) {
            const QString id = person.value(u"id").toString();
            rules.people.insert(
                id, {worksIn(storesOf(person), storeId) ? roleOf(person) : Role::Nobody, origin.signedIn.contains(id)});
        }
    }
    Entry rest = entry;
    const std::vector<TextRow> facts = takeFactsOf(rest, schema);
    const FactDemands demands = FactDemands::of(rest, facts, {origin.id}, schema);
    const std::optional<Objection> objection = m_rules[origin.id].objectionTo(rest, demands, schema);
    return attempt([&] { checkWritable(rest, facts, storeId, schema); })
           && !(objection && objection->rejects(rest, demands));
}

std::optional<Overlay::Inserted> Overlay::show(qint64 number, const Entry &entry)
{
    const QStringList followed = m_transaction.meta.list(LocalMeta::CursorTables);
    if (m_transaction.meta.isAheadOfCursor()
        || !std::ranges::all_of(entry.changes, [&](const Change &change) { return fits(change, followed); }))
        return std::nullopt;
    Inserted inserted;
    for (qsizetype place = 0; place < entry.changes.size(); ++place) {
        const Change &change = entry.changes.at(place);
        const Table &table = m_transaction.rows.schema().table(change.table);
        if (table.kind == TableKind::Fact ? insertFact(number, table, change.row)
                                          : applyToRecord(number, table, change))
            inserted << place;
    }
    // So that an edit made here from now on counts as the later one.
    if (const QString stamp = entry.stamp.toString(); !entry.stamp.isAheadOf(m_transaction.environment.clock.now())
                                                      && stamp > m_transaction.meta.text(LocalMeta::LastStamp))
        m_transaction.meta.set(LocalMeta::LastStamp, stamp);
    return inserted;
}

bool Overlay::fits(const Change &change, const QStringList &followed) const
{
    const Table &table = m_transaction.rows.schema().table(change.table);
    if (!followed.contains(table.name))
        return false;
    if (change.operation == Change::Operation::Update || table.hasNaturalIds)
        return true;
    const std::optional<Row> held = m_transaction.rows.find(table.name, change.row.value(u"id").toString());
    return !held
           || (table.kind == TableKind::Fact ? Checksum::of(table, *held) == Checksum::of(table, change.row)
                                             : held->value(u"created_at") == change.row.value(u"created_at"));
}

/// One that is here already has come by the log, and the server's totals have it.
bool Overlay::insertFact(qint64 number, const Table &table, const Row &fact) const
{
    EncodedRow encoded(table);
    encoded.add(fact);
    if (!m_transaction.rows.insertStored(table, encoded.stored()))
        return false;
    addUnconfirmed(m_transaction, -number, table, encoded);
    return true;
}

bool Overlay::applyToRecord(qint64 number, const Table &table, const Change &change) const
{
    const QString id = change.row.value(u"id").toString();
    std::optional<Row> record = m_transaction.rows.find(table.name, id);
    const bool isNew = !record;
    if (isNew) {
        record = change.row;
        record->insert(u"version", 0);
        m_transaction.rows.insert(table, *record);
    }
    // The server's row is then later than the one that was edited. It may have this edit already, or one that wins.
    const bool hasMovedOn = record->value(u"version").toInteger() > change.row.value(u"version").toInteger();
    Row fields;
    Row hidden;
    for (const QString &name : change.old.keys()) {
        const Column &column = *table.column(name);
        if (column.same(change.old.value(name), change.row.value(name))
            || (hasMovedOn && !column.same(record->value(name), change.old.value(name))))
            continue;
        fields.insert(name, column.canonical(change.row.value(name)));
        hidden.insert(name, column.canonical(record->value(name)));
    }
    if (fields.isEmpty())
        return isNew;
    noteUnconfirmedEdit(m_transaction.sql, table, id, -number, fields, hidden);
    applyUnconfirmedEdits(m_transaction.sql, table, *record);
    m_transaction.rows.replace(table, *record);
    return isNew;
}

void Overlay::withdraw(qint64 number, const Entry &entry, const Inserted &inserted)
{
    const Schema &schema = m_transaction.rows.schema();
    withdrawUnconfirmed(m_transaction, -number);
    for (qsizetype place = 0; place < entry.changes.size(); ++place) {
        const Table &table = schema.table(entry.changes.at(place).table);
        const QString id = entry.changes.at(place).row.value(u"id").toString();
        const QVariantList key{table.name, id, -number};
        const QString ofEdit = " FROM sync_unconfirmed_edits WHERE table_name = ? AND row_id = ? AND seq = ?";
        const Row hidden = fromJsonText(m_transaction.sql.value("SELECT old" + ofEdit, key).toByteArray()).toObject();
        m_transaction.sql.run("DELETE" + ofEdit, key);
        std::optional<Row> row = m_transaction.rows.find(table.name, id);
        if (row && inserted.contains(place) && row->value(u"version").toInteger() == 0) {
            m_transaction.rows.erase(table, id);
        } else if (row && !hidden.isEmpty()) {
            for (auto field = hidden.begin(); field != hidden.end(); ++field)
                setField(*row, field.key(), *field);
            applyUnconfirmedEdits(m_transaction.sql, table, *row);
            m_transaction.rows.replace(table, *row);
        }
    }
    m_transaction.sql.run("DELETE FROM sync_unconfirmed_edits WHERE seq = ?", {-number});
    m_transaction.meta.forgetCursor();
}

} // namespace evertill
