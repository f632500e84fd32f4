#include "models/shop/setup/ShopSettings.h"
#include "tests/support/TestTerminal.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

class TerminalWindowTest : public QObject
{
    Q_OBJECT

    using Customer = TerminalSimulator::Customer;

    static QString receipt(int number) { return QString("MAIN01-20260314-%1").arg(number, 4, 10, QChar(u'0')); }

    static void payByCard(WindowDriver &window, const QStringList &codes)
    {
        for (const QString &code : codes)
            window.scan(code);
        window.click("pay");
        window.click("card");
    }

    static void beginRefund(WindowDriver &window, int number, const QString &item)
    {
        window.scan(receipt(number));
        window.click("refund");
        window.click("return " + item);
    }

private slots:
    void aDayOfCards()
    {
        TestTill till;
        till.found();
        TestTerminal terminal(till, zvtProtocol);
        TerminalSimulator &simulator = *terminal.simulator;
        WindowDriver window(till);

        simulator.setOptions({.customer = Customer::Waits});
        payByCard(window, {teaCode, jamCode});
        QTRY_SHOWS(window, "terminalMessage", "Waiting for the card…");
        window.scan(jamCode);
        QTRY_SHOWS(window, "terminalAmount", "£5.60");
        window.photograph("terminal-working");
        window.click("cancelTerminal");
        QTRY_SHOWS(window, "problem", "It was cancelled. Nothing was charged.");
        simulator.setOptions({.customer = Customer::IsDeclined});
        window.click("card");
        QTRY_SHOWS(window, "problem", "The card was declined (05). Nothing was charged.");

        simulator.setOptions({.funds = Money{200}});
        window.click("card");
        QTRY_SHOWS(window, "terminalMessage", "The card has paid only £2.00 of £5.60.");
        QTRY_SHOWS(window, "terminalAmount", "£2.00");
        window.photograph("terminal-part");
        window.enter("4");
        QTRY_VERIFY_WITH_TIMEOUT(!window.shows("terminalBack"), patienceMs);
        QTRY_SHOWS(window, "due", "£3.60");
        window.click("undoPart");
        QTRY_MENTIONS(window, "terminalMessage", "given back");
        QTRY_VERIFY_WITH_TIMEOUT(window.property("terminalBack", "activeFocus").toBool(), patienceMs);
        window.press(Qt::Key_Escape);
        QTRY_SHOWS(window, "due", "£5.60");
        QCOMPARE(terminal.charged(), 0);
        simulator.setOptions({});
        window.click("card", 2);
        QTRY_SHOWS(window, "outcomeLabel", "Paid by card");
        window.photograph("terminal-paid");
        QCOMPARE(terminal.charged(), 560);

        beginRefund(window, 1, "Damson jam");
        window.click("confirmRefund");
        QTRY_SHOWS(window, "refundOutcome", "Refunded: £2.50 by card.");
        beginRefund(window, 1, "Earl Grey tea");
        window.click("exchange");
        window.scan(jamCode);
        window.click("pay");
        QTRY_HAS(window, "finishSale", "activeFocus", true);
        window.press(Qt::Key_Return);
        QTRY_SHOWS(window, "outcomeLabel", "Refunded: £0.60 by card");
        window.click("showSales");
        window.click("noReceipt");
        payByCard(window, {"BUN"});
        QTRY_SHOWS(window, "outcomeLabel", "Refunded: £0.95 by card");
        QCOMPARE(terminal.charged(), 155);
        window.scan(teaCode);
        window.click("pay");
        window.click("card");
        window.await("outcomeAmount");
        beginRefund(window, 6, "Earl Grey tea");
        window.click("refundByHand");
        window.photograph("refund-by-hand");
        window.click("confirmRefund");
        QTRY_SHOWS(window, "refundOutcome", "Give back £3.10 by card.");

        window.click("showShift");
        window.click("closeShift");
        window.enter("0");
        QTRY_SHOWS(window, "shiftNotice",
                   "The shift is closed, and the drawer is exact. The card terminal agrees, with £4.65.");
        window.photograph("terminal-day");
    }

