#include "tests/window/WindowDriver.h"

namespace evertill {

class SetupFlowTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_home;

    QString folder() const { return m_home->filePath("till"); }

    static void describeShop(WindowDriver &window)
    {
        window.click("newShop");
        window.type("Corner Shop");
        window.click("timezone");
        window.type("lond");
        window.photograph("setup-timezone");
        window.fill("ownerName", "Owner");
        window.fill("email", ownerEmail);
        window.fill("password", ownerPassword);
        window.fill("passwordAgain", ownerPassword);
    }

    static QString noteRecoveryCode(WindowDriver &window)
    {
        window.await("recoveryCode");
        window.photograph("recovery-code");
        QString code = window.text("recoveryCode");
        window.click("writtenDown");
        window.click("startSelling");
        return code;
    }

    static void fillJoinForm(WindowDriver &window, const TestServer &server, const QString &code)
    {
        window.fill("server", server.url());
        window.fill("code", code);
        window.fill("email", ownerEmail);
        window.fill("password", ownerPassword);
    }

    void importProducts(WindowDriver &window, const QByteArray &csv)
    {
        window.click("importFirstProducts");
        window.fill("path", writeFile(m_home->filePath("products.csv"), csv));
        window.click("previewImport");
        window.click("startImport");
        window.await("startSelling");
    }

private slots:
    void init() { m_home = std::make_unique<QTemporaryDir>(); }

    void fromFirstRunThroughAnOutageAndBack()
    {
        TestServer server;
        const auto tenant = server.newTenant();
        WindowDriver window(folder(), m_home->filePath("till.key"));
        window.await("newShop");
        window.photograph("welcome");
        describeShop(window);
        QTRY_SHOWS(window, "timezone", "Europe/London");
        QTRY_SHOWS(window, "currency", "GBP");
        window.photograph("setup-shop");
        window.click("createShop");
        noteRecoveryCode(window);

        QTRY_SHOWS(window, "syncChip", "Working alone");
        window.photograph("no-products");
        importProducts(window, threeProducts + QByteArray("BAD,Mystery box,lots,,\n"));
        QTRY_SHOWS(window, "importSummary", "Imported: 3 new, 0 updated, 0 unchanged.");
        window.click("choose Problems: 1");
        QTRY_HAS(window, "importProblems", "count", 1);
        window.photograph("import");
        window.click("startSelling");

        window.click("syncChip");
        window.click("syncAction");
        fillJoinForm(window, server, tenant.code);
        window.photograph("join-later");
        window.click("join");
        QTRY_SHOWS(window, "syncChip", "All synced");
        QVERIFY(!window.shows("join"));
        window.scan("4006381333931");
        window.click("pay");
        window.click("exactCash");
        QTRY_COMPARE_WITH_TIMEOUT(server.sql(tenant, "SELECT total, created_offline FROM sales"), "3.10|f", patienceMs);

        QCOMPARE(server.stop(), 0);
        QTRY_MENTIONS(window, "syncChip", "Offline");
        for (const char *tender : {"card", "note £5.00"}) {
            window.scan("036000291452");
            window.click("pay");
            window.click(tender);
        }
        QTRY_SHOWS(window, "outcomeAmount", "£2.50");
        QTRY_SHOWS(window, "syncChip", "Offline, 2 sales waiting");
        QTRY_VERIFY_WITH_TIMEOUT(window.text("lastSuccess").startsWith("Last synced"), patienceMs);
        window.click("syncChip");
        window.photograph("offline");

        server.start();
        window.click("syncAction");
        QTRY_SHOWS(window, "syncChip", "All synced");
        QCOMPARE(server.sql(tenant, "SELECT count(*), sum(total), count(*) FILTER (WHERE created_offline) FROM sales"),
                 "3|8.10|2");
        window.click("showSell");
        QTRY_HAS(window, "tile Damson jam", "stock", "98 in stock");

        server.sql(tenant, "DELETE FROM devices");
        window.press(Qt::Key_F5);
        QTRY_SHOWS(window, "syncChip", "Sync problem");
        window.click("syncChip");
        QTRY_MENTIONS(window, "syncExplanation", "does not know this till");
    }

