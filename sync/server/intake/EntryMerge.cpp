#include "sync/server/intake/EntryMerge.h"

#include <QObject>

#include "sync/protocol/WriteRules.h"

namespace evertill {

namespace {

bool sayTheSame(const Table &table, const Row &one, const Row &other)
{
    return std::ranges::all_of(table.columns, [&](const Column &column) {
        return column.isBookkeeping || column.same(one.value(column.name), other.value(column.name));
    });
}

/// Whether two decisions on one conflict leave its record with the same values. The later is then an edit like any
/// other: the record may have moved on so that the first could not take effect.
bool chooseAlike(const Row &first, const Row &second)
{
    const QJsonObject values = first.value(u"resolution")[u"values"].toObject();
    return isNull(first.value(u"other_id")) && !values.isEmpty() && !values.contains(deletedAt)
           && second.value(u"resolution")[u"values"] == values;
}

/// The insert of a record that exists sets each field from nothing, and wants it live.
Change asUpdate(const Table &table, const Row &held, Change insert)
{
    insert.operation = Change::Operation::Update;
    for (const Column &column : table.columns) {
        if (!column.isBookkeeping)
            insert.old.insert(column.name, QJsonValue());
    }
    if (isDeleted(held))
        insert.old.insert(deletedAt, held.value(deletedAt));
    return insert;
}

/// An edit that follows one which is in `conflict` takes its place: it is merged from the same starting point, and the
/// earlier leaves the conflict. So a device's queued edits to a field make one conflict at most.
void continueFrom(Row &conflict, const Table &table, Change &change)
{
    QJsonArray left;
    for (const auto &item : conflict.value(u"fields").toArray()) {
        const QJsonObject field = item.toObject();
        const Column *column = table.column(field.value(u"name").toString());
        if (column && change.old.contains(column->name)
            && column->same(change.old.value(column->name), field.value(u"till")))
            change.old.insert(column->name, field.value(u"base"));
        else
            left.append(field);
    }
    conflict.insert(u"fields", left);
}

/// Words that wait in `conflict`, and that the edit did not start from. Its own must not take their place.
bool holdsOtherProse(const Row &conflict, const Table &table, const Change &change)
{
    const QJsonArray fields = conflict.value(u"fields").toArray();
    return std::any_of(fields.begin(), fields.end(), [&](const QJsonValue &field) {
        const Column *column = table.column(field[u"name"].toString());
        return column && column->policy == MergePolicy::Text && change.sets(column->name);
    });
}

} // namespace

EntryMerge::EntryMerge(const ServerContext &context, const Device &device, RecordSet &records, const Incoming &entry,
                       qint64 changeId, Instant now)
    : m_context(context), m_device(device), m_records(records), m_entry(entry), m_changeId(changeId),
      m_now(entry.changes.isEmpty() ? QString() : formatInstant(now)),
      m_stampIsTrusted(!entry.stamp.isAheadOf(now)), m_edit{m_stampIsTrusted ? entry.stamp : Stamp::at(now),
                                                            device.deviceId, entry.staffId}
{}

void EntryMerge::check() const
{
    checkWritable(m_entry, m_entry.facts, m_device.storeId, m_context.schema);
    QSet<std::pair<const Table *, QString>> inserted;
    for (const Change &change : m_entry.changes) {
        const Table &table = m_context.schema.table(change.table);
        const bool isInsert = change.operation == Change::Operation::Insert;
        const QString id = idOf(change.row);
        const std::optional<Row> held = m_records.find(table, id);
        const bool exists = held || inserted.contains({&table, id});
        if (isInsert && (held ? m_records.isTaken(table, change) : exists && !table.hasNaturalIds))
            refuse(ErrorCode::DuplicateId, QObject::tr("%1 already has a row with the id %2.").arg(table.name, id));
        const bool isForeign = held && table.scope == Scope::Store && held->value(u"store_id") != m_device.storeId;
        if (isInsert)
            inserted.insert({&table, id});
        else if (isForeign || (!exists && !isDeleted(change.row) && !needsStandIn(table, change)))
            refuse(ErrorCode::Invalid, QObject::tr("%1 has no row with the id %2.").arg(table.name, id));
    }
}

Verdict::Outcome EntryMerge::apply()
{
    m_isSecondDecision = isSecondDecision();
    QList<std::tuple<const Table *, QString, const Column *>> claims;
    for (const Change &change : m_entry.changes) {
        const Table &table = m_context.schema.table(change.table);
        if (table.kind != TableKind::Record)
            continue;
        const Row before = m_records.find(table, idOf(change.row)).value_or(Row());
        applyChange(table, change);

        for (const Column &column : table.columns) {
            const Row after = column.isUnique ? m_records.find(table, idOf(change.row)).value_or(Row()) : Row();
            if (!isNull(after.value(column.name))
                && (isDeleted(before) || before.value(column.name) != after.value(column.name)))
                claims.append({&table, idOf(after), &column});
        }
    }
    // Last, so that two records may swap their values.
    for (const auto &[table, id, column] : std::as_const(claims))
        checkClaim(*table, m_records.find(*table, id).value(), *column);
    for (const Change &change : m_entry.changes) {
        if (change.table != conflictsTable || m_isSecondDecision)
            continue;
        const Row held = m_records.find(m_context.schema.table(conflictsTable), idOf(change.row)).value_or(Row());
        checkRemainingClaims(held);
        if (held.isEmpty() || (m_entry.isResent && isNull(held.value(u"resolved_by"))))
            keepReturnedDecision(change);
    }
    return m_outcome;
}

QList<Written> EntryMerge::written() const
{
    QList<Written> rows;
    for (const auto &[table, id] : m_touched)
        rows << Written{table, m_records.find(*table, id).value()};
    return rows;
}

bool EntryMerge::isSecondDecision() const
{
    return std::ranges::any_of(m_entry.changes, [&](const Change &change) {
        if (change.table != conflictsTable)
            return false;
        const Row held = m_records.find(m_context.schema.table(conflictsTable), idOf(change.row)).value_or(Row());
        return !isNull(held.value(u"resolved_by")) && !chooseAlike(held, change.row);
    });
}

void EntryMerge::applyChange(const Table &table, const Change &change)
{
    const QString id = idOf(change.row);
    // A flag that has been lost comes again with its cause. For a conflict, see keepReturnedDecision().
    if (!m_records.find(table, id) && !table.madeByServer && needsStandIn(table, change))
        standIn(table, change);
    const std::optional<Row> held = m_records.find(table, id);
    if (change.operation == Change::Operation::Update) {
        if (held)
            update(table, change);
    } else if (!held) {
        insert(table, change);
        // The entry that was lost may still be on its way, or with a copy of the device.
        if (change.mayRepeat)
            m_records.setNote(id, RowNote::StandIn);
    } else if (change.mayRepeat || (m_records.noteOn(id) == RowNote::StandIn && !table.hasNaturalIds)) {
        if (!change.mayRepeat)
            m_records.setNote(id, RowNote::None);
        store(table, *held, *held);
        raise(Verdict::Outcome::Merged);
    } else {
        update(table, asUpdate(table, *held, change));
    }
    if (held && table.name != conflictsTable)
        catchUp(table, id, m_entry.isResent);
}

/// For a record that the server lacks: whether it once had it. Only the server gives a row a version. A till that has
/// only shared its new record has none to give, so its deletion counts too, or a late insert would undo that.
bool EntryMerge::needsStandIn(const Table &table, const Change &change) const
{
    const bool wasPurged = m_records.noteOn(idOf(change.row)) == RowNote::Purged;
    if (change.operation == Change::Operation::Insert)
        return wasPurged && !table.hasNaturalIds;
    return wasPurged || change.row.contains(u"version")
           || (isDeleted(change.row) && change.row.contains(u"created_at"));
}

/// Makes the record as the device had it before the change; deleted, if it has been purged.
void EntryMerge::standIn(const Table &table, const Change &change)
{
    Row record = change.row;
    for (auto field = change.old.begin(); field != change.old.end(); ++field) {
        if (!field->isNull() || !table.column(field.key())->isRequired)
            setField(record, field.key(), *field);
    }
    if (m_records.noteOn(idOf(record)) == RowNote::Purged)
        record.insert(deletedAt, m_now);
    m_records.setNote(idOf(record), RowNote::StandIn);
    store(table, record, change.row);
}

void EntryMerge::insert(const Table &table, const Change &change)
{
    Row record = change.row;
    if (const Column *column = table.ownerColumn();
        column && !ownerOf(table, record) && m_records.noteOn(record.value(column->name).toString()) == RowNote::Purged)
        record.insert(deletedAt, m_now);
    if (const auto owner = ownerOf(table, record); owner && isDeleted(*owner)) {
        const Column &column = *table.ownerColumn();
        if (const QString heir = successorOf(m_context.schema.table(column.references), *owner); heir.isEmpty())
            record.insert(deletedAt, owner->value(deletedAt));
        else
            record.insert(column.name, heir);
        raise(Verdict::Outcome::Merged);
    }
    store(table, record, change.row);
}

void EntryMerge::update(const Table &table, const Change &change)
{
    const QString id = idOf(change.row);
    const Row held = m_records.find(table, id).value();
    if (table.name == conflictsTable) {
        decide(table, held, change);
        return;
    }
    if (followsOwner(table, held, change))
        return;

    Row conflict = ownOpenConflict(table, change);
    Row asRaised = conflict;
    Change continued = change;
    continueFrom(conflict, table, continued);
    if (holdsOtherProse(conflict, table, change)) {
        conflict = asRaised = newConflict(table, held);
        continued = change;
    }
    const auto isLater = [&](const QString &field) -> std::optional<bool> {
        const FieldEdit last = m_records.lastEdit(table, id, field).value_or(FieldEdit());
        return m_stampIsTrusted
                   ? std::optional(std::tie(m_edit.stamp, m_edit.deviceId) > std::tie(last.stamp, last.deviceId))
                   : std::nullopt;
    };
    const MergedRecord merged = mergeUpdate(table, held, continued, {isLater, m_isSecondDecision});
    if (isDeleted(held) && isDeleted(change.row))
        conflict.insert(u"fields", QJsonArray());
    if (!merged.clashes.isEmpty() || conflict != asRaised)
        review(table, held, conflict, merged.clashes);

    store(table, merged.row, change.row);
    for (const QString &field : merged.taken)
        m_records.noteEdit(table, id, field,
                           {m_edit.stamp, m_edit.deviceId, m_edit.staffId,
                            valueDigest(*table.column(field), continued.old.value(field))});
    raise(merged.metOtherEdits ? Verdict::Outcome::Merged : Verdict::Outcome::Applied);
    if (isDeleted(merged.row))
        cascade(table, merged.row);
    else if (isDeleted(change.row))
        m_spared << id;
}

/// The first decision stands. One made before the conflict took in a later edit leaves it open for that edit.
void EntryMerge::decide(const Table &conflicts, const Row &held, const Change &change)
{
    Row conflict = held;
    if (isDecided(held) || held.value(u"fields") != change.row.value(u"fields")) {
        raise(Verdict::Outcome::Merged);
    } else {
        for (const char *field : {"resolved_at", "resolved_by", "resolved_on", "resolution"})
            setField(conflict, field, change.row.value(QLatin1String(field)));
    }
    store(conflicts, conflict, change.row);
}

/// A record is deleted while its owner is, and is not deleted by a cascade from an owner that stays.
bool EntryMerge::followsOwner(const Table &table, const Row &held, const Change &change)
{
    const std::optional<Row> owner = ownerOf(table, change.row);
    // The conflict that a second decision raises is about the owners. Settling that moves what they own.
    if (owner && m_isSecondDecision && change.old.keys() == QStringList{table.ownerColumn()->name}) {
        store(table, held, change.row);
        return true;
    }
    if (!owner || (!isDeleted(*owner) && !(m_spared.contains(idOf(*owner)) && isDeleted(change.row))))
        return false;
    Row record = held;
    if (!isDeleted(*owner)) {
        m_spared << idOf(record);
    } else if (const QString &column = table.ownerColumn()->name;
               !isDeleted(held) && (change.sets(column) || held.value(column) == idOf(*owner))) {
        record.insert(column, idOf(*owner));
        record.insert(deletedAt, owner->value(deletedAt));
    }
    store(table, record, change.row);
    return true;
}

void EntryMerge::cascade(const Table &table, const Row &record)
{
    const QString heir = successorOf(table, record);
    for (const Table *owned : m_context.schema.ownedBy(table)) {
        for (Row dependant : m_records.holding(*owned, owned->ownerColumn()->name, idOf(record))) {
            if (!heir.isEmpty() && !changes(*owned, dependant)) {
                dependant.insert(owned->ownerColumn()->name, heir);
                store(*owned, dependant);
                continue;
            }
            // The same instant marks those that come back if the owner does.
            dependant.insert(deletedAt, record.value(deletedAt));
            store(*owned, dependant);
            cascade(*owned, dependant);
        }
    }
}

void EntryMerge::review(const Table &table, const Row &held, Row conflict, const QJsonArray &clashes)
{
    QJsonArray fields = clashes;
    for (const auto &earlier : conflict.value(u"fields").toArray()) {
        const QJsonValue name = earlier.toObject().value(u"name");
        if (std::none_of(clashes.begin(), clashes.end(),
                         [&](const QJsonValue &clash) { return clash[u"name"] == name; }))
            fields.append(earlier);
    }
    // With its edits taken back, a device no longer minds that the record was deleted.
    const bool onlyDeleted = clashes.isEmpty() && fields.size() == 1 && fields.at(0)[u"name"] == deletedAt.toString()
                             && isNull(fields.at(0)[u"till"]);
    if (fields.isEmpty() || onlyDeleted) {
        withdraw(m_records.find(m_context.schema.table(conflictsTable), idOf(conflict)).value());
    } else {
        QJsonObject others;
        for (const auto &field : std::as_const(fields)) {
            const QString name = field.toObject().value(u"name").toString();
            others.insert(name, m_records.authorOf(table, held, name));
        }
        conflict.insert(u"fields", fields);
        QJsonObject authors{
            {"till", m_records.describe(m_edit)},
            {"server", others},
            {"stamp", std::max(m_entry.stamp.toString(), conflict.value(u"authors")[u"stamp"].toString())}};
        if (m_entry.isResent)
            authors.insert(u"resent", true);
        conflict.insert(u"authors", authors);
        store(m_context.schema.table(conflictsTable), conflict);
    }
    raise(clashes.isEmpty() ? Verdict::Outcome::Merged : Verdict::Outcome::Conflict);
}

/// Both records stand, since facts may name either.
void EntryMerge::checkClaim(const Table &table, const Row &record, const Column &column)
{
    const QJsonValue value = record.value(column.name);
    QList<Row> rivals = m_records.holding(table, column.name, value.toString());
    if (!rivals.removeOne(record) || rivals.isEmpty())
        return;
    const Row rival = rivals.first();
    const Table &conflicts = m_context.schema.table(conflictsTable);
    if (const Column *owner = table.ownerColumn()) {
        // Two devices that gave one owner the same thing agree.
        if (std::ranges::any_of(rivals, [&](const Row &each) { return sayTheSame(table, record, each); })) {
            Row spare = record;
            spare.insert(deletedAt, m_now);
            store(table, spare);
            raise(Verdict::Outcome::Merged);
            return;
        }
        // Where the owners are duplicates, deciding that decides this.
        for (const Row &open : m_records.holding(conflicts, "row_id", record.value(owner->name).toString())) {
            if (!isDecided(open) && std::ranges::any_of(rivals, [&](const Row &each) {
                    return each.value(owner->name) == open.value(u"other_id");
                }))
                return;
        }
    }
    Row conflict = newConflict(table, record);
    conflict.insert(u"other_id", idOf(rival));
    conflict.insert(u"fields", QJsonArray{QJsonObject{
                                   {"name", column.name}, {"base", QJsonValue()}, {"server", value}, {"till", value}}});
    conflict.insert(u"authors",
                    QJsonObject{{"till", m_records.describe(m_edit)},
                                {"server", QJsonObject{{column.name, m_records.authorOf(table, rival, column.name)}}}});
    store(conflicts, conflict);
    raise(Verdict::Outcome::Conflict);
}

/// Each claim to a value is held against the first. If that one has gone, the others still clash.
void EntryMerge::checkRemainingClaims(const Row &decided)
{
    const Table *table = m_context.schema.find(decided.value(u"table_name").toString());
    const QJsonValue claim = decided.value(u"fields").toArray().at(0);
    const Column *column = table ? table->column(claim[u"name"].toString()) : nullptr;
    if (!column || !column->isUnique || !isDecided(decided))
        return;
    m_records.loadHolders(*table, column->name, claim[u"till"].toString());
    const QList<Row> holders = m_records.holding(*table, column->name, claim[u"till"].toString());
    const bool isInReview = std::ranges::any_of(holders, [&](const Row &holder) {
        return !std::ranges::all_of(m_records.holding(m_context.schema.table(conflictsTable), "row_id", idOf(holder)),
                                    isDecided);
    });
    if (holders.size() > 1 && !isInReview)
        checkClaim(*table, holders.last(), *column);
}

QString EntryMerge::successorOf(const Table &table, Row record)
{
    QSet<QString> passed;
    while (isDeleted(record) && !isNull(record.value(table.successor)) && !passed.contains(idOf(record))) {
        passed << idOf(record);
        const QString next = record.value(table.successor).toString();
        m_records.loadHolders(table, "id", next);
        record = m_records.find(table, next).value_or(Row());
    }
    return isDeleted(record) ? QString() : idOf(record);
}

bool EntryMerge::changes(const Table &table, const Row &record) const
{
    return std::ranges::any_of(m_entry.changes, [&](const Change &change) {
        return change.table == table.name && idOf(change.row) == idOf(record);
    });
}

std::optional<Row> EntryMerge::ownerOf(const Table &table, const Row &record) const
{
    const Column *column = table.ownerColumn();
    return column ? m_records.find(m_context.schema.table(column->references), record.value(column->name).toString())
                  : std::nullopt;
}

Row EntryMerge::newConflict(const Table &table, const Row &record) const
{
    Row conflict{{"id", m_context.environment.newId()},
                 {"table_name", table.name},
                 {"row_id", idOf(record)},
                 {"fields", QJsonArray()},
                 {"outbox_id", m_entry.outboxId},
                 {"device_id", m_device.deviceId}};
    setField(conflict, "staff_id", textOrNull(m_entry.staffId));
    if (m_isSecondDecision)
        conflict.insert(u"decided_twice", true);
    return conflict;
}

/// Of those that this device's edits to the record have raised: the one that `change` goes on from, or else one of
/// earlier edits. Failing that a new one, not yet stored, so that a late edit never takes a later one's place.
Row EntryMerge::ownOpenConflict(const Table &table, const Change &change) const
{
    const Table &conflicts = m_context.schema.table(conflictsTable);
    std::optional<Row> earlier;
    for (const Row &open : m_records.holding(conflicts, "row_id", idOf(change.row))) {
        // An entry that decides the conflict is no further edit in it.
        if (isDecided(open) || changes(conflicts, open) || open.value(u"device_id") != m_device.deviceId
            || m_context.schema.find(open.value(u"table_name").toString()) != &table
            || !isNull(open.value(u"other_id")))
            continue;
        Row left = open;
        Change continued = change;
        continueFrom(left, table, continued);
        if (left != open)
            return open;
        if (!earlier && !isOwnLaterEdit(open))
            earlier = open;
    }
    return earlier && !deviceHasForked() ? *earlier : newConflict(table, change.row);
}

/// Its entries are then those of two machines, and neither's word takes the place of the other's.
bool EntryMerge::deviceHasForked() const
{
    const Table &flags = m_context.schema.table(flagsTable);
    m_records.loadHolders(flags, "subject_id", m_device.deviceId);
    return std::ranges::any_of(m_records.holding(flags, "subject_id", m_device.deviceId),
                               [](const Row &flag) { return flag.value(u"kind") == forkedFlag; });
}

void EntryMerge::withdraw(Row conflict)
{
    conflict.insert(u"resolved_at", m_now);
    conflict.insert(u"resolution", QJsonObject{{"kept", "withdrawn"}});
    store(m_context.schema.table(conflictsTable), conflict);
}

void EntryMerge::store(const Table &table, Row record, const Row &sent)
{
    if (m_records.find(table, idOf(record)).value_or(Row()).value(u"version") != m_changeId)
        m_touched.append({&table, idOf(record)});
    record.insert(u"version", m_changeId);
    record.insert(u"updated_at", sent.value(u"updated_at").toString(m_now));
    record.insert(u"last_modified_by_device_id", m_device.deviceId);
    if (isNull(record.value(u"created_at")))
        record.insert(u"created_at", m_now);
    m_records.put(table, record);
}

} // namespace evertill
