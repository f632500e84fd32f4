#include "sync/server/intake/ChangeBatch.h"

#include "sync/protocol/Checksum.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/erasure/Erasure.h"
#include "sync/server/intake/Erasing.h"
#include "sync/server/postgres/TableRows.h"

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

ChangeBatch::ChangeBatch(const ServerContext &context, const Device &device)
    : ChangeBatch(context, device, {context.schema, device.tenantId})
{}

ChangeBatch::ChangeBatch(const ServerContext &context, Device device, StagedFacts facts)
    : m_context(context), m_device(std::move(device)),
      m_firstChangeId(lockTenant(context.database, m_device.tenantId) + 1), m_now(context.environment.clock.now()),
      m_nowText(formatInstant(m_now)), m_nowBytes(m_nowText.toLatin1()), m_tenantBytes(m_device.tenantId.toLatin1()),
      m_nextChangeId(m_firstChangeId), m_facts(std::move(facts)), m_records(context, m_device.tenantId)
{}

void ChangeBatch::lookUpFacts(const QList<const Incoming *> &entries)
{
    std::map<const Table *, QStringList> named;
    for (const Incoming *entry : entries) {
        for (const TextRow &fact : entry->facts)
            named[&fact.table()] << fact.string(u"id");
    }
    for (const auto &[table, ids] : named) {
        QHash<QString, Row> &held = m_heldFacts[table];
        const PgRows rows = m_context.database.query(
            selectAll(*table) + "WHERE tenant_id = $1 AND id = ANY($2::uuid[])", {m_device.tenantId, ids});
        for (int index = 0; index < rows.size(); ++index)
            held.insert(rows.text(index, 0), rowAt(*table, rows, index));
    }
}

const Row *ChangeBatch::heldFact(const TextRow &fact) const
{
    const auto held = m_heldFacts.find(&fact.table());
    if (held == m_heldFacts.end())
        return nullptr;
    const auto found = held->second.constFind(fact.string(u"id"));
    return found == held->second.constEnd() ? nullptr : &*found;
}

QStringList ChangeBatch::takenIds(const Incoming &entry) const
{
    QStringList taken;
    for (const Change &change : entry.changes) {
        const QString id = change.row.value(u"id").toString();
        if (change.operation == Change::Operation::Insert
            && m_records.isTaken(m_context.schema.table(change.table), change))
            taken << id;
    }
    for (const TextRow &fact : entry.facts) {
        if (const Row *held = heldFact(fact);
            held && Checksum::of(fact.table(), *held) != Checksum::of(fact.table(), fact))
            taken << fact.string(u"id");
    }
    return taken;
}

void ChangeBatch::checkFacts(const Incoming &entry) const
{
    if (m_heldFacts.empty())
        return;
    if (const QStringList taken = takenIds(entry); !taken.isEmpty())
        refuse(ErrorCode::DuplicateId, QObject::tr("Another row already has the id %1.").arg(taken.first()));
    for (const TextRow &fact : entry.facts) {
        const Column *whole = fact.table().wholeColumn();
        const auto wholes = whole ? m_heldFacts.find(&m_context.schema.table(whole->references)) : m_heldFacts.end();
        if (whole && wholes != m_heldFacts.end() && !heldFact(fact)
            && wholes->second.contains(fact.string(whole->name)))
            refuse(ErrorCode::Invalid,
                   QObject::tr("It adds to a row of %1 that is stored already.").arg(whole->references));
    }
}

bool ChangeBatch::holdsAnyOf(const Incoming &entry) const
{
    return std::ranges::any_of(entry.facts, [&](const TextRow &row) { return heldFact(row) != nullptr; });
}

void ChangeBatch::storeOffered(const Incoming &fact)
{
    LogEntry logged;
    for (const TextRow &row : fact.facts)
        keep(row, logged);
    log(logged);
}

