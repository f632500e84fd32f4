#include "models/schema/ShopSchema.h"
#include "models/shop/setup/AfterRebuild.h"
#include "models/shop/setup/TillBackups.h"
#include "models/shop/shifts/Shifts.h"
#include "sync/replica/recovery/IdentityFile.h"
#include "sync/replica/recovery/PageFile.h"
#include "tests/support/FullDisk.h"
#include "tests/support/TestTill.h"

#include <QDir>
#include <QtEndian>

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

    static QList<qsizetype> everyPage(TestTill &till)
    {
        till.close();
        QList<qsizetype> pages(QFileInfo(database(till)).size() / pageBytes);
        std::iota(pages.begin(), pages.end(), 1);
        return pages;
    }

    /// Closes the till, and opens it again afterwards.
    template <class Work>
    static auto withPages(TestTill &till, Work work)
    {
        const ReplicaSource source = till.replica->source();
        till.close();
        const auto found = [&] {
            PageFile file(source.path, source.key, {});
            return work(file);
        }();
        till.reopen();
        return found;
    }

    /// The pages at the ends of a b-tree, in the order of its rows.
    static QList<qsizetype> leavesUnder(PageFile &file, quint32 number)
    {
        const QByteArray page = file.page(number);
        if ((page.at(0) & 8) != 0)
            return {number};
        QList<qsizetype> leaves;
        for (qsizetype cell = 0; cell < qFromBigEndian<quint16>(page.data() + 3); ++cell) {
            const auto start = qFromBigEndian<quint16>(page.data() + 12 + 2 * cell);
            leaves << leavesUnder(file, qFromBigEndian<quint32>(page.data() + start));
        }
        return leaves << leavesUnder(file, qFromBigEndian<quint32>(page.data() + 8));
    }

    static QList<qsizetype> leavesOf(TestTill &till, const QString &table)
    {
        const auto root = quint32(rootPage(till, table));
        return withPages(till, [&](PageFile &file) { return leavesUnder(file, root); });
    }

    /// The page on which a long value of the outbox ends with `words`.
    static qsizetype lastPageWith(TestTill &till, const QByteArray &words)
    {
        return withPages(till, [&](PageFile &file) {
            quint32 number = file.pageCount();
            while (number > 0 && !(file.page(number).startsWith(QByteArray(4, 0)) && file.page(number).contains(words)))
                --number;
            return qsizetype(number);
        });
    }

    /// As the programs do.
    static Result<Rebuilt> start(TestTill &till)
    {
        till.close();
        return attempt([&] {
            Rebuilt told;
            till.folder = must(DataFolder::hold(till.folderPath(), shopSchema(), till.environment));
            till.folder->rebuildIfDamaged([&](Replica &replica, const Rebuilt &rebuilt) {
                told = rebuilt;
                finishRebuild(replica, rebuilt);
            });
            till.replica = must(till.folder->open(till.keyFile(), {}));
            return told;
        });
    }

    static Result<Backups::Backup> backUp(TestTill &till)
    {
        return Backups(till.replica->source()).make(*till.replica);
    }

    /// For damage that opening may not meet.
    static Rebuilt rebuild(TestTill &till)
    {
        Rebuilt rebuilt = must(start(till));
        return rebuilt.folder.isEmpty() && !backUp(till) ? must(start(till)) : rebuilt;
    }

