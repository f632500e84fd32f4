#include "sync/replica/database/Indexes.h"

#include <QSet>

namespace evertill {

namespace {

QString indexName(const Table &table, const QStringList &index)
{
    return table.name + "_by_" + index.join(u'_');
}

bool isSparseIndex(const Table &table, const QStringList &index)
{
    return table.column(index.first())->isSparse;
}

} // namespace

void pauseIndexes(Sql &sql, const Table &table, const QString &lookedUp)
{
    if (sql.value("SELECT 1 FROM " + quoted(table.name)).isValid())
        return;
    // The sparse ones cost next to nothing.
    for (const QStringList &index : table.indexes) {
        if (!isSparseIndex(table, index) && index.first() != lookedUp)
            sql.run("DROP INDEX IF EXISTS " + indexName(table, index));
    }
}

bool lacksIndexes(Sql &sql, const Schema &schema)
{
    QSet<QString> present;
    sql.each("SELECT name FROM sqlite_master WHERE type = 'index'", {},
             [&](const QSqlQuery &index) { present << index.value(0).toString(); });
    return std::ranges::any_of(schema.tables(), [&](const Table &table) {
        return std::ranges::any_of(
            table.indexes, [&](const QStringList &index) { return !present.contains(indexName(table, index)); });
    });
}

void addMissingIndexes(Sql &sql, const Table &table)
{
    for (const QStringList &index : table.indexes) {
        QStringList terms;
        for (const QString &name : index)
            terms << quoted(name) + (table.column(name)->type == ColumnType::Text ? " COLLATE NOCASE" : "");
        const QString only =
            isSparseIndex(table, index) ? " WHERE " + quoted(index.first()) + " IS NOT NULL" : QString();
        sql.run(QString("CREATE INDEX IF NOT EXISTS %1 ON %2 (%3)%4")
                    .arg(indexName(table, index), quoted(table.name), terms.join(u','), only));
    }
}

} // namespace evertill
