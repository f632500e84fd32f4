#include "sync/server/postgres/PostgresTools.h"
#include "sync/server/postgres/PrivatePostgres.h"
#include "tests/support/TestTill.h"

#include <QDir>

namespace evertill {

/// pg_upgrade does the same work between two folders of one version, so these need only one PostgreSQL.
/// scripts/try-system-upgrade goes from one version to another.
class PostgresUpgradeTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::optional<TwoTills> m_shop;
    int m_version = 0;

    QString path(const QString &name) const { return m_server.folder() + "/postgres/" + name; }
    QStringList clusters() const { return QDir(path({})).entryList({"data*"}, QDir::Dirs); }
    QString sales() const { return m_server.sql(m_shop->tenant, "SELECT count(*), sum(total) FROM sales"); }
    QString clusterId() const { return m_server.sql({}, "SELECT system_identifier FROM pg_control_system()"); }

private slots:
    void initTestCase()
    {
        m_version = installedPostgresServers().lastKey();
        m_shop.emplace(m_server);
        m_shop->first.sell({"TEA"});
        must(m_shop->first.sync());
    }

    void nothingIsMovedWhileItIsInUseOrIsTheNewest()
    {
        QVERIFY_REFUSED(PrivatePostgres::upgrade(m_server.folder(), m_version), ErrorCode::FolderInUse, "Stop it");
        const Finished run = m_server.run({"upgrade-postgres"});
        QCOMPARE(run.field("upgraded"), "false");
        QCOMPARE(run.field("version"), QString::number(m_version));
        QCOMPARE(clusters(), QStringList{"data"});
        QCOMPARE(sales(), "1|3.10");

        const QString program = programPath("evertill-server");
        QCOMPARE(runProgram({program, "--database=postgresql:///other", "upgrade-postgres"}).status, 2);
        QVERIFY(
            runProgram({program, "--data", path("typo"), "upgrade-postgres"}).messages.contains("holds no Evertill"));
        QVERIFY(!QFileInfo::exists(path("typo")));
    }

    void aFolderOfAnotherVersionSaysWhatToDo()
    {
        m_server.stop();
        const QByteArray own = readFile(path("data/PG_VERSION"));
        writeFile(path("data/PG_VERSION"), "3\n");
        for (const QStringList &command : QList<QStringList>{{"serve", "--listen=127.0.0.1:0"}, {"upgrade-postgres"}}) {
            const Finished run = m_server.run(command);
            QCOMPARE(run.status, 1);
            QVERIFY2(run.messages.contains("PostgreSQL 3, which is no longer installed")
                         && run.messages.contains("evertill-server upgrade-postgres"),
                     qPrintable(run.messages));
        }
        writeFile(path("data/PG_VERSION"), "300\n");
        QVERIFY(m_server.run({"upgrade-postgres"}).messages.contains("Install 300."));
        QCOMPARE(clusters(), QStringList{"data"});
        writeFile(path("data/PG_VERSION"), own);
        m_server.start();
    }

    void aFailureLeavesTheDatabaseInUse()
    {
        // pg_upgrade refuses this type.
        m_server.sql({}, "CREATE TABLE obstacle (routine regproc)");
        const QString before = clusterId();
        m_server.stop();
        QVERIFY_REFUSED(PrivatePostgres::upgrade(m_server.folder(), m_version), ErrorCode::Storage,
                        "pg_upgrade failed");
        QCOMPARE(clusters(), QStringList{"data"});
        QVERIFY(!QDir(path("pg_upgrade_output.d")).isEmpty());
        m_server.start();
        QCOMPARE(clusterId(), before);
        m_server.sql({}, "DROP TABLE obstacle");
    }

    void theTillsCarryOnAndTheOldFolderStillWorks()
    {
        const QString before = clusterId();
        m_shop->second.sell({"JAM"});
        m_server.kill();
        const QString old = must(PrivatePostgres::upgrade(m_server.folder(), m_version));
        QCOMPARE(old, path("data-" + QString::number(m_version)));
        QCOMPARE(clusters().size(), 2);

        m_server.start();
        QVERIFY(clusterId() != before);
        QCOMPARE(sales(), "1|3.10");
        m_shop->syncBoth();
        QCOMPARE(sales(), "2|5.60");
        QVERIFY(m_shop->first.verify().matches());

        // Going back, as docs/operations.md says. The tills send again what the old one lacks.
        m_server.stop();
        QVERIFY(QDir().rename(path("data"), path("abandoned")) && QDir().rename(old, path("data")));
        m_server.start();
        QCOMPARE(clusterId(), before);
        m_shop->syncBoth();
        QCOMPARE(sales(), "2|5.60");
    }

    void aPowerCutAmongTheRenamesLeavesOneWholeDatabase()
    {
        const QString before = clusterId();
        m_server.stop();
        QVERIFY(QDir().rename(path("data"), path("data.upgraded")));
        QVERIFY(!PrivatePostgres::isMissingFrom(m_server.folder()));
        m_server.start();
        QCOMPARE(clusterId(), before);

        m_server.stop();
        QVERIFY(QDir().rename(path("abandoned"), path("data.upgraded")) && QDir().mkdir(path("data.new")));
        m_server.start();
        QCOMPARE(clusterId(), before);
        QCOMPARE(clusters(), QStringList{"data"});
    }
};

EVERTILL_TEST(PostgresUpgradeTest)

} // namespace evertill

#include "PostgresUpgradeTest.moc"
