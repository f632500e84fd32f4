#include "app/devices/printer/ReceiptBarcode.h"
#include "models/shop/selling/Printer.h"
#include "models/shop/setup/InvitationSlip.h"
#include "models/shop/staff/Invitation.h"
#include "tests/support/ServiceGuard.h"
#include "tests/window/LoopbackPrinter.h"
#include "tests/window/WindowDriver.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPainter>

namespace evertill {

class OwnServerWindowTest : public QObject
{
    Q_OBJECT

    static void share(WindowDriver &window)
    {
        window.fill("sharePassword", ownerPassword);
        window.click("ownServerAction");
        QTRY_MENTIONS(window, "ownServerOutcome", "The shop is shared");
    }

    static void invite(WindowDriver &window)
    {
        window.click("ownServerAction");
        window.click("submit");
        window.await("invitationCode");
    }

private slots:
    void initTestCase() { qputenv("PATH", QFile::encodeName(programPath({})) + ':' + qgetenv("PATH")); }

    void everyAddressHasBarcodesThatFitThePaper()
    {
        for (const QString server : {"https://192.168.178.120:8471", "https://sync.a-rather-long-name.example.com"}) {
            for (const int columns : {32, 42, 48}) {
                const Invitation invitation{server, "A0000-11111-ZZZZZ-23456-789AB-CDEFG-HJKMN-PQRST"};
                InvitationScans scans;
                QStringList read;
                for (const ReceiptRow &row : layOutInvitation(invitation, {}, {}, columns)) {
                    if (row.style != ReceiptRow::Style::Barcode)
                        continue;
                    const QImage symbol = receiptBarcode(row.label, columns * 12);
                    QImage paper(columns * 12, symbol.height() + 48, QImage::Format_RGB32);
                    paper.fill(Qt::white);
                    QPainter(&paper).drawImage((paper.width() - symbol.width()) / 2, 24, symbol);
                    const QString scan = readBarcodes(paper);
                    if (const auto whole = must(scans.add(scan.section(u':', 1))))
                        read << scan.section(u':', 0, 0) + u' ' + whole->link();
                }
                QCOMPARE(read, (QStringList{"QR-Code " + invitation.link(), "CODE-128 " + invitation.link()}));
            }
        }
    }

    void anOwnerSharesTheShopAndASecondTillScansItsWayIn()
    {
        TestTill first;
        first.setRightTime();
        first.found();
        const Sale sale = first.sell({"TEA"});
        LoopbackPrinter printer;
        must(first.replica->write([&](Transaction &transaction) {
            PrinterSettings{.kind = PrinterSettings::Kind::Network, .address = printer.address()}.save(transaction);
        }));
        const ServiceGuard service(first.folderPath() + "-server");
        QStringList bars;
        QString link;
        {
            WindowDriver window(first);
            window.openOffice("Tills");
            window.photograph("tills-alone");
            window.click("shareFromTills");
            window.fill("sharePassword", "not it");
            window.click("ownServerAction");
            QTRY_MENTIONS(window, "ownServerOutcome", "password");
            QVERIFY(!QFileInfo::exists(first.folderPath() + "-server"));
            window.photograph("share-from-here");
            share(window);
            window.photograph("own-server");
            QCOMPARE(service.backups().size(), 1);

            invite(window);
            QTRY_MENTIONS(window, "codeTerms", "into MAIN");
            window.await("till 0");
            window.photograph("invitation-on-loopback");
            window.click("copyInvitation");
            link = QGuiApplication::clipboard()->text();
            QCOMPARE(link, window.text("invitationServer") + u'#' + window.text("invitationCode").replace(u'\n', u'-'));
            const QString onScreen = readBarcodes(window.window().grabWindow());
            QCOMPARE(must(InvitationScans().add(onScreen.section(u':', 1))).value_or(Invitation()).link(), link);
            window.click("printInvitation");
            bars = readBarcodes(printer.next().paper).split(u'\n');
            QVERIFY(bars.removeOne(onScreen));
            QCOMPARE(bars.filter("CODE-128:").size(), 3);
            bars.replaceInStrings("CODE-128:", "");
        }

        const QTemporaryDir home;
        WindowDriver second(home.filePath("till"), home.filePath("key"));
        second.click("joinServer");
        second.scan(teaCode);
        QTRY_MENTIONS(second, "error", "not an invitation's");
        // A password manager types as fast as a scanner.
        second.click("email");
        second.scan(ownerEmail, "\t");
        second.scan(bars.takeLast());
        QTRY_SHOWS(second, "error", "Barcodes read: 1 of 3. Scan the next.");
        second.photograph("join-scanning");
        second.scanOnLayout(bars.takeLast(), "1234567890", "&é\"'(-è_çà");
        second.scan(bars.takeLast());
        QTRY_COMPARE(second.text("server") + u'#' + second.text("code"), link);
        QCOMPARE(second.text("email"), ownerEmail);
        second.scan(ownerPassword);
        second.click("writtenDown");
        second.click("startSelling");
        second.click("showSales");
        second.await("sale " + sale.receipt);
    }

