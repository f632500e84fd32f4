#include "app/devices/printer/PrinterPort.h"
#include "app/devices/scanner/ScanFilter.h"
#include "tests/window/WindowDriver.h"

#include <QSignalSpy>
#include <QTcpServer>
#include <QTcpSocket>
#include <future>

namespace evertill {

class CornerShopTest : public QObject
{
    Q_OBJECT

private slots:
    void aDayWithMistakesAddsUpOnTheServer()
    {
        const TestServer server;
        TwoTills shop(server);
        shop.first.set("JAM", {{"min_age", "18"}});
        {
            WindowDriver window(shop.first);
            window.type("12*");
            window.scan(teaCode);
            QTRY_SHOWS(window, "total", "£37.20");
            window.type("2x");
            window.click("tile Damson jam");
            QTRY_SHOWS(window, "total", "£42.20");
            QTRY_SHOWS(window, "search", "");
            window.click("pay");
            QTRY_MENTIONS(window, "doubt", "18 or over: born on or before");
            window.photograph("age-check");
            window.click("denyAnswer");
            QTRY_SHOWS(window, "total", "£37.20");
            window.scan(jamCode);
            window.click("pay");
            window.click("confirmAnswer");
            window.await("due");
            window.enter("3970");
            QTRY_MENTIONS(window, "doubt", "£3,930.30");
            window.photograph("unlikely-cash");
            window.click("denyAnswer");
            window.click("exactCash");
            QTRY_SHOWS(window, "outcomeAmount", "£39.70");
            window.scan(teaCode);
            window.click("park");

            window.click("showShift");
            window.click("closeShift");
            QTRY_MENTIONS(window, "parkedAtClose", "1");
            window.enter("3970");
            QTRY_MENTIONS(window, "formProblem", "unlikely count");
            QVERIFY(!window.text("formProblem").contains("39.70"));
            window.photograph("recount");
            window.enter("3970");
            QTRY_MENTIONS(window, "shiftNotice", "£3,930.30 over");
            QVERIFY(!window.property("shiftNotice", "good").toBool());
            window.click("correctCount");
            window.enter("39.70");
            window.enter("Typed without the point");
            QTRY_SHOWS(window, "shiftNotice", "The count is corrected, and the drawer is exact.");
            window.photograph("count-corrected");
            window.press(Qt::Key_F5);
            QTRY_COMPARE_WITH_TIMEOUT(
                server.sql(shop.tenant,
                           "SELECT c.counted, k.counted FROM shift_closes c JOIN count_corrections k USING (shift_id)"),
                "3970.00|39.70", patienceMs);
        }
        QCOMPARE(server.sql(shop.tenant, "SELECT total, checked_age FROM sales"), "39.70|18");
        QCOMPARE(server.sql(shop.tenant, "SELECT amount FROM audit_events WHERE kind = 'age_refused'"), "5.00");
        QCOMPARE(server.sql(shop.tenant, "SELECT count(*) FROM sync_flags WHERE kind = 'unauthorised'"), "0");
        must(shop.second.sync());
        const Shift shift =
            shop.second.read([](Transaction &transaction) { return ShiftBook(transaction, {}).newest(1).first(); });
        QCOMPARE(shift.close.value_or(ShiftClose()).counted, Money{3970});
        QVERIFY_REFUSED(correctCount(*shop.second.replica, shop.second.hire("Cat"), shift.id, {}, "Mine"),
                        ErrorCode::Denied, "");
    }

    void aDoubledDigitWithNoGapIsStillPartOfTheScan()
    {
        QWindow window;
        ScanFilter filter(window, [] { return true; });
        QSignalSpy scans(&filter, &ScanFilter::scanned);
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
        QCOMPARE(scans.size(), 1);
        QCOMPARE(scans.first().first().toString(), teaCode);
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
