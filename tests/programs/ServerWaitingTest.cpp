#include "sync/server/postgres/Postgres.h"
#include "sync/server/postgres/PrivatePostgres.h"
#include "tests/support/TestServer.h"

#include <csignal>

namespace evertill {

/// The server's commands, while they wait for a table that another connection holds.
class ServerWaitingTest : public QObject
{
    Q_OBJECT

    /// Until `holder` commits.
    static void hold(Postgres &holder, const QString &lock)
    {
        must(holder.transact([] {}));
        holder.script("BEGIN; LOCK TABLE " + lock);
    }

    static bool isAwaited(Postgres &holder)
    {
        return !holder.query("SELECT FROM pg_locks WHERE NOT granted").isEmpty();
    }

private slots:
    void restoreDoesNotDeadlockWithARequest()
    {
        const TestServer server;
        const QTemporaryDir files;
        server.newTenant();
        const QString dump = server.run({"backup", files.filePath("dump")}).field("file");
        server.newTenant();

        Postgres request(server.databaseUrl());
        hold(request, "sales IN ROW EXCLUSIVE MODE");
        const auto restore =
            startProgram({programPath("evertill-server"), "--data", server.folder(), "restore", dump, "--replace"});
        QTRY_VERIFY_WITH_TIMEOUT(isAwaited(request), patienceMs);
        request.script("LOCK TABLE tenants, devices, products, sync_change_log IN ROW EXCLUSIVE MODE; COMMIT");
        const Finished restored = finish(*restore);
        QVERIFY2(restored.status == 0, qPrintable(restored.messages));
        QCOMPARE(server.sql({}, "SELECT count(*) FROM tenants"), "1");
    }

    void aBackupCountsAndSavesOneMoment()
    {
        const TestServer server;
        const QTemporaryDir files;
        server.newTenant();
        Postgres holder(server.databaseUrl());
        hold(holder, "sales");
        const auto backup = startProgram(
            {programPath("evertill-server"), "--data", server.folder(), "--json", "backup", files.filePath("dump")});
        QTRY_VERIFY_WITH_TIMEOUT(isAwaited(holder), patienceMs);
        server.newTenant();
        holder.script("COMMIT");
        QCOMPARE(finish(*backup).objects().value(0).value("tenants").toArray().size(), 1);
    }

    void aSignalLeavesNothingBehind_data()
    {
        QTest::addColumn<QStringList>("command");
        QTest::addColumn<QString>("lock");
        QTest::addColumn<int>("number");
        QTest::newRow("backup, counting") << QStringList{"backup", "DUMP"} << "sales" << SIGTERM;
        QTest::newRow("backup, in pg_dump") << QStringList{"backup", "DUMP"} << "not_ours" << SIGINT;
        QTest::newRow("restore") << QStringList{"restore", "DUMP", "--replace"} << "sales IN ACCESS SHARE MODE"
                                 << SIGHUP;
        QTest::newRow("tidy") << QStringList{"tidy"} << "sync_change_log" << SIGINT;
    }

    void aSignalLeavesNothingBehind()
    {
        QFETCH(QStringList, command);
        QFETCH(QString, lock);
        QFETCH(int, number);
        const QTemporaryDir home;
        const QTemporaryDir files;
        // The test itself may have been started with these signals ignored.
        const QStringList program{"env",    "--default-signal", programPath("evertill-server"),
                                  "--data", home.path(),        "--json"};
        auto postgres = must(PrivatePostgres::start(home.path(), PrivatePostgres::Lifetime::TiedToProcess));
        runProgram(program + QStringList{"tenant", "create", "Before"}).field("code");
        const QString dump = runProgram(program + QStringList{"backup", files.filePath("dump")}).field("file");
        const QByteArray saved = readFile(dump);
        runProgram(program + QStringList{"tenant", "create", "After"}).field("code");

        {
            Postgres holder(postgres->url());
            must(holder.transact([&] { holder.script("CREATE TABLE not_ours ()"); }));
            hold(holder, lock);
            const auto running = startProgram(program + command.replaceInStrings("DUMP", dump));
            QTRY_VERIFY_WITH_TIMEOUT(isAwaited(holder), patienceMs);
            postgres.reset();
            ::kill(pid_t(running->processId()), number);
            const Finished ended = finish(*running);
            QVERIFY(!QFile::exists(home.filePath("postgres/data/postmaster.pid")));
            QVERIFY2(ended.status == -1 && ended.messages.contains("Interrupted"), qPrintable(ended.messages));
        }
        QCOMPARE(QDir(files.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"dump"});
        QCOMPARE(readFile(dump), saved);
        QVERIFY(runProgram(program + QStringList{"restore", dump}).messages.contains("not in the backup: After"));
    }
};

EVERTILL_TEST(ServerWaitingTest)

} // namespace evertill

#include "ServerWaitingTest.moc"
