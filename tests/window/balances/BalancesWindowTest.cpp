#include "models/shop/common/DeviceSettings.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/support/Balances.h"
#include "tests/window/LoopbackPrinter.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

class BalancesWindowTest : public QObject
{
    Q_OBJECT

    static void turnGiftCardsOn(WindowDriver &window)
    {
        window.await("otherItem");
        QVERIFY(!window.shows("giftCard"));
        window.click("menu");
        window.click("showSettings");
        window.click("sellsGiftCards");
        window.fill("offlineSpendLimit", "5");
        window.photograph("balance-settings");
        window.click("saveShopSettings");
    }

    /// A typed one is asked for again.
    static void scanAndTypeAWrongCode(WindowDriver &window)
    {
        window.scan(otherCardCode);
        QTRY_SHOWS(window, "problem", "No gift card has that code.");
        QCOMPARE(window.text("due"), "£3.10");
        window.click("payByGiftCard");
        window.await("cardCode");
        window.enter(otherCardCode);
        QTRY_SHOWS(window, "cardProblem", "No gift card has that code.");
    }

    static void makeTheDoublesOneMember(WindowDriver &window)
    {
        window.click("showCustomers");
        window.click("doubles action");
        window.photograph("customer-doubles");
        window.click("makeOne");
        QTRY_VERIFY(!window.shows("doubles") && !window.shows("customer Hotel"));
        window.click("editCustomer");
        window.await("memberCard");
        window.scan("M0042");
        window.fill("creditLimit", "10");
        window.photograph("customer-member");
        window.click("submit");
    }

    static void writeOffTheDebt(WindowDriver &window)
    {
        window.press(Qt::Key_5, Qt::ControlModifier);
        window.click("section Balances");
        window.click("choose Accounts");
        window.photograph("balances-accounts");
        window.click("writeOffBalance");
        window.click("submit");
        QTRY_MENTIONS(window, "formProblem", "reason is missing");
        window.fill("balanceReason", "Closed down");
        window.photograph("balance-write-off");
        window.click("submit");
        QTRY_SHOWS(window, "balanceFigure", "Owes nothing");
    }

    static void checkTheCard(WindowDriver &window)
    {
        window.await("giftCard");
        window.scan(cardCode);
        QTRY_SHOWS(window, "cardNews", "Gift card …1234 has £25.00.");
        window.photograph("gift-card-check");
        window.click("closeSheet");
    }

private slots:
    void aCodeThatWasNotPrintedOutlastsTheNextSale()
    {
        TestTill till;
        till.found();
        must(changeSettings(*till.replica, till.owner, {{"gift_cards", "yes"}}));
        WindowDriver window(till);
        window.press(Qt::Key_I, Qt::ControlModifier);
        window.click("makeCard");
        window.await("answer");
        window.enter("20");
        window.await("removeLine");
        QVERIFY(!window.shows("more") && !window.shows("lineDiscount"));
        window.click("pay");
        window.click("card");
        QTRY_MENTIONS(window, "newCards", "New gift card for £20.00");
        const QString shown = window.text("newCards");

        window.scan(jamCode);
        window.click("pay");
        window.click("card");
        window.await("outcomeLabel");
        QCOMPARE(window.text("newCards"), shown);
    }

