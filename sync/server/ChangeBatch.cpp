#include "sync/server/ChangeBatch.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Limits.h"

#include "sync/protocol/Checksum.h"
#include "sync/server/TableRows.h"

#include <QObject>

namespace evertill {

qint64 lockTenant(Postgres &database, const QString &tenantId)
{
    if (!isId(tenantId))
        refuse(ErrorCode::NotFound, QObject::tr("\"%1\" is not a tenant's id, which is a UUID.").arg(tenantId));
    const PgRows tenant =
        database.lookUp("SELECT last_change_id FROM tenants WHERE tenant_id = $1 FOR UPDATE", {tenantId});
    if (tenant.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("There is no tenant %1.").arg(tenantId));
    return tenant.number(0, 0);
}

ChangeBatch::ChangeBatch(const ServerContext &context, Device device)
    : m_context(context), m_device(std::move(device)),
      m_firstChangeId(lockTenant(context.database, m_device.tenantId) + 1), m_now(context.environment.clock.now()),
      m_nowText(formatInstant(m_now)), m_nextChangeId(m_firstChangeId), m_records(context, m_device.tenantId)
{}

void ChangeBatch::lookUpFacts(const QList<const Entry *> &entries)
{
    std::map<const Table *, QStringList> named;
    for (const Entry *entry : entries) {
        for (const Change &change : entry->changes) {
            if (const Table &table = m_context.schema.table(change.table); table.kind == TableKind::Fact)
                named[&table] << change.row.value(u"id").toString();
        }
    }
    for (const auto &[table, ids] : named) {
        QHash<QString, Row> &held = m_heldFacts[table];
        const PgRows rows = m_context.database.query(
            selectAll(*table) + "WHERE tenant_id = $1 AND id = ANY($2::uuid[])", {m_device.tenantId, ids});
        for (int index = 0; index < rows.size(); ++index)
            held.insert(rows.text(index, 0), rowAt(*table, rows, index));
    }
}

std::optional<Row> ChangeBatch::heldFact(const Table &table, const QString &id) const
{
    const auto held = m_heldFacts.find(&table);
    return held != m_heldFacts.end() && held->second.contains(id) ? std::optional(held->second.value(id))
                                                                  : std::nullopt;
}

QStringList ChangeBatch::takenIds(const Entry &entry) const
{
    QStringList taken;
    for (const Change &change : entry.changes) {
        const Table &table = m_context.schema.table(change.table);
        if (change.operation != Change::Operation::Insert || (table.kind == TableKind::Fact && m_heldFacts.empty()))
            continue;
        const QString id = change.row.value(u"id").toString();
        const std::optional<Row> fact = heldFact(table, id);
        if (fact ? Checksum::of(table, *fact) != Checksum::of(table, change.row) : m_records.isTaken(table, id))
            taken << id;
    }
    return taken;
}

void ChangeBatch::checkFacts(const Entry &entry) const
{
    if (m_heldFacts.empty())
        return;
    if (const QStringList taken = takenIds(entry); !taken.isEmpty())
        refuse(ErrorCode::DuplicateId, QObject::tr("Another row already has the id %1.").arg(taken.first()));
    for (const Change &change : entry.changes) {
        const Table &table = m_context.schema.table(change.table);
        const Column *whole = table.wholeColumn();
        if (whole && !heldFact(table, change.row.value(u"id").toString())
            && heldFact(m_context.schema.table(whole->references), change.row.value(whole->name).toString()))
            refuse(ErrorCode::Invalid,
                   QObject::tr("It adds to a row of %1 that is stored already.").arg(whole->references));
    }
}

bool ChangeBatch::takeBack(const QList<Change> &fact)
{
    QList<Written> rows;
    for (const Change &change : fact) {
        const Table &table = m_context.schema.table(change.table);
        if (heldFact(table, change.row.value(u"id").toString()))
            return false;
        rows << Written{&table, change.row};
    }
    for (Written &written : rows)
        keep(written);
    log(rows, nullptr);
    return true;
}

void ChangeBatch::purge(const Table &table, const QList<Row> &tombstones)
{
    QMap<QString, QList<Written>> byStore;
    QStringList ids;
    for (const Row &row : tombstones) {
        ids << row.value(u"id").toString();
        byStore[table.scope == Scope::Store ? row.value(u"store_id").toString() : QString()] << Written{&table, row};
        m_records.setNote(ids.last(), RowNote::Purged);
    }
    for (const QString &rows : QStringList{quoted(table.name) + " WHERE id", "sync_field_edits WHERE row_id"})
        m_context.database.query("DELETE FROM " + rows + " = ANY($2::uuid[]) AND tenant_id = $1",
                                 {m_device.tenantId, ids});
    for (QList<Written> &rows : byStore) {
        for (Written &written : rows)
            written.row.insert(u"version", m_nextChangeId);
        log(rows, nullptr, true);
    }
}

Verdict ChangeBatch::apply(const Entry &entry)
{
    EntryMerge merge(m_context, m_device, m_records, entry, m_nextChangeId, m_now);
    if (const Result<> fits = attempt([&] {
            merge.check();
            checkFacts(entry);
        });
        !fits)
        return Verdict::parked(entry.outboxId, fits.error());
    Verdict verdict{entry.outboxId, merge.apply(), m_nextChangeId};

    QList<Written> rows = merge.written();
    for (const Change &change : entry.changes) {
        const Table &table = m_context.schema.table(change.table);
        if (table.kind != TableKind::Fact)
            continue;
        if (m_heldFacts.empty() || !heldFact(table, change.row.value(u"id").toString()))
            rows << Written{&table, change.row};
        else
            addToSums({&table, change.row}, false);
    }
    for (Written &written : rows)
        keep(written);
    log(rows, &entry);
    if (m_log.count() >= limits::entriesPerInsert)
        writeFactsAndLog();
    return verdict;
}

std::optional<Row> ChangeBatch::find(const Table &table, const QString &id)
{
    if (!m_records.find(table, id))
        m_records.loadHolders(table, "id", id);
    return m_records.find(table, id);
}

Row ChangeBatch::put(const Table &table, const Row &record)
{
    const QString id = record.value(u"id").toString();
    Row whole = record;
    setField(whole, "created_at", find(table, id).value_or(Row()).value(u"created_at"));
    add(table, {whole});
    return m_records.find(table, id).value();
}

void ChangeBatch::flag(const QString &kind, const QString &subjectId, const QJsonObject &details)
{
    add(m_context.schema.table(flagsTable),
        {{{"store_id", m_device.storeId}, {"kind", kind}, {"subject_id", subjectId}, {"details", details}}});
}

void ChangeBatch::add(const Table &table, const QList<Row> &rows)
{
    QList<Written> piece;
    for (Row row : rows) {
        if (!row.contains(u"id"))
            row.insert(u"id", m_context.environment.newId());
        if (table.kind == TableKind::Record) {
            row.insert(u"version", m_nextChangeId);
            row.insert(u"created_at", row.value(u"created_at").toString(m_nowText));
            row.insert(u"updated_at", m_nowText);
        }
        // No device could read such a row, and all of them would stop pulling.
        if (const Result<> fits = table.check(row); !fits)
            refuse(ErrorCode::RejectedData, fits.error().message);
        if (table.kind == TableKind::Record)
            m_records.put(table, row);
        piece << Written{&table, row};
        keep(piece.last());
        if (piece.size() == limits::derivedRowsPerLogEntry)
            log(std::exchange(piece, {}), nullptr);
    }
    if (!piece.isEmpty())
        log(piece, nullptr);
}

void ChangeBatch::keep(Written &written)
{
    for (const Watch &watch : written.table->watches) {
        const QJsonValue value = written.row.value(watch.column);
        if (!value.isString())
            continue;
        Watched &watched = m_watched[&watch];
        watched.values << value.toString();
        const QString time = watch.timeColumn.isEmpty() ? QString() : written.row.value(watch.timeColumn).toString();
        if (!time.isEmpty() && (watched.earliest.isEmpty() || time < watched.earliest))
            watched.earliest = time;
    }
    if (written.table->kind != TableKind::Fact)
        return;
    written.json = addNewRow(m_facts[written.table], *written.table, m_device.tenantId.toLatin1(), written.row,
                             m_nextChangeId, m_nowText.toLatin1());
    if (const auto held = m_heldFacts.find(written.table); held != m_heldFacts.end())
        held->second.insert(written.row.value(u"id").toString(), written.row);
    addToSums(written, true);
}

void ChangeBatch::addToSums(const Written &fact, bool counts)
{
    for (const Table &derived : m_context.schema.tables()) {
        const Derivation &rule = derived.derivation;
        if (rule.source != fact.table->name)
            continue;
        Sum &sum = m_sums[&derived][rule.rowId(fact.row)];
        if (sum.keys.isEmpty()) {
            for (const QString &key : rule.keys)
                sum.keys.insert(key, fact.row.value(key));
        }
        const qint64 amount =
            parseDecimal(fact.row.value(rule.amount).toString(), derived.column(rule.total)->scale).value();
        if (counts && __builtin_add_overflow(sum.amount, amount, &sum.amount))
            refuse(ErrorCode::RejectedData, QObject::tr("A sum in %1 would be too large.").arg(derived.name));
    }
}

void ChangeBatch::log(const QList<Written> &rows, const Entry *entry, bool arePurged)
{
    std::string changes = "[";
    QStringList tables;
    bool onlyFacts = true;
    QString storeId;
    for (const Written &written : rows) {
        changes.append(changes.size() > 1 ? "," : "").append(arePurged ? R"({"purged":true,"row":)" : R"({"row":)");
        changes += written.json.empty() ? toJsonText(written.row).toStdString() : written.json;
        changes.append(R"(,"table":")").append(written.table->name.toStdString()).append("\"}");
        if (!tables.contains(written.table->name))
            tables << written.table->name;
        onlyFacts = onlyFacts && written.table->kind == TableKind::Fact;
        if (written.table->scope == Scope::Store && storeId.isEmpty())
            storeId = written.row.value(u"store_id").toString();
    }
    const bool stampIsSane = entry && !entry->stamp.isAheadOf(m_now);

