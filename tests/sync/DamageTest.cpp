#include "models/schema/ShopSchema.h"
#include "models/shop/TillBackups.h"
#include "sync/replica/Seat.h"
#include "tests/support/TestTill.h"

#include <QDir>

namespace evertill {

/// A till's backups, and what becomes of a till whose database is damaged.
class DamageTest : public QObject
{
    Q_OBJECT

    static constexpr qsizetype pageBytes = 4096;
    TestServer m_server;

    static QString database(const TestTill &till) { return till.folderPath() + "/till.db"; }

    static qsizetype rootPage(TestTill &till, const QString &name)
    {
        return till.read([&](Transaction &transaction) {
            return transaction.sql.value("SELECT rootpage FROM sqlite_master WHERE name = ?", {name}).toLongLong();
        });
    }

    /// Pages count from 1. Gives the file as it then is.
    static QByteArray spoil(TestTill &till, const QList<qsizetype> &pages)
    {
        till.close();
        QByteArray bytes = readFile(database(till));
        for (const qsizetype page : pages)
            bytes.replace((page - 1) * pageBytes + 200, 100, QByteArray(100, 'x'));
        writeFile(database(till), bytes);
        return bytes;
    }

    /// As the programs do.
    static Result<Rebuilt> start(TestTill &till)
    {
        till.close();
        return attempt([&] {
            Rebuilt told;
            till.folder = must(DataFolder::hold(till.folderPath(), shopSchema(), till.environment));
            till.folder->rebuildIfDamaged([&](const Rebuilt &rebuilt) { told = rebuilt; });
            till.replica = must(till.folder->open(till.keyFile(), {}));
            return told;
        });
    }

    static Result<Backups::Backup> backUp(TestTill &till)
    {
        return Backups(till.replica->source()).make(*till.replica);
    }

private slots:
    void unsentSalesAreSavedFromEitherOfTheirTwoCopies_data()
    {
        QTest::addColumn<QString>("table");
        for (const char *table : {"sales", "sale_lines", "sync_outbox", "sync_verdicts", "products", "local_meta",
                                  "stock_level", "receipt_counters"})
            QTest::newRow(table) << table;
    }

    void unsentSalesAreSavedFromEitherOfTheirTwoCopies()
    {
        QFETCH(QString, table);
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill &till = shop.second;
        till.sell({"TEA"});
        must(till.sync());
        till.sell({"TEA", "JAM"});
        const QByteArray damaged = spoil(till, {rootPage(till, table)});

        // Damage that opening does not meet is met in use, here by the daily backup.
        Rebuilt rebuilt = must(start(till));
        if (rebuilt.folder.isEmpty()) {
            QVERIFY_REFUSED(backUp(till), ErrorCode::Damaged, "start it again");
            rebuilt = must(start(till));
        }
        QCOMPARE(readFile(rebuilt.folder + "/till.db"), damaged);
        QCOMPARE(rebuilt.mayLackWork, table == u"sync_outbox");
        must(till.sync());
        till.owner = must(till.signInAs("owner"));
        till.sell({"BUN"});
        shop.syncBoth();
        QCOMPARE(
            m_server.sql(shop.tenant,
                         "SELECT count(DISTINCT receipt), sum(total), count(DISTINCT shift_id) FROM sales WHERE OURS"),
            "3|9.65|1");
        QCOMPARE(till.stock("TEA") + till.search("earl").join(u' '), "98TEA");
        QVERIFY2(till.verify().matches(), qPrintable(till.verify().describe()));
        QVERIFY(must(start(till)).folder.isEmpty());
    }

    void theRowsOnEitherSideOfABadPageAreSaved()
    {
        TestTill till;
        till.found();
        for (int count = 0; count < 300; ++count)
            till.sell({"TEA"});
        till.close();
        QList<qsizetype> pages;
        for (qsizetype page = 150; page < QFileInfo(database(till)).size() / pageBytes; page += 60)
            pages << page;
        spoil(till, pages);
        if (must(start(till)).folder.isEmpty()) {
            QVERIFY(!backUp(till));
            QVERIFY(!must(start(till)).folder.isEmpty());
        }
        // Each sale is in its tables and in the outbox, and these pages hold no sale's both.
        QCOMPARE(till.receipts().size(), 300);
        QCOMPARE(till.count("sale_lines"), 300);
        QCOMPARE(till.sell({"JAM"}).receipt.right(4), "0301");
    }

