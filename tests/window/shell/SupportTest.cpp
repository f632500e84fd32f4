#include "models/system/LogFile.h"
#include "sync/protocol/Log.h"
#include "tests/window/WindowDriver.h"

#include <QDir>

#include <zip.h>

namespace evertill {

class SupportTest : public QObject
{
    Q_OBJECT

    static QMap<QString, QByteArray> unzipped(const QString &path)
    {
        QMap<QString, QByteArray> files;
        zip_t *archive = zip_open(path.toUtf8().constData(), ZIP_RDONLY, nullptr);
        for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index) {
            QByteArray bytes(LogFile::fullBytes, 0);
            zip_file_t *file = zip_fopen_index(archive, index, 0);
            files.insert(zip_get_name(archive, index, 0), bytes.first(zip_fread(file, bytes.data(), bytes.size())));
            zip_fclose(file);
        }
        zip_discard(archive);
        return files;
    }

private slots:
    void theLogKeepsItsNewestFilesAndNoMore()
    {
        const QTemporaryDir home;
        const QString folder = home.filePath("till");
        const ManualClock clock;
        const LogFile log(folder, clock);
        for (int line = 1; line <= 4000; ++line)
            logEvent(QString("line %1\n").arg(line) + QString(5000, u'x'));

        const QStringList files = LogFile::filesIn(folder);
        QCOMPARE(QDir(folder + "/log").entryList(QDir::Files).size(), LogFile::filesKept);
        QByteArrayList lines;
        for (const QString &file : files) {
            QVERIFY(QFileInfo(file).size() < LogFile::fullBytes + 2 * LogFile::longestLine);
            lines = readFile(file).trimmed().split('\n') + lines;
        }
        for (qsizetype place = 0; place < lines.size(); ++place)
            QVERIFY(lines[place].startsWith("2026-03-14T10:00:00.000Z line "
                                            + QByteArray::number(4001 - lines.size() + place) + " x"));
        QVERIFY(!(QFile::permissions(folder) & (QFile::ReadGroup | QFile::ReadOther | QFile::ExeOther)));
    }

    void aBundleTellsOfAnOutageAndOfNobody()
    {
        TestServer server;
        TwoTills tills(server, TwoTills::Clocks::Right);
        TestTill &till = tills.first;
        const QString token = till.token();
        const QString recoveryCode = till.replica->source().key.recoveryCode();
        const LogFile log(till.folderPath(), till.clock);
        QCOMPARE(server.stop(), 0);
        WindowDriver window(till);
        window.click("showCustomers");
        window.click("newCustomer");
        window.fill("name", "Hotel bar");
        window.fill("email", "bar@hotel.example");
        window.click("submit");
        window.scan(teaCode);
        window.click("pay");
        window.click("exactCash");
        QTRY_MENTIONS(window, "syncChip", "Offline");
        logFailure("Refused", {ErrorCode::Invalid, "Hotel bar is not allowed."});
        logEvent("Qt quotes bar@hotel.example and " + QDir::home().filePath("list.csv"));

        window.press(Qt::Key_F1);
        window.click("supportBundle");
        window.fill("path", till.keyFile());
        window.click("submit");
        QTRY_MENTIONS(window, "outcome", "is there already");
        window.photograph("support");
        window.fill("path", till.path("nowhere/bundle.zip"));
        window.click("submit");
        QTRY_MENTIONS(window, "outcome", "could not be saved");
        window.fill("path", till.path("bundle.zip"));
        window.click("submit");
        QTRY_MENTIONS(window, "outcome", "Saved as");

        const QMap<QString, QByteArray> files = unzipped(till.path("bundle.zip"));
        QCOMPARE(files.keys(), (QStringList{"about.json", "evertill.log"}));
        const QJsonValue about = QJsonDocument::fromJson(files["about.json"])["till"];
        QCOMPARE(about["rows"]["customers"], 1);
        QCOMPARE(about["rows"]["sales"], 1);
        QCOMPARE(about["state"], "offline");
        QCOMPARE(files["evertill.log"].count("Sync failed: unreachable."), 1);
        QVERIFY(files["evertill.log"].contains("Qt quotes (address) and "));
        const QString all = files.values().join();
        for (const QString &secret : QStringList{token, recoveryCode, readFile(till.keyFile()).trimmed(), ownerPassword,
                                                 ownerEmail, "Hotel", "hotel", "Earl Grey"})
            QVERIFY2(!all.contains(secret), qPrintable(secret));
    }

    void theProgramLogsAndTheCommandBundlesEvenWhileItRuns()
    {
        const CliTill till;
        till.open(threeProducts);
        QCOMPARE(till.run({"support-bundle", till.path("open.zip")}).objects().first()["opened"], true);
        QCOMPARE(QJsonDocument::fromJson(unzipped(till.path("open.zip"))["about.json"])["till"]["rows"]["products"], 3);
        QCOMPARE(till.run({"support-bundle", till.path("open.zip")}).status, 1);

        const auto program =
            startProgram({programPath("evertill"), "--kiosk", "--data", till.folder(), "--key-file", till.keyFile()},
                         {"QT_LOGGING_RULES=evertill.window.debug=true"});
        QByteArray said;
        QTRY_VERIFY_WITH_TIMEOUT((said += program->readAllStandardError()).contains("Showing SigningIn"), patienceMs);
        QVERIFY2(said.contains("1920 by 1080"), said);
        const Finished bundled = till.run({"support-bundle", till.path("held.zip")});
        program->terminate();
        QCOMPARE(finish(*program).status, 0);
        QCOMPARE(bundled.objects().first()["opened"], false);
        QVERIFY(unzipped(till.path("held.zip"))["evertill.log"].contains("has started, on xcb."));
    }
};

EVERTILL_TEST(SupportTest)

} // namespace evertill

#include "SupportTest.moc"
