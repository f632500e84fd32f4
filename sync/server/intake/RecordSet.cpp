#include "sync/server/intake/RecordSet.h"

#include "sync/server/access/ApiKeys.h"
#include "sync/server/access/Devices.h"
#include "sync/server/postgres/TableRows.h"

namespace evertill {

namespace {
constexpr auto onlyLive = " AND deleted_at IS NULL";
/// The open ones, and each ReturnedDecision.
constexpr auto conflictsInForce = " AND (resolved_at IS NULL OR authors -> 'returned' IS NOT NULL)";
} // namespace

QString valueDigest(const Column &column, const QJsonValue &value)
{
    return fileHash(toJsonText(QJsonArray{column.name == deletedAt ? isNull(value) : column.canonical(value)}))
        .left(16);
}

void RecordSet::load(const QList<const Incoming *> &entries)
{
    std::map<const Table *, QStringList> named;
    std::map<const Table *, QStringList> deleted;
    std::map<std::pair<const Table *, QString>, QStringList> claimed;
    QStringList updated;
    QStringList owners;
    for (const Entry *entry : entries) {
        for (const Change &change : entry->changes) {
            const Table &table = m_context.schema.table(change.table);
            if (table.kind != TableKind::Record)
                continue;
            const QString id = change.row.value(u"id").toString();
            named[&table] << id;
            if (change.operation == Change::Operation::Update)
                updated << id;
            if (change.old.contains(deletedAt))
                deleted[&table] << id;
            for (const Column &column : table.columns) {
                if ((!column.isOwner && !column.isUnique) || isNull(change.row.value(column.name)))
                    continue;
                const QString value = change.row.value(column.name).toString();
                if (column.isOwner) {
                    named[&m_context.schema.table(column.references)] << value;
                    owners << value;
                } else if (change.sets(column.name) || change.sets(deletedAt)) {
                    claimed[{&table, column.name}] << value;
                }
            }
        }
    }
    for (const auto &[table, ids] : named) {
        fetch(*table, "id", ids);
        fetchNotes(ids);
    }
    for (const auto &[where, values] : claimed)
        fetch(*where.first, where.second, values, onlyLive);
    for (const auto &[table, ids] : deleted)
        fetchDependants(*table, ids);
    fetch(m_context.schema.table(conflictsTable), "row_id", updated + owners, conflictsInForce);
    fetchEdits(updated);
}

void RecordSet::loadHolders(const Table &table, const QString &column, const QString &value)
{
    fetch(m_context.schema.table(conflictsTable), "row_id", fetch(table, column, {value}), conflictsInForce);
}

QStringList RecordSet::fetch(const Table &table, const QString &column, const QStringList &values,
                             const QString &condition)
{
    if (values.isEmpty())
        return {};
    const PgRows rows = m_context.database.query(selectAll(table)
                                                     + QString("WHERE tenant_id = $1 AND %1 = ANY($2::%2[])")
                                                           .arg(quoted(column), postgresType(*table.column(column)))
                                                     + condition,
                                                 {m_tenantId, values});
    QStringList ids;
    for (int place = 0; place < rows.size(); ++place) {
        ids << rows.text(place, 0);
        const auto [record, isNew] = m_records[&table].try_emplace(ids.last(), Record{rowAt(table, rows, place), true});
        if (isNew)
            index(table, record->second.row);
    }
    return ids;
}

void RecordSet::fetchDependants(const Table &owner, const QStringList &ids)
{
    for (const Table *table : ids.isEmpty() ? QList<const Table *>() : m_context.schema.ownedBy(owner))
        fetchDependants(*table, fetch(*table, table->ownerColumn()->name, ids, onlyLive));
}

void RecordSet::fetchEdits(const QStringList &ids)
{
    if (ids.isEmpty())
        return;
    const PgRows rows =
        m_context.database.query("SELECT table_name, row_id, field, stamp, device_id, staff_id, base FROM"
                                 " sync_field_edits WHERE tenant_id = $1 AND row_id = ANY($2::uuid[])",
                                 {m_tenantId, ids});
    for (int row = 0; row < rows.size(); ++row) {
        m_edits[{rows.text(row, 0), rows.text(row, 1), rows.text(row, 2)}] = {
            Stamp::parse(rows.text(row, 3)).value_or(Stamp()), rows.text(row, 4), rows.text(row, 5), rows.text(row, 6)};
    }
}

void RecordSet::fetchNotes(const QStringList &ids)
{
    const PgRows rows = m_context.database.query(
        "SELECT row_id, note = 'purged' FROM sync_row_notes WHERE tenant_id = $1 AND row_id = ANY($2::uuid[])",
        {m_tenantId, ids});
    for (int row = 0; row < rows.size(); ++row)
        m_notes.insert(rows.text(row, 0), rows.flag(row, 1) ? RowNote::Purged : RowNote::StandIn);
}

void RecordSet::setNote(const QString &id, RowNote note)
{
    m_notes.insert(id, note);
    m_newNotes.insert(id, note);
}

bool RecordSet::isTaken(const Table &table, const Change &insert) const
{
    const std::optional<Row> held = find(table, idOf(insert.row));
    if (!held || table.hasNaturalIds)
        return false;
    const bool mayBeTheSame = insert.mayRepeat || noteOn(idOf(insert.row)) == RowNote::StandIn;
    const QJsonValue madeAt = insert.row.value(u"created_at");
    return !mayBeTheSame || (!isNull(madeAt) && madeAt != held->value(u"created_at"));
}

void RecordSet::writeNotes()
{
    if (m_newNotes.isEmpty())
        return;
    m_context.database.query("DELETE FROM sync_row_notes WHERE tenant_id = $1 AND row_id = ANY($2::uuid[])",
                             {m_tenantId, m_newNotes.keys()});
    NewRows notes;
    for (auto each = m_newNotes.cbegin(); each != m_newNotes.cend(); ++each) {
        if (*each != RowNote::None)
            notes.addText(m_tenantId)
                .addText(each.key())
                .add(*each == RowNote::Purged ? "purged" : "stand_in")
                .endRow();
    }
    m_context.database.insert("sync_row_notes", "tenant_id, row_id, note", notes);
    m_newNotes.clear();
}

std::optional<Row> RecordSet::find(const Table &table, const QString &id) const
{
    const auto records = m_records.find(&table);
    if (records == m_records.end())
        return std::nullopt;
    const auto record = records->second.find(id);
    return record == records->second.end() ? std::nullopt : std::optional(record->second.row);
}

QList<Row> RecordSet::holding(const Table &table, const QString &column, const QString &value) const
{
    return deletedHolding(table, column, value, QJsonValue::Undefined);
}

QList<Row> RecordSet::deletedHolding(const Table &table, const QString &column, const QString &value,
                                     const QJsonValue &when) const
{
    QStringList ids = m_index.values({table.column(column), value});
    ids.sort();
    QList<Row> found;
    for (const QString &id : std::as_const(ids)) {
        if (const Row record = find(table, id).value();
            record.value(column) == value && (isNull(when) ? !isDeleted(record) : record.value(deletedAt) == when))
            found << record;
    }
    return found;
}

void RecordSet::put(const Table &table, const Row &record)
{
    Record &held = m_records[&table][record.value(u"id").toString()];
    held.row = record;
    held.isChanged = true;
    index(table, record);
}

void RecordSet::index(const Table &table, const Row &record)
{
    for (const Column &column : table.columns) {
        const bool namesSubject = (table.name == conflictsTable && column.name == u"row_id")
                                  || (table.name == flagsTable && column.name == u"subject_id");
        if (!column.isUnique && !column.isOwner && !namesSubject)
            continue;
        const std::pair key(&column, record.value(column.name).toString());
        if (const QString id = record.value(u"id").toString(); !m_index.contains(key, id))
            m_index.insert(key, id);
    }
}

std::optional<FieldEdit> RecordSet::lastEdit(const Table &table, const QString &id, const QString &field) const
{
    const auto edit = m_edits.find({table.name, id, field});
    return edit == m_edits.end() ? std::nullopt : std::optional(edit->second);
}

void RecordSet::noteEdit(const Table &table, const QString &id, const QString &field, const FieldEdit &edit)
{
    FieldEdit &last = m_edits[{table.name, id, field}];
    last = {std::max(last.stamp, edit.stamp), edit.deviceId, edit.staffId, edit.base};
    m_newEdits[{table.name, id, field}] = last;
}

QJsonObject RecordSet::authorOf(const Table &table, const Row &record, const QString &field)
{
    if (const auto edit = lastEdit(table, record.value(u"id").toString(), field))
        return describe(*edit);
    const qint64 version = record.value(u"version").toInteger();
    if (!m_staffOfChange.contains(version)) {
        const PgRows entry = m_context.database.query(
            "SELECT staff_id FROM sync_change_log WHERE tenant_id = $1 AND change_id = $2", {m_tenantId, version});
        m_staffOfChange.insert(version, entry.isEmpty() ? QString() : entry.text(0, 0));
    }
    return describe({Stamp::at(parseInstant(record.value(u"updated_at").toString())),
                     record.value(u"last_modified_by_device_id").toString(), m_staffOfChange.value(version)});
}

QJsonObject RecordSet::describe(const FieldEdit &edit)
{
    if (m_deviceNames.isEmpty()) {
        for (const auto &device : listDevices(m_context, m_tenantId))
            m_deviceNames.insert(device.toObject().value(u"device_id").toString(),
                                 device.toObject().value(u"name").toString());
        for (const auto &key : listKeys(m_context, m_tenantId))
            m_deviceNames.insert(key.toObject().value(u"key_id").toString(), key.toObject().value(u"name").toString());
    }
    return {{"till", m_deviceNames.value(edit.deviceId)},
            {"staff_id", edit.staffId},
            {"at", formatInstant(edit.stamp.time())}};
}

void RecordSet::write()
{
    for (auto &[table, records] : m_records)
        writeTable(*table, records);
    writeEdits();
    writeNotes();
}

void RecordSet::writeTable(const Table &table, std::map<QString, Record> &records)
{
    NewRows added;
    QJsonArray updated;
    for (auto &[id, record] : records) {
        if (!std::exchange(record.isChanged, false))
            continue;
        if (std::exchange(record.isStored, true))
            updated.append(record.row);
        else
            addNewRow(added, m_tenantId.toLatin1(), TextRow(table, record.row));
    }
    insertRows(m_context.database, table, added);
    if (updated.isEmpty())
        return;
    QStringList assignments;
    for (const Column &column : table.columns)
        assignments << QString("%1 = fresh.%1").arg(quoted(column.name));
    m_context.database.query(QString("UPDATE %1 held SET %2 FROM json_populate_recordset(NULL::%1, $2) fresh"
                                     " WHERE held.tenant_id = $1 AND held.id = fresh.id")
                                 .arg(quoted(table.name), assignments.mid(1).join(u',')),
                             {m_tenantId, toJsonText(updated)});
}

void RecordSet::writeEdits()
{
    QJsonArray edits;
    for (const auto &[key, edit] : std::exchange(m_newEdits, {})) {
        edits.append(QJsonObject{{"tenant_id", m_tenantId},
                                 {"table_name", std::get<0>(key)},
                                 {"row_id", std::get<1>(key)},
                                 {"field", std::get<2>(key)},
                                 {"stamp", edit.stamp.toString()},
                                 {"device_id", edit.deviceId},
                                 {"staff_id", textOrNull(edit.staffId)},
                                 {"base", textOrNull(edit.base)}});
    }
    if (edits.isEmpty())
        return;
    m_context.database.query(
        "INSERT INTO sync_field_edits SELECT * FROM json_populate_recordset(NULL::sync_field_edits, $1)"
        " ON CONFLICT (tenant_id, row_id, table_name, field) DO UPDATE SET stamp = excluded.stamp,"
        " device_id = excluded.device_id, staff_id = excluded.staff_id, base = excluded.base",
        {toJsonText(edits)});
}

} // namespace evertill
