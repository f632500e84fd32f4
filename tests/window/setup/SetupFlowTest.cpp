#include "app/till/WindowPlacement.h"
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
        window.fill("country", "united k");
        window.click("nextStep");
        QTRY_SHOWS(window, "timezone", "Europe/London");
        QTRY_SHOWS(window, "currency", "GBP");
        window.click("nextStep");
        window.click("nextStep");
        describeOwner(window);
    }

    static void describeOwner(WindowDriver &window)
    {
        window.fill("ownerName", "Owner");
        window.fill("email", ownerEmail);
        window.fill("password", ownerPassword);
        window.fill("passwordAgain", ownerPassword);
        window.fill("ownerPin", usualPin);
        window.fill("ownerPinAgain", usualPin);
    }

    static void signInByPassword(WindowDriver &window, const QString &password)
    {
        window.click("otherWay");
        window.fill("email", ownerEmail);
        window.fill("password", password);
        window.click("signIn");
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

    static void closeTheDay(WindowDriver &window)
    {
        window.click("showShift");
        window.click("closeShift");
        window.enter("111,90");
        QTRY_MENTIONS(window, "shiftNotice", "the drawer is exact");
        window.photograph("z-report");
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
        window.click("createShop");
        noteRecoveryCode(window);
        window.click("closeSheet");

        QTRY_SHOWS(window, "syncChip", "Working alone");
        window.photograph("no-products");
        importProducts(window, threeProducts + QByteArray("BAD,Mystery box,lots,,\n"));
        QTRY_SHOWS(window, "importSummary", "Imported: 3 new, 0 updated, 0 unchanged.");
        window.click("choose Problems: 1");
        QTRY_HAS(window, "importProblems", "count", 1);
        window.photograph("import-problem");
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

    void fromFirstLaunchToATaxedSaleOfAnImportedProduct()
    {
        WindowDriver window(folder(), m_home->filePath("till.key"));
        window.click("newShop");
        window.type("Eckladen");
        window.fill("country", "germ");
        window.fill("address", "Torstraße 1");
        window.fill("postcode", "10119");
        window.fill("city", "Berlin");
        window.photograph("setup-shop");
        window.press(Qt::Key_Return);
        QTRY_MENTIONS(window, "moneyExample", "1.250,00\u00a0€");
        window.fill("currency", "BGN");
        window.click("nextStep");
        QTRY_MENTIONS(window, "error", "withdrawn");
        window.fill("currency", "EUR");
        window.fill("locale", "Deutsch");
        window.press(Qt::Key_Tab);
        QTRY_MENTIONS(window, "locale", "de_DE");
        window.photograph("setup-money");
        window.click("nextStep");

        QTRY_SHOWS(window, "usualTax", "19");
        QTRY_MENTIONS(window, "taxExample", "of which 1,60\u00a0€ is tax");
        window.photograph("setup-tax");
        window.fill("usualTax", " ");
        window.click("nextStep");
        QTRY_MENTIONS(window, "error", "charges no tax");
        window.fill("usualTax", "19");
        window.click("nextStep");
        describeOwner(window);
        window.photograph("setup-owner");
        window.click("createShop");
        noteRecoveryCode(window);

        window.await("doStep 0");
        window.photograph("getting-started");
        window.click("skipStep 1");
        window.click("skipStep 2");
        QVERIFY(QDir().mkpath(m_home->filePath("stick")));
        window.chooseFile("chooseBackupFolder", m_home->filePath("stick"));
        window.click("doStep 0");
        window.fill("path", writeFile(m_home->filePath("items.csv"),
                                      "Handle,Title,Variant Price,Variant Taxable,Variant Barcode\n"
                                      "tee,Grüner Tee,11.90,true,4006381333931\n"));
        window.click("previewImport");
        window.click("startImport");
        window.await("startSelling");
        window.photograph("import");
        window.click("startSelling");
        QTRY_SHOWS(window, "gettingStarted", "Getting started: 4 of 5 done");
        window.click("noShift action");
        window.type("100");
        window.photograph("open-shift");
        window.click("submit");
        window.scan(teaCode);
        QTRY_SHOWS(window, "taxNote", "Includes 1,90\u00a0€ tax");
        window.click("pay");
        window.click("exactCash");
        QTRY_SHOWS(window, "gettingStarted", "Your shop is ready.");
        window.photograph("first-sale");
        window.click("gettingStarted action");
        QTRY_VERIFY_WITH_TIMEOUT(!window.shows("gettingStarted"), patienceMs);
        closeTheDay(window);

        window.press(Qt::Key_5, Qt::ControlModifier);
        window.click("section Products");
        window.scan(teaCode);
        window.click("editProduct");
        window.click("tax MwSt 7%", 2);
        window.click("submit");
        QTRY_MENTIONS(window, "productFacts", "€ · MwSt 7% · 4006381333931");
        window.click("editProduct");
        window.click("secondTax");
        window.click("tax MwSt 19%");
        window.photograph("two-taxes");
        window.click("submit");
        QTRY_MENTIONS(window, "productFacts", "MwSt 19%");
        QVERIFY(window.text("productFacts").contains("MwSt 7%"));

        window.click("menu");
        window.click("showSettings");
        window.fill("locale", "english, ire");
        window.press(Qt::Key_Return);
        window.photograph("settings-locale");
        window.click("saveShopSettings");
        window.click("showSell");
        QTRY_HAS(window, "tile Grüner Tee", "price", "€11.90");
    }

    void theWindowFitsItsScreenAndRemembersHowItWasLeft()
    {
        QVERIFY(QDir().mkpath(folder()));
        const WindowPlacement first = WindowPlacement::within({1366, 728}, Preferences(folder()));
        QVERIFY(first.isMaximised && first.size.height() <= 728 - 40);
        QVERIFY(!WindowPlacement::within({1920, 1040}, Preferences(folder())).isMaximised);
        {
            WindowDriver window(folder(), {});
            window.resize(1100, 700);
            window.close();
        }
        QCOMPARE(WindowPlacement::within({1920, 1040}, Preferences(folder())).size, QSize(1100, 700));
        {
            const WindowDriver window(folder(), {});
            window.window().showMaximized();
        }
        const TillWindow again(folder(), {}, Environment::system());
        QCOMPARE(again.window()->windowState(), Qt::WindowMaximized);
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
            signInByPassword(window, "guess");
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
            window.await("otherWay");
        }
        WindowDriver window(folder(), {});
        signInByPassword(window, ownerPassword);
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
        for (const char *name : {"Baguette", "Butter croissant", "Butter croissant", "Cinnamon bun", "Americano"})
            window.click(QString("tile ") + name);
        window.click("modifier Extra shot");
        window.photograph("modifiers");
        window.click("confirmModifiers");
        QTRY_SHOWS(window, "total", "£11.10");
        window.photograph("sell");
        window.click("pay");
        window.photograph("pay");
        window.click("note £20.00");
        window.photograph("change");
        window.click("showSales");
        window.photograph("receipts");
        window.click("showSell");
        window.click("tile Baguette");
        window.click("pay");
        window.click("card");
        window.await("terminalAmount");
        QTRY_SHOWS(window, "outcomeLabel", "Paid by card");
        window.click("menu");
        window.photograph("menu");
        window.click("showPreferences");
        window.click("switchTheme");
        window.click("closeSheet");
        window.click("category Drinks");
        window.click("tile Cloudy apple juice");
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
