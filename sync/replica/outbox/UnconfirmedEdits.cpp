#include "sync/replica/outbox/UnconfirmedEdits.h"

#include "sync/protocol/Entry.h"

namespace evertill {

void noteUnconfirmedEdit(Sql &sql, const Table &table, const QString &id, qint64 sequence, Row fields, Row old)
{
    const QVariantList key{table.name, id, sequence};
    bool isSecond = false;
    // An entry may edit one row twice.
    sql.each("SELECT fields, old FROM sync_unconfirmed_edits WHERE table_name = ? AND row_id = ? AND seq = ?", key,
             [&](const QSqlQuery &row) {
                 isSecond = true;
                 const Row set = fromJsonText(row.value(0).toByteArray()).toObject();
                 const Row before = fromJsonText(row.value(1).toByteArray()).toObject();
                 for (auto field = set.begin(); field != set.end(); ++field) {
                     old.insert(field.key(), before.value(field.key()));
                     if (!fields.contains(field.key()))
                         fields.insert(field.key(), *field);
                 }
             });
    sql.run(isSecond
                ? "UPDATE sync_unconfirmed_edits SET fields = ?4, old = ?5"
                  " WHERE table_name = ?1 AND row_id = ?2 AND seq = ?3"
                : "INSERT INTO sync_unconfirmed_edits (table_name, row_id, seq, fields, old) VALUES (?, ?, ?, ?, ?)",
            key + QVariantList{toJsonText(fields), toJsonText(old)});
}

void applyUnconfirmedEdits(Sql &sql, const Table &table, Row &record)
{
    QHash<QString, qint64> ownSequences;
    const auto rankOfOwn = [&](qint64 sequence) {
        const QJsonValue entry =
            fromJsonText(sql.value("SELECT body FROM sync_outbox WHERE seq = ?", {sequence}).toByteArray());
        return QString(entry[u"stamp"].toString() + entry[u"outbox_id"].toString());
    };
    sql.each("SELECT fields, seq, (SELECT stamp || outbox_id FROM sync_carried WHERE number = -edit.seq) AS rank"
             " FROM sync_unconfirmed_edits edit WHERE table_name = ? AND row_id = ? ORDER BY rank, seq",
             {table.name, record.value(u"id").toString()}, [&](const QSqlQuery &edit) {
                 const Row fields = table.inOwnNames(fromJsonText(edit.value(0).toByteArray()).toObject());
                 const qint64 sequence = edit.value(1).toLongLong();
                 for (auto field = fields.begin(); field != fields.end(); ++field) {
                     if (sequence > 0)
                         ownSequences.insert(field.key(), sequence);
                     else if (ownSequences.contains(field.key())
                              && rankOfOwn(ownSequences.value(field.key())) > edit.value(2).toString())
                         continue;
                     setField(record, field.key(), *field);
                 }
             });
}

} // namespace evertill