    void aTillOfWhichNothingCanBeReadComesBackFromItsBackupAndTheServer()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill &till = shop.second;
        till.sell({"TEA"});
        must(backUp(till));
        till.sell({"JAM"});
        must(till.sync());
        spoil(till, {1});
        QVERIFY(must(start(till)).describe().contains("came from the backup"));
        QCOMPARE(till.receipts().size(), 1);
        must(till.sync());
        QCOMPARE(till.receipts().size(), 2);
        QVERIFY(till.verify().matches());

        // And with neither a database nor a backup, from the server alone.
        till.close();
        QVERIFY(QFile::remove(database(till)) && QDir(till.folderPath() + "/backups").removeRecursively());
        QVERIFY(!readFile(seatPath(database(till))).contains("127.0.0.1"));
        must(start(till));
        must(till.sync());
        QCOMPARE(till.stock("JAM") + QString::number(till.receipts().size()), "992");
        QVERIFY(till.verify().matches());
    }

    void withNothingToRebuildFromItIsLeftAsItIs()
    {
        TestTill till;
        till.found();
        const QByteArray damaged = spoil(till, {1});
        QVERIFY_REFUSED(start(till), ErrorCode::Damaged, "no backup or server");
        QCOMPARE(readFile(database(till)), damaged);
        QCOMPARE(QDir(till.folderPath()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList({"key.json", "till.db", "till.lock"}));
    }

    void aWeekOfDailyBackupsIsKeptWhereTheOwnerSays()
    {
        TestTill till;
        till.found();
        const Backups backups(till.replica->source());
        const QString folder = till.path("stick");
        QVERIFY_REFUSED(chooseBackupFolder(*till.replica, till.owner, folder), ErrorCode::Invalid,
                        "folder that exists");
        QVERIFY(QDir().mkdir(folder));
        QVERIFY_REFUSED(chooseBackupFolder(*till.replica, till.hire("cashier"), folder), ErrorCode::Denied, "owner");
        must(chooseBackupFolder(*till.replica, till.owner, folder));
        for (int day = 0; day < 9; ++day) {
            QVERIFY(backups.isDue(till.clock.now()));
            QVERIFY(!readFile(must(backUp(till)).path).contains("Earl Grey"));
            QVERIFY(!backups.isDue(till.clock.now() + 12h));
            till.clock.advance(24h);
        }
        QCOMPARE(QDir(folder).entryList(QDir::Files).size(), 7);
        QCOMPARE(formatInstant(backups.list().last().madeAt), "2026-03-16T10:00:00.000Z");

        QVERIFY(QDir(folder).removeRecursively());
        QVERIFY_REFUSED(backUp(till), ErrorCode::Storage, "instead");
        QVERIFY(backups.problem().contains("stick") && backups.list().size() == 1 && !QFileInfo::exists(folder));
    }

    void theRecoveryCodeRestoresABackupOnAnotherMachine()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        shop.first.sell({"TEA"});
        const QString file = must(backUp(shop.first)).path;
        shop.first.sell({"JAM"});
        must(shop.first.sync());

        const CliTill other;
        const auto restore = [&](const QString &path, const DatabaseKey &key) {
            return runProgram(other.command({"restore", path}), {}, {"EVERTILL_RECOVERY_CODE=" + key.recoveryCode()});
        };
        const DatabaseKey key = shop.first.replica->source().key;
        QVERIFY(restore(file, DatabaseKey::generate()).messages.contains("does not open"));
        QByteArray torn = readFile(file);
        const Finished refused =
            restore(writeFile(other.path("torn"), torn.replace(torn.size() - 100, 4, "torn")), key);
        QVERIFY2(refused.messages.contains("is damaged"), qPrintable(refused.messages));
        QCOMPARE(restore(file, key).field("till"), "MAIN01");
        QVERIFY(restore(file, key).messages.contains("empty folder"));
        QCOMPARE(other.run({"products", "--search", "earl"}).field("stock"), "99");
        QCOMPARE(other.run({"sync"}).field("pending"), "0");
        QCOMPARE(other.run({"sell"}, R"({"lines": [{"sku": "BUN"}]})").field("receipt").left(6), "MAIN03");
        QCOMPARE(other.run({"sales"}).objects().size(), 3);
        QVERIFY(QFileInfo::exists(other.run({"backup"}).field("file")));
    }
};

EVERTILL_TEST(DamageTest)

} // namespace evertill

#include "DamageTest.moc"
