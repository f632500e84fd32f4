#include "sync/replica/inbox/Absences.h"

#include "sync/protocol/Limits.h"
#include "sync/replica/recovery/Requeue.h"

namespace evertill {

namespace {

void removeTotal(Transaction &transaction, const Table &derived, const QString &id)
{
    if (!transaction.sql
             .value("SELECT 1 FROM sync_unconfirmed_sums WHERE table_name = ? AND row_id = ?", {derived.name, id})
             .isValid())
        transaction.rows.erase(derived, id);
    else
        transaction.sql.run("UPDATE OR FAIL " + quoted(derived.name) + " SET " + quoted(derived.derivation.total)
                                + " = 0 WHERE id = ?",
                            {id});
}

/// A restored server makes its own facts anew. And a snapshot that was cut short may have brought the parts of a fact
/// without their whole, which no device can offer back.
bool isLeftOver(Transaction &transaction, const Table &facts, const Row &fact)
{
    if (const Column *whole = fact.contains(facts.partOf) ? facts.column(facts.partOf) : facts.wholeColumn())
        return !transaction.rows.find(whole->references, fact.value(whole->name).toString());
    return facts.isOfWatch && facts.isOfWatch(fact);
}

void resolveRecord(Transaction &transaction, const Table &table, const Row &record, bool isUnconfirmed)
{
    // The device's own work may be all that there is of it: its entry waits, is rejected, or has been lost to damage.
    if (isUnconfirmed && !table.madeByServer)
        return;
    if (record.contains(u"version"))
        transaction.rows.erase(table, record.value(u"id").toString());
    else
        requeueRecord(transaction, table, record);
}

} // namespace

void noteAbsence(Transaction &transaction, const Table &table, const QString &id)
{
    const bool isLoosePart = !table.partOf.isEmpty() && !table.wholeColumn();
    transaction.sql.run("INSERT OR IGNORE INTO sync_absent SELECT ?, id, "
                            + (isLoosePart ? quoted(table.partOf) : "NULL") + " FROM " + quoted(table.name)
                            + " WHERE id = ?",
                        {table.name, id});
}

void noteAbsences(Transaction &transaction, const Table &table, const QString &after, const QString &last,
                  const QSet<QString> &present)
{
    QStringList absent;
    // Every id is ASCII, and so comes before the last of these.
    transaction.sql.each("SELECT id FROM " + quoted(table.name) + " WHERE id > ? AND id <= ?",
                         {"" + after, last.isEmpty() ? "\x7f" : last}, [&](const QSqlQuery &row) {
                             if (const QString id = row.value(0).toString(); !present.contains(id))
                                 absent << id;
                         });
    for (const QString &id : std::as_const(absent)) {
        noteAbsence(transaction, table, id);
        // So that any version which the log brings replaces it.
        if (table.isVersioned())
            transaction.sql.run(
                "UPDATE OR FAIL " + quoted(table.name) + " SET version = 0 WHERE id = ? AND version > 0", {id});
    }
}

void forgetAbsence(Transaction &transaction, const QString &table, const QString &id)
{
    transaction.sql.run("DELETE FROM sync_absent WHERE table_name = ? AND row_id = ?", {table, id});
}

bool hasAbsences(Transaction &transaction)
{
    return transaction.sql.value("SELECT 1 FROM sync_absent").isValid();
}

Absences Absences::next(Transaction &transaction, qsizetype count)
{
    // The server takes a loose part only with its whole, or after it.
    const QString first = "SELECT table_name FROM sync_absent WHERE %1 ORDER BY table_name LIMIT 1";
    const QString condition = transaction.sql.value(first.arg("whole_id IS NULL")).isValid() ? "whole_id IS NULL" : "1";
    Absences some{transaction.sql.value(first.arg(condition)).toString()};
    transaction.sql.each("SELECT row_id FROM sync_absent WHERE table_name = ? AND " + condition + " LIMIT ?",
                         {some.table, count}, [&](const QSqlQuery &row) { some.ids << row.value(0).toString(); });
    return some;
}

QJsonArray Absences::offers(Transaction &transaction, const QSet<QString> &unconfirmed)
{
    const Schema &schema = transaction.rows.schema();
    const Table *described = schema.find(table);
    QJsonArray facts;
    if (!described || described->kind != TableKind::Fact || described->wholeColumn())
        return facts;
    const QString storeId = transaction.meta.text(LocalMeta::StoreId);
    for (qsizetype place = 0; place < ids.size(); ++place) {
        const QString id = ids.at(place);
        const std::optional<Row> fact = transaction.rows.find(table, id);
        if (!fact || unconfirmed.contains(id) || (described->isOfWatch && described->isOfWatch(*fact))
            || fact->value(described->ownStore).toString(storeId) != storeId)
            continue;
        // A sale's stock movements are facts of their own, and go in the same request.
        decltype(followers) loose;
        transaction.sql.each("SELECT table_name, row_id FROM sync_absent WHERE whole_id = ? LIMIT ?",
                             {id, limits::entriesPerPush - 1}, [&](const QSqlQuery &row) {
                                 loose.append({row.value(0).toString(), row.value(1).toString()});
                             });
        if (facts.size() + 1 + loose.size() > limits::entriesPerPush) {
            ids.resize(place);
            break;
        }
        QJsonArray rows{QJsonObject{{"table", table}, {"row", *fact}}};
        for (const Table *part : schema.partsOf(*described)) {
            for (const Row &row : transaction.rows.select(part->name, "WHERE " + quoted(part->datedBy) + " = ?", {id}))
                rows.append(QJsonObject{{"table", part->name}, {"row", row}});
        }
        facts.append(rows);
        for (const auto &[looseTable, looseId] : std::as_const(loose)) {
            if (const std::optional<Row> row = transaction.rows.find(looseTable, looseId))
                facts.append(QJsonArray{QJsonObject{{"table", looseTable}, {"row", *row}}});
        }
        followers << loose;
    }
    return facts;
}

void Absences::resolve(Transaction &transaction, const QSet<QString> &unconfirmed) const
{
    for (const auto &[looseTable, id] : followers)
        forgetAbsence(transaction, looseTable, id);
    const Table *described = transaction.rows.schema().find(table);
    for (const QString &id : ids) {
        forgetAbsence(transaction, table, id);
        const std::optional<Row> row = described ? transaction.rows.find(table, id) : std::nullopt;
        if (!row || row->value(u"version").toInteger() > 0)
            continue;
        if (described->kind == TableKind::Derived)
            removeTotal(transaction, *described, id);
        else if (described->kind == TableKind::Record)
            resolveRecord(transaction, *described, *row, unconfirmed.contains(id));
        else if (isLeftOver(transaction, *described, *row))
            transaction.rows.erase(*described, id);
    }
}

} // namespace evertill
