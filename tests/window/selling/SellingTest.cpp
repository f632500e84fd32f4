#include "models/retail/Barcode.h"
#include "tests/support/FullDisk.h"
#include "tests/window/WindowDriver.h"

#include <QTcpServer>

#include <unistd.h>

#include <csignal>

namespace evertill {

class SellingTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

    /// The sales on the disk, once the window has let go of the folder.
    QStringList receipts()
    {
        m_till->reopen();
        return m_till->receipts();
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found(TestTill::usualShop(), threeProducts + QByteArray("ASK,Cut flowers,,,\n"));
    }

    void searchesAsYouType()
    {
        WindowDriver window(*m_till);
        QTRY_HAS(window, "tiles", "count", 4);
        window.type("CREM");
        QTRY_SHOWS(window, "search", "CREM");
        QTRY_COMPARE(window.property("tiles", "count"), 1);
        window.press(Qt::Key_Return);
        QTRY_SHOWS(window, "total", "£0.95");
        QTRY_SHOWS(window, "search", "");
        window.type("zebra");
        window.await("noMatches");
        window.press(Qt::Key_Return);
        QTRY_MENTIONS(window, "problem", "Nothing matches");
        QTRY_SHOWS(window, "total", "£0.95");
    }

    void aScanWorksWhateverHasTheFocus()
    {
        {
            WindowDriver window(*m_till);
            window.type("da");
            window.scan(teaCode);
            QTRY_SHOWS(window, "search", "");

            window.click("pay");
            window.type("2");
            window.scan(teaCode, "\r\n");
            QVERIFY(!window.shows("cashGiven"));
            QTRY_SHOWS(window, "total", "£6.20");

            window.click("quantity");
            window.scan(jamCode, "\t");
            window.click("clearBasket");
            window.scan(jamCode);
            window.click("showSales");
            window.scan("bun");
            QTRY_SHOWS(window, "total", "£12.15");

            window.click("pay");
            window.scan(teaCode, "");
            QTRY_SHOWS(window, "total", "£15.25");
            QVERIFY(!window.shows("cashGiven"));
        }
        QCOMPARE(receipts(), QStringList());
    }

    void aMissedItemStaysInView()
    {
        WindowDriver window(*m_till);
        window.scan("5000000000005");
        window.scan(teaCode);
        window.scan("99999999");
        window.type("mystery");
        window.press(Qt::Key_Escape);
        QTRY_SHOWS(window, "search", "");
        QTRY_VERIFY_WITH_TIMEOUT(window.text("missedItem").contains("5000000000005")
                                     && window.text("missedItem").contains("99999999"),
                                 patienceMs);
        window.photograph("unknown-code");
        window.press(Qt::Key_Escape);
        QVERIFY(!window.shows("missedItem"));

        window.click("tile Cut flowers");
        window.scan(teaCode);
        QTRY_MENTIONS(window, "missedItem", "Cut flowers was not added");
        QTRY_SHOWS(window, "total", "£6.20");
    }

    void everyNumberGoesInByTouch()
    {
        WindowDriver window(*m_till);
        const auto tap = [&](const QString &keys) {
            for (const QChar key : keys)
                window.click(key == u'<' ? QString("key") : QString("key") + key);
        };
        window.click("tile Cut flowers");
        tap("7.59<");
        window.photograph("ask-price");
        window.click("confirmAnswer");
        window.click("tile Damson jam");
        window.click("more", 2);
        window.click("fewer");
        QTRY_SHOWS(window, "total", "£12.50");

        window.click("quantity");
        tap("0");
        window.click("confirmAnswer");
        QTRY_MENTIONS(window, "answerProblem", "not a quantity");
        tap(".5");
        window.click("confirmAnswer");
        QTRY_SHOWS(window, "total", "£8.75");

        window.click("pay");
        tap("8");
        window.click("takeCash");
        QTRY_MENTIONS(window, "problem", "£0.75 short");
        window.photograph("short-payment");
        tap("<20");
        window.click("takeCash");
        QTRY_SHOWS(window, "outcomeLabel", "Change due");
        QTRY_SHOWS(window, "outcomeAmount", "£11.25");
        window.scan(teaCode);
        QVERIFY(!window.shows("outcomeAmount"));
    }

