#include "sync/replica/recovery/ReplicaCopy.h"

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

/// A page of nothing but zeros passes SQLCipher's check, and may be the end of a long value.
bool isIntact(const QString &table, const QStringList &columns, const QVariantList &values)
{
    if (table == u"sync_outbox")
        return !values.value(columns.indexOf(quoted("body"))).toByteArray().contains('\0');
    if (table == u"sync_files")
        return fileHash(values.value(columns.indexOf(quoted("content"))).toByteArray())
               == values.value(columns.indexOf(quoted("hash")));
    return table == u"sync_errors" || std::ranges::none_of(values, [](const QVariant &value) {
               return value.typeId() == QMetaType::QString && value.toString().contains(QChar(0));
           });
}

QString insertInto(const QString &table, const QStringList &columns)
{
    return QString("INSERT OR IGNORE INTO %1 (%2) VALUES (?%3)")
        .arg(quoted(table), columns.join(u','), QString(",?").repeated(columns.size() - 1));
}

/// An entry says all that its row does.
bool isOutboxRow(qint64 rowId, const QVariantList &values)
{
    if (values.size() != 4 || values.last().typeId() != QMetaType::QByteArray)
        return false;
    const QJsonObject entry = fromJsonText(values.last().toByteArray()).toObject();
    return entry.value(u"outbox_id") == values.at(1).toString() && entry.value(u"seq").toInteger() == rowId;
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

QStringList ReplicaCopy::columnsToTake(const QString &table)
{
    QStringList columns =
        must(m_replica->read([&](Transaction &transaction) { return columnsOf(transaction.sql, table); }));
    // Rows are numbered anew, since two sources may have used one number.
    columns.removeOne(quoted("local_id"));
    return columns;
}

void ReplicaCopy::take(Sql &source, const QString &table)
{
    QStringList columns = columnsToTake(table);
    columns.removeIf([held = columnsOf(source, table)](const QString &name) { return !held.contains(name); });
    if (columns.isEmpty())
        return;
    const QString insert = insertInto(table, columns);
    QList<QVariantList> rows;
    qsizetype bytes = 0;
    const auto store = [&] {
        must(m_replica->write([&](Transaction &transaction) {
            for (const QVariantList &row : std::as_const(rows))
                transaction.sql.run(insert, row);
        }));
        rows.clear();
        bytes = 0;
        pause();
    };
    source.each(
        "SELECT " + columns.join(u',') + " FROM " + quoted(table) + " NOT INDEXED", {}, [&](const QSqlQuery &row) {
            QVariantList &values = rows.emplaceBack();
            for (int column = 0; column < columns.size(); ++column) {
                values << row.value(column);
                bytes += values.last().typeId() == QMetaType::QByteArray ? values.last().toByteArray().size() : 32;
            }
            if (!isIntact(table, columns, values))
                source.refuseDamage();
            if (bytes >= limits::batchBytes)
                store();
        });
    if (!rows.isEmpty())
        store();
}

bool ReplicaCopy::take(Salvage &source, const QString &table)
{
    const QStringList wanted = columnsToTake(table);
    return must(m_replica->write([&](Transaction &transaction) {
        // The first migration puts these in the same place in every database.
        if (QStringList{"local_meta", "sync_verdicts", "sync_unconfirmed_edits", "credential_cache"}.contains(table))
            transaction.sql.each("SELECT rootpage, sql FROM sqlite_master WHERE name = ?", {table},
                                 [&](const QSqlQuery &row) {
                                     source.assume(table, row.value(0).toLongLong(), row.value(1).toString());
                                 });
        const bool isWhole = source.read(table, [&](const QStringList &columns, const QVariantList &values) {
            QStringList names;
            QVariantList taken;
            for (qsizetype place = 0; place < values.size(); ++place) {
                if (const QString name = quoted(columns.at(place)); wanted.contains(name)) {
                    names << name;
                    taken << values.at(place);
                }
            }
            transaction.sql.run(insertInto(table, names), taken);
        });
        if (!isWhole && table == u"sync_outbox")
            source.comb([&](qint64 rowId, const QVariantList &values) {
                if (isOutboxRow(rowId, values))
                    transaction.sql.run(insertInto(table, wanted), QVariantList{rowId} + values.mid(1));
            });
        return isWhole;
    }));
}

QStringList ReplicaCopy::otherTables()
{
    // Opening it again adds the tables that its `local_meta` says were learned.
    close();
    m_replica = must(Replica::open(m_source, m_environment, WriteLock::Priority::Foreground));
    QStringList names;
    must(m_replica->read([&](Transaction &transaction) {
        transaction.sql.each(
            "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT IN ('local_meta', 'sync_layout') ORDER BY name",
            {}, [&](const QSqlQuery &row) { names << row.value(0).toString(); });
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
