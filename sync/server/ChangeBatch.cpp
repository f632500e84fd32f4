#include "sync/server/ChangeBatch.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Limits.h"
#include "sync/server/Merge.h"
#include "sync/server/TableRows.h"

#include <QObject>

namespace evertill {

qint64 lockTenant(Postgres &database, const QString &tenantId)
{
    const PgRows tenant =
        database.query("SELECT last_change_id FROM tenants WHERE tenant_id = $1 FOR UPDATE", {tenantId});
    if (tenant.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("There is no tenant %1.").arg(tenantId));
    return tenant.number(0, 0);
}

ChangeBatch::ChangeBatch(const ServerContext &context, Device device)
    : m_context(context), m_device(std::move(device)), m_now(context.environment.clock.now()),
      m_nowText(formatInstant(m_now)), m_firstChangeId(lockTenant(context.database, m_device.tenantId) + 1),
      m_nextChangeId(m_firstChangeId)
{}

void ChangeBatch::prepare(const QList<const Entry *> &entries)
{
    std::map<const Table *, QStringList> wanted;
    for (const Entry *entry : entries) {
        for (const Change &change : entry->changes) {
            const Table &table = m_context.schema.table(change.table);
            if (table.kind == TableKind::Record)
                wanted[&table] << change.row.value(u"id").toString();
        }
    }
    for (const auto &[table, ids] : wanted) {
        const PgRows rows = m_context.database.query(
            selectAll(*table) + "WHERE tenant_id = $1 AND id = ANY($2::uuid[])", {m_device.tenantId, ids});
        for (int index = 0; index < rows.size(); ++index)
            m_records[{table, rows.text(index, 0)}] = {.row = rowAt(*table, rows, index), .isStored = true};
    }
}

Verdict ChangeBatch::apply(const Entry &entry)
{
    QList<Written> staged;
    Verdict verdict{.outboxId = entry.outboxId, .changeId = m_nextChangeId};
    const Result<> fits = attempt([&] {
        for (const Change &change : entry.changes)
            verdict.outcome = std::max(verdict.outcome, stage(entry, change, staged));
    });
    if (!fits)
        return Verdict::parked(entry.outboxId, fits.error());
    for (const Written &written : std::as_const(staged))
        keep(written);
    log(staged, &entry);
    return verdict;
}

Verdict::Outcome ChangeBatch::stage(const Entry &entry, const Change &change, QList<Written> &staged) const
{
    const Table &table = m_context.schema.table(change.table);
    checkAllowed(table, change);
    if (table.kind == TableKind::Fact) {
        staged << Written{&table, change.row};
        return Verdict::Outcome::Applied;
    }

    // The log holds a record once for each entry, as the entry left it.
    const QString id = change.row.value(u"id").toString();
    std::optional<Row> held;
    const auto earlier = std::ranges::find_if(
        staged, [&](const Written &each) { return each.table == &table && each.row.value(u"id") == id; });
    if (earlier != staged.end())
        held = staged.takeAt(earlier - staged.begin()).row;
    else if (const auto known = m_records.find({&table, id}); known != m_records.end())
        held = known->second.row;

    if (change.operation == Change::Operation::Insert) {
        if (held)
            refuse(ErrorCode::DuplicateId, QObject::tr("%1 already has a row with the id %2.").arg(table.name, id));
        staged << Written{&table, stamped(change.row, change)};
        return Verdict::Outcome::Applied;
    }
    if (!held || (table.scope == Scope::Store && held->value(u"store_id") != m_device.storeId))
        refuse(ErrorCode::Invalid, QObject::tr("%1 has no row with the id %2.").arg(table.name, id));

    // The record is logged even if nothing in it changed: the new version tells the device that its edit is dealt with.
    const MergedRecord merged = mergeUpdate(table, *held, change);
    staged << Written{&table, stamped(merged.row, change)};
    if (merged.clashes.isEmpty())
        return merged.metOtherEdits ? Verdict::Outcome::Merged : Verdict::Outcome::Applied;
    staged << conflict(entry, change, merged.clashes);
    return Verdict::Outcome::Conflict;
}

void ChangeBatch::checkAllowed(const Table &table, const Change &change) const
{
    const bool isInsert = change.operation == Change::Operation::Insert;
    if (table.kind == TableKind::Derived || (table.madeByServer && isInsert))
        refuse(ErrorCode::Invalid, QObject::tr("Only the server writes %1.").arg(table.name));
    if (table.kind == TableKind::Fact && !isInsert)
        refuse(ErrorCode::Invalid, QObject::tr("Rows of %1 are never changed.").arg(table.name));
    if (table.scope == Scope::Store && change.row.value(u"store_id") != m_device.storeId)
        refuse(ErrorCode::Invalid, QObject::tr("A device writes %1 only for its own store.").arg(table.name));
}

Row ChangeBatch::stamped(Row record, const Change &change) const
{
    record.insert(u"version", m_nextChangeId);
    record.insert(u"updated_at", change.row.value(u"updated_at").toString(m_nowText));
    record.insert(u"last_modified_by_device_id", m_device.deviceId);
    if (isNull(record.value(u"created_at")))
        record.insert(u"created_at", m_nowText);
    return record;
}

ChangeBatch::Written ChangeBatch::conflict(const Entry &entry, const Change &change, const QJsonArray &clashes) const
{
    Row row{{"id", m_context.environment.newId()}, {"table_name", change.table},
            {"row_id", change.row.value(u"id")},   {"fields", clashes},
            {"outbox_id", entry.outboxId},         {"device_id", m_device.deviceId}};
    if (!entry.staffId.isEmpty())
        row.insert(u"staff_id", entry.staffId);
    return {&m_context.schema.table(conflictsTable), stamped(row, change)};
}

void ChangeBatch::keep(const Written &written)
{
    if (written.table->kind == TableKind::Record) {
        Record &record = m_records[{written.table, written.row.value(u"id").toString()}];
        record.row = written.row;
        record.isChanged = true;
        return;
    }
    addCopyRow(m_facts[written.table], *written.table, m_device.tenantId, written.row, m_nextChangeId);
    for (const Watch &watch : written.table->watches) {
        if (const QJsonValue value = written.row.value(watch.column); value.isString())
            m_watched[&watch] << value.toString();
    }
    for (const Table &derived : m_context.schema.tables()) {
        const Derivation &rule = derived.derivation;
        if (rule.source != written.table->name)
            continue;
        Sum &sum = m_sums[&derived][rule.rowId(written.row)];
        if (sum.keys.isEmpty()) {
            for (const QString &key : rule.keys)
                sum.keys.insert(key, written.row.value(key));
        }
        const qint64 amount =
            parseDecimal(written.row.value(rule.amount).toString(), derived.column(rule.total)->scale).value();
        if (__builtin_add_overflow(sum.amount, amount, &sum.amount))
            refuse(ErrorCode::RejectedData, QObject::tr("A sum in %1 would be too large.").arg(derived.name));
    }
}

void ChangeBatch::log(const QList<Written> &rows, const Entry *entry)
{
    QJsonArray changes;
    QStringList tables;
    bool onlyFacts = true;
    bool forOneStore = false;
    for (const Written &written : rows) {
        changes.append(QJsonObject{{"row", written.row}, {"table", written.table->name}});
        if (!tables.contains(written.table->name))
            tables << written.table->name;
        onlyFacts = onlyFacts && written.table->kind == TableKind::Fact;
        forOneStore = forOneStore || written.table->scope == Scope::Store;
    }
    const bool stampIsSane = entry && entry->stamp <= Stamp::at(m_now + limits::clockSkew);

    m_log.addText(m_device.tenantId)
        .addNumber(m_nextChangeId++)
        .add(QByteArray::number(m_context.environment.random.next(), 16))
        .addText(m_nowText)
        .addText((stampIsSane ? entry->stamp : Stamp::at(m_now)).toString());
    if (entry)
        m_log.addText(m_device.deviceId).addText(entry->outboxId).addNumber(entry->sequence).addText(entry->staffId);
    else
        m_log.addNull().addNull().addNull().addNull();
    m_log.addText(forOneStore ? m_device.storeId : QString())
        .addText(tables.join(u','))
        .add(onlyFacts ? "t" : "f")
        .add(toJsonText(changes))
        .endRow();
}

void ChangeBatch::write()
{
    if (m_nextChangeId == m_firstChangeId)
        return;
    for (const auto &[table, rows] : m_facts)
        m_context.database.copy(copyTarget(*table), rows);
    for (const Table &table : m_context.schema.tables())
        writeRecords(table);
    for (const auto &[derived, sums] : m_sums)
        writeSums(*derived, sums);
    raiseFlags();
    m_context.database.copy("sync_change_log (tenant_id, change_id, mark, logged_at, stamp, device_id, outbox_id, seq,"
                            " staff_id, store_id, tables, only_facts, changes)",
                            m_log);
    m_context.database.query("UPDATE tenants SET last_change_id = $2 WHERE tenant_id = $1",
                             {m_device.tenantId, m_nextChangeId - 1});
}

void ChangeBatch::raiseFlags()
{
    const Table &flags = m_context.schema.table(flagsTable);
    CopyData raised;
    for (const auto &[watch, values] : m_watched) {
        const PgRows found =
            m_context.database.query(watch->query, {m_device.tenantId, m_device.storeId, QStringList(values.values())});
        for (int index = 0; index < found.size(); ++index) {
            const Row flag = stamped({{"id", m_context.environment.newId()},
                                      {"store_id", m_device.storeId},
                                      {"kind", watch->kind},
                                      {"subject_id", found.text(index, 0)},
                                      {"details", fromJsonText(found.bytes(index, 1).toByteArray())}},
                                     {});
            addCopyRow(raised, flags, m_device.tenantId, flag, 0);
            log({{&flags, flag}}, nullptr);
        }
    }
    m_context.database.copy(copyTarget(flags), raised);
}

void ChangeBatch::writeRecords(const Table &table)
{
    CopyData added;
    QJsonArray updated;
    for (auto each = m_records.lower_bound({&table, {}}); each != m_records.end() && each->first.first == &table;
         ++each) {
        const Record &record = each->second;
        if (record.isChanged && record.isStored)
            updated.append(record.row);
        else if (record.isChanged)
            addCopyRow(added, table, m_device.tenantId, record.row, 0);
    }
    m_context.database.copy(copyTarget(table), added);
    if (updated.isEmpty())
        return;
    QStringList assignments;
    for (const Column &column : table.columns)
        assignments << QString("%1 = fresh.%1").arg(quoted(column.name));
    m_context.database.query(QString("UPDATE %1 held SET %2 FROM json_populate_recordset(NULL::%1, $2) fresh"
                                     " WHERE held.tenant_id = $1 AND held.id = fresh.id")
                                 .arg(quoted(table.name), assignments.mid(1).join(u',')),
                             {m_device.tenantId, toJsonText(updated)});
}

void ChangeBatch::writeSums(const Table &derived, const QMap<QString, Sum> &sums)
{
    const Derivation &rule = derived.derivation;
    const int scale = derived.column(rule.total)->scale;

    // A sum's version is the change id of the log entry that will carry it, which follows every entry it includes.
    QJsonArray steps;
    for (auto each = sums.begin(); each != sums.end(); ++each) {
        Row step = each->keys;
        step.insert(u"id", each.key());
        step.insert(rule.total, formatDecimal(each->amount, scale));
        step.insert(u"version", m_nextChangeId + steps.size() / limits::derivedRowsPerLogEntry);
        steps.append(step);
    }
    const PgRows totals = m_context.database.query(
        QString("INSERT INTO %1 AS held (tenant_id, id, version, %2, %3) SELECT $1, id, version, %2, %3"
                " FROM json_populate_recordset(NULL::%1, $2) ON CONFLICT (tenant_id, id) DO UPDATE"
                " SET %2 = held.%2 + excluded.%2, version = excluded.version RETURNING id, %2")
            .arg(quoted(derived.name), quoted(rule.total), rule.keys.join(u',')),
        {m_device.tenantId, toJsonText(steps)});
    QHash<QString, QString> totalOf;
    for (int index = 0; index < totals.size(); ++index)
        totalOf.insert(totals.text(index, 0), totals.text(index, 1));

    QList<Written> piece;
    for (qsizetype index = 0; index < steps.size(); ++index) {
        Row row = steps.at(index).toObject();
        row.insert(rule.total, totalOf.value(row.value(u"id").toString()));
        // No device could read such a total, and all of them would stop pulling.
        if (!derived.column(rule.total)->accepts(row.value(rule.total)))
            refuse(ErrorCode::RejectedData, QObject::tr("A sum in %1 would be too large.").arg(derived.name));
        piece << Written{&derived, row};
        if (piece.size() == limits::derivedRowsPerLogEntry || index + 1 == steps.size())
            log(std::exchange(piece, {}), nullptr);
    }
}

} // namespace evertill