    void aDeadTerminalLeavesTheCardToBeTakenByHand()
    {
        TestTill till;
        till.found();
        TestTerminal terminal(till, adyenProtocol);
        must(terminal.sell({"JAM"}));
        terminal.simulator.reset();
        {
            WindowDriver window(till);
            payByCard(window, {teaCode});
            QTRY_MENTIONS(window, "terminalMessage", "does not answer");
            window.photograph("terminal-dead");
            window.click("terminalByHand");
            QTRY_SHOWS(window, "outcomeLabel", "Paid by card");
            window.scan(teaCode);
            window.click("pay");
            window.photograph("card-by-hand");
            window.click("cardByHand");
            window.await("outcomeAmount");
            beginRefund(window, 1, "Damson jam");
            window.click("confirmRefund");
            window.click("terminalByHand");
            QTRY_SHOWS(window, "refundOutcome", "Give back £2.50 by card.");
            beginRefund(window, 2, "Earl Grey tea");
            window.click("confirmRefund");
            QTRY_MENTIONS(window, "terminalMessage", "£3.10 of this has not gone through the terminal.");
        }
        till.reopen();
        QCOMPARE(till.count("payments WHERE kind = 'card' AND by_hand"), 4);
    }

    void aPaymentGoesOnThroughALockAndIsSettledAfterAClose()
    {
        TestTill till;
        till.found();
        till.hire("cal");
        must(changeSettings(*till.replica, till.owner, {{"idle_lock_minutes", "1"}}));
        TestTerminal terminal(till, adyenProtocol);
        terminal.simulator->setOptions({.customer = Customer::Waits});
        {
            WindowDriver window(till);
            payByCard(window, {teaCode});
            QTRY_SHOWS(window, "terminalMessage", "Waiting for the card…");
            till.clock.advance(5min);
            window.click("as cal");
            window.enter(usualPin);
            QTRY_SHOWS(window, "terminalMessage", "Waiting for the card…");
            terminal.simulator->setOptions({});
            QTRY_MENTIONS(window, "terminalMessage", "is on receipt " + receipt(1));
            window.click("terminalBack");

            terminal.simulator->setOptions({.customer = Customer::Waits});
            payByCard(window, {jamCode});
            QTRY_VERIFY_WITH_TIMEOUT(terminal.simulator->steps() == 2, patienceMs);
        }
        terminal.simulator->setOptions({});
        WindowDriver window(till);
        QTRY_MENTIONS(window, "terminalMessage", "is on receipt " + receipt(2));
        QCOMPARE(terminal.charged(), 560);
    }

    void aDoubtCanWaitAndIsThereForAManager()
    {
        TestTill till;
        till.found();
        TestTerminal terminal(till, zvtProtocol);
        terminal.simulator->setOptions({.forgets = true, .fault = TestTerminal::at(9)});
        WindowDriver window(till);
        payByCard(window, {teaCode});
        window.click("askTerminalAgain");
        window.await("attemptPaid");
        window.click("closeSheet");
        QTRY_MENTIONS(window, "terminalUnsettled", "not settled");
        QVERIFY(!window.shows("exactCash"));
        window.photograph("terminal-unsettled");
        window.openOffice("To review");
        QTRY_MENTIONS(window, "reviewHeadline", "Check a card payment of £3.10");
        window.photograph("terminal-review");
        window.click("terminalUnsettled action");
        window.click("attemptNotPaid");
        window.scan(jamCode);
        QTRY_SHOWS(window, "total", "£5.60");
    }

    void aManagerSetsItUpAndTestsIt()
    {
        TestTill till;
        till.found();
        const auto simulator = TerminalSimulator::start(adyenProtocol, {"GBP"});
        const TerminalSettings settings = simulator->settings();
        WindowDriver window(till);
        window.openOffice("Settings");
        window.click("choose Adyen");
        window.fill("terminalAddress", settings.address);
        window.fill("terminalId", settings.terminalId);
        window.fill("terminalKeyId", settings.keyId);
        window.fill("terminalSecret", "wrong");
        window.click("testTerminal");
        QTRY_MENTIONS(window, "terminalTested", "root certificate");
        window.chooseFile("terminalRoot", writeFile(till.path("root.pem"), settings.authority));
        window.click("testTerminal");
        QTRY_MENTIONS(window, "terminalTested", "shared key");
        window.fill("terminalSecret", settings.secret);
        window.click("savePrinter");
        QTRY_SHOWS(window, "terminalSecret", "");
        window.click("testTerminal");
        QTRY_SHOWS(window, "terminalTested", "Terminal V400m-000000001 answers.");
        window.photograph("terminal-settings");
        window.click("showBackups");
        window.await("backUpNow");
        payByCard(window, {teaCode});
        window.await("outcomeAmount");
        QCOMPARE(simulator->charged().minor, 310);
    }
};

EVERTILL_TEST(TerminalWindowTest)

} // namespace evertill

#include "TerminalWindowTest.moc"
