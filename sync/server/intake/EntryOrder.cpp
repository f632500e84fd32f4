#include "sync/server/intake/EntryMerge.h"

#include "sync/server/intake/ReturnedDecision.h"

// Devices find a restored server in any order, and a manager may retry rejected entries in any order. So an edit can
// come before the one that it followed, and a decision before the edits that it was about.

namespace evertill {

void EntryMerge::keepReturnedDecision(const Change &deciding)
{
    const Table &conflicts = m_context.schema.table(conflictsTable);
    const Table *table = m_context.schema.find(deciding.row.value(u"table_name").toString());
    if (!table || !table->isSynced() || table->kind != TableKind::Record || table->madeByServer
        || !isDecided(deciding.row) || isNull(deciding.row.value(u"resolved_by")))
        return;
    Row decision = ReturnedDecision::rowFor(deciding.row, m_entry, m_edit.stamp);
    // The server has that conflict as it was before a later edit joined it.
    if (m_records.find(conflicts, idOf(decision)))
        decision.insert(u"id", idDerivedFrom(m_entry.outboxId, idOf(decision)));
    store(conflicts, decision, deciding.row);

    const QString id = decision.value(u"row_id").toString();
    const QString otherId = decision.value(u"other_id").toString();
    if (otherId.isEmpty()) {
        if (m_records.find(*table, id) && changes(*table, {{"id", id}}))
            catchUp(*table, id, true);
        return;
    }
    // Of two records with one unique value, either may have come back first.
    for (const auto &[one, other] : {std::pair(id, otherId), std::pair(otherId, id)}) {
        m_records.loadHolders(*table, "id", one);
        for (const Row &open : m_records.holding(conflicts, "row_id", one)) {
            if (!isDecided(open) && open.value(u"other_id") == other
                && open.value(u"fields") == decision.value(u"fields"))
                withdraw(open);
        }
    }
}

void EntryMerge::catchUp(const Table &table, const QString &id, bool isRestoring)
{
    QList<ReturnedDecision> decisions;
    for (const Row &conflict : m_records.holding(m_context.schema.table(conflictsTable), "row_id", id)) {
        if (const auto decision = isRestoring ? ReturnedDecision::in(conflict) : std::nullopt;
            decision && m_context.schema.find(conflict.value(u"table_name").toString()) == &table)
            decisions << *decision;
    }
    std::ranges::sort(decisions, {}, &ReturnedDecision::stamp);
    // Each step may make another possible. The bound is for decisions that would undo each other for ever.
    constexpr int mostRounds = 1000;
    bool hasMoved = true;
    for (int round = 0; hasMoved && round < mostRounds; ++round) {
        hasMoved = false;
        for (const ReturnedDecision &decision : std::as_const(decisions))
            hasMoved = uphold(decision, table, id) || hasMoved;
        hasMoved = closeOvertakenConflict(table, id, isRestoring) || hasMoved;
    }
}

bool EntryMerge::isOwnLaterEdit(const Row &conflict) const
{
    return conflict.value(u"device_id") == m_device.deviceId
           && conflict.value(u"authors")[u"stamp"].toString() > m_entry.stamp.toString();
}

/// An edit that came early has clashed with the value before the one that it followed. Once the record has caught up
/// with where it began, it applies.
bool EntryMerge::closeOvertakenConflict(const Table &table, const QString &id, bool isRestoring)
{
    for (const Row &conflict : m_records.holding(m_context.schema.table(conflictsTable), "row_id", id)) {
        const QJsonValue authors = conflict.value(u"authors");
        const QJsonArray fields = conflict.value(u"fields").toArray();
        const Row held = m_records.find(table, id).value();
        Row record = held;
        bool fits = !isDecided(conflict) && !conflict.contains(u"decided_twice")
                    && ((isRestoring && authors[u"resent"].toBool()) || isOwnLaterEdit(conflict));
        for (const auto &item : fields) {
            const QJsonObject field = item.toObject();
            const Column *column = table.column(field.value(u"name").toString());
            fits = fits && column
                   && (column->same(record.value(column->name), field.value(u"base"))
                       || column->same(record.value(column->name), field.value(u"till")));
            if (fits)
                setField(record, column->name, field.value(u"till"));
        }
        if (!fits || !table.check(record))
            continue;
        withdraw(conflict);
        storeWithDependants(table, record);
        for (const auto &item : fields) {
            const Column &column = *table.column(item[u"name"].toString());
            // Otherwise the value is there by another edit, which stays the last.
            if (!column.same(held.value(column.name), record.value(column.name)))
                m_records.noteEdit(table, id, column.name,
                                   {Stamp::at(parseInstant(authors[u"till"][u"at"].toString())),
                                    conflict.value(u"device_id").toString(), conflict.value(u"staff_id").toString(),
                                    valueDigest(column, item[u"base"])});
        }
        return true;
    }
    return false;
}

/// Says whether it has changed anything.
bool EntryMerge::uphold(const ReturnedDecision &decision, const Table &table, const QString &id)
{
    const Row held = m_records.find(table, id).value();
    Row record = held;
    for (const Column &column : table.columns) {
        const QJsonValue value = held.value(column.name);
        if (!decision.overrules(column, value, m_records.lastEdit(table, id, column.name).value_or(FieldEdit())))
            continue;
        setField(record, column.name, decision.values().value(column.name));
        // From no known value, so that it counts as later than any earlier decision.
        m_records.noteEdit(table, id, column.name, {decision.stamp(), m_device.deviceId, m_entry.staffId});
    }
    bool hasMoved = record != held && table.check(record);
    if (hasMoved)
        storeWithDependants(table, record);
    for (const Row &open : m_records.holding(m_context.schema.table(conflictsTable), "row_id", id))
        hasMoved = (decision.concerns(open) && dropAnswered(decision, table, record, open)) || hasMoved;
    return hasMoved;
}

bool EntryMerge::dropAnswered(const ReturnedDecision &decision, const Table &table, const Row &record, Row open)
{
    const QJsonArray fields = open.value(u"fields").toArray();
    QJsonArray left;
    for (const auto &field : fields) {
        const Column *column = table.column(field[u"name"].toString());
        if (!column
            || !decision.answers(*column, field, record.value(column->name),
                                 m_records.lastEdit(table, idOf(record), column->name).value_or(FieldEdit())))
            left.append(field);
    }
    // An edit against a delete is one question.
    if (left.size() == fields.size() || (!left.isEmpty() && fields.at(0)[u"name"] == deletedAt.toString()))
        return false;
    if (left.isEmpty()) {
        withdraw(open);
    } else {
        open.insert(u"fields", left);
        store(m_context.schema.table(conflictsTable), open);
    }
    return true;
}

/// What it owns is deleted with it, or comes back with it.
void EntryMerge::storeWithDependants(const Table &table, const Row &record)
{
    const QJsonValue wasDeletedAt = m_records.find(table, idOf(record)).value().value(deletedAt);
    store(table, record);
    if (isDeleted(record)) {
        m_records.fetchDependants(table, {idOf(record)});
        cascade(table, record);
        return;
    }
    for (const Table *owned : isNull(wasDeletedAt) ? QList<const Table *>() : m_context.schema.ownedBy(table)) {
        const QString &column = owned->ownerColumn()->name;
        m_records.loadHolders(*owned, column, idOf(record));
        for (Row dependant : m_records.deletedHolding(*owned, column, idOf(record), wasDeletedAt)) {
            dependant.remove(deletedAt);
            storeWithDependants(*owned, dependant);
        }
    }
}

} // namespace evertill