    void aWholeSaleGoesByKeyboard()
    {
        WindowDriver window(*m_till);
        window.press(Qt::Key_Down);
        window.press(Qt::Key_Return);
        window.press(Qt::Key_Right);
        window.press(Qt::Key_Right);
        window.press(Qt::Key_Return);
        QTRY_SHOWS(window, "total", "£3.45");
        window.press(Qt::Key_F4);
        window.press(Qt::Key_Delete);
        window.press(Qt::Key_Return);
        window.type("4");
        window.press(Qt::Key_Return);
        QTRY_SHOWS(window, "total", "£3.80");
        window.press(Qt::Key_F12);
        window.press(Qt::Key_Escape);
        QVERIFY(!window.shows("cashGiven"));
        window.press(Qt::Key_F12);
        window.type("5");
        window.press(Qt::Key_Return);
        QTRY_SHOWS(window, "outcomeAmount", "£1.20");

        window.type("jam");
        window.press(Qt::Key_Return);
        window.press(Qt::Key_F12);
        window.press(Qt::Key_F9);
        QTRY_SHOWS(window, "outcomeLabel", "Paid by card");
    }

    void doubleTapsMakeOneSaleAndKeepTheChangeUp()
    {
        {
            WindowDriver window(*m_till);
            window.scan(teaCode);
            window.click("pay", 2);
            window.click("exactCash", 2);
            QTRY_SHOWS(window, "outcomeAmount", "£3.10");
        }
        QCOMPARE(receipts().size(), 1);
    }

    void onAFullDiskTheSaleIsNotMade()
    {
        {
            WindowDriver window(*m_till);
            window.scan(teaCode);
            {
                const FullDisk full;
                window.scan(jamCode);
                QTRY_MENTIONS(window, "missedItem", "The disk is full");
                window.click("pay");
                window.click("exactCash");
                QTRY_VERIFY_WITH_TIMEOUT(window.text("problem").startsWith("The sale was not made. The disk is full"),
                                         patienceMs);
                QVERIFY(!window.shows("outcomeAmount"));
                window.photograph("full-disk");
            }
            window.click("exactCash");
            QTRY_SHOWS(window, "outcomeAmount", "£3.10");
        }
        QCOMPARE(receipts(), QStringList{"MAIN01-20260314-0001"});
    }

    void aReadThatFailsAfterASaleLosesNoLaterOne()
    {
        must(m_till->replica->write([](Transaction &transaction) {
            transaction.sql.run("CREATE TRIGGER spoil AFTER INSERT ON sales BEGIN INSERT OR IGNORE INTO baskets (id, "
                                "discount, details) VALUES ('unreadable', 'no number', '{}'); END");
        }));
        {
            WindowDriver window(*m_till);
            for (const auto &[code, total] : {std::pair(teaCode, "£3.10"), std::pair(jamCode, "£2.50")}) {
                window.scan(code);
                window.click("pay");
                window.click("exactCash");
                QTRY_SHOWS(window, "outcomeAmount", total);
            }
        }
        QCOMPARE(receipts().size(), 2);
    }

    void theBasketComesBackAfterACrash()
    {
        if (const QString folder = qEnvironmentVariable("CRASH_FOLDER"); !folder.isEmpty()) {
            WindowDriver window(folder, qEnvironmentVariable("CRASH_KEY_FILE"));
            window.fill("password", ownerPassword);
            window.click("signIn");
            window.click("tile Damson jam", 2);
            window.scan(teaCode);
            window.click("pay");
            ::kill(::getpid(), SIGKILL);
        }
        // The same test, in a process of its own, rings the basket and dies.
        m_till->close();
        const Finished crashed =
            runProgram({QCoreApplication::applicationFilePath(), "SellingTest", QTest::currentTestFunction()}, {},
                       {"CRASH_FOLDER=" + m_till->folderPath(), "CRASH_KEY_FILE=" + m_till->keyFile(),
                        "TMPDIR=" + QFileInfo(m_till->keyFile()).path()});
        QCOMPARE(crashed.status, -1);
        {
            WindowDriver window(*m_till);
            QTRY_SHOWS(window, "total", "£8.10");
            QCOMPARE(window.await("line Damson jam")->property("quantity"), "2");
            window.click("pay");
            window.click("card");
        }
        QCOMPARE(WindowDriver(*m_till).text("total"), "£0.00");
        QCOMPARE(receipts().size(), 1);
    }