void ChangeBatch::purge(const Table &table, const QList<Row> &tombstones)
{
    QMap<QString, QList<Row>> byStore;
    QStringList ids;
    for (const Row &row : tombstones) {
        ids << row.value(u"id").toString();
        byStore[table.scope == Scope::Store ? row.value(u"store_id").toString() : QString()] << row;
        m_records.setNote(ids.last(), RowNote::Purged);
    }
    for (const QString &rows : QStringList{quoted(table.name) + " WHERE id", "sync_field_edits WHERE row_id"})
        m_context.database.query("DELETE FROM " + rows + " = ANY($2::uuid[]) AND tenant_id = $1",
                                 {m_device.tenantId, ids});
    for (QList<Row> &rows : byStore) {
        LogEntry logged;
        for (Row &row : rows) {
            row.insert(u"version", m_nextChangeId);
            logged.add(TextRow(table, row), true);
        }
        log(logged);
    }
}

Verdict ChangeBatch::apply(const Incoming &entry)
{
    EntryMerge merge(m_context, m_device, m_records, entry, m_nextChangeId, m_now);
    if (const Result<> fits = attempt([&] {
            merge.check();
            checkFacts(entry);
        });
        !fits)
        return Verdict::rejected(entry.outboxId, fits.error());
    Verdict verdict{entry.outboxId, merge.apply(), m_nextChangeId};

    LogEntry logged;
    for (const Written &written : merge.written())
        keep(TextRow(*written.table, written.row), logged);
    // First, so that a fact which the entry has twice is not taken for one that was held.
    std::vector<const TextRow *> fresh;
    for (const TextRow &fact : entry.facts) {
        if (heldFact(fact))
            m_facts.addHeld(fact);
        else
            fresh.push_back(&fact);
    }
    const bool isAsItCame = logged.size() == 0 && fresh.size() == entry.facts.size();
    for (const TextRow *fact : fresh) {
        keepFact(*fact);
        if (!isAsItCame)
            logged.add(*fact);
    }
    log(isAsItCame ? entry.loggedFacts : logged, &entry);
    if (m_log.count() >= limits::entriesPerInsert)
        writeLog();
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
    LogEntry piece;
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
        keep(TextRow(table, row), piece);
        if (piece.size() == limits::derivedRowsPerLogEntry)
            log(std::exchange(piece, {}));
    }
    if (piece.size() > 0)
        log(piece);
}

void ChangeBatch::keep(const TextRow &row, LogEntry &logged)
{
    logged.add(row);
    if (row.table().kind == TableKind::Fact) {
        keepFact(row);
    } else {
        m_watched.add(row);
        noteSubject(row);
    }
}

void ChangeBatch::noteSubject(const TextRow &row)
{
    const Table &table = row.table();
    if (table.erasedWith.isEmpty() && table.name != conflictsTable
        && table.name != m_context.schema.conduct().erasuresTable)
        return;
    if (const QString id = erasureSubjectOf(m_context.schema, table, row); !id.isEmpty())
        m_mentioned << id;
}

void ChangeBatch::keepFact(const TextRow &fact)
{
    m_facts.add(fact, m_nextChangeId, m_nowBytes);
    noteSubject(fact);
    if (const auto held = m_heldFacts.find(&fact.table()); held != m_heldFacts.end())
        held->second.insert(fact.string(u"id"), fact);
}

void ChangeBatch::log(const LogEntry &logged, const Entry *entry)
{
    const bool stampIsSane = entry && !entry->stamp.isAheadOf(m_now);

    m_log.add(m_tenantBytes)
        .addNumber(m_nextChangeId++)
        .add(QByteArray::number(m_context.environment.random.next(), 16))
        .add(m_nowBytes)
        .addText((stampIsSane ? entry->stamp : Stamp::at(m_now)).toString());
    if (entry)
        m_log.addText(m_device.deviceId)
            .addText(entry->outboxId)
            .addNumber(entry->sequence)
            .addText(entry->staffId.isEmpty() ? QString() : entry->staffId);
    else
        m_log.addNull().addNull().addNull().addNull();
    m_log.addText(logged.storeId())
        .add(logged.tables().toUtf8())
        .add(logged.hasOnlyFacts() ? "t" : "f")
        .add(logged.changes())
        .endRow();
}

