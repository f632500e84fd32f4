#include "sync/server/backup/ServerRestore.h"

#include "sync/server/backup/BackupFile.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/postgres/Interruption.h"
#include "sync/server/postgres/ServerMigrations.h"
#include "sync/server/postgres/TenantSchemas.h"

#include <thread>

namespace evertill {

namespace {

/// Requests lock tables in many orders, so whoever wants them all will meet one that waits for a table already taken.
/// This lets go of everything well before PostgreSQL would call that a deadlock, and starts again with the table that
/// it could not get. %1 is the tables, and %2 the words for giving up.
constexpr auto dropServerTables = R"sql(
    DO $drop$ DECLARE
        tables regclass[] := ARRAY(SELECT oid FROM %1 ORDER BY relname <> 'tenants', relname);
        each regclass;
    BEGIN
        PERFORM set_config('lock_timeout', least(setting::integer / 5 + 1, 200)::text, true)
            FROM pg_settings WHERE name = 'deadlock_timeout';
        FOR try IN 1..300 LOOP
            BEGIN
                FOREACH each IN ARRAY tables LOOP
                    EXECUTE 'LOCK TABLE ' || each || ' IN ACCESS EXCLUSIVE MODE';
                END LOOP;
                EXECUTE 'DROP TABLE ' || array_to_string(tables, ',') || ' CASCADE';
                RETURN;
            EXCEPTION WHEN lock_not_available OR deadlock_detected THEN
                tables := each || array_remove(tables, each);
                PERFORM pg_sleep(random() / 10);
            END;
        END LOOP;
        RAISE USING MESSAGE = $words$%2$words$;
    END $drop$;
)sql";

struct RestoreTarget
{
    int version = 0;
    QSet<QByteArray> settings;
};

RestoreTarget readRestoreTarget(Postgres &database)
{
    RestoreTarget target{postgresVersion(database)};
    const PgRows names = database.query("SELECT name FROM pg_settings");
    for (int row = 0; row < names.size(); ++row)
        target.settings.insert(names.bytes(row, 0).toByteArray());
    return target;
}

/// Leaves the transaction open, with all its work done.
void loadUncommitted(ToolRun &psql, const BackupFile &backup, const RestoreTarget &target)
{
    const QString busy = QObject::tr("Another program, such as a backup, has been using the tables for a minute. Try "
                                     "again when it has finished.");
    psql.write("SET client_encoding = 'UTF8'; SET client_min_messages = warning; SET statement_timeout = 0;"
               "SET idle_in_transaction_session_timeout = 0; BEGIN;\n");
    psql.write(QString(dropServerTables).arg(serverTables, busy).toUtf8());
    ScriptFitter fitter(target.settings);
    backup.readScript({"--no-owner", "--no-privileges"}, [&](QByteArrayView line) { psql.write(fitter.fit(line)); });
    psql.write("ANALYZE; SELECT 'all is loaded';\n");
    psql.awaitOutput("all is loaded");
}

Result<> prepareRestored(Postgres &database, const Schema &schema)
{
    return attempt([&] {
        must(migrateServer(database, schema));
        must(database.transact([&] {
            const PgRows tenants = database.query("SELECT tenant_id FROM tenants WHERE additions IS NOT NULL");
            // The backup holds no grants, so each tenant's own tables get theirs again.
            for (int row = 0; row < tenants.size(); ++row)
                addToSchema({database, schema, Environment::system()}, tenants.text(row, 0), {});
            announceNews(database, {});
        }));
    });
}

/// The tills' requests go on as soon as the backup is in, and one of them may deadlock with the migration.
Result<> prepareRestoredPatiently(Postgres &database, const Schema &schema)
{
    constexpr int mostTries = 10;
    for (int tries = 1;; ++tries) {
        Result<> prepared = prepareRestored(database, schema);
        if (prepared || !prepared.error().meansTryLater() || tries == mostTries)
            return prepared;
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
}

} // namespace

Result<InspectedBackup> inspectServerBackup(const QString &path, const Schema &schema)
{
    return attempt([&] {
        const BackupFile backup(path, installedPostgresTools());
        if (!backup.isOfServer())
            refuse(ErrorCode::Invalid, QObject::tr("%1 is not a backup of an Evertill server.").arg(path));
        const ScriptTally tally = backup.tally();
        if (isOfLaterRelease(tally.format("migrations").toLongLong(), tally.format("schema_version").toLongLong(),
                             schema))
            refuse(
                ErrorCode::TooNew,
                QObject::tr("%1 was made by a later release of Evertill. Install that release to use it.").arg(path));
        return InspectedBackup{backup.madeAt(), tally.contents()};
    });
}

Result<> restoreServer(Postgres &database, const QString &databaseUrl, const QString &path, const Schema &schema)
{
    QString outcome = QObject::tr("Nothing was changed.");
    const Result<> restored = attempt([&] {
        const RestoreTarget target = must(database.transact([&] { return readRestoreTarget(database); }));
        const BackupFile backup(path, bestToolsFirst(installedPostgresTools(), target.version));
        ToolRun psql(backup.tools(), "psql",
                     QStringList{"--no-psqlrc", "--quiet", "--set=ON_ERROR_STOP=1"}
                         + ToolRun::connectingTo(databaseUrl));
        loadUncommitted(psql, backup, target);

        const Uninterrupted untilMigrated;
        refuseIfInterrupted();
        outcome = QObject::tr("The backup may or may not have been loaded. Restore it again.");
        psql.write("COMMIT;\n");
        psql.finish();
        outcome = QObject::tr("The backup was loaded, but is not ready to be served. Restore it again.");
        must(prepareRestoredPatiently(database, schema));
    });
    return restored ? restored : failure(restored.error().code, restored.error().message + u'\n' + outcome);
}

} // namespace evertill
