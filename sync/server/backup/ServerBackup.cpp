#include "sync/server/backup/ServerBackup.h"

#include "sync/server/backup/BackupFile.h"
#include "sync/server/backup/PendingFile.h"
#include "sync/server/postgres/Interruption.h"

#include <QDir>
#include <QRegularExpression>

namespace evertill {

namespace {

PostgresTools toolsToDump(const QList<PostgresTools> &installed, int serverVersion)
{
    const PostgresTools best = bestToolsFirst(installed, serverVersion).value(0);
    if (best.version < serverVersion)
        refuse(ErrorCode::Storage,
               QObject::tr("The database runs on PostgreSQL %1, and no pg_dump of that version or a "
                           "newer one was found. Install one, or put its folder on the PATH.")
                   .arg(serverVersion));
    return best;
}

/// Refuses, with the reason, unless every tenant of the backup at `path` is in `contents`.
void requireSuperseded(const QString &path, const ServerContents &contents, const QList<PostgresTools> &tools)
{
    const QMap<QString, QString> missing = BackupFile(path, tools).tenantsOnly().tenantsMissingFrom(contents);
    if (!missing.isEmpty())
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 holds tenants that this database lacks: %2.").arg(path, describeTenants(missing)));
}

void requireReplaceable(const QString &path, const ServerContents &contents, const QList<PostgresTools> &tools)
{
    const QFileInfo file(path);
    if (!file.isFile() || (file.isReadable() && !BackupFile::isDump(path)))
        return;
    const Result<> superseded = attempt([&] { requireSuperseded(path, contents, tools); });
    refuseIfInterrupted();
    if (!superseded)
        refuse(ErrorCode::Invalid, QObject::tr("%1 Check --data or --database. If that is right, move the file away or "
                                               "choose another name.")
                                       .arg(superseded.error().message));
}

void requireEveryRow(const ServerContents &saved, const ServerContents &held)
{
    for (const QString &table : held.rows.keys()) {
        if (!saved.rows.contains(table) || saved.rows.value(table) != held.rows.value(table))
            refuse(ErrorCode::Storage,
                   QObject::tr("pg_dump saved %L1 of the %L2 rows of the table %3. Use an account that sees every "
                               "tenant: one with no evertill.tenant among its settings.")
                       .arg(saved.rows.value(table))
                       .arg(held.rows.value(table))
                       .arg(table));
    }
}

/// Their paths, by serial number.
QMultiMap<qint64, QString> numberedBackupsIn(const QDir &folder)
{
    static const QRegularExpression numbered(R"(^evertill-(\d{6,15})-\d{8}T\d{6}Z\.dump$)");
    QMultiMap<qint64, QString> paths;
    for (const QString &name : folder.entryList(QDir::Files)) {
        if (const QRegularExpressionMatch match = numbered.match(name); match.hasMatch())
            paths.insert(match.captured(1).toLongLong(), folder.filePath(name));
    }
    return paths;
}

} // namespace

Result<ServerContents> backUpServer(Postgres &database, const QString &databaseUrl, const QString &path)
{
    return attempt([&] {
        const QList<PostgresTools> installed = installedPostgresTools();
        PendingFile file(path);
        PostgresTools tools;
        QString schemaName;
        // pg_dump shares this transaction's snapshot, so the counts must agree however busy the tills are.
        ServerContents held = must(database.transact([&] {
            database.script("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY;"
                            "SELECT set_config(name, '0', true) FROM pg_settings"
                            " WHERE name IN ('idle_in_transaction_session_timeout', 'transaction_timeout')");
            const PgRows session = database.query("SELECT pg_export_snapshot(), current_schema()");
            schemaName = session.text(0, 1);
            tools = toolsToDump(installed, postgresVersion(database));
            ServerContents counted = countContents(database);
            requireReplaceable(path, counted, installed);
            ToolRun(tools, "pg_dump",
                    QStringList{"--format=custom", "--enable-row-security", "--no-sync",
                                "--snapshot=" + session.text(0, 0), "--file=" + file.path()}
                        + ToolRun::connectingTo(databaseUrl))
                .finish();
            return counted;
        }));
        requireEveryRow(BackupFile(file.path(), {tools}).tally(schemaName).contents(), held);
        file.commit();
        return held;
    });
}

Result<QString> nextBackupIn(const QString &folder, Instant now)
{
    // It is not made here: a missing folder may be a disk that is not mounted.
    if (!QFileInfo(folder).isDir() || !QFileInfo(folder).isReadable())
        return failure(
            ErrorCode::NotFound,
            QObject::tr("%1 is not a folder that can be read. With --keep, name one that exists.").arg(folder));
    const QMultiMap<qint64, QString> earlier = numberedBackupsIn(folder);
    const qint64 serial = earlier.isEmpty() ? 1 : earlier.lastKey() + 1;
    const QString time = formatInstant(now).section(u'.', 0, 0).remove(u'-').remove(u':');
    return QDir(folder).filePath(QString("evertill-%1-%2Z.dump").arg(serial, 6, 10, QChar(u'0')).arg(time));
}

std::optional<Instant> lastBackupIn(const QString &folder)
{
    const QMultiMap<qint64, QString> backups = numberedBackupsIn(folder);
    if (backups.isEmpty())
        return std::nullopt;
    return Instant(std::chrono::milliseconds(QFileInfo(backups.last()).lastModified().toMSecsSinceEpoch()));
}

Result<Rotation> rotateBackups(const QString &folder, int kept, const ServerContents &contents)
{
    return attempt([&] {
        const QList<PostgresTools> tools = installedPostgresTools();
        Rotation rotation;
        QStringList superseded;
        for (const QString &path : numberedBackupsIn(folder)) {
            const Result<> checked = attempt([&] { requireSuperseded(path, contents, tools); });
            refuseIfInterrupted();
            if (checked)
                superseded << path;
            else
                rotation.remarks << QObject::tr("%1 That file stays until you remove it.").arg(checked.error().message);
        }
        for (const QString &path : superseded.first(std::max<qsizetype>(0, superseded.size() - kept))) {
            if (QFile file(path); file.remove())
                rotation.removed << path;
            else
                rotation.remarks << QObject::tr("%1 cannot be removed (%2).").arg(path, file.errorString());
        }
        return rotation;
    });
}

} // namespace evertill
