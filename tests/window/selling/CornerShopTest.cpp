#include "app/devices/printer/PrinterPort.h"
#include "app/devices/scanner/ScanFilter.h"
#include "models/shop/selling/Refund.h"
#include "tests/window/WindowDriver.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QTcpServer>
#include <QTcpSocket>
#include <future>

namespace evertill {

class CornerShopTest : public QObject
{
    Q_OBJECT

private slots:
    void aManagerSetsUpTheCounter()
    {
        TestTill till;
        till.found(TestTill::usualShop(),
                   "sku,name,price,tax,category\nLATTE,Latte,3.00,20%,Coffee\n"
                   "A,Fizz Cola Zero Sugar Caffeine Free Soft Drink Bottle 500ml,1.00,20%,Drinks\n"
                   "B,Fizz Cola Zero Sugar Caffeine Free Soft Drink Bottle 1.5L,2.00,20%,Drinks\n");
        WindowDriver window(till);
        QVERIFY(!window.shows("payout"));
        QTRY_SHOWS(window, "name on Fizz Cola Zero Sugar Caffeine Free Soft Drink Bottle 1.5L", "Fizz… 1.5L");
        window.press(Qt::Key_5, Qt::ControlModifier);
        window.click("section Lists");
        window.pick("whichList", "Quick keys");
        window.click("newListed");
        window.enter("Front");
        window.click("arrangeKeys");
        window.enter("500");
        window.fill("keySearch", "lat");
        window.click("keyMatch Latte");
        window.click("colour 3");
        window.click("keyEarlier");
        window.photograph("quick-keys-arranged");
        window.click("submit");

        window.pick("whichList", "Modifiers");
        window.click("newListed");
        window.type("Milk");
        window.click("required");
        window.fill("choiceName0", "Whole, fresh");
        window.fill("choiceName1", "Oat");
        window.fill("choicePrice1", "0.40");
        window.photograph("modifier-set");
        window.click("submit");
        QTRY_HAS(window, "listed Milk", "detailText", "Whole, fresh, Oat");
        window.pick("whichList", "Deposits and levies");
        window.click("newListed");
        window.type("Cup");
        window.fill("price", "0.25");
        window.click("tick Tax 20%");
        window.photograph("levy");
        window.click("submit");
        window.photograph("list-levies");

        window.click("section Products");
        window.click("products Latte");
        window.click("editProduct");
        window.click("tick Milk");
        window.click("tick Cup");
        window.photograph("product-rules");
        window.click("submit");

        window.click("showSell");
        window.click("category Front");
        QTRY_HAS(window, "tiles", "count", 2);
        QTRY_HAS(window, "tile Latte", "keyColour", 3);
        QCOMPARE(window.property("tile Latte", "x").toInt(), 0);
        window.click("tile Latte");
        window.click("modifier Oat");
        window.press(Qt::Key_Return);
        QTRY_SHOWS(window, "total", "£4.38");
        window.click("pay");
        QVERIFY(!window.shows("tip") && !window.shows("cashback"));
        window.click("exactCash");
        QVERIFY(!window.shows("giftReceipt"));
    }

    void aScannerInUsModeWorksOnOtherLayouts()
    {
        const QTemporaryDir sounds;
        const QString player = writeFile(sounds.filePath("pacat"), "#!/bin/sh\ncat >> \"$0.heard\"\n");
        QFile::setPermissions(player, QFile::ReadOwner | QFile::ExeOwner);
        const auto restorePath = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", sounds.path().toUtf8() + ':' + qgetenv("PATH"));

        TestTill till;
        till.found();
        const QString receipt = till.sell({"JAM"}).receipt;
        WindowDriver window(till);
        const QString digits = "1234567890";
        window.scanOnLayout(teaCode, digits, "&é\"'(-è_çà");
        QTRY_SHOWS(window, "total", "£3.10");
        QVERIFY(!QFile::exists(player + ".heard"));
        const QString expired = "010400638133393110AB\x1d"
                                "17200101";
        window.scanOnLayout(expired, "\x1d", "+");
        QTRY_MENTIONS(window, "missedItem", "expired on 2020-01-01");
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo(player + ".heard").size() > 1000, patienceMs);
        for (const auto &[us, own] :
             {std::pair<QString, QString>("-", "ß"), {"-", "'"}, {digits + "-MA", "&é\"'(-è_çà)?Q"}}) {
            window.click("showSell");
            window.scanOnLayout(receipt, us, own);
            QTRY_SHOWS(window, "receiptSearch", receipt);
        }

