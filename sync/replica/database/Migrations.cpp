#include "sync/replica/database/Migrations.h"

#include "sync/replica/database/Indexes.h"

#include <QSet>

namespace evertill {

namespace {

/// `PRAGMA user_version` counts those that have run. A released migration never changes.
const QList<QStringList> &numberedMigrations()
{
    static const QList<QStringList> migrations{
        {
            "CREATE TABLE local_meta (key TEXT PRIMARY KEY, value TEXT) WITHOUT ROWID",
            // An entry never changes. Its verdict goes in a narrow table of its own, so settling rewrites no bodies.
            "CREATE TABLE sync_outbox (seq INTEGER PRIMARY KEY, outbox_id TEXT NOT NULL, kind TEXT NOT NULL,"
            " body BLOB NOT NULL)",
            "CREATE INDEX sync_outbox_by_kind ON sync_outbox (kind, seq)",
            "CREATE TABLE sync_verdicts (seq INTEGER PRIMARY KEY, outbox_id TEXT NOT NULL, verdict TEXT NOT NULL,"
            " change_id INTEGER, reason TEXT, message TEXT, settled_at TEXT NOT NULL)",
            "CREATE INDEX sync_verdicts_by_change ON sync_verdicts (change_id)",
            "CREATE TABLE sync_unconfirmed_edits (table_name TEXT, row_id TEXT, seq INTEGER, fields BLOB NOT NULL,"
            " PRIMARY KEY (table_name, row_id, seq)) WITHOUT ROWID",
            "CREATE TABLE sync_unconfirmed_sums (seq INTEGER, table_name TEXT, row_id TEXT, amount INTEGER NOT NULL,"
            " PRIMARY KEY (seq, table_name, row_id)) WITHOUT ROWID",
            "CREATE TABLE credential_cache (email TEXT PRIMARY KEY, staff_id TEXT NOT NULL, role TEXT NOT NULL,"
            " verifier TEXT NOT NULL, checked_at TEXT NOT NULL)",
        },
        {
            // For a rejected entry: "retried" or "dismissed".
            "ALTER TABLE sync_verdicts ADD COLUMN dealt_with TEXT",
            "CREATE TABLE sync_errors (happened_at TEXT NOT NULL, message TEXT NOT NULL)",
        },
        {
            // `as_of` is the server's last change id at the time. The two `_after` are in RunningTime.
            "ALTER TABLE credential_cache ADD COLUMN as_of INTEGER NOT NULL DEFAULT 0",
            "ALTER TABLE credential_cache ADD COLUMN checked_after INTEGER NOT NULL DEFAULT 0",
            "ALTER TABLE credential_cache ADD COLUMN failures INTEGER NOT NULL DEFAULT 0",
            "ALTER TABLE credential_cache ADD COLUMN failed_after INTEGER NOT NULL DEFAULT 0",
            "CREATE TABLE pin_failures (staff_id TEXT PRIMARY KEY, verifier TEXT NOT NULL, failures INTEGER NOT NULL,"
            " failed_after INTEGER NOT NULL)",
        },
        {
            "CREATE TABLE sync_files (hash TEXT NOT NULL UNIQUE, is_sent INTEGER NOT NULL, size INTEGER NOT NULL,"
            " content BLOB NOT NULL)",
            "CREATE INDEX sync_files_by_state ON sync_files (is_sent, size)",
        },
        {
            "CREATE TABLE sync_absent (table_name TEXT, row_id TEXT, PRIMARY KEY (table_name, row_id)) WITHOUT ROWID",
        },
        {
            // What those fields held before, so that the edit can be queued again if its entry is lost to damage.
            "ALTER TABLE sync_unconfirmed_edits ADD COLUMN old BLOB",
            "ALTER TABLE sync_absent ADD COLUMN whole_id TEXT",
            "CREATE INDEX sync_absent_by_whole ON sync_absent (whole_id) WHERE whole_id IS NOT NULL",
            "CREATE TABLE sync_layout (type TEXT, name TEXT, tbl_name TEXT, rootpage INTEGER, sql TEXT)",
            // See CarriedEntries. The bodies are apart, so that a verdict rewrites none.
            "CREATE TABLE sync_carried (number INTEGER PRIMARY KEY, outbox_id TEXT NOT NULL UNIQUE, origin_id TEXT NOT NULL,"
            " seq INTEGER NOT NULL, stamp TEXT NOT NULL, after_seq INTEGER NOT NULL, size INTEGER NOT NULL,"
            " stage INTEGER NOT NULL DEFAULT 0, change_id INTEGER, shown TEXT)",
            "CREATE INDEX sync_carried_open ON sync_carried (number) WHERE stage < 3",
            "CREATE INDEX sync_carried_by_change ON sync_carried (change_id) WHERE change_id IS NOT NULL",
            "CREATE TABLE sync_carried_bodies (number INTEGER PRIMARY KEY, origin_id TEXT NOT NULL, base INTEGER NOT NULL,"
            " signature BLOB NOT NULL, body BLOB NOT NULL)",
            "CREATE TABLE sync_peers (device_id TEXT NOT NULL UNIQUE, heard_at TEXT NOT NULL, holds_through INTEGER NOT NULL)",
            // See LocalErasure.h.
            "CREATE TABLE sync_erased (subject_id TEXT NOT NULL UNIQUE)",
        }};
    return migrations;
}

qsizetype migrationsRun(Sql &sql)
{
    return sql.value("PRAGMA user_version").toInt();
}

void renameTable(Sql &sql, const Table &table)
{
    const auto exists = [&](const QString &name) {
        return sql.value("SELECT 1 FROM sqlite_master WHERE name = ?", {name}).isValid();
    };
    for (const QString &former : table.formerNames) {
        if (!exists(former) || exists(table.name))
            continue;
        sql.run("ALTER TABLE " + quoted(former) + " RENAME TO " + quoted(table.name));
        sql.run("DROP TABLE IF EXISTS " + former + "_search");
        sql.run("DROP TABLE IF EXISTS " + former + "_search_parts");
        for (const QString notes : {"sync_unconfirmed_edits", "sync_unconfirmed_sums"})
            sql.run("UPDATE " + notes + " SET table_name = ? WHERE table_name = ?", {table.name, former});
    }
}

void addMissingColumns(Sql &sql, const Table &table)
{
    renameTable(sql, table);
    const QString name = quoted(table.name);
    // An explicit rowid keeps its value through VACUUM, which the search index relies on.
    sql.run(QString("CREATE TABLE IF NOT EXISTS %1 (local_id INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE%2)")
                .arg(name, table.kind == TableKind::Derived ? ", unconfirmed INTEGER NOT NULL DEFAULT 0" : ""));
    QSet<QString> present;
    sql.each("PRAGMA table_info(" + name + ")", {}, [&](const QSqlQuery &row) { present << row.value(1).toString(); });
    for (const Column &column : table.columns) {
        if (present.contains(column.name))
            continue;
        sql.run("ALTER TABLE " + name + " ADD COLUMN " + columnDefinition(column));
        // This SQLite cannot rename a column.
        for (const QString &former : column.formerNames) {
            if (present.contains(former))
                sql.run(QString("UPDATE %1 SET %2 = %3, %3 = NULL WHERE %3 IS NOT NULL")
                            .arg(name, quoted(column.name), quoted(former)));
        }
    }
}

/// A second copy of where each table lies, on other pages, for Salvage.
void noteLayout(Sql &sql)
{
    sql.run("DELETE FROM sync_layout");
    sql.run("INSERT INTO sync_layout SELECT * FROM sqlite_master WHERE type = 'table' AND rootpage > 0");
}

} // namespace

QString columnDefinition(const Column &column)
{
    const bool isNumber =
        column.type == ColumnType::Integer || column.type == ColumnType::Decimal || column.type == ColumnType::Boolean;
    return quoted(column.name) + (isNumber ? " INTEGER" : " TEXT");
}

bool needsMigration(Transaction &transaction)
{
    const Schema &schema = transaction.rows.schema();
    const qsizetype run = migrationsRun(transaction.sql);
    if (run > numberedMigrations().size()
        || (run > 0 && transaction.meta.number(LocalMeta::SchemaVersion) > schema.version()))
        refuse(ErrorCode::TooNew, QObject::tr("This data was written by a later release of Evertill. Install that "
                                              "release to open it. Nothing was changed."));
    return run < numberedMigrations().size() || transaction.meta.text(LocalMeta::SchemaHash) != schema.hash();
}

void migrateReplica(Transaction &transaction)
{
    const qsizetype run = migrationsRun(transaction.sql);
    for (const QStringList &migration : numberedMigrations().mid(run)) {
        for (const QString &statement : migration)
            transaction.sql.run(statement);
    }
    transaction.sql.run(QString("PRAGMA user_version = %1").arg(numberedMigrations().size()));

    const Schema &schema = transaction.rows.schema();
    for (const Table &table : schema.tables()) {
        addMissingColumns(transaction.sql, table);
        addMissingIndexes(transaction.sql, table);
        if (table.hasSearch())
            transaction.rows.rebuildSearch(table);
    }
    transaction.meta.set(LocalMeta::SchemaVersion, schema.version());
    transaction.meta.set(LocalMeta::SchemaHash, schema.hash());
    noteLayout(transaction.sql);
    if (run == 0) {
        const QString deviceId = transaction.environment.newId();
        transaction.meta.set(LocalMeta::DeviceId, deviceId);
        transaction.meta.set(LocalMeta::BackupSeries, deviceId.right(8));
    }
}

void addLearnedTables(Transaction &transaction)
{
    for (const Table &table : transaction.rows.schema().tables())
        addMissingColumns(transaction.sql, table);
    noteLayout(transaction.sql);
    transaction.meta.set(LocalMeta::SchemaHash, transaction.rows.schema().hash());
}

} // namespace evertill
