#include "sync/replica/outbox/Replay.h"

#include "sync/protocol/Checksum.h"
#include "sync/replica/outbox/EncodedRow.h"
#include "sync/replica/outbox/Outbox.h"
#include "sync/replica/outbox/UnconfirmedEdits.h"
#include "sync/replica/outbox/UnconfirmedSums.h"

namespace evertill {

namespace {

struct Unsettled
{
    qint64 sequence;
    QString outboxId;
    /// Those that fit the tables as they are now.
    QList<Change> changes;
};

void forEachUnsettled(Transaction &transaction, qint64 firstSequence,
                      const std::function<void(const Unsettled &)> &visit)
{
    const Outbox outbox(transaction);
    const Schema &schema = transaction.rows.schema();
    const qint64 last = outbox.lastSequence();
    for (qint64 sequence = std::max(firstSequence, outbox.settledThrough() + 1); sequence <= last; ++sequence) {
        const QJsonObject json = outbox.entry(sequence);
        Unsettled entry{sequence, json.value(u"outbox_id").toString()};
        for (const auto &item : json.value(u"changes").toArray()) {
            const Change change = Change::fromJson(item.toObject(), schema);
            if (const Table *table = schema.find(change.table); table && table->check(change.row))
                entry.changes << change;
        }
        visit(entry);
    }
}

void replayUpdate(Transaction &transaction, qint64 sequence, const Table &table, const Change &change)
{
    const QString id = change.row.value(u"id").toString();
    Row edited;
    Row record = transaction.rows.find(table.name, id).value_or(change.row);
    for (const QString &field : change.old.keys()) {
        const Column *column = table.column(field);
        if (!column || column->same(change.old.value(field), change.row.value(field)))
            continue;
        edited.insert(field, column->canonical(change.row.value(field)));
        setField(record, field, change.row.value(field));
    }
    if (!transaction.rows.insert(table, record))
        transaction.rows.replace(table, record);
    noteUnconfirmedEdit(transaction.sql, table, id, sequence, edited, change.old);
}

QByteArray withNewIds(QByteArray text, const QMap<QString, QString> &newIds)
{
    for (auto id = newIds.begin(); id != newIds.end(); ++id)
        text.replace(id.key().toLatin1(), id->toLatin1());
    return text;
}

/// Unless what the table holds under that id has come from the server.
void eraseOwnRow(Transaction &transaction, const Change &insert)
{
    const Table &table = transaction.rows.schema().table(insert.table);
    const QString id = insert.row.value(u"id").toString();
    const std::optional<Row> held = transaction.rows.find(table.name, id);
    if (held
        && (table.kind == TableKind::Fact ? Checksum::of(table, *held) == Checksum::of(table, insert.row)
                                          : !held->contains(u"version")))
        transaction.rows.erase(table, id);
}

void renameInDeviceTables(Transaction &transaction, const QMap<QString, QString> &newIds)
{
    for (const Table &table : transaction.rows.schema().tables()) {
        for (const Row &row : table.isSynced() ? QList<Row>() : transaction.rows.select(table.name, {})) {
            if (const Row renamed = fromJsonText(withNewIds(toJsonText(row), newIds)).toObject(); renamed != row) {
                transaction.rows.erase(table, row.value(u"id").toString());
                transaction.rows.put(table.name, renamed);
            }
        }
    }
}

} // namespace

void replayEntries(Transaction &transaction, qint64 firstSequence)
{
    transaction.sql.run("DELETE FROM sync_unconfirmed_edits WHERE seq >= ? AND seq > ?",
                        {firstSequence, Outbox(transaction).settledThrough()});
    forEachUnsettled(transaction, firstSequence, [&](const Unsettled &entry) {
        withdrawUnconfirmed(transaction, entry.sequence);
        for (const Change &change : entry.changes) {
            const Table &table = transaction.rows.schema().table(change.table);
            if (change.operation == Change::Operation::Update) {
                replayUpdate(transaction, entry.sequence, table, change);
                continue;
            }
            transaction.rows.insert(table, change.row);
            if (table.kind == TableKind::Fact) {
                EncodedRow fact(table);
                fact.add(change.row);
                addUnconfirmed(transaction, entry.sequence, table, fact);
            }
        }
    });
}

bool giveNewIds(Transaction &transaction, const QStringList &ids)
{
    const QSet<QString> taken(ids.begin(), ids.end());
    QMap<QString, QString> newIds;
    qint64 first = 0;
    forEachUnsettled(transaction, 0, [&](const Unsettled &entry) {
        for (const Change &change : entry.changes) {
            const QString id = change.row.value(u"id").toString();
            if (change.operation == Change::Operation::Insert && taken.contains(id))
                newIds.insert(id, idDerivedFrom(entry.outboxId, id));
        }
        if (newIds.isEmpty())
            return;
        first = first == 0 ? entry.sequence : first;
        for (const Change &change : entry.changes) {
            if (const QByteArray text = toJsonText(change.row);
                change.operation == Change::Operation::Insert && withNewIds(text, newIds) != text)
                eraseOwnRow(transaction, change);
        }
        Outbox outbox(transaction);
        const QByteArray body = toJsonText(outbox.entry(entry.sequence));
        if (const QByteArray renamed = withNewIds(body, newIds); renamed != body)
            outbox.rewrite(entry.sequence, renamed);
    });
    if (newIds.isEmpty())
        return false;
    replayEntries(transaction, first);
    renameInDeviceTables(transaction, newIds);
    return true;
}

void moveToStore(Transaction &transaction, const QString &newStoreId)
{
    const QVariantList ids{transaction.meta.text(LocalMeta::StoreId), newStoreId};
    const auto replaceIn = [&](const QString &table, const QString &column) {
        transaction.sql.run(QString("UPDATE OR IGNORE %1 SET %2 = replace(%2, ?1, ?2) WHERE instr(%2, ?1)")
                                .arg(quoted(table), quoted(column)),
                            ids);
    };
    for (const Table &table : transaction.rows.schema().tables()) {
        for (const Column &column : table.columns) {
            if (table.isSynced()
                && (column.name.endsWith("store_id") || (column.name == u"id" && table.kind != TableKind::Fact)))
                replaceIn(table.name, column.name);
        }
    }
    for (const char *notes : {"sync_unconfirmed_edits", "sync_unconfirmed_sums"})
        replaceIn(notes, "row_id");
    transaction.sql.run("UPDATE sync_outbox SET body = CAST(replace(CAST(body AS TEXT), ?, ?) AS BLOB)", ids);
    transaction.meta.set(LocalMeta::StoreId, newStoreId);
}

} // namespace evertill