private slots:
    void theEndOfALongValueIsDamageToo_data()
    {
        QTest::addColumn<bool>("isZeroed");
        QTest::newRow("spoiled") << false;
        QTest::newRow("nothing but zeros") << true;
    }

    void theEndOfALongValueIsDamageToo()
    {
        QFETCH(bool, isZeroed);
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill &till = shop.second;
        const QString words = QString("Loose leaf. ").repeated(1000).trimmed();
        till.set("TEA", {{"description", words}});
        const qsizetype last = lastPageWith(till, "Loose leaf.\"");
        QVERIFY(last > 0);
        QByteArray damaged = spoil(till, {last});
        if (isZeroed)
            writeFile(database(till), damaged.replace((last - 1) * pageBytes, pageBytes, QByteArray(pageBytes, 0)));
        must(start(till));
        QVERIFY_REFUSED(backUp(till), ErrorCode::Damaged, "start it again");
        QVERIFY_REFUSED(till.sync(), ErrorCode::Damaged, "start it again");
        QVERIFY(!must(start(till)).folder.isEmpty());
        must(till.sync());
        shop.syncBoth();
        QCOMPARE(shop.first.product("TEA").description, words);
        QCOMPARE(shop.first.status().conflicts, 0);
    }

    void whatTheServerHadAlreadyIsNotDoubledByBeingQueuedAgain()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill &till = shop.second;
        till.import("sku,name,price,stock\nFIG,Figs,2,30\n");
        till.set("JAM", {{"price", "7"}});
        till.sell({"FIG"});
        till.network.fault = [](const HttpRequest &, const auto &send) -> Result<HttpReply> {
            must(send());
            return failure(ErrorCode::Unreachable, "The reply is lost.");
        };
        QVERIFY(!till.sync());
        till.setOffline(false);
        till.sell({"FIG"});
        spoil(till, leavesOf(till, "sync_outbox"));
        QVERIFY(!rebuild(till).mayLackWork);
        QCOMPARE(till.count("sync_outbox WHERE kind = 'sale'"), 2);
        shop.syncBoth();
        QCOMPARE(m_server.sql(shop.tenant,
                              "SELECT (SELECT count(*) FROM sales WHERE OURS), (SELECT count(*) FROM devices"
                              " WHERE OURS), count(*), max(price) FROM products WHERE OURS"),
                 "2|2|4|7");
        QCOMPARE(till.stock("FIG") + QString::number(till.status().conflicts + till.status().rejected), "280");
        QVERIFY2(till.verify().matches(), qPrintable(till.verify().describe()));
    }

    void aSaleThatIsLostFromBothIsNamedAndNeverSentInPart()
    {
        TestTill till;
        till.found();
        for (int count = 0; count < 60; ++count)
            till.sell({"TEA", "JAM"});
        spoil(till, leavesOf(till, "sync_outbox").mid(2)
                        << leavesOf(till, "sale_lines").at(2) << leavesOf(till, "sales").last());
        QVERIFY(rebuild(till).mayLackWork);
        till.reopen();
        const QString news = takeRebuildNews(*till.replica);
        QCOMPARE(takeRebuildNews(*till.replica), "");

        const TestServer::Tenant tenant = m_server.newTenant();
        must(till.join(m_server, tenant.code));
        const QStringList sent =
            m_server
                .sql(tenant, "SELECT right(receipt, 4)::int FROM sales WHERE OURS AND total = (SELECT sum(amount)"
                             " FROM sale_lines WHERE sale_id = sales.id)")
                .split(u'\n');
        QCOMPARE(m_server.sql(tenant, "SELECT count(*) FROM sales WHERE OURS").toInt(), sent.size());
        QSet<int> named;
        for (const QString &span : news.section("rung again: ", 1).chopped(1).split(", ")) {
            for (int number = span.section(u' ', 0, 0).right(4).toInt(); number <= span.right(4).toInt(); ++number)
                named << number;
        }
        QVERIFY(named.contains(60) && sent.size() > 20);
        for (int number = 1; number <= 60; ++number)
            QVERIFY2(named.contains(number) != sent.contains(QString::number(number)), qPrintable(news));
    }

    void mendingSendsWhatOnlyTheTillHas()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill &till = shop.second;
        till.import("sku,name,price,stock\nFIG,Figs,2,30\n");
        till.clock.advance(1s);
        till.sell({"FIG"});
        // As a rebuild by release 0.1.0 could leave it.
        must(till.replica->write([](Transaction &transaction) {
            for (const char *statement : {"DELETE FROM sync_outbox", "DELETE FROM sync_unconfirmed_sums",
                                          "UPDATE stock_level SET unconfirmed = 0"})
                transaction.sql.run(statement);
        }));
        QVERIFY(till.verify(Verifier::Mode::Repair).describe().contains("The next sync offers"));
        must(till.sync());
        shop.syncBoth();
        QCOMPARE(shop.first.stock("FIG") + QString::number(shop.first.receipts().size()), "291");
        QVERIFY2(till.verify().matches(), qPrintable(till.verify().describe()));
    }

    void aTruncatedFileKeepsWhatIsInItsLog()
    {
        TestTill till;
        till.found();
        till.reopen();
        till.sell({"TEA"});
        const QTemporaryDir crashed;
        copyFolder(till.folderPath(), crashed.path());
        till.close();
        copyFolder(crashed.path(), till.folderPath());
        QVERIFY(QFile::resize(database(till), QFileInfo(database(till)).size() * 2 / 3));
        QVERIFY(!rebuild(till).folder.isEmpty());
        QCOMPARE(till.receipts().size(), 1);
    }

    void aBackupMadeWithTheClockAheadIsNotTheNewest()
    {
        TestTill till;
        till.found();
        till.sell({"TEA"});
        till.clock.set("2031-01-01T10:00:00.000Z");
        const QString misdated = must(backUp(till)).path;
        till.clock.set("2026-03-15T10:00:00.000Z");
        for (int day = 0; day < limits::backupsKept; ++day) {
            QVERIFY(QFile::exists(misdated) && Backups(till.replica->source()).isDue(till.clock.now()));
            till.sell({"JAM"});
            QCOMPARE(Backups(till.replica->source()).list().size(), day + 1);
            const QString made = must(backUp(till)).path;
            QCOMPARE(Backups(till.replica->source()).list().first().path, made);
            till.clock.advance(24h);
        }
        QVERIFY(!QFile::exists(misdated));
        spoil(till, everyPage(till));
        must(start(till));
        QCOMPARE(till.receipts().size(), 8);
    }

    void anEmptyFileIsStillATill()
    {
        TestTill till;
        till.found();
        till.sell({"TEA"});
        must(backUp(till));
        till.close();
        // A lone till of release 0.1.0 has no identity file.
        QFile::remove(identityFilePath(database(till)));
        writeFile(database(till), {});
        QVERIFY_REFUSED(must(DataFolder::hold(till.folderPath(), shopSchema(), till.environment))
                            ->create({KeyKeeper::Kind::File, till.keyFile()}),
                        ErrorCode::Invalid, "already holds");
        QVERIFY(must(start(till)).mayLackWork);
        QCOMPARE(till.receipts().size(), 1);
    }

    void anotherShopWithTheSameKeyLeavesItsBackupsAlone()
    {
        TestTill till;
        till.found();
        const QTemporaryDir stick;
        must(Backups(till.replica->source()).chooseFolder(stick.path()));
        const QString old = must(backUp(till)).path;
        till.close();
        QVERIFY(QDir(till.folderPath()).removeRecursively());
        till.folder = must(DataFolder::hold(till.folderPath(), shopSchema(), till.environment));
        till.replica = must(till.folder->create({KeyKeeper::Kind::File, till.keyFile()}));
        till.found();
        must(Backups(till.replica->source()).chooseFolder(stick.path()));
        for (int day = 0; day <= limits::backupsKept; ++day) {
            till.clock.advance(24h);
            must(backUp(till));
        }
        QVERIFY(QFile::exists(old));
        QCOMPARE(QDir(stick.path()).entryList(QDir::Files).size(), limits::backupsKept + 1);
    }

    void onAFullDiskUnsentSalesStillLeave()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill &till = shop.second;
        for (int count = 0; count <= limits::entriesPerPush; ++count)
            till.sell({"BUN"});
        till.close();
        const FullDisk full(0, till.folderPath() + "/reserve");
        till.reopen();
        QVERIFY_REFUSED(ringSale(*till.replica, till.owner, till.basket({"TEA"}), {}), ErrorCode::DiskFull,
                        "disk is full");
        QVERIFY_REFUSED(till.sync(), ErrorCode::DiskFull, "disk is full");
        QCOMPARE(till.status().pending, 0);
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) FROM sales WHERE OURS"), "501");
    }

    void unsentSalesAreSavedFromEitherOfTheirTwoCopies_data()
    {
        QTest::addColumn<QString>("table");
        for (const char *table : {"sales", "sale_lines", "sync_outbox", "sync_verdicts", "products", "local_meta",
                                  "stock_level", "receipt_counters", "device_settings"})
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
        QVERIFY(!rebuilt.mayLackWork);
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
        spoil(till, everyPage(till));
        QVERIFY(must(start(till)).describe().contains("came from the backup"));
        QCOMPARE(till.receipts().size(), 1);
        must(till.sync());
        QCOMPARE(till.receipts().size(), 2);
        QVERIFY(till.verify().matches());

        // And with neither a database nor a backup, from the server alone.
        till.close();
        QVERIFY(QFile::remove(database(till)) && QDir(till.folderPath() + "/backups").removeRecursively());
        QVERIFY(!readFile(identityFilePath(database(till))).contains("127.0.0.1"));
        must(start(till));
        must(till.sync());
        QCOMPARE(till.stock("JAM") + QString::number(till.receipts().size()), "992");
        QVERIFY(till.verify().matches());
    }

    void withNothingToRebuildFromItIsLeftAsItIs()
    {
        TestTill till;
        till.found();
        const QByteArray damaged = spoil(till, everyPage(till));
        QVERIFY_REFUSED(start(till), ErrorCode::Damaged, "no backup or server");
        QCOMPARE(readFile(database(till)), damaged);
        QCOMPARE(QDir(till.folderPath()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList({"key.json", "reserve", "seat", "till.db", "till.lock"}));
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
