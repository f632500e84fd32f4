#include "sync/replica/recovery/Backups.h"
#include "tests/window/WindowDriver.h"

#include <QDir>

namespace evertill {

class RecoveryWindowTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static void signIn(WindowDriver &window)
    {
        window.fill("email", ownerEmail);
        window.fill("password", ownerPassword);
        window.press(Qt::Key_Return);
        window.await("syncChip");
    }

private slots:
    void anOwnerBacksUpAndRestoresOnAnotherMachine()
    {
        TestTill till;
        till.found();
        till.sell({"TEA"});
        const QString code = till.replica->source().key.recoveryCode();
        const QTemporaryDir stick;
        {
            WindowDriver window(till);
            window.resize(1024, 768);
            window.click("syncChip");
            QTRY_MENTIONS(window, "latestBackup", "None yet");
            window.fill("backupFolder", stick.filePath("missing"));
            window.click("backUpNow");
            QTRY_MENTIONS(window, "backupProblem", "Choose a folder that exists");
            window.fill("backupFolder", stick.path());
            window.click("backUpNow");
            QTRY_MENTIONS(window, "latestBackup", "Last made");
            window.photograph("backups");
        }

        const QTemporaryDir other;
        WindowDriver window(other.filePath("till"), other.filePath("key"), till.environment);
        window.resize(1024, 768);
        window.photograph("welcome");
        window.click("restoreBackup");
        window.enter(QDir(stick.path()).entryInfoList(QDir::Files).value(0).filePath());
        window.enter(DatabaseKey::generate().recoveryCode());
        QTRY_MENTIONS(window, "error", "does not open");
        window.photograph("restore");
        window.fill("restoreCode", code);
        window.click("restore");
        signIn(window);
        window.scan(teaCode);
        QTRY_SHOWS(window, "total", "£3.10");
    }

