#include "models/shop/selling/Printer.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/Shifts.h"
#include "tests/support/TestTerminal.h"
#include "tests/window/LoopbackPrinter.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

/// What an owner sets, and what cashiers and bookkeepers then meet.
class PermissionsWindowTest : public QObject
{
    Q_OBJECT

    static void choose(WindowDriver &window, const QString &entry)
    {
        window.click("menu");
        window.click(entry);
    }

    static void changeTo(WindowDriver &window, const QString &name, const QString &awaited = "search")
    {
        window.click("lock");
        window.click("as " + name);
        window.enter(usualPin);
        window.await(awaited);
    }

private slots:
    void aCashierWorksWithinTheOwnersLimits()
    {
        TestTill till;
        till.found();
        till.hire("cal");
        till.hire("mia", Role::Manager);
        must(changeSettings(*till.replica, till.owner, {{"tenders", "Voucher"}}));
        must(openShift(*till.replica, till.owner, {5000}));
        LoopbackPrinter printer;
        must(till.replica->write([&](Transaction &transaction) {
            PrinterSettings{PrinterSettings::Kind::Network, printer.address(), 48, true, true, false, "/"}.save(
                transaction);
        }));
        WindowDriver window(till);
        window.openOffice("Permissions");
        window.click("limit discount");
        window.fill("limitOf discount", "10%");
        window.click("limit paid_out");
        window.fill("limitOf paid_out", "lots");
        window.click("savePermissions");
        QTRY_MENTIONS(window, "permissions outcome", "Pay cash out");
        window.fill("limitOf paid_out", "20");
        window.click("approve void");
        window.click("savePermissions");
        QTRY_MENTIONS(window, "permissions outcome", "Saved");
        window.click("savePermissions");
        QTRY_SHOWS(window, "limitOf paid_out", "£20.00");
        QTRY_MENTIONS(window, "permissions outcome", "Saved");
        window.photograph("permissions");

        changeTo(window, "cal");
        window.scan(teaCode);
        window.click("clearBasket");
        window.click("confirmClear");
        QTRY_MENTIONS(window, "approvalRequest", "Void the basket");
        window.enter(usualPin);
        QTRY_SHOWS(window, "total", "£0.00");
        window.scan(teaCode);
        window.scan(jamCode);
        window.click("removeLine");
        QTRY_MENTIONS(window, "approvalRequest", "Damson jam");
        window.enter(usualPin);
        QTRY_SHOWS(window, "total", "£3.10");
        window.click("basketDiscount");
        window.await("answer");
        window.enter("10");
        window.click("pay");
        window.click("tender Voucher");
        QTRY_SHOWS(window, "outcomeAmount", "£2.79");
        QCOMPARE(printer.next().drawerPulses, 0);

        window.press(Qt::Key_F7);
        window.click("refund");
        window.click("returnAll");
        window.click("confirmRefund");
        window.await("approvalRequest");
        window.enter(usualPin);
        QVERIFY(printer.next().text.contains("-£2.79"));
        QTRY_VERIFY(!window.shows("refund") && window.shows("refundOutcome"));

        window.click("showShift");
        window.click("paidOut");
        window.enter("25");
        window.enter("Window cleaner");
        QTRY_MENTIONS(window, "approvalRequest", "£25.00");
        window.enter(usualPin);
        const QString slip = printer.next().text + printer.next().text;
        for (const QString words : {"Paid out", "Window cleaner", "£25.00", "By cal", "Approved by mia"})
            QVERIFY2(slip.contains(words), qPrintable(slip));
    }

    void aManagersPinAddsAnUnknownProduct()
    {
        TestTill till;
        till.found();
        till.hire("cal");
        till.hire("mia", Role::Manager);
        WindowDriver window(till);
        window.openOffice("Permissions");
        window.click("choose Managers");
        window.click("productByPin");
        window.click("savePermissions");
        QTRY_MENTIONS(window, "permissions outcome", "Saved");
        window.photograph("permissions-managers");

        changeTo(window, "cal");
        window.scan("5000000000005");
        QTRY_SHOWS(window, "missedItem action", "Add product");
        window.click("missedItem action");
        window.await("itemName");
        window.enter("Oat cakes");
        window.enter("1.89");
        QTRY_MENTIONS(window, "approvalRequest", "Add Oat cakes");
        window.enter(usualPin);
        QTRY_SHOWS(window, "total", "£1.89");
    }

    void aPaymentOutlivesALockAndABrokenOneIsAskedAbout()
    {
        TestTill till;
        till.found();
        till.hire("cal");
        TestTerminal terminal(till, zvtProtocol);
        terminal.simulator->setOptions({.keepsUnacknowledged = true, .forgets = true, .fault = TestTerminal::at(9)});
        {
            Checkout checkout(*till.replica);
            checkout.add(till.basket({"TEA"}).lines.first());
            checkout.beginPayment(till.owner);
            TerminalDesk(*till.replica, checkout).beginCharge(till.owner, {"card", Money{200}});
            askTerminal(*till.replica, makeTerminal, {}, Asking::First);
        }
        WindowDriver window(till);
        QTRY_MENTIONS(window, "terminalMessage", "approved payment of £2.00");
        window.photograph("open-attempt");
        window.click("closeSheet");
        changeTo(window, "cal", "attemptPaid");
        window.click("attemptPaid");
        QTRY_SHOWS(window, "due", "£1.10");
        changeTo(window, "cal", "due");
        window.click("exactCash");
        window.await("outcomeAmount");
    }

    void aBookkeeperGetsTheBooksAndNoCounter()
    {
        TestTill till;
        till.found();
        till.sell({"TEA"});
        WindowDriver window(till);
        choose(window, "showPeople");
        window.click("addPerson");
        window.fill("name", "Books");
        window.click("choose Bookkeeper");
        window.fill("email", "books@shop.example");
        window.fill("password", ownerPassword);
        window.fill("passwordAgain", ownerPassword);
        window.click("submit");
        QTRY_MENTIONS(window, "personDetail", "Bookkeeper");

        window.click("lock");
        window.fill("email", "books@shop.example");
        window.fill("password", ownerPassword);
        window.press(Qt::Key_Return);
        window.click("section Reports");
        QTRY_HAS(window, "reportRows", "count", 7);
        window.scan(teaCode);
        window.photograph("bookkeeper");
        window.press(Qt::Key_F7);
        window.await("chosenReceipt");
        QVERIFY(!window.shows("refund") && !window.shows("noReceipt"));
        window.click("showShift");
        window.click("xReport");
        QVERIFY(!window.shows("paidOut") && !window.shows("closeShift"));
        window.openOffice("Audit");
        window.await("auditKind");
    }
};

EVERTILL_TEST(PermissionsWindowTest)

} // namespace evertill

#include "PermissionsWindowTest.moc"
