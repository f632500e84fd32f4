#include "models/schema/ShopSchema.h"
#include "tests/support/TestTill.h"

#include <QDir>

namespace evertill {

class DataFolderTest : public QObject
{
    Q_OBJECT

    static std::unique_ptr<DataFolder> hold(const QString &path)
    {
        return must(DataFolder::hold(path, shopSchema(), Environment::system()));
    }

    static QMap<QString, QByteArray> filesIn(const QString &path)
    {
        QMap<QString, QByteArray> files;
        for (const QFileInfo &file : QDir(path).entryInfoList(QDir::Files | QDir::Hidden))
            files.insert(file.fileName(), readFile(file.filePath()));
        return files;
    }

private slots:
    void noFileShowsAProductName()
    {
        TestTill till;
        till.found();
        till.sell({"JAM"});
        // The files are read by another process: closing one here would drop SQLite's locks on it.
        const auto search = [&] {
            return runProgram({"grep", "-rilaE", "damson|d.a.m.s.o.n|SQLite format", till.folderPath()}).status;
        };
        QVERIFY(QFileInfo(till.folderPath() + "/till.db-wal").size() > 0);
        QCOMPARE(search(), 1);
        till.close();
        QCOMPARE(search(), 1);
        writeFile(till.folderPath() + "/control", "Damson jam");
        QCOMPARE(search(), 0);
    }

    void aWrongOrMissingKeyChangesNothing()
    {
        TestTill till;
        till.found();
        till.close();
        const auto before = filesIn(till.folderPath());
        const auto folder = hold(till.folderPath());
        const QString other = till.keyFile() + ".other";

        QVERIFY_REFUSED(folder->open(other, {}), ErrorCode::KeyUnavailable, "cannot be read");
        QVERIFY_REFUSED(folder->create({KeyKeeper::Kind::File, other}), ErrorCode::Invalid, "already holds");
        QVERIFY(!QFile::exists(other));
        QVERIFY_REFUSED(folder->open(writeFile(other, QByteArray(64, 'a')), {}), ErrorCode::WrongKey, "does not open");
        QVERIFY_REFUSED(folder->open(writeFile(other, "hello"), {}), ErrorCode::WrongKey, "64 hex digits");
        QVERIFY_REFUSED(folder->open({}, {}), ErrorCode::KeyUnavailable, "--key-file");
        QCOMPARE(filesIn(till.folderPath()), before);
        QVERIFY(folder->open(till.keyFile(), {}));
    }

    void aKeyFileIsItsOwnersAlone()
    {
        const TestTill till;
        QCOMPARE(runProgram({"stat", "-c", "%a", till.keyFile(), till.folderPath()}).output, "600\n700\n");
    }

    void oneProcessHoldsAFolder()
    {
        TestTill till;
        QVERIFY_REFUSED(DataFolder::hold(till.folderPath(), shopSchema(), till.environment), ErrorCode::FolderInUse,
                        "Another Evertill");
        till.close();
        QVERIFY(DataFolder::hold(till.folderPath(), shopSchema(), till.environment));
    }

    void aPassphraseKeepsTheKey()
    {
        const QTemporaryDir path;
        const auto folder = hold(path.path());
        QVERIFY_REFUSED(folder->create({KeyKeeper::Kind::Passphrase, "short"}), ErrorCode::Invalid, "at least 8");
        QVERIFY(!folder->hasDatabase());
        const QByteArray key = must(folder->create({KeyKeeper::Kind::Passphrase, "open sésame"}))->source().key.toHex();
        QVERIFY(!readFile(path.filePath("key.json")).contains(key));
        QVERIFY_REFUSED(folder->open({}, {}), ErrorCode::PassphraseNeeded, "passphrase");
        QVERIFY_REFUSED(folder->open({}, "open sesame"), ErrorCode::WrongKey, "not this till's passphrase");
        QCOMPARE(must(folder->open({}, "open se\u0301same"))->source().key.toHex(), key);
    }

    void theRecoveryCodeAloneOpensTheDatabase()
    {
        TestTill till;
        till.found();
        const QString code = till.replica->source().key.recoveryCode();
        till.close();
        QVERIFY(QFile::remove(till.keyFile()) && QFile::remove(till.folderPath() + "/key.json"));

        const KeyKeeper keeper{KeyKeeper::Kind::File, till.keyFile()};
        QString slip = code;
        slip[7] = slip[7] == u'A' ? u'B' : u'A';
        QVERIFY_REFUSED(hold(till.folderPath())->recover(slip, keeper), ErrorCode::WrongKey, "has a mistake");
        QVERIFY_REFUSED(hold(till.folderPath())->recover(DatabaseKey::generate().recoveryCode(), keeper),
                        ErrorCode::WrongKey, "does not open");
        QVERIFY(!QFile::exists(till.keyFile()));

        QVERIFY(hold(till.folderPath())->recover(code.toLower().replace(u'-', u' ').replace(u'0', u'o'), keeper));
        till.reopen();
        QCOMPARE(till.product("JAM").name, "Damson jam");
    }

    void aDamagedDatabaseIsLeftAlone()
    {
        TestTill till;
        till.found();
        till.close();
        const QString path = till.folderPath() + "/till.db";
        const QByteArray damaged = readFile(path).replace(200, 8, "scribble");
        writeFile(path, damaged);
        QVERIFY_REFUSED(hold(till.folderPath())->open(till.keyFile(), {}), ErrorCode::Damaged, "The key is right");
        QCOMPARE(readFile(path), damaged);
    }

    void aLogWithoutItsDatabaseIsNotErased()
    {
        const QTemporaryDir path;
        writeFile(path.filePath("till.db-wal"), "the last copy");
        const QString keyFile = writeFile(path.filePath("key"), QByteArray(64, 'a'));
        QVERIFY_REFUSED(hold(path.path())->create({KeyKeeper::Kind::File, keyFile}), ErrorCode::Invalid,
                        "already holds");
        QVERIFY_REFUSED(hold(path.path())->open(keyFile, {}), ErrorCode::Damaged, "missing or empty");
        QCOMPARE(readFile(path.filePath("till.db-wal")), "the last copy");
    }
};

EVERTILL_TEST(DataFolderTest)

} // namespace evertill

#include "DataFolderTest.moc"