    void asksBeforeSellingOnAnImplausibleDate()
    {
        m_till->clock.set("2001-01-01T09:00:00.000Z");
        WindowDriver window(*m_till);
        window.scan(teaCode);
        window.click("pay");
        QTRY_MENTIONS(window, "doubtfulDate", "1 January 2001");
        window.photograph("doubtful-date");
        window.click("closeSheet");
        QVERIFY(!window.shows("exactCash"));
        window.click("pay");
        window.click("confirmAnswer");
        window.click("exactCash");
        window.scan(teaCode);
        window.click("pay");
        QTRY_VERIFY_WITH_TIMEOUT(window.shows("exactCash"), patienceMs);
    }

    void markupInANameStaysText()
    {
        const QString name =
            "<b>Bold</b> <img src='none.png'> and a name that goes on far too long for any tile to hold";
        m_till->import("sku,name,price,tax\nTAG," + name.toUtf8() + ",123456.78,5%+7%\n");
        WindowDriver window(*m_till);
        window.click("tile " + name);
        window.photograph("long-name");
        int labels = 0;
        for (const QString &owner : {"tile " + name, "line " + name}) {
            for (const QQuickItem *item : window.await(owner)->findChildren<QQuickItem *>()) {
                if (item->property("text") == name) {
                    QCOMPARE(item->property("textFormat").toInt(), int(Qt::PlainText));
                    ++labels;
                }
            }
        }
        QCOMPARE(labels, 2);
    }

    void sellsWhileTheServerHangs()
    {
        QTcpServer silent;
        QVERIFY(silent.listen(QHostAddress::LocalHost));
        must(m_till->replica->write([&](Transaction &transaction) {
            transaction.meta.set(LocalMeta::ServerUrl, QString("http://127.0.0.1:%1").arg(silent.serverPort()));
            transaction.meta.set(LocalMeta::DeviceToken, "any");
        }));
        {
            WindowDriver window(*m_till);
            window.scan(teaCode);
            window.click("pay");
            window.click("exactCash");
            QVERIFY(silent.hasPendingConnections());
            QTRY_VERIFY_WITH_TIMEOUT(window.text("syncChip").endsWith(", 1 sale waiting"), patienceMs);
        }
        QCOMPARE(receipts().size(), 1);
    }

    void asksAboutAWeightThatLooksLikeGrams()
    {
        m_till->import("sku,name,price,unit\nHAM,Ham,14.50,kg\nYEAST,Yeast,0.02,g\n");
        WindowDriver window(*m_till);
        window.scan("HAM");
        window.await("answer");
        window.enter("750");
        QTRY_SHOWS(window, "doubt", "750 kg of Ham for £10,875.00.");
        window.click("denyAnswer");
        window.await("answer");
        window.enter("0.75");
        QTRY_SHOWS(window, "total", "£10.88");
        window.click("quantity");
        window.await("answer");
        window.enter("100");
        window.await("doubt");
        window.click("confirmAnswer");
        QTRY_SHOWS(window, "total", "£1,450.00");
        window.scan("YEAST");
        window.await("answer");
        window.enter("750");
        QTRY_SHOWS(window, "total", "£1,465.00");
    }

    void readsScaleLabelsOnceTheyAreSetUp()
    {
        m_till->import("sku,name,price,unit\n42,Ham,14.50,kg\n");
        WindowDriver window(*m_till);
        window.click("menu");
        window.click("showSettings");
        window.fill("scaleLayout", "20IIP");
        window.click("saveShopSettings");
        QTRY_MENTIONS(window, "shopSettings outcome", "not a layout");
        window.photograph("scale-labels");
        window.fill("scaleLayout", "se");
        window.press(Qt::Key_Return);
        window.click("saveShopSettings");

        for (const char *digits : {"230000420750", "200000421000"})
            window.scan(digits + QString(gtinCheckDigit(QString(digits))));
        window.await("quantity");
        QVERIFY(!window.shows("more"));
        window.press(Qt::Key_F4);
        window.press(Qt::Key_Right);
        QTRY_MENTIONS(window, "problem", "price on its label");
        QTRY_SHOWS(window, "total", "£20.88");
        window.scan("0104006381333931"
                    "10A\x1d"
                    "17260101");
        QTRY_MENTIONS(window, "missedItem", "expired");
        window.photograph("labels");
    }

