#include "sync/replica/inbox/LocalErasure.h"

#include "sync/protocol/erasure/Erasure.h"

#include <QSqlQuery>

namespace evertill {

namespace {

const Table *erasuresOf(Transaction &transaction)
{
    const Schema &schema = transaction.rows.schema();
    return schema.find(schema.conduct().erasuresTable);
}

/// When each was erased, by their id.
QMap<QString, QString> newErasures(Transaction &transaction)
{
    QMap<QString, QString> erasedAt;
    if (const Table *erasures = erasuresOf(transaction))
        transaction.sql.each(
            "SELECT subject_id, min(erased_at) FROM " + quoted(erasures->name)
                + " WHERE subject_id NOT IN (SELECT subject_id FROM sync_erased) GROUP BY 1",
            {}, [&](const QSqlQuery &row) { erasedAt.insert(row.value(0).toString(), row.value(1).toString()); });
    return erasedAt;
}

void blankRecordsIn(Transaction &transaction, const Table &table, const QString &naming, const QString &subjectId,
                    const QString &erasedAt)
{
    const QString clause = table.name == flagsTable ? "WHERE instr(" + naming + ", ?)" : "WHERE " + naming + " = ?";
    for (const Row &held : transaction.rows.select(table.name, clause, {subjectId})) {
        const QString id = held.value(u"id").toString();
        Row blank = withoutErased(transaction.rows.schema(), table, held, {subjectId});
        if (!table.erasedWith.isEmpty())
            blank.insert(deletedAt, erasedAt);
        if (table.name != flagsTable)
            transaction.sql.run("DELETE FROM sync_unconfirmed_edits WHERE table_name = ? AND row_id = ?",
                                {table.name, id});
        if (blank != held)
            transaction.rows.replace(table, blank);
    }
}

/// Sales are most of the outbox, and hold only facts.
void blankOutbox(Transaction &transaction, const QSet<QString> &subjectIds)
{
    const Schema &schema = transaction.rows.schema();
    QSet<QString> kinds{"review", "rebuilt"};
    for (const auto &naming : tablesNamingPeople(schema))
        kinds << naming.first->rebuilding.entryKind;
    QMap<qint64, QByteArray> rewritten;
    for (const QString &kind : std::as_const(kinds)) {
        transaction.sql.each("SELECT seq, body FROM sync_outbox WHERE kind = ?", {kind}, [&](const QSqlQuery &row) {
            const QByteArray body = row.value(1).toByteArray();
            if (std::ranges::any_of(subjectIds, [&](const QString &id) { return body.contains(id.toLatin1()); }))
                rewritten.insert(row.value(0).toLongLong(), entryWithoutErased(schema, body, subjectIds));
        });
    }
    for (auto entry = rewritten.cbegin(); entry != rewritten.cend(); ++entry)
        transaction.sql.run("UPDATE sync_outbox SET body = ? WHERE seq = ?", {*entry, entry.key()});
}

} // namespace

bool isErased(Transaction &transaction, const QString &subjectId)
{
    const Table *erasures = erasuresOf(transaction);
    return erasures
           && transaction.sql.value("SELECT 1 FROM " + quoted(erasures->name) + " WHERE subject_id = ?", {subjectId})
                  .isValid();
}

bool hasNewErasures(Transaction &transaction)
{
    return !newErasures(transaction).isEmpty();
}

void followErasures(Transaction &transaction)
{
    const QMap<QString, QString> erasedAt = newErasures(transaction);
    if (erasedAt.isEmpty())
        return;
    for (const auto &[table, naming] : tablesNamingPeople(transaction.rows.schema())) {
        for (auto each = erasedAt.begin(); each != erasedAt.end(); ++each)
            blankRecordsIn(transaction, *table, naming, each.key(), *each);
        if (table->hasSearch())
            transaction.rows.search().dropUnusedWords(*table);
    }
    blankOutbox(transaction, {erasedAt.keyBegin(), erasedAt.keyEnd()});
    for (const QString &id : erasedAt.keys())
        transaction.sql.run("INSERT OR IGNORE INTO sync_erased VALUES (?)", {id});
}

void followErasuresIn(Transaction &transaction, const Entry &entry)
{
    const Schema &schema = transaction.rows.schema();
    bool namesErased = false;
    for (const Change &change : entry.changes) {
        const QString id = erasureSubjectOf(schema, schema.table(change.table), change.row);
        if (!id.isEmpty() && isErased(transaction, id)) {
            transaction.sql.run("DELETE FROM sync_erased WHERE subject_id = ?", {id});
            namesErased = true;
        }
    }
    if (namesErased)
        followErasures(transaction);
}

void forgetFollowedErasures(Transaction &transaction)
{
    transaction.sql.run("DELETE FROM sync_erased");
}

} // namespace evertill
