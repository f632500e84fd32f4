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

} // namespace evertill