    void discountsAndOverridesPrices()
    {
        {
            WindowDriver window(*m_till);
            window.scan(teaCode);
            window.click("newPrice");
            window.enter("3");
            window.scan(jamCode);
            window.click("lineDiscount");
            window.click("asAmount");
            window.enter("2.51");
            QTRY_MENTIONS(window, "answerProblem", "more than the £2.50");
            QTRY_SHOWS(window, "total", "£5.50");
            window.photograph("discount");
            window.fill("key0", "0,50");
            window.press(Qt::Key_Return);
            window.press(Qt::Key_F8);
            window.enter("10");
            QTRY_SHOWS(window, "total", "£4.50");
            QTRY_HAS(window, "line Earl Grey tea", "detail", "1 × £3.00 · was £3.10");
            window.photograph("discounted");

            window.press(Qt::Key_F6);
            window.enter("");
            QTRY_SHOWS(window, "total", "£4.95");
            window.click("pay");
            window.click("card");

            // An amount off does not outlive the basket that it was for.
            window.scan(jamCode);
            window.click("basketDiscount");
            window.click("asAmount");
            window.enter("1");
            window.click("removeLine");
            window.scan(teaCode);
            QTRY_SHOWS(window, "total", "£3.10");
        }
        m_till->reopen();
        QCOMPARE(m_till->count("sales WHERE total = 4950 AND discount = 550"), 1);
        QCOMPARE(m_till->count("sale_lines WHERE list_price = 31000 AND unit_price = 30000"), 1);
    }

    void aScanThatAsksItsPriceGetsTheKeyboard()
    {
        WindowDriver window(*m_till);
        for (const char *from : {"search", "showSales", "menu", "clearBasket", "pay"}) {
            window.click(from);
            window.scan("ASK");
            window.type("2");
            window.press(Qt::Key_Return);
            QVERIFY2(!window.shows("answer"), from);
        }
        QTRY_SHOWS(window, "total", "£10.00");
    }

    void aSecondTapHitsNothingNew()
    {
        m_till->import(
            "sku,name,price\n"
            + QByteArray("A,A,1\nB,B,1\nC,C,1\nD,D,1\nE,E,1\nF,F,1\nG,G,1\nH,H,1\nI,I,1\nJ,J,1\nK,K,1\nL,L,1\n"));
        WindowDriver window(*m_till);
        window.scan("ASK");
        window.click("key5");
        window.click("confirmAnswer", 2);
        QTRY_SHOWS(window, "total", "£5.00");
        window.scan(teaCode);
        window.click("line Cut flowers");
        window.click("removeLine", 2);
        QTRY_SHOWS(window, "total", "£3.10");
    }

    void theKeyboardIsNeverLost()
    {
        WindowDriver window(*m_till);
        window.press(Qt::Key_Down);
        window.type("jam");
        window.press(Qt::Key_Return);
        QTRY_SHOWS(window, "total", "£2.50");

        window.click("menu");
        window.click("signOut");
        window.await("signIn");
        window.type(ownerPassword);
        QTRY_SHOWS(window, "password", ownerPassword);
        window.press(Qt::Key_Return);
        QTRY_SHOWS(window, "total", "£2.50");
    }

    void refundsFromTheListOfReceipts()
    {
        Basket basket = m_till->basket({"TEA", "JAM"});
        basket.lines.last().quantity = must(parseQuantity("3"));
        const Sale sale = must(ringSale(*m_till->replica, m_till->owner, basket, {{"card", Money{300}}, {"cash"}}));
        m_till->sell({"BUN"});
        {
            WindowDriver window(*m_till);
            const auto openRefund = [&] {
                window.fill("receiptSearch", "-0001");
                QTRY_COMPARE(window.property("salesList", "count"), 1);
                window.click("refund");
            };
            window.press(Qt::Key_F7);
            openRefund();
            window.click("return Damson jam", 2);
            QTRY_SHOWS(window, "confirmRefund", "Refund £3.00 by card and £2.00 in cash");
            window.photograph("refund");
            window.click("confirmRefund", 2);
            QCOMPARE(window.await("sale MAIN01-20260314-0003")->property("total"), "−£5.00");
            QTRY_VERIFY(!window.shows("refund"));
            window.photograph("refunded");

            openRefund();
            window.click("returnAll");
            window.click("restock");
            QTRY_SHOWS(window, "confirmRefund", "Refund £5.60 in cash");
            window.click("confirmRefund");
        }
        QCOMPARE(receipts().size(), 4);
        QCOMPARE(m_till->count("sales WHERE refund_of = '" + sale.id + "'"), 2);
        QCOMPARE(m_till->stock("JAM") + m_till->stock("TEA"), "9999");
    }
};

EVERTILL_TEST(SellingTest)

} // namespace evertill

#include "SellingTest.moc"
