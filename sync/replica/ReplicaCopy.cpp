#include "sync/replica/ReplicaCopy.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"

#include <QFile>
#include <QSqlQuery>

namespace evertill {

namespace {

QStringList columnsOf(Sql &sql, const QString &table)
{
    QStringList names;
    sql.each("PRAGMA table_info(" + quoted(table) + u')', {},
             [&](const QSqlQuery &row) { names << quoted(row.value(1).toString()); });
    return names;
}

/// Reads a table a piece at a time, in the order of its rowids, and steps over the pages that cannot be read.
class TableScan
{
public:
    TableScan(Sql &sql, const QString &table, const QStringList &columns, bool hasRowids)
        : m_sql(sql), m_width(int(columns.size())), m_hasRowids(hasRowids),
          m_select("SELECT " + columns.join(u',') + (hasRowids ? ", rowid" : "") + " FROM " + quoted(table)
                   + (hasRowids ? " WHERE rowid > ? ORDER BY rowid" : ""))
    {}

    bool isDone() const { return m_isDone; }

    /// What was read before a failure is in `rows` too.
    Result<> next(QList<QVariantList> &rows)
    {
        qsizetype bytes = 0;
        Result<> outcome = attempt([&] {
            m_sql.scan(m_select, m_hasRowids ? QVariantList{m_after} : QVariantList(), [&](const QSqlQuery &row) {
                QVariantList values;
                for (int column = 0; column < m_width; ++column) {
                    values << row.value(column);
                    bytes += values.last().typeId() == QMetaType::QByteArray ? values.last().toByteArray().size() : 32;
                }
                rows << values;
                m_after = m_hasRowids ? row.value(m_width).toLongLong() : 0;
                return !m_hasRowids || bytes < limits::batchBytes;
            });
        });
        // The steps grow, to cross a million rows within the tries allowed.
        constexpr int mostFailures = 10'000;
        constexpr int singleSteps = 50;
        m_failures = rows.isEmpty() ? m_failures + 1 : 0;
        m_after += outcome || !rows.isEmpty() ? 0 : 1 + m_failures / singleSteps;
        m_isDone = !m_hasRowids || (outcome ? bytes < limits::batchBytes : m_failures > mostFailures);
        return outcome;
    }

private:
    Sql &m_sql;
    int m_width;
    bool m_hasRowids;
    QString m_select;
    qint64 m_after = 0;
    int m_failures = 0;
    bool m_isDone = false;
};

/// A page that fails its check reads as zeros, which may be the end of a long value.
bool isIntact(const QString &table, const QStringList &columns, const QVariantList &values)
{
    if (table == u"sync_outbox")
        return fromJsonText(values.value(columns.indexOf(quoted("body"))).toByteArray()).isObject();
    if (table == u"sync_files")
        return fileHash(values.value(columns.indexOf(quoted("content"))).toByteArray())
               == values.value(columns.indexOf(quoted("hash")));
    return std::ranges::none_of(values, [](const QVariant &value) {
        return value.typeId() == QMetaType::QString && value.toString().contains(QChar(0));
    });
}

} // namespace

ReplicaCopy::ReplicaCopy(const ReplicaSource &like, const QString &path, Environment environment)
    : m_source{path, like.key, like.schema}, m_environment(environment)
{
    removeFiles();
    m_replica = must(Replica::open(m_source, environment, WriteLock::Priority::Foreground, Sql::Mode::Create));
    must(m_replica->write([](Transaction &transaction) { transaction.sql.run("DELETE FROM local_meta"); }));
}

ReplicaCopy::~ReplicaCopy()
{
    m_replica.reset();
    removeFiles();
}

void ReplicaCopy::removeFiles() const
{
    for (const char *suffix : {"", "-wal", "-shm", "-damaged"})
        QFile::remove(m_source.path + suffix);
}

bool ReplicaCopy::take(Sql &source, const QString &table, Damage damage)
{
    QStringList columns;
    const bool hasRowids = must(m_replica->read([&](Transaction &transaction) {
        columns = columnsOf(transaction.sql, table);
        return !transaction.sql.value("SELECT sql FROM sqlite_master WHERE name = ?", {table})
                    .toString()
                    .contains("WITHOUT ROWID");
    }));
    const auto held = attempt([&] { return columnsOf(source, table); });
    // Rows are numbered anew, since two sources may have used one number.
    columns.removeIf([&](const QString &name) {
        return name == quoted("local_id") || !held.value_or(QStringList()).contains(name);
    });
    if (damage == Damage::Refuse)
        must(held);
    if (columns.isEmpty())
        return false;

    const QString insert = QString("INSERT OR IGNORE INTO %1 (%2) VALUES (?%3)")
                               .arg(quoted(table), columns.join(u','), QString(",?").repeated(columns.size() - 1));
    bool isWhole = true;
    for (TableScan scan(source, table, columns, hasRowids); !scan.isDone(); pause()) {
        QList<QVariantList> rows;
        const Result<> outcome = scan.next(rows);
        if (damage == Damage::Refuse)
            must(outcome);
        else if (rows.removeIf([&](const QVariantList &row) { return !isIntact(table, columns, row); }) > 0 || !outcome)
            isWhole = false;
        if (rows.isEmpty())
            continue;
        must(m_replica->write([&](Transaction &transaction) {
            for (const QVariantList &row : std::as_const(rows))
                transaction.sql.run(insert, row);
        }));
    }
    return isWhole;
}

QStringList ReplicaCopy::otherTables()
{
    // Opening it again adds the tables that its `local_meta` says were learned.
    close();
    m_replica = must(Replica::open(m_source, m_environment, WriteLock::Priority::Foreground));
    QStringList names;
    must(m_replica->read([&](Transaction &transaction) {
        transaction.sql.each(
            "SELECT name FROM sqlite_master WHERE type = 'table' AND name <> 'local_meta' ORDER BY name", {},
            [&](const QSqlQuery &row) { names << row.value(0).toString(); });
    }));
    for (const Table &table : m_replica->schema().tables())
        names.removeIf(
            [&](const QString &name) { return table.hasSearch() && name.startsWith(table.name + "_search"); });
    return names;
}

QString ReplicaCopy::close()
{
    must(m_replica->write([](Transaction &transaction) { transaction.meta.set(LocalMeta::SchemaHash, QString()); }));
    m_replica.reset();
    if (QFile::exists(m_source.path + "-wal"))
        refuse(ErrorCode::Storage,
               QObject::tr("%1 could not be written in full. The disk may be full.").arg(m_source.path));
    return m_source.path;
}

} // namespace evertill
