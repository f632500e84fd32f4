#include "sync/protocol/erasure/Erasure.h"

#include "sync/protocol/Entry.h"

#include <QRegularExpression>

namespace evertill {

namespace {

/// For a whole record, and for the old values of an edit.
Row blankedFields(const Table &table, Row fields, bool keepsNulls)
{
    for (const QString &name : fields.keys()) {
        const Column *column = table.column(name);
        if (name == u"id" || name == table.erasedWith || (column && column->isBookkeeping))
            continue;
        if (column && column->isRequired)
            fields.insert(name, erasedText);
        else if (keepsNulls)
            fields.insert(name, QJsonValue());
        else
            fields.remove(name);
    }
    return fields;
}

Row withdrawnConflict(Row conflict)
{
    conflict.insert(u"fields", QJsonArray());
    conflict.insert(u"resolution", QJsonObject{{"kept", "withdrawn"}});
    conflict.remove(u"authors");
    if (isNull(conflict.value(u"resolved_at")))
        setField(conflict, "resolved_at", conflict.value(u"created_at"));
    return conflict;
}

} // namespace

QString erasureSubjectOf(const Schema &schema, const Table &table, const Row &row)
{
    if (table.name == conflictsTable) {
        const Table *clashed = schema.find(row.value(u"table_name").toString());
        return clashed && clashed->erasedWith == u"id" ? row.value(u"row_id").toString() : QString();
    }
    return row.value(table.name == schema.conduct().erasuresTable ? QString("subject_id") : table.erasedWith)
        .toString();
}

QSet<QString> idsIn(const QString &text)
{
    static const QRegularExpression form("[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}");
    QSet<QString> ids;
    for (auto matches = form.globalMatch(text); matches.hasNext();)
        ids << matches.next().captured();
    return ids;
}

Row withoutErased(const Schema &schema, const Table &table, Row row, const QSet<QString> &subjectIds)
{
    if (QJsonObject details = row.value(u"details").toObject();
        table.name == flagsTable && details.contains(u"entry")) {
        const QByteArray entry = details.value(u"entry").toString().toUtf8();
        details.insert(u"entry", QString::fromUtf8(entryWithoutErased(schema, entry, subjectIds)));
        row.insert(u"details", details);
        return row;
    }
    if (table.kind != TableKind::Record || !subjectIds.contains(erasureSubjectOf(schema, table, row)))
        return row;
    return table.name == conflictsTable ? withdrawnConflict(row) : blankedFields(table, row, false);
}

QJsonArray withoutErased(const Schema &schema, QJsonArray changes, const QSet<QString> &subjectIds)
{
    for (auto &&item : changes) {
        QJsonObject change = item.toObject();
        const Table *table = schema.find(change.value(u"table").toString());
        if (!table || table->kind != TableKind::Record)
            continue;
        const Row row = change.value(u"row").toObject();
        change.insert(u"row", withoutErased(schema, *table, row, subjectIds));
        if (!table->erasedWith.isEmpty() && change.contains(u"old")
            && subjectIds.contains(erasureSubjectOf(schema, *table, row)))
            change.insert(u"old", blankedFields(*table, change.value(u"old").toObject(), true));
        item = change;
    }
    return changes;
}

QByteArray entryWithoutErased(const Schema &schema, const QByteArray &body, const QSet<QString> &subjectIds)
{
    QJsonObject entry = fromJsonText(body).toObject();
    const QJsonArray changes = entry.value(u"changes").toArray();
    const QJsonArray left = withoutErased(schema, changes, subjectIds);
    if (left == changes)
        return body;
    entry.insert(u"changes", left);
    return toJsonText(entry);
}

QList<std::pair<const Table *, QString>> tablesNamingPeople(const Schema &schema)
{
    QList<std::pair<const Table *, QString>> tables{{&schema.table(conflictsTable), "row_id"},
                                                    {&schema.table(flagsTable), "details"}};
    for (const Table &table : schema.tables()) {
        if (!table.erasedWith.isEmpty())
            tables.append({&table, quoted(table.erasedWith)});
    }
    return tables;
}

} // namespace evertill