    void aCardIsSoldInOneStoreAndSpentInAnother()
    {
        TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        TestTill north;
        north.setRightTime();
        north.owner = must(north.join(server, server.invite(shop.tenant, "NORTH")));
        const auto sql = [&](const QString &statement) { return server.sql(shop.tenant, statement); };
        {
            WindowDriver window(shop.first);
            turnGiftCardsOn(window);
            window.click("showSell");
            window.click("giftCard");
            window.await("cardCode");
            window.scan(teaCode);
            window.click("useCard");
            QTRY_MENTIONS(window, "cardProblem", "the code of Earl Grey tea");
            window.scan(cardCode);
            window.photograph("gift-card-sell");
            window.click("useCard");
            window.await("answer");
            window.enter("25");
            QTRY_SHOWS(window, "total", "£25.00");
            window.click("pay");
            window.click("card");
            QTRY_SHOWS(window, "outcomeLabel", "Paid by card");
            window.press(Qt::Key_F5);
            QTRY_COMPARE_WITH_TIMEOUT(sql("SELECT trim_scale(amount) FROM balances"), "25", patienceMs);
        }
        must(north.sync());
        WindowDriver window(north);
        checkTheCard(window);

        // Online, after a wrong code.
        window.scan(teaCode);
        window.click("pay");
        window.await("payByGiftCard");
        scanAndTypeAWrongCode(window);
        window.scan(cardCode);
        QTRY_SHOWS(window, "outcomeLabel", "Paid by gift card");
        QTRY_COMPARE_WITH_TIMEOUT(sql("SELECT count(*) FROM balance_entries JOIN balance_holds h ON h.id = hold_id"),
                                  "1", patienceMs);
        QTRY_SHOWS(window, "syncChip", "All synced");

        // Offline: a part within the limit, and then beyond it.
        QCOMPARE(server.stop(), 0);
        for (const char *code : {teaCode, teaCode, jamCode})
            window.scan(code);
        window.click("pay");
        window.type("4");
        window.click("payByGiftCard");
        window.await("cardCode");
        window.enter(cardCode);
        QTRY_SHOWS(window, "due", "£4.70");
        QTRY_MENTIONS(window, "balanceNotice", "could not be checked");
        window.photograph("gift-card-part");
        window.scan(cardCode);
        QTRY_SHOWS(window, "due", "£3.70");
        window.scan(cardCode);
        QTRY_MENTIONS(window, "doubt", "it can pay £0.00 more. £3.70 takes a manager");
        window.photograph("gift-card-limit");
        window.click("confirmAnswer");
        QTRY_SHOWS(window, "outcomeLabel", "Paid by gift card");
        window.photograph("gift-card-paid");

        window.click("showSales");
        window.click("refund");
        window.scan(jamCode);
        QTRY_SHOWS(window, "confirmRefund", "Refund £2.50 on gift card …1234");
        window.click("confirmRefund");
        QTRY_SHOWS(window, "refundOutcome", "Refunded: £2.50 on gift card …1234.");

        server.start();
        window.press(Qt::Key_F5);
        QTRY_COMPARE_WITH_TIMEOUT(sql("SELECT count(*) FROM sales"), "4", patienceMs);
        const QString liability = sql("SELECT round(sum(amount), 2) FROM balance_entries WHERE kind = 'gift_card'");
        QCOMPARE(liability, "15.70");
        QCOMPARE(sql("SELECT round((SELECT sum(amount) FROM sale_lines WHERE kind = 'stored_value')"
                     " - (SELECT sum(amount) FROM payments WHERE kind = 'gift_card'), 2)"),
                 liability);
        QCOMPARE(sql("SELECT count(*) FROM sync_flags WHERE kind <> 'negative_stock'"), "0");
        window.press(Qt::Key_5, Qt::ControlModifier);
        window.click("section Reports");
        window.pick("reportKind", "Owed and owing");
        QTRY_SHOWS(window, "reportRows totals", "Total |  | £" + liability + " | £0.00");
        window.photograph("report-balances");
    }

    void aMadeCardIsPrintedReplacedAndReturned()
    {
        TestTill till;
        till.found();
        LoopbackPrinter printer;
        must(changeSettings(*till.replica, till.owner, {{"gift_cards", "yes"}, {"gift_card_months", "24"}}));
        must(till.replica->write([&](Transaction &transaction) {
            PrinterSettings{
                .kind = PrinterSettings::Kind::Network, .address = printer.address(), .printsEverySale = false}
                .save(transaction);
        }));
        WindowDriver window(till);
        const auto shownCode = [&] { return window.text("newCards").section(": ", 1).left(24); };
        window.press(Qt::Key_I, Qt::ControlModifier);
        window.click("makeCard");
        window.await("answer");
        window.enter("20");
        window.click("pay");
        window.click("card");
        QTRY_MENTIONS(window, "newCards", "New gift card for £20.00: 6");
        const QString first = shownCode();
        const QString slip = printer.next().text;
        QVERIFY2(slip.contains(first) && slip.contains("14/03/2028"), qPrintable(slip));
        window.photograph("gift-card-made");

        window.press(Qt::Key_5, Qt::ControlModifier);
        window.click("section Balances");
        window.await("balanceSearch");
        window.scan(QString(first).remove(u' '));
        QTRY_SHOWS(window, "balanceFigure", "£20.00");
        window.click("moveBalance");
        window.await("cardCode");
        window.scan(cardCode);
        QTRY_SHOWS(window, "balanceName", "Gift card …1234");
        QCOMPARE(window.text("balanceFigure"), "£20.00");
        window.photograph("balances-cards");
        window.click("choose Holds");
        window.photograph("balances-holds");

        window.click("showSales");
        window.click("refund");
        window.click("returnAll");
        window.click("confirmRefund");
        QTRY_MENTIONS(window, "refundProblem", "is blocked");
        window.click("closeSheet");
        window.click("noReceipt");
        window.scan(jamCode);
        window.click("pay");
        window.click("payByGiftCard");
        window.click("makeCard");
        QTRY_MENTIONS(window, "newCards", "New gift card for £2.50");
        QTRY_MENTIONS(window, "outcomeLabel", "Refunded: £2.50 on gift card");
        QVERIFY(printer.next().text.contains(shownCode()));

        // A known card is scanned, and an unknown one's code is typed twice.
        for (const bool isKnown : {true, false}) {
            window.click("showSales");
            window.click("noReceipt");
            window.scan(jamCode);
            window.click("pay");
            if (isKnown) {
                window.scan(cardCode);
                QTRY_SHOWS(window, "outcomeLabel", "Refunded: £2.50 on gift card …1234");
                continue;
            }
            window.click("payByGiftCard");
            window.await("cardCode");
            for (const char *code : {"70001111", "70001112"}) {
                window.enter(code);
                QTRY_MENTIONS(window, "cardProblem", "type it once more");
            }
            window.enter("70001112");
            QTRY_SHOWS(window, "outcomeLabel", "Refunded: £2.50 on gift card …1112");
        }
    }

