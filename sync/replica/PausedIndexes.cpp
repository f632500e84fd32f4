#include "sync/replica/PausedIndexes.h"

#include "sync/protocol/Schema.h"

namespace evertill {

void PausedIndexes::pause(Sql &sql, const QString &table)
{
    if (sql.value("SELECT 1 FROM " + quoted(table)).isValid())
        return;
    QStringList names;
    // The one that keeps ids unique has no definition, and stays. So do the sparse ones, which cost next to nothing.
    sql.each("SELECT name, sql FROM sqlite_master WHERE type = 'index' AND tbl_name = ? AND sql NOT LIKE '% WHERE %'",
             {table}, [&](const QSqlQuery &index) {
                 names << index.value(0).toString();
                 m_definitions << index.value(1).toString();
             });
    for (const QString &name : std::as_const(names))
        sql.run("DROP INDEX " + quoted(name));
}

void PausedIndexes::resume(Sql &sql)
{
    for (const QString &definition : std::exchange(m_definitions, {}))
        sql.run(definition);
}

} // namespace evertill
