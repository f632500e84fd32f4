#include "sync/platform/Files.h"
#include "sync/server/postgres/Interruption.h"
#include "sync/server/postgres/Postgres.h"
#include "sync/server/postgres/PostgresTools.h"
#include "sync/server/postgres/PrivatePostgres.h"

#include <QDir>
#include <QTemporaryDir>

#include <sys/file.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace evertill {

namespace {

/// Whether it succeeded. An interruption ends it and the programs that it has started, and refuses.
bool awaitSuccessOf(int child)
{
    auto end = qScopeGuard([child] {
        ::kill(child, SIGKILL);
        ::kill(-child, SIGKILL);
        ::waitpid(child, nullptr, 0);
    });
    int status = -1;
    while (::waitpid(child, &status, WNOHANG) == 0) {
        refuseIfInterrupted();
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
    end.dismiss();
    return status == 0;
}

} // namespace

Result<QString> PrivatePostgres::upgrade(const QString &dataFolder, int version)
{
    Result<QString> old = attempt([&] {
        const QString programs = installedPostgresServers().value(version);
        Q_ASSERT(!programs.isEmpty());
        PrivatePostgres postgres(QDir(dataFolder).absoluteFilePath("postgres"), Lifetime::TiedToProcess);
        postgres.openFolder();
        const auto alone = postgres.takeControl();
        if (::flock(postgres.m_usersLock.handle(), LOCK_EX | LOCK_NB) != 0)
            refuse(ErrorCode::FolderInUse,
                   QObject::tr("A server or a backup is using %1. Stop it, then try again.").arg(dataFolder));
        // Before the control is given up, since whoever gets that next waits for this lock.
        const auto leave = qScopeGuard([&] {
            postgres.stop(inUse);
            postgres.stop(unfinished);
            QDir(postgres.pathOf(unfinished)).removeRecursively();
            postgres.m_usersLock.close();
        });
        postgres.settleUnfinishedWork();

        // This also recovers one that was not stopped cleanly, which pg_upgrade would refuse.
        postgres.launch(inUse);
        const QMap<QString, qint64> rows = postgres.countRows(inUse);
        postgres.stop(inUse);

        postgres.makeUnfinished(programs);
        postgres.runPgUpgrade(programs);
        postgres.launch(unfinished);
        if (postgres.countRows(unfinished) != rows)
            refuse(ErrorCode::Storage, QObject::tr("The copy does not have the rows that the database has."));
        // pg_upgrade leaves the planner's statistics behind.
        Postgres copy(postgres.urlOf("evertill", unfinished));
        must(copy.transact([&] { copy.script("ANALYZE"); }));
        postgres.stop(unfinished);
        return postgres.putUpgradedInUse();
    });
    if (!old)
        old.error().message += u'\n' + QObject::tr("The database was not moved.");
    return old;
}

QMap<QString, qint64> PrivatePostgres::countRows(Cluster cluster) const
{
    Postgres database(urlOf("evertill", cluster));
    return must(database.transact([&] {
        const PgRows tables = database.query("SELECT format('%I.%I', schemaname, relname) FROM pg_stat_user_tables");
        QMap<QString, qint64> rows;
        for (int row = 0; row < tables.size(); ++row)
            rows.insert(tables.text(row, 0),
                        database.query("SELECT count(*) FROM " + tables.text(row, 0)).number(0, 0));
        return rows;
    }));
}

void PrivatePostgres::runPgUpgrade(const QString &newPrograms)
{
    // It must be able to write where it runs, and leaves a script there that would delete the wrong folder.
    const QTemporaryDir working("/tmp/evertill-upgrade");
    if (!working.isValid() || (::geteuid() == 0 && ::chown(qPrintable(working.path()), m_user, m_group) != 0))
        refuse(ErrorCode::Storage, QObject::tr("The folder %1 cannot be used (%2).").arg("/tmp", qt_error_string()));
    const QString logs = m_folder + "/pg_upgrade_output.d";
    QDir(logs).removeRecursively();
    removeStaleLocks(unfinished);

    const QString port = QString::number(unfinished.port);
    if (awaitSuccessOf(spawn({newPrograms + "/pg_upgrade", "--old-bindir", programsFor(inUse), "--new-bindir",
                              newPrograms, "--old-datadir", m_shortPath + u'/' + inUse.name, "--new-datadir",
                              m_shortPath + u'/' + unfinished.name, "--old-port", port, "--new-port", port,
                              "--socketdir", m_shortPath, "--username=evertill"},
                             true, working.path())))
        return;
    const bool hasLogs = QDir().rename(pathOf(unfinished) + "/pg_upgrade_output.d", logs);
    refuse(
        ErrorCode::Storage,
        QObject::tr("pg_upgrade failed:\n%1\nIt needs as much free space as the database takes. There is more in %2.")
            .arg(logTail(), hasLogs ? logs : m_folder + "/log"));
}

QString PrivatePostgres::putUpgradedInUse() const
{
    refuseIfInterrupted();
    const Uninterrupted whole;
    QDir folder(m_folder);
    const QString stem = QString("data-%1").arg(versionIn(QFileInfo(m_folder).path()));
    QString old = stem;
    for (int number = 2; folder.exists(old); ++number)
        old = stem + u'-' + QString::number(number);

    // Wherever the power fails, settleUnfinishedWork() finds one whole database.
    const auto rename = [&](const QString &from, const QString &to) {
        if (!folder.rename(from, to))
            refuse(ErrorCode::Storage,
                   QObject::tr("The folder %1 cannot be used (%2).").arg(m_folder, qt_error_string()));
        platform::flushFolder(m_folder);
    };
    rename(unfinished.name, upgraded);
    rename(inUse.name, old);
    rename(upgraded, inUse.name);
    return folder.filePath(old);
}

} // namespace evertill
