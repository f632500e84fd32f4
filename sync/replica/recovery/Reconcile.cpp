#include "sync/replica/recovery/Reconcile.h"

#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/inbox/LocalErasure.h"
#include "sync/replica/outbox/Outbox.h"
#include "sync/replica/outbox/Replay.h"

namespace evertill {

namespace {

void forEachQueuedChange(Transaction &transaction, const QString &condition, const QVariantList &values,
                         const std::function<void(const Table &, const Change &)> &visit)
{
    const Schema &schema = transaction.rows.schema();
    transaction.sql.each("SELECT body FROM sync_outbox WHERE " + condition, values, [&](const QSqlQuery &row) {
        for (const auto &item : fromJsonText(row.value(0).toByteArray()).toObject().value(u"changes").toArray()) {
            const Change change = Change::fromJson(item.toObject(), schema);
            if (const Table *table = schema.find(change.table))
                visit(*table, change);
        }
    });
}

/// The settled entries must be a prefix. Those after a lost verdict go again, and the server repeats its word.
void closeGapInVerdicts(Transaction &transaction)
{
    const QVariant first =
        transaction.sql.value("SELECT min(seq) FROM sync_outbox WHERE seq NOT IN (SELECT seq FROM sync_verdicts)");
    if (first.isValid())
        Outbox(transaction).unsettleAfter(first.toLongLong() - 1);
    transaction.sql.run(
        "DELETE FROM sync_unconfirmed_edits WHERE seq <= ? AND seq NOT IN (SELECT seq FROM sync_verdicts)",
        {Outbox(transaction).settledThrough()});
}

/// Works out afresh what is unconfirmed. A record that is here is later than any entry, of which some may be missing.
void replayUnderRecords(Transaction &transaction)
{
    QHash<QString, std::pair<const Table *, Row>> current;
    forEachQueuedChange(transaction, "seq > ?", {Outbox(transaction).settledThrough()},
                        [&](const Table &table, const Change &change) {
                            const QString id = change.row.value(u"id").toString();
                            if (change.operation == Change::Operation::Insert || current.contains(id))
                                return;
                            if (const std::optional<Row> record = transaction.rows.find(table.name, id))
                                current.insert(id, {&table, *record});
                        });
    transaction.sql.run("DELETE FROM sync_unconfirmed_sums");
    for (const Table &table : transaction.rows.schema().tables()) {
        if (table.kind != TableKind::Derived)
            continue;
        transaction.sql.run("UPDATE " + quoted(table.name) + " SET unconfirmed = 0");
        // The server has no such sum. The entries that are left make theirs again.
        transaction.sql.run("DELETE FROM " + quoted(table.name) + " WHERE version = 0 AND "
                            + quoted(table.derivation.total) + " = 0");
    }
    replayEntries(transaction, 0);
    for (const auto &[table, record] : std::as_const(current))
        transaction.rows.replace(*table, record);
}

/// Half of a sale would be another sale. The server sends those that it has, whole.
QList<Row> dropIncompleteFacts(Transaction &transaction)
{
    QList<Row> dropped;
    const Schema &schema = transaction.rows.schema();
    for (const Table &table : schema.tables()) {
        if (table.rebuilding.incompleteWhere.isEmpty())
            continue;
        for (const Row &fact : transaction.rows.select(table.name, "WHERE " + table.rebuilding.incompleteWhere)) {
            transaction.rows.erase(table, fact.value(u"id").toString());
            dropped << fact;
        }
    }
    for (const Table &table : schema.tables()) {
        if (!table.partOf.isEmpty())
            transaction.sql.run(
                QString("DELETE FROM %1 WHERE %2 IS NOT NULL AND %2 NOT IN (SELECT id FROM %3)")
                    .arg(quoted(table.name), quoted(table.partOf), quoted(table.column(table.partOf)->references)));
    }
    return dropped;
}

} // namespace

void Reconciliation::replay(Transaction &transaction)
{
    CarriedEntries(transaction).mend();
    forgetFollowedErasures(transaction);
    followErasures(transaction);
    closeGapInVerdicts(transaction);
    m_lostEdits = lostEdits(transaction);
    replayUnderRecords(transaction);
    // So that the day's takings, and refunds, need not wait for the server.
    if (hasTornFacts(transaction.rows.schema()))
        forEachQueuedChange(transaction, "seq IN (SELECT seq FROM sync_verdicts WHERE change_id IS NOT NULL)", {},
                            [&](const Table &table, const Change &change) {
                                if (table.holdsMoney && table.check(change.row))
                                    transaction.rows.insert(table, change.row);
                            });
}

QList<Row> Reconciliation::finish(Transaction &transaction)
{
    QList<Row> dropped = hasTornFacts(transaction.rows.schema()) ? dropIncompleteFacts(transaction) : QList<Row>();
    if (m_torn.contains("sync_outbox")) {
        requeueLostWork(transaction, m_lostEdits);
        replayUnderRecords(transaction);
    }
    if (transaction.meta.hasServer())
        transaction.meta.forgetCursor();
    return dropped;
}

bool Reconciliation::hasTornFacts(const Schema &schema) const
{
    return std::ranges::any_of(schema.tables(), [&](const Table &table) {
        return table.kind == TableKind::Fact && m_torn.contains(table.name);
    });
}

bool Reconciliation::mayLackWork(const Schema &schema) const
{
    return m_torn.contains("sync_outbox")
           && (m_torn.contains("sync_unconfirmed_edits")
               || std::ranges::any_of(schema.tables(), [&](const Table &table) {
                      return table.isSynced() && table.kind != TableKind::Derived && m_torn.contains(table.name);
                  }));
}

} // namespace evertill
