#include "tests/support/TestTill.h"

#include <csignal>

namespace evertill {

class ServerTest : public QObject
{
    Q_OBJECT

    static int health(const QString &url)
    {
        return HttpTransport().exchange({QUrl(url + "/health"), {}, {}, 60s}).value_or(HttpReply()).status;
    }

    static QString pidFile(const TestServer &server) { return server.folder() + "/postgres/data/postmaster.pid"; }

private slots:
    void itsPostgresIsPrivateAndEndsWithIt()
    {
        TestServer server;
        QCOMPARE(health(server.url()), 200);
        QCOMPARE(server.sql({}, "SHOW listen_addresses"), "");
        QCOMPARE(server.sql({}, "SELECT current_setting('fsync'), current_setting('synchronous_commit')"), "on|on");
        QVERIFY(QFileInfo(pidFile(server)).ownerId() != 0);
        QCOMPARE(runProgram({"stat", "-c", "%a", server.folder() + "/postgres"}).output, "700\n");
        QCOMPARE(server.stop(), 0);
        QVERIFY(!QFile::exists(pidFile(server)));

        // A command starts it for as long as it needs it.
        const auto tenant = server.newTenant();
        QVERIFY(!QFile::exists(pidFile(server)));
        server.start();
        QCOMPARE(server.sql(tenant, "SELECT name FROM tenants WHERE OURS"), "Corner Shop");

        server.kill();
        QTRY_VERIFY_WITH_TIMEOUT(!QFile::exists(pidFile(server)), patienceMs);
    }

    void startsItsPostgresAgainAfterACrash()
    {
        const TestServer server;
        TwoTills shop(server);
        shop.first.sell({"TEA"});
        must(shop.first.sync());
        const QByteArray before = readFile(pidFile(server));
        ::kill(before.split('\n').first().toInt(), SIGQUIT);
        shop.first.sell({"JAM"});
        QTRY_VERIFY_WITH_TIMEOUT(
            shop.first.sync() && QFile::exists(pidFile(server)) && readFile(pidFile(server)) != before, patienceMs);
        QCOMPARE(server.sql(shop.tenant, "SELECT count(*) FROM sales"), "2");
    }

    void startsDespiteStaleLockFiles_data()
    {
        QTest::addColumn<QString>("named");
        for (const char *named : {"another program", "another PostgreSQL", "nothing"})
            QTest::newRow(named) << named;
    }

    void startsDespiteStaleLockFiles()
    {
        QFETCH(QString, named);
        TestServer server;
        const TestServer neighbour;
        const QFileInfo account(pidFile(server));
        const auto program = startProgram({"setpriv", "--reuid", QString::number(account.ownerId()), "cat"});
        const QByteArray process = named == u"another program" ? QByteArray::number(program->processId())
                                                               : readFile(pidFile(neighbour)).split('\n').first();
        QMap<QString, QByteArray> locks;
        for (const QString &path : {pidFile(server), server.folder() + "/postgres/.s.PGSQL.5432.lock"})
            locks[path] =
                named == u"nothing" ? QByteArray() : process + readFile(path).mid(readFile(path).indexOf('\n'));
        QCOMPARE(server.stop(), 0);
        for (const QString &path : locks.keys())
            QCOMPARE(runProgram({"chown", "--reference", account.path(), writeFile(path, locks[path])}).status, 0);

        server.start();
        QCOMPARE(health(server.url()), 200);
        QCOMPARE(server.stop(), 0);
        QCOMPARE(finish(*program).status, 0);
        QCOMPARE(neighbour.sql({}, "SELECT 1"), "1");
    }

    void isUnhealthyWhileItCannotWrite_data()
    {
        QTest::addColumn<QString>("setting");
        QTest::newRow("no room") << "temp_file_limit = 0";
        QTest::newRow("read-only") << "default_transaction_read_only = on";
    }

    void isUnhealthyWhileItCannotWrite()
    {
        QFETCH(QString, setting);
        const TestServer server;
        QCOMPARE(health(server.url()), 200);
        server.sql({}, "ALTER SYSTEM SET " + setting);
        server.sql({}, "SELECT pg_reload_conf()");
        QTRY_COMPARE_WITH_TIMEOUT(health(server.url()), 503, patienceMs);
        for (int again = 0; again < 10; ++again)
            QCOMPARE(health(server.url()), 503);
        server.sql({}, "ALTER SYSTEM RESET ALL");
        server.sql({}, "SELECT pg_reload_conf()");
        QTRY_COMPARE_WITH_TIMEOUT(health(server.url()), 200, patienceMs);
    }

    void worksInAFolderWithALongOddName()
    {
        const QTemporaryDir home;
        const QString folder = home.filePath("it's a \"shop\", " + QString(120, u'é'));
        QVERIFY(isId(runProgram({programPath("evertill-server"), "--data", folder, "--json", "tenant", "create", "A"})
                         .field("tenant_id")));
    }

    void anyNumberShareOneDatabase()
    {
        const TestServer server;
        TwoTills shop(server);
        const QStringList program{programPath("evertill-server"), "--database", server.databaseUrl(), "--json"};
        const auto other = startProgram(program + QStringList{"serve", "--listen", "127.0.0.1:0"});
        QVERIFY(other->waitForReadyRead(patienceMs));
        const QUrl otherUrl(fromJsonText(other->readLine()).toObject().value("url").toString());

        HttpTransport network;
        shop.first.network.fault = [&](HttpRequest request, const auto &) {
            request.url.setPort(otherUrl.port());
            return network.exchange(request);
        };
        shop.first.sell({"TEA"});
        shop.syncBoth();
        QCOMPARE(shop.second.stock("TEA"), "99");
        QCOMPARE(runProgram(program + QStringList{"invite", shop.tenant.id, "--store", "main"}).field("code").size(),
                 47);
        other->terminate();
        QCOMPARE(finish(*other).status, 0);
    }

    void namesWhatItRefuses()
    {
        const TestServer server;
        const auto refusal = [&](const QStringList &arguments) {
            const Finished run = server.run(arguments);
            return QString::number(run.status) + run.messages;
        };
        QVERIFY(refusal({"invite", Environment::system().newId(), "--store", "MAIN"})
                    .startsWith("1evertill-server: There is no tenant"));
        QVERIFY(refusal({"invite", "shop", "--store", "MAIN"}).contains("not a tenant's id"));
        QVERIFY(refusal({"invite", "shop"}).startsWith("2evertill-server: --store is missing"));
        QVERIFY(refusal({"serve", "--listen", "8470"}).startsWith("2"));
        QVERIFY(refusal({"serve", "--listen", server.url().mid(7)}).startsWith("1evertill-server: Cannot listen"));
        server.sql({}, "UPDATE server_format SET schema_version = schema_version + 1");
        QVERIFY(refusal({"tenant", "create", "A"}).contains("later release"));
        QCOMPARE(health(server.url()), 200);
    }
};

EVERTILL_TEST(ServerTest)

} // namespace evertill

#include "ServerTest.moc"