    void theTillStartsItsServerAndTheShopLaterMovesToAHostedOne()
    {
        TestTill first;
        first.setRightTime();
        first.found();
        const ServiceGuard service(first.folderPath() + "-server");
        const CliTill second;
        {
            WindowDriver window(first);
            window.click("syncChip");
            window.photograph("sync-alone");
            window.click("ownServer");
            share(window);
            invite(window);
            second.run({"join", "--server", window.text("invitationServer"), "--code", window.text("invitationCode")})
                .field("till");
        }
        service.kill();
        WindowDriver window(first);
        QTRY_SHOWS(window, "syncChip", "All synced");
        window.scan(teaCode);
        window.click("pay");
        window.click("card");
        window.click("syncChip");
        QTRY_MENTIONS(window, "ownServerState", "runs on this computer");
        window.photograph("sync-own-server");
        window.click("ownServer");
        window.fill("serverBackupFolder", first.path("no/disk"));
        window.click("backUpServer");
        QTRY_MENTIONS(window, "ownServerOutcome", "cannot be used");
        window.fill("serverBackupFolder", first.path("stick"));
        window.click("backUpServer");
        QTRY_MENTIONS(window, "ownServerOutcome", "Saved to " + first.path("stick"));
        window.click("stopServer");
        window.photograph("own-server-stopping");
        window.click("confirmStopping action");
        QTRY_MENTIONS(window, "ownServerOutcome", "Stopped. Its last backup is");
        window.click("closeSheet");
        // The backup lacks this one.
        second.run({"sell"}, R"({"lines": [{"sku": "JAM"}]})").field("receipt");

        const TestServer hosted;
        const Finished restored = hosted.run({"restore", first.path("stick/") + service.backups().last()});
        const TestServer::Tenant tenant{restored.objects().value(0).value(u"tenants")[0][u"id"].toString()};
        window.click("enrolAgain");
        QGuiApplication::clipboard()->setText(Invitation{hosted.tlsUrl(), hosted.invite(tenant)}.link());
        window.press(Qt::Key_V, Qt::ControlModifier);
        QTRY_SHOWS(window, "server", hosted.tlsUrl());
        window.fill("password", ownerPassword);
        window.click("join");
        QTRY_SHOWS(window, "syncChip", "All synced");
        QTRY_VERIFY_WITH_TIMEOUT(!window.shows("ownServer"), patienceMs);
        QCOMPARE(second.run({"join", "--server", hosted.tlsUrl(), "--code", hosted.invite(tenant)}).field("till"),
                 "MAIN02");
        QCOMPARE(hosted.sql(tenant, "SELECT count(*) || ' ' || trim_scale(sum(total)) FROM sales"), "2 5.6");
        QCOMPARE(hosted.sql(tenant, "SELECT count(*) FROM devices"), "2");
        QCOMPARE(service.status("running"), "false");
    }
};

EVERTILL_TEST(OwnServerWindowTest)

} // namespace evertill

#include "OwnServerWindowTest.moc"