void ChangeBatch::write()
{
    if (m_nextChangeId == m_firstChangeId)
        return;
    writeRows();
    // Each watch sees what those before it added. The bound is for watches that would feed each other for ever.
    constexpr int mostRuns = 64;
    for (int run = 0; run < mostRuns && !m_watched.isEmpty(); ++run) {
        auto [watch, given] = m_watched.takeOne();
        runWatch(*watch, std::move(given));
        writeRows();
    }
    const Erasing erasing(m_context, m_device.tenantId, m_mentioned, m_firstChangeId);
    if (erasing.isNeeded()) {
        for (const auto &[table, record] : erasing.blankedRecords())
            put(*table, record);
        writeRows();
    }
    writeLog();
    if (erasing.isNeeded())
        erasing.blankHistory();
    m_context.database.queue("UPDATE tenants SET last_change_id = $2 WHERE tenant_id = $1",
                             {m_device.tenantId, m_nextChangeId - 1});
}

void ChangeBatch::writeLog()
{
    m_context.database.insert("sync_change_log",
                              "tenant_id, change_id, mark, logged_at, stamp, device_id, outbox_id, seq,"
                              " staff_id, store_id, tables, only_facts, changes",
                              std::exchange(m_log, {}));
}

void ChangeBatch::writeRows()
{
    StagedFacts::Load facts = m_facts.take();
    m_watched.add(std::move(facts.watched));
    const auto writeFacts = [&] {
        for (const auto &[table, rows] : std::exchange(facts.rows, {}))
            insertRows(m_context.database, *table, rows);
    };
    m_records.write();
    for (auto &[derived, sums] : facts.sums)
        logSums(std::move(sums).write(m_context.database, m_device.tenantId, m_nextChangeId, writeFacts));
    writeFacts();
}

void ChangeBatch::runWatch(const Watch &watch, WatchedValues::Given watched)
{
    if (watch.onlyBelowZero && watched.values.intersect(m_belowZero).isEmpty())
        return;
    const QVariant earliest = watched.earliest.isEmpty() ? QVariant() : watched.earliest;
    // PostgreSQL must be told the type of each value, also where the watch does not use it.
    const QString hasTimes = " WHERE coalesce($3::timestamptz, $4::timestamptz) IS NOT NULL";
    if (!watch.onlyIf.isEmpty()
        && m_context.database
               .lookUp("SELECT $2::text" + hasTimes + " AND " + watch.onlyIf,
                       {m_device.tenantId, {}, m_nowText, earliest})
               .isEmpty())
        return;
    const PgRows found =
        std::invoke(watch.isFrequent ? &Postgres::lookUp : &Postgres::query, m_context.database,
                    "SELECT made::text FROM (" + watch.query + ") found (made)" + hasTimes + " ORDER BY 1",
                    QVariantList{m_device.tenantId, watched.values.values(), m_nowText, earliest});
    QMap<QString, QList<Row>> byStore;
    for (int index = 0; index < found.size(); ++index) {
        const Row row = fromJsonText(found.bytes(index, 0).toByteArray()).toObject();
        byStore[row.value(u"store_id").toString()] << row;
    }
    for (const QList<Row> &rows : std::as_const(byStore))
        add(m_context.schema.table(watch.target), rows);
}

void ChangeBatch::logSums(const std::vector<TextRow> &sums)
{
    LogEntry piece;
    for (const TextRow &sum : sums) {
        const Derivation &rule = sum.table().derivation;
        for (const QString &key : sum.units(rule.total) < 0 ? rule.keys : QStringList())
            m_belowZero << sum.string(key);
        piece.add(sum);
        if (piece.size() == limits::derivedRowsPerLogEntry || &sum == &sums.back())
            log(std::exchange(piece, {}));
    }
}

} // namespace evertill
