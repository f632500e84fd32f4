#include "sync/server/postgres/Postgres.h"
#include "sync/server/postgres/PostgresTools.h"
#include "sync/server/postgres/PrivatePostgres.h"
#include "tests/support/TestTill.h"

#include <QDir>

namespace evertill {

/// A primary and a streaming standby, two server processes, and one address for the tills.
class FailoverTest : public QObject
{
    Q_OBJECT

    static QString ask(const QString &url, const QString &statement)
    {
        Postgres database(url);
        return must(database.transact([&] { return database.query(statement).text(0, 0); }));
    }

    static void alter(const QString &url, const QString &setting)
    {
        Postgres database(url);
        must(database.transact([] {}));
        database.script("ALTER SYSTEM SET " + setting);
        database.script("SELECT pg_reload_conf()");
    }

private slots:
    void losingTheLastCommitsLosesNoSale()
    {
        const QTemporaryDir one;
        const QTemporaryDir other;
        auto primary = must(PrivatePostgres::start(one.path(), PrivatePostgres::Lifetime::TiedToProcess));
        const QString sockets = one.path() + "/postgres";
        QVERIFY(QDir().mkpath(other.path() + "/postgres"));
        const Finished copied = runProgram({postgresProgram("pg_basebackup"), "--host", sockets, "--port=5432",
                                            "--username=evertill", "--checkpoint=fast", "--no-sync",
                                            "--write-recovery-conf", "--pgdata", other.path() + "/postgres/data"});
        QVERIFY2(copied.status == 0, qPrintable(copied.messages));
        // PostgreSQL may run as another account, which must reach the primary's socket.
        QCOMPARE(runProgram({"chown", "-R", "--reference", sockets, other.path() + "/postgres"}).status, 0);
        QVERIFY(QFile::setPermissions(one.path(), QFile::permissions(one.path()) | QFile::ExeGroup | QFile::ExeOther));
        const auto standby = must(PrivatePostgres::start(other.path(), PrivatePostgres::Lifetime::TiedToProcess));

        // The standby is named first, and must be passed over while it is one.
        const QString url =
            QString("postgresql:///evertill?user=evertill&port=5432&host=%1/postgres,%2").arg(other.path(), sockets);
        const std::array<TestServer, 2> servers{TestServer(url), TestServer(url)};
        const Finished tenant = runProgram(
            {programPath("evertill-server"), "--database", url, "--json", "tenant", "create", "Corner Shop"});
        std::array<TestTill, 2> tills;
        tills[0].found();
        must(tills[0].join(servers[0], tenant.field("code")));
        must(tills[1].join(servers[0], runProgram({programPath("evertill-server"), "--database", url, "--json",
                                                   "invite", tenant.field("tenant_id"), "--store", "MAIN"})
                                           .field("code")));

        int requests = 0;
        std::function<void()> midRequest;
        for (TestTill &till : tills) {
            till.network.fault = [&, real = std::make_shared<HttpTransport>()](HttpRequest request, const auto &) {
                request.url.setPort(QUrl(servers.at(++requests % 2).url()).port());
                auto reply = real->exchange(request);
                if (midRequest && request.url.path() == u"/sync/push")
                    std::exchange(midRequest, {})();
                return reply;
            };
        }
        int failures = 0;
        const auto trade = [&](int rounds) {
            for (int round = 0; round < rounds; ++round) {
                for (TestTill &till : tills) {
                    till.sell({"TEA"});
                    failures += till.sync() ? 0 : 1;
                }
            }
        };
        const QString countSales = "SELECT count(*) FROM sales";
        trade(3);
        QTRY_COMPARE_WITH_TIMEOUT(ask(standby->url(), countSales), "6", patienceMs);
        alter(standby->url(), "primary_conninfo = ''");
        QTRY_COMPARE_WITH_TIMEOUT(ask(primary->url(), "SELECT count(*) FROM pg_stat_replication"), "0", patienceMs);
        trade(3);
        QCOMPARE(failures, 0);

        midRequest = [&] { primary.reset(); };
        trade(2);
        QCOMPARE(failures, 4);
        QCOMPARE(ask(standby->url(), "SELECT pg_promote()") + ask(standby->url(), countSales), "t6");
        trade(2);
        must(tills[0].sync());

        QCOMPARE(failures, 4);
        QCOMPARE(ask(standby->url(), "SELECT count(*) || ' ' || count(DISTINCT receipt) FROM sales"), "20 20");
        for (TestTill &till : tills) {
            QVERIFY2(till.verify().matches(), qPrintable(till.verify().describe()));
            QCOMPARE(till.stock("TEA"), "80");
        }
    }
};

EVERTILL_TEST(FailoverTest)

} // namespace evertill

#include "FailoverTest.moc"