    void aDamagedTillRebuildsItselfFromTheServer()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        shop.second.close();
        writeFile(shop.second.folderPath() + "/till.db", QByteArray(8192, 'x'));
        WindowDriver window(shop.second.folderPath(), shop.second.keyFile());
        window.await("password");
        QTRY_MENTIONS(window, "error", "has been rebuilt");
        window.photograph("rebuilt");
        signIn(window);
        window.scan(teaCode);
        QTRY_SHOWS(window, "total", "£3.10");
    }

    void aRebuiltTillWaitsForItsServerAndOffersNoNewShop()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        shop.second.close();
        writeFile(shop.second.folderPath() + "/till.db", {});
        m_server.stop();
        WindowDriver window(shop.second.folderPath(), shop.second.keyFile());
        QTRY_HAS(window, "fetchAgain", "enabled", true);
        QVERIFY(!window.shows("newShop"));
        window.photograph("awaiting-shop");
        m_server.start();
        window.click("fetchAgain");
        QTRY_MENTIONS(window, "error", "has been rebuilt");
        signIn(window);
    }

    void aForgottenTillIsEnrolledAgain()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        const QString dump = m_server.run({"backup", shop.first.path("dump")}).field("file");
        TestTill late;
        late.setRightTime();
        must(late.join(m_server, m_server.invite(shop.tenant)));
        late.sell({"TEA"});
        must(late.sync());
        m_server.run({"restore", dump, "--replace"}).field("restored");

        WindowDriver window(late);
        window.resize(1024, 768);
        QTRY_SHOWS(window, "syncChip", "Sync problem");
        window.click("syncChip");
        window.photograph("forgotten-till");
        window.click("enrolAgain");
        window.fill("code", m_server.invite(shop.tenant));
        window.fill("password", ownerPassword);
        window.photograph("enrol-again");
        window.click("join");
        QTRY_SHOWS(window, "syncChip", "All synced");
        QCOMPARE(m_server.sql(shop.tenant, "SELECT left(receipt, 6) FROM sales WHERE OURS"), "MAIN03");
        window.click("reviewBadge");
        QTRY_SHOWS(window, "reviewHeadline", "The server has gone back to an earlier state");
        window.photograph("restored-notice");
    }

    void aManagerSetsATillUpAndLaterMovesItWithItsRecoveryCode()
    {
        TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        for (const char *name : {"manager", "deputy"})
            shop.first.hire(name, Role::Manager);
        const QTemporaryDir home;
        WindowDriver window(home.filePath("till"), home.filePath("key"));
        const auto changeTo = [&](const QString &name) {
            window.click("menu");
            window.click("signOut");
            window.click("otherWay");
            window.fill("email", name + "@shop.example");
            window.fill("password", ownerPassword);
            window.press(Qt::Key_Return);
        };
        const auto noteCode = [&] {
            const QString shown = window.await("recoveryCode")->property("text").toString().simplified();
            window.click("writtenDown");
            window.click("startSelling");
            return shown;
        };
        window.resize(1024, 768);
        window.click("joinServer");
        window.fill("server", server.tlsUrl());
        window.fill("code", server.invite(shop.tenant));
        window.fill("email", "manager@shop.example");
        window.fill("password", ownerPassword);
        window.click("join");
        const QString code = noteCode();
        changeTo("deputy");
        window.click("syncChip");
        QTRY_MENTIONS(window, "recoveryCodeNotice", "recovery code");
        QVERIFY(!window.shows("enrolAgain"));

        server.sql(shop.tenant, "DELETE FROM server_identity");
        server.stop();
        server.start();
        window.click("syncAction");
        QTRY_MENTIONS(window, "syncExplanation", "The server has moved");
        window.photograph("other-certificate");
        window.click("enrolAgain");
        window.fill("code", server.invite(shop.tenant));
        window.fill("password", ownerPassword);
        window.click("join");
        QTRY_MENTIONS(window, "error", "recovery code");
        window.photograph("server-moved");
        window.fill("moveRecoveryCode", code);
        window.click("join");
        QTRY_SHOWS(window, "syncChip", "All synced");

        changeTo("owner");
        QCOMPARE(noteCode(), code);
        changeTo("owner");
        window.click("syncChip");
        window.await("latestBackup");
        QVERIFY(!window.shows("recoveryCodeNotice"));
    }

    void aShopsOwnFieldsAppearInTheProductForm()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        m_server.run({"field", "add", shop.tenant.id, "x_origin", "--label", "Country of origin"}).field("additions");
        m_server.run({"field", "add", shop.tenant.id, "x_shelf", "--label", "Shelf", "--type", "integer"})
            .field("additions");
        must(shop.second.sync());
        shop.second.set("TEA", {{"x_origin", "Sri Lanka"}, {"price", "3.20"}});
        must(shop.second.sync());

        WindowDriver window(shop.first);
        QTRY_COMPARE_WITH_TIMEOUT(window.property("tile Earl Grey tea", "price").toString(), "£3.20", patienceMs);
        window.press(Qt::Key_Down);
        window.press(Qt::Key_Right);
        window.press(Qt::Key_Right);
        window.press(Qt::Key_E, Qt::ControlModifier);
        QTRY_SHOWS(window, "x_origin", "Sri Lanka");
        window.fill("x_shelf", "top");
        window.click("submit");
        QTRY_SHOWS(window, "formProblem", "Shelf must be a whole number.");
        window.photograph("own-fields");
        window.fill("x_shelf", "12");
        window.click("submit");
        QTRY_COMPARE_WITH_TIMEOUT(
            m_server.sql(shop.tenant, "SELECT x_origin, x_shelf FROM products WHERE OURS AND sku = 'TEA'"),
            "Sri Lanka|12", patienceMs);

        // No other shop has them.
        TwoTills other(m_server);
        QVERIFY(!other.first.replica->schema().table(u"products").column(u"x_origin"));
    }
};

EVERTILL_TEST(RecoveryWindowTest)

} // namespace evertill

#include "RecoveryWindowTest.moc"