    void aSecondTillJoinsAndSeesTheFirstOnesSales()
    {
        const TestServer server;
        TwoTills shop(server);
        WindowDriver window(folder(), m_home->filePath("till.key"));
        window.click("joinServer");
        fillJoinForm(window, server, "AAAA-AAAA-AAAA-AAAA");
        window.click("join");
        QTRY_MENTIONS(window, "error", "does not know that code");
        window.photograph("join");
        window.fill("code", server.invite(shop.tenant));
        window.click("join");
        noteRecoveryCode(window);

        window.click("showSales");
        window.photograph("no-sales");
        const Sale sale = shop.first.sell({"TEA", "TEA"});
        must(shop.first.sync());
        QCOMPARE(window.await("sale " + sale.receipt)->property("till"), "Till MAIN01");
        QTRY_VERIFY_WITH_TIMEOUT(window.property("chosenReceipt", "count").toInt() > 5, patienceMs);
        window.click("showSell");
        QTRY_COMPARE_WITH_TIMEOUT(window.property("tile Earl Grey tea", "stock"), "98 in stock", patienceMs);
    }

    void withNoKeychainItAsksForAPassphrase()
    {
        QString code;
        {
            WindowDriver window(folder(), {});
            describeShop(window);
            window.fill("passwordAgain", "something else");
            window.click("createShop");
            QTRY_MENTIONS(window, "error", "passwords differ");
            window.photograph("setup-mistake");
            window.fill("passwordAgain", ownerPassword);
            window.click("createShop");
            window.fill("passphrase", "open sesame");
            QVERIFY(!QFile::exists(folder() + "/till.db"));
            window.fill("passphraseAgain", "open barley");
            window.click("keepKey");
            QTRY_MENTIONS(window, "keeperError", "passphrases differ");
            window.photograph("keeper");
            window.fill("passphraseAgain", "open sesame");
            window.click("keepKey");
            code = noteRecoveryCode(window);
        }
        {
            WindowDriver window(folder(), {});
            window.await("unlockPassphrase");
            window.type("open barley");
            window.press(Qt::Key_Return);
            QTRY_MENTIONS(window, "error", "not this till's passphrase");
            window.photograph("unlock");
            window.type("open sesame");
            window.press(Qt::Key_Return);
            window.fill("password", "guess");
            window.click("signIn");
            QTRY_MENTIONS(window, "error", "do not match");
            window.photograph("sign-in");
        }
        {
            WindowDriver window(folder(), {});
            window.click("useRecoveryCode");
            window.fill("recoveryCodeEntry", code.simplified());
            window.click("unlock");
            window.click("useKeyFile");
            window.fill("keyFile", m_home->filePath("new.key"));
            window.click("keepKey");
            window.await("signIn");
        }
        WindowDriver window(folder(), {});
        window.fill("password", ownerPassword);
        window.click("signIn");
        window.await("noProducts");
    }

    void saysWhyItCannotOpen()
    {
        TestTill till;
        till.found();
        {
            WindowDriver window(till.folderPath(), till.keyFile());
            QTRY_MENTIONS(window, "error", "Another Evertill program");
            window.photograph("in-use");
            till.close();
            window.click("unlock");
            window.await("signIn");
        }
        const WindowDriver window(till.folderPath(), writeFile(m_home->filePath("wrong.key"), QByteArray(64, 'a')));
        QTRY_MENTIONS(window, "error", "That key does not open");
        QVERIFY(!window.shows("newShop"));
    }

    void theDemoLeavesTheTillAsItWas()
    {
        WindowDriver window(folder(), {});
        window.resize(1280, 800);
        window.click("tryDemo");
        for (const char *name :
             {"Baguette", "Butter croissant", "Butter croissant", "Cinnamon bun", "Americano", "Avocado"})
            window.click(QString("tile ") + name);
        QTRY_SHOWS(window, "total", "£12.80");
        window.photograph("sell");
        window.click("pay");
        window.photograph("pay");
        window.click("note £20.00");
        window.photograph("change");
        window.click("showSales");
        window.photograph("receipts");
        window.click("showSell");
        window.click("menu");
        window.photograph("menu");
        window.click("showPreferences");
        window.click("switchTheme");
        window.click("closeSheet");
        window.click("category Drinks");
        window.click("tile Flat white");
        QVERIFY(window.window().color().lightness() < 64);
        window.click("menu");
        window.click("signOut");
        window.await("newShop");
        QVERIFY(!QFile::exists(folder() + "/till.db"));
    }
};

EVERTILL_TEST(SetupFlowTest)

} // namespace evertill

#include "SetupFlowTest.moc"
