#include "models/shop/customers/Customers.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

/// What happens around a sale: parts of a payment, parked baskets, customers and returns.
class CounterTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

    static void control(WindowDriver &window, Qt::Key key) { window.press(key, Qt::ControlModifier); }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found();
    }

    void aPartPaymentOutlivesTheWindowAndGuardsTheBasket()
    {
        {
            WindowDriver window(*m_till);
            window.scan(teaCode);
            window.scan("JAM");
            window.click("pay");
            window.click("split");
            window.type("4");
            window.fill("reference", "4111 1111 1111 1111");
            window.click("card");
            QTRY_MENTIONS(window, "problem", "card's number");
            window.fill("reference", "1111");
            window.click("card", 2);
            QTRY_SHOWS(window, "due", "£1.60");
        }
        {
            WindowDriver window(*m_till);
            QTRY_SHOWS(window, "due", "£1.60");
            window.scan(teaCode);
            QTRY_MENTIONS(window, "missedItem", "A payment is under way");
            window.click("backToBasket");
            QTRY_SHOWS(window, "total", "£1.60");
            window.click("removeLine");
            QTRY_MENTIONS(window, "problem", "less than has been paid");
            window.click("park");
            QTRY_MENTIONS(window, "problem", "partly paid");
            window.click("clearBasket");
            window.click("confirmClear");
            QTRY_MENTIONS(window, "problem", "partly paid");

            window.click("pay");
            window.enter("1");
            window.press(Qt::Key_Return);
            QTRY_SHOWS(window, "due", "£0.60");
            window.click("undoPart", 2);
            QTRY_SHOWS(window, "due", "£1.60");
            window.enter("2");
            QTRY_SHOWS(window, "outcomeAmount", "£0.40");
        }
        m_till->reopen();
        QCOMPARE(m_till->count("payments WHERE reference = '1111' AND amount = 4000"), 1);
        QCOMPARE(m_till->count("payments"), 2);
        QCOMPARE(m_till->count("audit_events WHERE kind = 'void_payment' AND amount = 1000"), 1);
    }

    void aBarcodeTypedAsAnAmountChangesNothing()
    {
        WindowDriver window(*m_till);
        window.scan(teaCode);
        window.click("newPrice");
        window.enter("96385074");
        QTRY_MENTIONS(window, "answerProblem", "looks like a barcode");
        window.press(Qt::Key_Escape);
        window.click("quantity");
        window.enter("-2");
        QTRY_MENTIONS(window, "answerProblem", "not a quantity");
        window.press(Qt::Key_Escape);
        window.click("pay");
        window.enter(teaCode);
        QTRY_MENTIONS(window, "problem", "looks like a barcode");
        QTRY_SHOWS(window, "due", "£3.10");
    }

    void theKeyboardParksNotesAndAttaches()
    {
        must(changeSettings(*m_till->replica, m_till->owner, {{"tenders", "Voucher"}}));
        {
            WindowDriver window(*m_till);
            control(window, Qt::Key_O);
            window.enter("1.50");
            control(window, Qt::Key_L);
            window.enter("Blue one");
            control(window, Qt::Key_3);
            window.enter("07700 900123");
            window.enter("Café on the square");
            window.photograph("customers");
            window.press(Qt::Key_Return);
            control(window, Qt::Key_N);
            window.enter("Back soon");
            window.photograph("tagged-basket");
            control(window, Qt::Key_P);
            QTRY_COMPARE_WITH_TIMEOUT(window.text("total") + window.text("recall"), "£0.00Recall (1)", patienceMs);
            window.scan(teaCode);
        }
        WindowDriver window(*m_till);
        control(window, Qt::Key_R);
        QTRY_SHOWS(window, "parked 0", "Café on the square, Back soon, Miscellaneous");
        window.photograph("parked");
        window.press(Qt::Key_Return);
        QCOMPARE(window.await("line Miscellaneous")->property("note"), "Blue one");
        window.press(Qt::Key_F12);
        control(window, Qt::Key_S);
        window.enter("1");
        window.press(Qt::Key_F9);
        QTRY_SHOWS(window, "outcomeLabel", "Paid in parts, no change");

        control(window, Qt::Key_R);
        window.press(Qt::Key_Return);
        QTRY_SHOWS(window, "total", "£3.10");
        control(window, Qt::Key_B);
        window.press(Qt::Key_Return);
        QTRY_COMPARE_WITH_TIMEOUT(window.text("total") + window.text("recall"), "£0.00Recall", patienceMs);

        control(window, Qt::Key_3);
        window.type("900123");
        QTRY_SHOWS(window, "custom", "1 purchase, £1.50");
        window.click("editCustomer");
        window.fill("email", "nonsense");
        window.click("submit");
        QTRY_MENTIONS(window, "formProblem", "not an email");
        window.photograph("edit-customer");
        window.fill("email", "orders@cafe.example");
        window.fill("address", "Am Markt 3");
        window.fill("postcode", "01067");
        window.fill("city", "Dresden");
        window.fill("country", "de");
        window.click("submit");
        QTRY_MENTIONS(window, "customerDetails", "Am Markt 3\n01067 Dresden · Germany");
        window.photograph("customer");
        window.click("sale MAIN01-20260314-0001");
        QTRY_SHOWS(window, "receiptSearch", "MAIN01-20260314-0001");
    }

    void anUnknownCodeBecomesAProduct()
    {
        {
            WindowDriver window(*m_till);
            for (const char *code : {"5000000000005", "99999999", "010500000000000517301231"})
                window.scan(code);
            window.press(Qt::Key_Insert);
            window.press(Qt::Key_Return);
            window.enter("1.89");
            QTRY_MENTIONS(window, "formProblem", "name is missing");
            window.photograph("new-product");
            window.fill("itemName", "Oat cakes");
            window.click("submit");
            QTRY_SHOWS(window, "total", "£3.78");
            QTRY_SHOWS(window, "missedItem", "99999999 was not added. No product has that code.");
        }
        m_till->reopen();
        QCOMPARE(m_till->search("5000000000005"), QStringList{"05000000000005"});
    }

    void exchangesPartOfAWeighedLine()
    {
        Basket basket = m_till->basket({"JAM"});
        basket.lines.first().quantity = {1200};
        const Sale sale = must(ringSale(*m_till->replica, m_till->owner, basket, {{"card"}}));
        {
            WindowDriver window(*m_till);
            window.scan("MAIN07-20260314-0001");
            window.await("noReceipts");
            window.scan(sale.receipt);
            window.press(Qt::Key_Return);
            window.press(Qt::Key_Return);
            window.enter("2");
            QTRY_MENTIONS(window, "answerProblem", "Only 1.2");
            window.press(Qt::Key_Escape);
            window.click("returned Damson jam");
            window.enter("0.4");
            QTRY_SHOWS(window, "confirmRefund", "Refund £1.00 by card");
            window.click("exchange");
            window.scan(teaCode);
            window.photograph("exchange");
        }
        m_till->reopen();
        QCOMPARE(m_till->receipts().size(), 1);
        {
            WindowDriver window(*m_till);
            QTRY_SHOWS(window, "purpose", "Exchange for " + sale.receipt);
            window.click("pay");
            window.click("exactCash");
            QTRY_SHOWS(window, "outcomeAmount", "£2.10");
            window.photograph("exchanged");
        }
        m_till->reopen();
        QCOMPARE(m_till->stock("JAM"), "99.2");
    }

    void anExchangeThatWasRefundedMeanwhileCanBeCancelled()
    {
        const Sale sale = m_till->sell({"JAM"});
        Basket basket = m_till->basket({"TEA"});
        basket.exchange = {m_till->environment.newId(), sale.id, {{Quantity::one}}};
        must(m_till->replica->write(
            [&](Transaction &transaction) { saveOpenBasket(transaction, basket, {basket.saleId}, {"GBP"}); }));
        must(ringRefund(*m_till->replica, m_till->owner, {m_till->environment.newId(), sale.id, {{Quantity::one}}}));

        WindowDriver window(*m_till);
        QTRY_VERIFY_WITH_TIMEOUT(window.text("problem").startsWith("Cancel the exchange"), patienceMs);
        window.click("pay");
        window.click("exactCash");
        QVERIFY2(window.text("problem").startsWith("The sale was not made. Only 0"),
                 qPrintable(window.text("problem")));
        window.click("backToBasket");
        window.click("purpose off");
        window.click("pay");
        window.click("exactCash");
        QTRY_SHOWS(window, "outcomeAmount", "£3.10");
    }

    void aReturnWithoutAReceiptStartsFromAnEmptyBasket()
    {
        WindowDriver window(*m_till);
        window.scan(teaCode);
        window.click("showSales");
        window.photograph("no-sales");
        window.click("noReceipt");
        QTRY_MENTIONS(window, "problem", "empty basket");
        window.click("park");
        window.click("showSales");
        window.click("noReceipt");
        window.scan("JAM");
        window.click("pay");
        window.photograph("return-without-receipt");
        window.click("card");
        QTRY_SHOWS(window, "outcomeLabel", "Give back £2.50 by card");
        window.scan("JAM");
        QVERIFY(!window.shows("purpose"));
    }

    void aThousandLinesMakeOnlyAScreenfulOfRows()
    {
        Basket basket = m_till->basket(QStringList(1000, "BUN"));
        for (qsizetype index = 0; index < basket.lines.size(); ++index)
            basket.lines[index].note = QString::number(index);
        must(m_till->replica->write(
            [&](Transaction &transaction) { saveOpenBasket(transaction, basket, {basket.saleId}, {"GBP"}); }));
        WindowDriver window(*m_till);
        window.scan(teaCode);
        window.photograph("thousand-lines");
        window.click("more");
        QTRY_SHOWS(window, "total", "£956.20");
        QTRY_VERIFY_WITH_TIMEOUT(
            window.property("basketLines", "contentItem").value<QQuickItem *>()->childItems().size() < 50, patienceMs);
        window.click("pay");
        window.click("card");
        QTRY_SHOWS(window, "outcomeAmount", "£956.20");
    }

    void nothingIsTakenThatWasNotMeant()
    {
        WindowDriver window(*m_till);
        for (const char *code : {"TEA", "JAM", "BUN"})
            window.scan(code);
        window.click("line Earl Grey tea");
        window.click("line Damson jam", 2);
        window.click("pay");
        window.type("1");
        window.click("card");
        QTRY_SHOWS(window, "problem", "That is £5.55 short of the £6.55 due. To take it as a part, press Split.");
        window.click("split");
        window.click("exactCash");
        window.type("2");
        window.press(Qt::Key_End);
        window.press(Qt::Key_F9);
        window.press(Qt::Key_F9);
        QTRY_SHOWS(window, "due", "£3.55");
    }

    void aScanCountsGoodsBackAndLeavesAFormOpen()
    {
        const Sale sale = m_till->sell({"JAM", "TEA"});
        WindowDriver window(*m_till);
        window.scan(sale.receipt);
        window.click("refund");
        window.scan(teaCode);
        window.scan(teaCode);
        QTRY_MENTIONS(window, "refundProblem", "no more of Earl Grey tea");
        window.click("confirmRefund");
        QTRY_SHOWS(window, "refundOutcome", "Give back £3.10 in cash.");

        control(window, Qt::Key_3);
        window.click("newCustomer");
        window.type("Hotel");
        window.scan("JAM");
        window.enter(" bar");
        window.click("attachCustomer");
        QTRY_COMPARE_WITH_TIMEOUT(window.text("saleCustomer") + window.text("total"), "Hotel bar£2.50", patienceMs);
    }
};

EVERTILL_TEST(CounterTest)

} // namespace evertill

#include "CounterTest.moc"