    void aMemberEarnsOwesAndSettles()
    {
        TestTill till;
        till.found();
        must(changeSettings(*till.replica, till.owner,
                            {{"accounts", "yes"},
                             {"gift_cards", "yes"},
                             {"points_per_unit", "10"},
                             {"tenders", "Voucher"},
                             {"address", "1 High Street"}}));
        must(till.replica->write(
            [](Transaction &transaction) { device::setSetting(transaction, device::customerDisplay, "yes"); }));
        addCustomer(till, {.name = "Hotel kitchen", .phone = "01632 960001", .address = "2 Sea Road"});
        addCustomer(till, {.name = "Hotel", .email = "kitchen@hotel.example", .phone = "+44 1632 960001"});
        const QString statement = till.path("statement.pdf");
        WindowDriver window(till);
        makeTheDoublesOneMember(window);
        window.click("showSell");
        for (const char *code : {teaCode, "M0042", teaCode})
            window.scan(code);
        QTRY_SHOWS(window, "saleCustomer", "Hotel kitchen");
        window.click("pay");
        QVERIFY(!window.shows("payInPoints"));
        window.click("payOnAccount");
        QTRY_SHOWS(window, "outcomeLabel", "Put on account");
        QTRY_SHOWS(window, "displayBalances", "You earned 60 points\nYou have 60 points (£0.60)");
        window.photograph("points-display", "displayBalances");

        for (const char *code : {"M0042", teaCode, jamCode})
            window.scan(code);
        QTRY_SHOWS(window, "saleCustomer detail", "Owes £6.20 · 60 points (£0.60)");
        window.click("pay");
        window.click("payOnAccount");
        QTRY_MENTIONS(window, "problem", "Only £3.80 more");
        window.photograph("pay-balances");
        window.click("payInPoints");
        QTRY_SHOWS(window, "due", "£5.00");
        window.click("undoPart");
        QTRY_SHOWS(window, "payInPoints", "Points £0.60");
        window.click("payInPoints");
        QTRY_SHOWS(window, "due", "£5.00");
        window.click("card");
        window.await("outcomeAmount");

        window.click("showSales");
        window.click("refund");
        window.click("returnAll");
        window.click("refundToCustomer");
        window.click("exchange");
        QTRY_MENTIONS(window, "refundProblem", "as it was paid");
        QTRY_SHOWS(window, "confirmRefund", "Refund £0.60 in points and £5.00 on account");
        window.photograph("refund-credit");
        window.click("confirmRefund");
        window.click("showCustomers");
        QTRY_SHOWS(window, "customerBalances", "Owes £1.20 · 60 points (£0.60)");
        window.photograph("customer-balances");
        window.click("takePayment");
        window.await("choice All of £1.20");
        window.photograph("account-payment");
        window.enter("20");
        window.click("denyAnswer");
        window.await("choice All of £1.20");
        window.enter("0.20");
        window.click("pay");
        window.click("exactCash");
        window.await("outcomeAmount");

        window.click("showCustomers");
        window.click("customerHistory");
        QTRY_SHOWS(window, "balanceFigure", "Owes £1.00");
        window.photograph("customer-history");
        window.click("statement");
        window.fill("path", statement);
        window.click("submit");
        QTRY_MENTIONS(window, "workOutcome", "Saved as");
        const QString text =
            QString::fromUtf8(runProgram({"pdftotext", "-layout", statement, "-"}).output).simplified();
        for (const QString words :
             {"Hotel kitchen 2 Sea Road", "£6.20 £6.20", "Payment received", "To pay £1.00", "limit is £10.00"})
            QVERIFY2(text.contains(words), qPrintable(text));
        window.click("submit");

        writeOffTheDebt(window);
    }
};

EVERTILL_TEST(BalancesWindowTest)

} // namespace evertill

#include "BalancesWindowTest.moc"