    m_log.addText(m_device.tenantId)
        .addNumber(m_nextChangeId++)
        .add(QByteArray::number(m_context.environment.random.next(), 16))
        .addText(m_nowText)
        .addText((stampIsSane ? entry->stamp : Stamp::at(m_now)).toString());
    if (entry)
        m_log.addText(m_device.deviceId)
            .addText(entry->outboxId)
            .addNumber(entry->sequence)
            .addText(entry->staffId.isEmpty() ? QString() : entry->staffId);
    else
        m_log.addNull().addNull().addNull().addNull();
    m_log.addText(storeId).add(tables.join(u',').toUtf8()).add(onlyFacts ? "t" : "f").add(changes += ']').endRow();
}

void ChangeBatch::write()
{
    if (m_nextChangeId == m_firstChangeId)
        return;
    writeRows();
    // Each watch sees what those before it added. The bound is for watches that would feed each other for ever.
    constexpr int mostRuns = 64;
    for (int run = 0; run < mostRuns && !m_watched.empty(); ++run) {
        const auto next = m_watched.extract(m_watched.begin());
        runWatch(*next.key(), next.mapped());
        writeRows();
    }
    writeFactsAndLog();
    m_context.database.queue("UPDATE tenants SET last_change_id = $2 WHERE tenant_id = $1",
                             {m_device.tenantId, m_nextChangeId - 1});
}

