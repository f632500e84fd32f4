#include "sync/server/backup/DumpScript.h"
#include "sync/server/postgres/PostgresTools.h"
#include "tests/support/TestTill.h"

namespace evertill {

class ServerBackupTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::optional<TwoTills> m_shop;
    std::optional<QTemporaryDir> m_files;

    static Finished runOn(const QString &storage, const QStringList &arguments)
    {
        return runProgram(QStringList{programPath("evertill-server"), storage, "--json"} + arguments);
    }

    static bool isRefusal(const Finished &run, const QString &words)
    {
        const bool is = run.status == 1 && run.output.isEmpty() && run.messages.contains(words);
        if (!is)
            qWarning() << run.status << run.output << run.messages;
        return is;
    }

    QString file(const QString &name) const { return m_files->filePath(name); }
    QStringList files() const
    {
        return QDir(m_files->path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }

    /// The URL of a new database, owned by a new account that cannot create roles.
    QString ordinaryDatabase(const QString &name) const
    {
        m_server.sql({}, "CREATE ROLE " + name + " LOGIN");
        m_server.sql({}, "CREATE DATABASE " + name + " OWNER " + name);
        return m_server.databaseUrl().replace("/evertill?user=evertill", u'/' + name + "?user=" + name);
    }

    static QByteArray sqlOn(const QString &url, const QString &statement)
    {
        const Finished psql = runProgram({"psql", "--no-psqlrc", "-Atq", url, "--command", statement});
        if (psql.status != 0)
            refuse(ErrorCode::Invalid, psql.messages);
        return psql.output.trimmed();
    }

    static QByteArray tenantsIn(const QString &dump)
    {
        return runProgram({"pg_restore", "--data-only", "--table=tenants", "--file=-", dump}).output;
    }

private slots:
    void initTestCase()
    {
        m_shop.emplace(m_server);
        m_shop->first.sell({"TEA"});
        m_shop->first.sell({"TEA", "JAM"});
        must(m_shop->first.sync());
    }

    void init() { m_files.emplace(); }

    void aMistypedPlaceIsRefusedAndNothingIsMade()
    {
        const QString dump = m_server.run({"backup", file("dump")}).field("file");
        const QByteArray good = readFile(dump);
        const QString empty = ordinaryDatabase("mistyped");
        const QString tenant = m_shop->tenant.id;
        for (const QString &storage :
             QStringList{"--data=" + file("typo"), "--data=" + m_files->path(), "--database=" + empty}) {
            for (const QStringList &command : QList<QStringList>{{"backup", dump},
                                                                 {"tidy"},
                                                                 {"invite", tenant, "--store", "MAIN"},
                                                                 {"reset-password", tenant, ownerEmail},
                                                                 {"field", "add", tenant, "x_origin"}})
                QVERIFY(isRefusal(runOn(storage, command), "holds no Evertill server"));
            QCOMPARE(runOn(storage, {"restore", dump, "--dry-run"}).field("restored"), "false");
            QVERIFY(isRefusal(runOn(storage, {"restore", file("missing")}), "cannot be read"));
        }
        QCOMPARE(files(), QStringList{"dump"});
        QCOMPARE(readFile(dump), good);
        QCOMPARE(sqlOn(empty, "SELECT count(*) FROM pg_tables WHERE schemaname = 'public'"), "0");
    }

    void anotherDatabasesBackupIsNotReplaced()
    {
        const QString dump = m_server.run({"backup", file("dump")}).field("file");
        const QByteArray good = readFile(dump);
        const QString other = "--database=" + ordinaryDatabase("another");
        runOn(other, {"tenant", "create", "Other Shop"}).field("code");
        QVERIFY(isRefusal(runOn(other, {"backup", dump}), "lacks: Corner Shop"));
        QCOMPARE(readFile(dump), good);
        QCOMPARE(files(), QStringList{"dump"});
        QCOMPARE(m_server.run({"backup", dump}).field("file"), dump);
    }

    void itSaysWhatItSaved()
    {
        writeFile(file("real"), {});
        QVERIFY(QFile::link(file("real"), file("link")));
        writeFile(file(".evertill-killed.part"), "PGDMP");
        const QJsonObject saved = m_server.run({"backup", file("link")}).objects().value(0);
        QCOMPARE(saved["tenants"][0]["id"].toString(), m_shop->tenant.id);
        QCOMPARE(saved["rows"]["sales"].toInt(), 2);
        QCOMPARE(saved["rows"]["sale_lines"].toInt(), 3);
        QVERIFY(tenantsIn(file("real")).contains("Corner Shop"));
        QCOMPARE(files(), QStringList({"link", "real"}));
        QVERIFY(isRefusal(m_server.run({"backup", m_files->path()}), "Choose another name"));
        QVERIFY(isRefusal(m_server.run({"backup", file("nowhere/dump")}), "cannot be written"));
    }

    void aPooledConnectionSavesEveryTenant()
    {
        const QString url = ordinaryDatabase("pooled");
        const QString storage = "--database=" + url;
        runOn(storage, {"tenant", "create", "Pooled Shop"}).field("code");
        // The policy as release 0.1.0 made it, and the setting as a pooler leaves it.
        const QString formerPolicy =
            "ALTER POLICY operator ON tenants USING ((SELECT current_setting('evertill.tenant', true) IS NULL))";
        sqlOn(url, formerPolicy);
        m_server.sql({}, "ALTER ROLE pooled SET evertill.tenant = ''");
        QVERIFY(tenantsIn(runOn(storage, {"backup", file("dump")}).field("file")).contains("Pooled Shop"));
        sqlOn(url, formerPolicy);
        QVERIFY(isRefusal(runOn(storage, {"restore", file("dump")}), "--replace"));

        // The backup's policies name the account that made it.
        const QString heir = ordinaryDatabase("heir");
        QCOMPARE(runOn("--database=" + heir, {"restore", file("dump")}).field("restored"), "true");
        QCOMPARE(sqlOn(heir, "SELECT name FROM tenants"), "Pooled Shop");
    }

    void aBackupThatLacksRowsReplacesNothing()
    {
        const QString url = ordinaryDatabase("confined");
        const QString storage = "--database=" + url;
        const QString one = runOn(storage, {"tenant", "create", "One"}).field("tenant_id");
        runOn(storage, {"tenant", "create", "Two"}).field("code");
        const QByteArray good = readFile(runOn(storage, {"backup", file("dump")}).field("file"));

        m_server.sql({}, "ALTER ROLE confined SET evertill.tenant = '" + one + "'");
        QVERIFY(isRefusal(runOn(storage, {"backup", file("dump")}), "saved 1 of the 2 rows"));
        m_server.sql({}, "ALTER ROLE confined RESET ALL");
        sqlOn(url, "DROP POLICY operator ON sales");
        QVERIFY(isRefusal(runOn(storage, {"backup", file("dump")}), "hides rows of the table sales"));
        QCOMPARE(readFile(file("dump")), good);
        QCOMPARE(files(), QStringList{"dump"});
    }

    void restoreSaysFirstWhatItWouldDo()
    {
        const QString dump = m_server.run({"backup", file("dump")}).field("file");
        const QString url = ordinaryDatabase("replaced");
        const QString storage = "--database=" + url;
        runOn(storage, {"tenant", "create", "Other Shop"}).field("code");
        const Finished refused = runOn(storage, {"restore", dump});
        for (const char *words : {"made at 2", "Tenants: Corner Shop", "Tills: 2. Products: 3. Customers: 0. Sales: 2.",
                                  "not in the backup: Other Shop", "Add --replace"})
            QVERIFY(isRefusal(refused, words));

        const QJsonObject plan = runOn(storage, {"restore", dump, "--replace", "--dry-run"}).objects().value(0);
        QCOMPARE(plan["rows"]["sales"].toInt(), 2);
        QCOMPARE(plan["replaces"]["tenants"][0]["name"].toString(), "Other Shop");
        QVERIFY(QDateTime::fromString(plan["made_at"].toString(), Qt::ISODate).isValid());
        QCOMPARE(sqlOn(url, "SELECT name FROM tenants"), "Other Shop");
        QCOMPARE(runOn(storage, {"restore", dump, "--replace"}).field("restored"), "true");
        QCOMPARE(sqlOn(url, "SELECT count(*) FROM sales"), "2");
    }

    void aUselessBackupIsNotLoaded_data()
    {
        QTest::addColumn<QString>("spoiling");
        QTest::addColumn<QString>("words");
        QTest::newRow("empty") << "DELETE FROM tenants"
                               << "has no tenants";
        QTest::newRow("later") << "UPDATE server_format SET migrations = migrations + 1"
                               << "later release";
    }

    void aUselessBackupIsNotLoaded()
    {
        QFETCH(QString, spoiling);
        QFETCH(QString, words);
        const QString url = ordinaryDatabase(QString("useless_") + QTest::currentDataTag());
        const QString storage = "--database=" + url;
        runOn(storage, {"tenant", "create", "Shop"}).field("code");
        sqlOn(url, spoiling);
        QCOMPARE(runProgram({"pg_dump", "-Fc", "--enable-row-security", "--file", file("dump"), url}).status, 0);
        const Finished refused = m_server.run({"restore", file("dump"), "--replace"});
        QCOMPARE(m_server.sql({}, "SELECT count(*) FROM sales"), "2");
        QVERIFY(isRefusal(refused, words));
    }

    void aFileOfANewerPostgresSaysSo()
    {
        QByteArray bytes = readFile(m_server.run({"backup", file("dump")}).field("file"));
        // The format's minor version.
        bytes[6] = 99;
        writeFile(file("dump"), bytes);
        QVERIFY(isRefusal(m_server.run({"restore", file("dump"), "--replace"}), "newer PostgreSQL"));
        QVERIFY(isRefusal(m_server.run({"backup", file("dump")}), "move the file away"));
    }

    void rotationGoesBySerialAndSparesOnlyCopies()
    {
        const QString other = "--database=" + ordinaryDatabase("rotated");
        runOn(other, {"tenant", "create", "Other Shop"}).field("code");
        const QString foreign = runOn(other, {"backup", "--keep", "1", m_files->path()}).field("file");
        QVERIFY(foreign.contains("/evertill-000001-2"));
        const QString unreadable = writeFile(file("evertill-000002-20260101T000000Z.dump"), "PGDMP");
        const QString clockAhead =
            m_server.run({"backup", file("evertill-000003-20991231T000000Z.dump")}).field("file");
        const QString byHand = m_server.run({"backup", file("evertill-mine.dump")}).field("file");

        const QStringList rotate{"backup", "--keep", "2", m_files->path()};
        const QString fourth = m_server.run(rotate).field("file");
        QVERIFY(QFile::exists(clockAhead));
        const Finished fifth = m_server.run(rotate);
        QCOMPARE(fifth.objects().value(0).value("removed").toArray(), QJsonArray{clockAhead});
        QVERIFY2(fifth.messages.contains("Other Shop") && fifth.messages.contains(unreadable),
                 qPrintable(fifth.messages));
        for (const QString &path : {foreign, unreadable, byHand, fourth, fifth.field("file")})
            QVERIFY2(QFile::exists(path), qPrintable(path));
        QCOMPARE(files().size(), 5);

        QCOMPARE(m_server.run({"backup", "--keep", "0", m_files->path()}).status, 2);
        QVERIFY(isRefusal(m_server.run({"backup", "--keep", "2", file("unmounted")}), "not a folder"));
    }

    void toolsAreTheServersOwnOrTheNearestNewer()
    {
        const auto order = [](int serverVersion) {
            QList<int> versions;
            for (const PostgresTools &each :
                 bestToolsFirst({{{}, 18}, {{}, 13}, {{}, 15}, {{}, 14}, {{}, 17}}, serverVersion))
                versions << each.version;
            return versions;
        };
        QCOMPARE(order(15), QList<int>({15, 17, 18, 14, 13}));
        QCOMPARE(order(16), QList<int>({17, 18, 15, 14, 13}));
        const QString dump = m_server.run({"backup", file("dump")}).field("file");
        const QString version = m_server.sql({}, "SELECT current_setting('server_version_num')::integer / 10000");
        QVERIFY(runProgram({"pg_restore", "--list", dump}).output.contains("pg_dump version: " + version.toLatin1()));
    }

    void aScriptLosesOnlyTheSettingsThatTheServerLacks()
    {
        const QByteArray rest = "SET lock_timeout = 0;\nCREATE TABLE public.notes (note text);\n"
                                "COPY public.notes (note) FROM stdin;\nSET transaction_timeout = 0;\n"
                                "CREATE POLICY operator ON a TO b USING c\n\\.";
        ScriptFitter fitter({"lock_timeout"});
        QByteArray fitted;
        for (const QByteArray &line : QByteArray("SET transaction_timeout = 0;\n" + rest).split('\n'))
            fitted.append(fitter.fit(QByteArray(line + '\n')));
        QCOMPARE(fitted, rest + '\n');
    }
};

EVERTILL_TEST(ServerBackupTest)

} // namespace evertill

#include "ServerBackupTest.moc"
