#include "sync/server/ServerBackup.h"

#include "sync/server/Postgres.h"
#include "sync/server/PrivatePostgres.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>
#include <QSaveFile>

namespace evertill {

namespace {

/// Every table of ours has a `tenant_id`, but for these two.
constexpr auto dropEverything = R"sql(
    DO $$ DECLARE each regclass; BEGIN
        FOR each IN SELECT oid FROM pg_class WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace
            AND (relname IN ('server_format', 'server_identity')
                 OR EXISTS (SELECT FROM pg_attribute WHERE attrelid = pg_class.oid AND attname = 'tenant_id'))
        LOOP EXECUTE format('DROP TABLE %s CASCADE', each); END LOOP;
    END $$;
)sql";

/// A private PostgreSQL's URL goes through a file handle of this process.
QString databaseOption(QString url)
{
    return "--dbname="
           + url.replace("%2Fproc%2Fself%2F", QString("%2Fproc%2F%1%2F").arg(QCoreApplication::applicationPid()));
}

void begin(QProcess &process, const QString &program, const QStringList &arguments)
{
    process.start(postgresProgram(program), arguments);
    if (!process.waitForStarted(-1))
        refuse(ErrorCode::Storage, QObject::tr("%1 could not be started (%2).").arg(program, process.errorString()));
}

void end(QProcess &process)
{
    process.closeWriteChannel();
    process.waitForFinished(-1);
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        refuse(ErrorCode::Storage, QObject::tr("Nothing was changed. %1")
                                       .arg(QString::fromUtf8(process.readAllStandardError()).trimmed().left(1000)));
}

void readOutput(const QString &program, const QStringList &arguments,
                const std::function<void(const QByteArray &)> &take)
{
    QProcess process;
    begin(process, program, arguments);
    while (process.waitForReadyRead(-1))
        take(process.readAll());
    end(process);
    take(process.readAll());
}

} // namespace

Result<> backUpServer(const QString &databaseUrl, const QString &path)
{
    return attempt([&] {
        QSaveFile file(path);
        const auto require = [&](bool worked) {
            if (!worked)
                refuse(ErrorCode::Storage, QObject::tr("%1 cannot be written (%2).").arg(path, file.errorString()));
        };
        require(file.open(QIODevice::WriteOnly) && file.setPermissions(QFile::ReadOwner | QFile::WriteOwner));
        readOutput("pg_dump", {"--format=custom", "--enable-row-security", databaseOption(databaseUrl)},
                   [&](const QByteArray &bytes) { require(file.write(bytes) == bytes.size()); });
        require(file.commit());
    });
}

Result<> restoreServer(const QString &databaseUrl, const QString &path)
{
    return attempt([&] {
        const QString file = QFileInfo(path).absoluteFilePath();
        QByteArray contents;
        readOutput("pg_restore", {"--list", file}, [&](const QByteArray &bytes) { contents += bytes; });
        if (!contents.contains(" server_format ") || !contents.contains(" sync_verdicts "))
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 is not a backup of an Evertill server. Nothing was changed.").arg(path));

        QProcess psql;
        psql.setStandardOutputFile(QProcess::nullDevice());
        begin(psql, "psql", {"--no-psqlrc", "--quiet", "--set=ON_ERROR_STOP=1", databaseOption(databaseUrl)});
        const auto send = [&](const QByteArray &statements) {
            if (psql.state() != QProcess::Running)
                end(psql);
            psql.write(statements);
            while (psql.bytesToWrite() > 0 && psql.waitForBytesWritten(-1)) {
            }
        };
        // It commits only once the whole file has been read.
        send(QByteArray("BEGIN; SET client_min_messages = warning;") + dropEverything);
        readOutput("pg_restore", {"--no-owner", "--no-privileges", "--file=-", file}, send);
        send("ANALYZE; COMMIT;\n");
        end(psql);
    });
}

} // namespace evertill