        window.click("menu");
        window.click("showSettings");
        window.click("testScanner");
        window.scanOnLayout(receipt, "-", "ß");
        window.await("scanFinding 3");
        window.photograph("scanner-test");
        window.scan(jamCode);
        window.click("closeSheet");
        window.click("showSell");
        QTRY_SHOWS(window, "total", "£3.10");
    }

    void aNoticeLeadsToItsReceiptOrToACount()
    {
        const TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        shop.first.set("BUN", {{"stock", "0"}});
        const Sale sale = shop.first.sell({"TEA", "BUN"});
        shop.syncBoth();
        for (TestTill *till : {&shop.first, &shop.second})
            must(ringRefund(*till->replica, till->owner, {till->environment.newId(), sale.id, {{Quantity::one}, {}}}));
        shop.syncBoth();
        WindowDriver window(shop.first);
        window.openOffice("To review");
        window.click("showReceipt");
        QTRY_SHOWS(window, "receiptSearch", sale.receipt);
        window.openOffice("To review");
        window.click("review 1");
        window.photograph("notice-count");
        window.click("countProduct");
        window.await("answer");
        window.enter("7");
        window.click("finishStock");
        QTRY_MENTIONS(window, "stockOutcome", "1");
        window.click("showSell");
        QTRY_HAS(window, "tile Crème bun", "stock", "7 in stock");
    }

    void aDoubledDigitWithNoGapIsStillPartOfTheScan()
    {
        QWindow window;
        QStringList scans;
        const ScanFilter filter(
            window, [] { return true; },
            [&](const QString &typed, const QString &) {
                scans << typed;
                return true;
            });
        const auto send = [&](QChar character, bool isRepeat, quint64 at) {
            QKeyEvent key(QEvent::KeyPress, character == u'\r' ? int(Qt::Key_Return) : int(character.unicode()), {},
                          character, isRepeat);
            key.setTimestamp(at);
            QCoreApplication::sendEvent(&window, &key);
        };
        const QString code = QString(teaCode) + u'\r';
        for (qsizetype place = 0; place < code.size(); ++place)
            send(code.at(place), place > 0 && code.at(place) == code.at(place - 1), 1000);
        // A key that is held down, and then Enter.
        send(u'5', false, 2000);
        for (quint64 at = 2500; at < 2800; at += 30)
            send(u'5', true, at);
        send(u'\r', false, 2800);
        QCOMPARE(scans, QStringList{teaCode});
    }

    void aPrinterThatTalksBackGetsTheWholeJob()
    {
        const QByteArray job(1'000'000, 'x');
        QTcpServer printer;
        QVERIFY(printer.listen(QHostAddress::LocalHost));
        const QUrl address(QString("tcp://127.0.0.1:%1").arg(printer.serverPort()));
        std::future<Result<>> sent =
            std::async(std::launch::async, [&] { return attempt([&] { sendOverTcp(address, job); }); });
        QVERIFY(printer.waitForNewConnection(patienceMs));
        QTcpSocket *line = printer.nextPendingConnection();
        line->setReadBufferSize(16'384);
        qsizetype printed = 0;
        while (line->bytesAvailable() > 0 || line->waitForReadyRead(patienceMs)) {
            printed += line->readAll().size();
            line->write("\x14");
            line->flush();
            QThread::msleep(2);
        }
        line->close();
        QVERIFY(sent.get());
        QCOMPARE(printed, job.size());
    }

    void manyCategoriesAndTendersHaveRoom()
    {
        QByteArray csv = "sku,name,price,category\n";
        for (int aisle = 1; aisle <= 14; ++aisle)
            csv += QString("A%1,Thing %1,1.00,Aisle number %1\n").arg(aisle).toUtf8();
        TestTill till;
        till.found(TestTill::usualShop(), csv);
        WindowDriver window(till);
        window.click("allCategories");
        window.photograph("categories");
        window.click("overview Aisle number 14");
        QTRY_HAS(window, "tiles", "count", 1);
        window.click("tile Thing 14");
        window.await("removeLine");
        window.photograph("line-buttons");

        window.click("menu");
        window.click("showSettings");
        window.fill("tenders", "Voucher");
        window.fill("tender1", "Cheque");
        window.photograph("settings-groups");
        window.click("saveShopSettings");
        window.click("showSell");
        window.click("pay");
        window.click("tender Cheque");
        QTRY_SHOWS(window, "outcomeAmount", "£1.00");
    }
};

EVERTILL_TEST(CornerShopTest)

} // namespace evertill

#include "CornerShopTest.moc"