void ChangeBatch::writeFactsAndLog()
{
    for (const auto &[table, rows] : std::exchange(m_facts, {}))
        insertRows(m_context.database, *table, rows);
    m_context.database.insert("sync_change_log",
                              "tenant_id, change_id, mark, logged_at, stamp, device_id, outbox_id, seq,"
                              " staff_id, store_id, tables, only_facts, changes",
                              std::exchange(m_log, {}));
}

void ChangeBatch::writeRows()
{
    if (!m_facts.empty())
        writeFactsAndLog();
    m_records.write();
    for (const auto &[derived, sums] : std::exchange(m_sums, {}))
        writeSums(*derived, sums);
}

void ChangeBatch::runWatch(const Watch &watch, const Watched &watched)
{
    const PgRows found =
        std::invoke(watch.isFrequent ? &Postgres::lookUp : &Postgres::query, m_context.database,
                    "SELECT made::text FROM (" + watch.query
                        + ") found (made) WHERE coalesce($3::timestamptz, $4::timestamptz) IS NOT NULL ORDER BY 1",
                    QVariantList{m_device.tenantId, watched.values.values(), m_nowText,
                                 watched.earliest.isEmpty() ? QVariant() : watched.earliest});
    QMap<QString, QList<Row>> byStore;
    for (int index = 0; index < found.size(); ++index) {
        const Row row = fromJsonText(found.bytes(index, 0).toByteArray()).toObject();
        byStore[row.value(u"store_id").toString()] << row;
    }
    for (const QList<Row> &rows : std::as_const(byStore))
        add(m_context.schema.table(watch.target), rows);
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
    const PgRows totals = m_context.database.lookUp(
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
