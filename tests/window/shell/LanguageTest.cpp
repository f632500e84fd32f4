#include "models/system/Language.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/TypedText.h"
#include "tests/window/Catalogues.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

class LanguageTest : public QObject
{
    Q_OBJECT

    /// What a translation must carry over: places for values, options and environment variables.
    static QStringList fixedParts(const QString &text)
    {
        static const QRegularExpression part(R"(%\d|--[a-z]+(-[a-z]+)*|EVERTILL_[A-Z_]+)");
        QStringList parts;
        for (const QRegularExpressionMatch &match : part.globalMatch(text))
            parts << match.captured();
        parts.sort();
        return parts;
    }

private slots:
    void cleanup() { useLanguage("en"); }

    void everyTextIsTranslatedAndKeepsItsValues()
    {
        for (const QString &language : languageCodes().mid(1)) {
            QCOMPARE(useLanguage(language), language);
            const QList<Translation> translations = readCatalogue(language);
            QVERIFY(translations.size() > 1000);
            for (const Translation &each : translations) {
                QCOMPARE(
                    QCoreApplication::translate(each.context.toUtf8(), each.source.toUtf8(), each.comment.toUtf8()),
                    each.text);
                QVERIFY2(fixedParts(each.text) == fixedParts(each.source), qPrintable(each.text));
            }
        }
    }

    void aTillChangesLanguageInTheMiddleOfASaleAndRemembers()
    {
        TestTill till;
        NewShop shop = TestTill::usualShop();
        shop.currency = "EUR";
        shop.timezone = "Europe/Berlin";
        shop.locale = "de_DE";
        till.found(shop);
        {
            WindowDriver window(till);
            window.scan(teaCode);
            window.click("menu");
            window.click("showPreferences");
            window.click("choose Deutsch");
            QTRY_SHOWS(window, "showSell", "Verkauf");
            window.photograph("preferences");
            window.press(Qt::Key_Escape);
            QTRY_HAS(window, "tile Damson jam", "stock", "100 auf Lager");
            window.enter("jam");
            QTRY_SHOWS(window, "total", "5,60\u00a0€");
            window.photograph("german-sell");
            window.click("pay");
            window.photograph("german-pay");
            window.click("exactCash");
            for (const char *page : {"showSales", "showCustomers", "showShift", "syncChip"}) {
                window.click(page);
                window.photograph(QString("german-") + page);
            }
        }
        useLanguage("en");
        const WindowDriver window(till.folderPath(), till.keyFile(), till.environment);
        QTRY_SHOWS(window, "signIn", "Anmelden");
    }

    void theCommandLineFollowsTheSystemButItsJsonDoesNot()
    {
        const CliTill till;
        till.open(threeProducts);
        const QStringList spanish{"LC_ALL=es_ES.UTF-8"};
        const Finished sold =
            runProgram(till.command({"sell"}), R"({"lines": [{"sku": "TEA", "qty": "1.5"}]})", spanish);
        QCOMPARE(sold.field("total"), "4.65");
        QCOMPARE(runProgram(till.command({"status"}), {}, spanish).field("state"), "offline");
        QVERIFY(runProgram({programPath("evertill-server"), "--help"}, {}, spanish).output.startsWith("Uso: "));
        QVERIFY(runProgram({programPath("evertill-cli"), "--help"}, {}, {"LC_ALL=fr_FR.UTF-8"})
                    .output.startsWith("Usage: "));
    }

    void tillsOfTwoLanguagesMakeOneTax()
    {
        TestServer server;
        TwoTills tills(server);
        tills.first.import("sku,name,price,tax\nA,Ale,1,19%\n");
        useLanguage("de");
        tills.second.import("sku,name,price,tax\nB,Bier,1,19%\n");
        tills.syncBoth();
        QCOMPARE(tills.first.count("taxes"), 1);
    }

    void daysAreWrittenAsInTheShopsCountry()
    {
        const QDate day(2026, 12, 18);
        QCOMPARE(dayAndMonth(day, QLocale("de_DE")), "18. Dez.");
        QCOMPARE(dayAndMonth(day, QLocale("en_US")), "Dec 18");
        QCOMPARE(weekdayAndDate(day, QLocale("de_DE")), "Fr., 18. Dez. 2026");
    }

    void aShopMayWriteAmountsUnlikeItsTimeZone()
    {
        const QTemporaryDir home;
        WindowDriver window(home.filePath("till"), home.filePath("key"));
        window.click("newShop");
        window.fill("shopName", "Kiosque");
        window.fill("country", "switz");
        window.click("nextStep");
        QTRY_MENTIONS(window, "locale", "de_CH");
        window.fill("locale", "suisse");
        window.press(Qt::Key_Return);
        QTRY_MENTIONS(window, "locale", "fr_CH");
        window.click("nextStep");
        window.click("nextStep");
        window.fill("ownerPin", usualPin);
        window.fill("ownerPinAgain", usualPin);
        window.fill("ownerName", "Owner");
        window.fill("email", ownerEmail);
        window.fill("password", ownerPassword);
        window.fill("passwordAgain", ownerPassword);
        window.click("createShop");
        window.click("writtenDown");
        window.click("startSelling");
        // In German the currency would come first.
        QTRY_VERIFY2_WITH_TIMEOUT(window.text("total").endsWith("CHF"), qPrintable(window.text("total")), patienceMs);
    }

    void wordsFollowTheLanguagesOwnRules()
    {
        QCOMPARE(withinSentence("Price") + withinSentence("SKU"), "priceSKU");
        useLanguage("de");
        QCOMPARE(withinSentence("Preis"), "Preis");
        QVERIFY(typedYesOrNo("Ja") && typedYesOrNo("yes") && !typedYesOrNo("nein"));
    }
};

EVERTILL_TEST(LanguageTest)

} // namespace evertill

#include "LanguageTest.moc"
