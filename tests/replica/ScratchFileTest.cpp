#include "sync/replica/database/ScratchFile.h"
#include "sync/replica/database/Indexes.h"
#include "tests/support/FullDisk.h"
#include "tests/support/TestTill.h"

#include <QDir>
#include <QRandomGenerator>

namespace evertill {

/// Sorts that are too large for memory, and the indexes that need them.
class ScratchFileTest : public QObject
{
    Q_OBJECT

    /// Ways into the files of `folder` that this process has open, and that have no name.
    static QStringList namelessIn(const QString &folder)
    {
        QStringList ways;
        for (const QFileInfo &open : QDir("/proc/self/fd").entryInfoList(QDir::System | QDir::Files)) {
            if (open.symLinkTarget().startsWith(folder) && open.symLinkTarget().endsWith(" (deleted)"))
                ways << open.filePath();
        }
        return ways;
    }

    /// Several times what a sort may then keep in memory.
    static void addManyCustomers(TestTill &till)
    {
        must(till.replica->write([](Transaction &transaction) {
            transaction.sql.run("PRAGMA cache_size = 10");
            pauseIndexes(transaction.sql, transaction.rows.schema().table(u"customers"));
            transaction.sql.run("WITH numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers LIMIT 30000)"
                                " INSERT INTO customers (id, name) SELECT n, 'Customer ' || hex(randomblob(60))"
                                " FROM numbers");
        }));
    }

    static bool lacksSome(TestTill &till)
    {
        return till.read(
            [](Transaction &transaction) { return lacksIndexes(transaction.sql, transaction.rows.schema()); });
    }

private slots:
    void itReadsBackWhatWasLastWritten()
    {
        const QTemporaryDir folder;
        ScratchFile file(folder.path());
        QRandomGenerator dice(1);
        std::vector<uchar> expected(60'000);
        qint64 end = 0;
        for (int round = 1; round < 200; ++round) {
            const std::vector<uchar> piece(dice.bounded(1, 10'000), uchar(round));
            const qint64 offset = dice.bounded(50'000);
            file.write(offset, piece);
            std::ranges::copy(piece, expected.begin() + offset);
            end = std::max(end, offset + qint64(piece.size()));
            QCOMPARE(file.size(), end);

            const qint64 start = dice.bounded(50'000);
            std::vector<uchar> read(dice.bounded(10'000), 255);
            file.read(start, read);
            QVERIFY(std::equal(read.begin(), read.end(), expected.begin() + start));
        }
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void itNeverLooksTheSameTwiceAndRefusesAChange()
    {
        const QTemporaryDir folder;
        ScratchFile file(folder.path());
        std::vector<uchar> bytes(100, 'x');
        file.write(0, bytes);
        const QString way = namelessIn(folder.path()).value(0);
        const QByteArray first = readFile(way);
        file.write(0, bytes);
        QVERIFY(readFile(way) != first);

        QFile onDisk(way);
        QVERIFY(onDisk.open(QIODevice::ReadWrite | QIODevice::Unbuffered));
        onDisk.write(first);
        QVERIFY_REFUSED(attempt([&] { file.read(0, bytes); }), ErrorCode::Storage, "cannot be used");
        QVERIFY_REFUSED(attempt([&] { const ScratchFile none(folder.filePath("missing")); }), ErrorCode::Storage,
                        "missing");
    }

    void aLargeSortLeavesNothingReadableOnTheDisk()
    {
        TestTill till;
        addManyCustomers(till);
        QByteArray onDisk;
        QStringList names;
        till.read([&](Transaction &transaction) {
            transaction.sql.run("PRAGMA temp_store = FILE");
            transaction.sql.each("SELECT name FROM customers ORDER BY name", {}, [&](const QSqlQuery &row) {
                if (names.isEmpty())
                    onDisk = readFile(namelessIn(till.folderPath()).value(0));
                names << row.value(0).toString();
            });
            return true;
        });
        QVERIFY(onDisk.size() > 3'000'000);
        QVERIFY(!onDisk.contains("Customer"));
        QCOMPARE(names.size(), 30'000);
        QVERIFY(std::ranges::is_sorted(names));
        QCOMPARE(namelessIn(till.folderPath()), QStringList());
    }

    void pausedIndexesComeBack_data()
    {
        QTest::addColumn<bool>("breaksOff");
        QTest::newRow("when asked") << false;
        QTest::newRow("at the next start") << true;
    }

    void pausedIndexesComeBack()
    {
        QFETCH(bool, breaksOff);
        TestTill till;
        QVERIFY(!lacksSome(till));
        addManyCustomers(till);
        QVERIFY(lacksSome(till));
        if (breaksOff)
            till.reopen();
        else
            must(till.replica->restoreIndexes());
        QVERIFY(!lacksSome(till));
        QCOMPARE(till.read([](Transaction &transaction) { return transaction.sql.value("PRAGMA integrity_check"); }),
                 "ok");
        QCOMPARE(till.read([](Transaction &transaction) { return transaction.sql.value("PRAGMA temp_store"); }), 2);
    }

    void aFullDiskLeavesTheIndexesForLater()
    {
        TestTill till;
        addManyCustomers(till);
        {
            const FullDisk full;
            QVERIFY_REFUSED(till.replica->restoreIndexes(), ErrorCode::DiskFull, "disk is full");
        }
        QCOMPARE(till.count("customers"), 30'000);
        must(till.replica->restoreIndexes());
        QVERIFY(!lacksSome(till));
    }
};

EVERTILL_TEST(ScratchFileTest)

} // namespace evertill

#include "ScratchFileTest.moc"
