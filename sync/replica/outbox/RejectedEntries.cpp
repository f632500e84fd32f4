#include "sync/replica/outbox/RejectedEntries.h"

#include "sync/replica/inbox/Absences.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "sync/replica/outbox/Outbox.h"
#include "sync/replica/outbox/UnconfirmedSums.h"

namespace evertill {

namespace {

constexpr auto decidedFlags =
    "sync_verdicts verdict CROSS JOIN sync_flags flag ON flag.subject_id = verdict.outbox_id"
    " WHERE verdict.change_id IS NULL AND verdict.dealt_with IS NULL AND (flag.dismissed OR flag.retry)";

constexpr auto deniedEdits =
    "sync_verdicts verdict WHERE verdict.change_id IS NULL AND verdict.dealt_with IS NULL"
    " AND verdict.reason = 'denied' AND verdict.seq IN (SELECT seq FROM sync_unconfirmed_edits)";

/// A row that the server has sent since is left as it came.
void undoChange(Transaction &transaction, qint64 sequence, const QJsonObject &change, bool idWasTaken)
{
    const Table *table = transaction.rows.schema().find(change.value(u"table").toString());
    const QString id = change.value(u"row").toObject().value(u"id").toString();
    std::optional<Row> row = table ? transaction.rows.find(table->name, id) : std::nullopt;
    if (!row)
        return;
    // A snapshot has lacked it, and it has stayed only for this entry.
    if (row->value(u"version") == 0)
        noteAbsence(transaction, *table, id);
    if (change.value(u"op") == "insert") {
        if (!row->contains(u"version") && !table->holdsMoney && !idWasTaken)
            transaction.rows.erase(*table, id);
    } else if (transaction.sql.run("DELETE FROM sync_unconfirmed_edits WHERE table_name = ? AND row_id = ? AND seq = ?",
                                   {table->name, id, sequence})
               > 0) {
        const Row old = table->inOwnNames(change.value(u"old").toObject());
        for (auto field = old.begin(); field != old.end(); ++field)
            setField(*row, field.key(), *field);
        transaction.rows.replace(*table, *row);
    }
}

/// The last first, so that a field ends as it was before them all.
void undoEntries(Transaction &transaction, const QString &query, bool onlyEdits)
{
    QList<std::pair<qint64, bool>> entries;
    transaction.sql.each("SELECT verdict.seq, verdict.reason = 'duplicate_id' FROM " + query
                             + " ORDER BY verdict.seq DESC",
                         {}, [&](const QSqlQuery &row) {
                             entries.append({row.value(0).toLongLong(), row.value(1).toBool()});
                         });
    for (const auto &[sequence, idWasTaken] : std::as_const(entries)) {
        for (const auto &item : Outbox(transaction).entry(sequence).value(u"changes").toArray()) {
            const QJsonObject change = item.toObject();
            if (!onlyEdits || change.value(u"op") == "update")
                undoChange(transaction, sequence, change, idWasTaken);
        }
        transaction.sql.run("DELETE FROM sync_unconfirmed_edits WHERE seq = ?", {sequence});
    }
}

} // namespace

bool hasDecidedRejectedEntries(Transaction &transaction)
{
    return transaction.sql.value(QString("SELECT 1 FROM ") + decidedFlags).isValid()
           || transaction.sql.value(QString("SELECT 1 FROM ") + deniedEdits).isValid();
}

void followDecisionsOnRejectedEntries(Transaction &transaction)
{
    struct Decided
    {
        qint64 sequence;
        QString flagId;
        bool retries;
        /// What was denied to one person is sent again as the work of the manager who asks for it.
        QString newStaffId;
    };
    QList<Decided> decided;
    transaction.sql.each(QString("SELECT verdict.seq, flag.id, flag.retry,"
                                 " CASE verdict.reason WHEN 'denied' THEN flag.retry_by END FROM ")
                             + decidedFlags + " ORDER BY verdict.seq",
                         {}, [&](const QSqlQuery &row) {
                             decided << Decided{row.value(0).toLongLong(), row.value(1).toString(),
                                                row.value(2).toBool(), row.value(3).toString()};
                         });

    // A price that its maker had no right to set must not stay in force while it waits for a decision.
    undoEntries(transaction, deniedEdits, true);
    undoEntries(transaction, decidedFlags + QString(" AND flag.retry IS NOT 1"), false);
    Outbox outbox(transaction);
    for (const Decided &each : std::as_const(decided)) {
        transaction.sql.run("UPDATE sync_verdicts SET dealt_with = ? WHERE seq = ?",
                            {each.retries ? "retried" : "dismissed", each.sequence});
        if (each.retries) {
            transaction.sql.run("UPDATE sync_unconfirmed_sums SET seq = ? WHERE seq = ?",
                                {outbox.appendCopy(each.sequence, each.newStaffId), each.sequence});
            EntryWriter::record(transaction, {}, "review", [&](EntryWriter &entry) {
                entry.update(flagsTable, each.flagId, {{"dismissed", true}});
            });
            continue;
        }
        withdrawUnconfirmed(transaction, each.sequence);
        // Undoing cannot tell when a record was last changed, nor that another device has given a restored server one
        // of these facts. A snapshot does.
        transaction.meta.forgetCursor();
    }
}

} // namespace evertill
