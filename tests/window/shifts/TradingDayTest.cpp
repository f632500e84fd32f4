#include "models/retail/Barcode.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

/// One whole day in the window with the server stopped. Every figure of its Z report must be what PostgreSQL adds up.
class TradingDayTest : public QObject
{
    Q_OBJECT

    static QString receipt(int number) { return QString("MAIN01-20260314-%1").arg(number, 4, 10, QChar(u'0')); }

    static void payBy(WindowDriver &window, const QString &tender)
    {
        window.click("pay");
        window.click(tender);
        window.await("outcomeAmount");
    }

    static void sellInEveryWay(WindowDriver &window)
    {
        window.scan(teaCode);
        window.click("more", 2);
        window.click("tile Damson jam");
        window.click("pay");
        window.click("note £20.00");
        QTRY_SHOWS(window, "outcomeAmount", "£8.20");

        // Weighed by hand and by label, and a price that is asked for.
        window.click("tile Ham");
        window.enter("0.355");
        window.scan("200000421234" + QString(gtinCheckDigit(u"200000421234")));
        window.click("tile Cut flowers");
        window.enter("7.49");
        window.click("pay");
        window.fill("reference", "AUTH 4471");
        window.click("card");
        QTRY_SHOWS(window, "outcomeAmount", "£24.98");

        // Put aside for the next in line, who changes their mind.
        window.click("otherItem");
        window.photograph("other-item");
        window.enter("2.99");
        window.scan("JAM");
        window.click("newPrice");
        window.enter("2.20");
        window.click("park");
        window.scan(teaCode);
        window.scan("JAM");
        window.click("removeLine");
        window.click("clearBasket");
        window.click("confirmClear");
        window.click("recall");
        window.click("parked 0");
        window.click("saleNote");
        window.enter("Collect at five");
        window.click("basketDiscount");
        window.enter("10");
        payBy(window, "exactCash");
        QTRY_SHOWS(window, "outcomeAmount", "£4.65");

        window.click("chooseCustomer");
        window.click("newCustomer");
        window.enter("Hotel kitchen");
        window.click("attachCustomer");
        window.scan("PEG");
        window.click("quantity");
        window.enter("80,000");
        window.click("lineDiscount");
        window.click("asAmount");
        window.enter("40.03");
        window.click("pay");
        window.click("split");
        window.type("100");
        window.click("tender Voucher");
        window.type("700");
        window.click("card");
        QTRY_SHOWS(window, "due", "£159.97");
        window.photograph("split");
        window.enter("200");
        QTRY_SHOWS(window, "outcomeAmount", "£40.05");

        window.scan("5000000000005");
        window.click("missedItem action");
        window.click("tax No tax");
        window.enter("Oat cakes");
        window.enter("1.89");
        payBy(window, "tender Voucher");
        QTRY_SHOWS(window, "outcomeAmount", "£1.89");
    }

    static void takeBackInEveryWay(WindowDriver &window)
    {
        window.scan(receipt(1));
        window.click("refund");
        window.click("return Earl Grey tea");
        window.click("confirmRefund");

        window.scan(receipt(2));
        window.click("refund");
        window.click("return Cut flowers");
        window.click("restock");
        window.click("exchange");
        window.scan(teaCode);
        payBy(window, "finishSale");
        QTRY_SHOWS(window, "outcomeLabel", "Give back £4.39 by card");

        window.click("showSales");
        window.click("noReceipt");
        window.scan("JAM");
        payBy(window, "exactCash");
    }

    /// As "label|amount" lines, with plain numbers.
    static QString reportOnScreen(const WindowDriver &window)
    {
        QStringList lines;
        for (const ReceiptRow &row : window.property("report", "model").value<ReceiptModel *>()->rows()) {
            if (!row.amount.isEmpty() && row.style != ReceiptRow::Style::Detail)
                lines << QString(row.label + u'|' + row.amount).remove(u'£').remove(u',').replace(u'−', u'-');
        }
        return lines.join(u'\n');
    }

    static QString reportBySql(const TestServer &server, const TestServer::Tenant &tenant)
    {
        const QString cash = "(SELECT sum(amount) FROM payments WHERE method = 'cash')";
        const QString expected =
            "(SELECT opening_float FROM shifts) + (SELECT sum(amount) FROM cash_movements) + " + cash;
        const QStringList statements{
            "'Sales (' || count(*) || ')', sum(total) FROM sales WHERE total > 0",
            "'Refunds (' || count(*) || ')', sum(total) FROM sales WHERE total < 0",
            "'Total', sum(amount) FROM sale_lines",
            "'Net of tax', sum(net) FROM sale_lines",
            "'Tax', sum(amount) FROM sale_taxes",
            "'Cash rounding', (SELECT sum(amount) FROM payments) - sum(total) FROM sales",
            "initcap(method), sum(amount) FROM payments GROUP BY method ORDER BY strpos('cash card Voucher', method)",
            "name || ' ' || rate::int || '% on ' || sum(base), sum(amount) FROM sale_taxes GROUP BY name, rate ORDER BY rate",
            "'No tax on ' || sum(net), '0.00' FROM sale_lines WHERE tax = 0",
            "name || ' (' || count(*) || ')', sum(total) FROM sales JOIN staff ON staff.id = staff_id GROUP BY name",
            "'Discounts given', sum(discount + basket_discount) FROM sale_lines",
            "'Price changes', coalesce(sum(round(qty * list_price, 2) - amount - discount - basket_discount), 0.00) FROM sale_lines",
            "'Voids (' || count(*) || ')', sum(amount) FROM audit_events WHERE kind LIKE 'void%'",
            "'Drawer opened no sale', count(*) FROM audit_events WHERE kind = 'no_sale'",
            "'Opening float', opening_float FROM shifts",
            "'Cash taken', " + cash,
            "'Paid in', sum(amount) FROM cash_movements WHERE amount > 0",
            "'Paid out', sum(amount) FROM cash_movements WHERE amount < 0",
            "'Expected', " + expected,
            "'Counted', counted FROM shift_closes",
            "'Short', counted - (" + expected + ") FROM shift_closes"};
        QStringList lines;
        for (const QString &statement : statements)
            lines << server.sql(tenant, "SELECT " + statement);
        return lines.join(u'\n');
    }

private slots:
    void theZReportIsWhatTheServerAddsUp()
    {
        TestServer server;
        const TestServer::Tenant tenant = server.newTenant();
        TestTill till;
        NewShop shop = TestTill::usualShop();
        shop.pricesIncludeTax = true;
        shop.cashRounding = "0.05";
        till.found(
            shop,
            "sku,name,price,tax,unit,barcode\nTEA,Earl Grey tea,3.10,20%,,4006381333931\nJAM,Damson jam,2.50,5%,,\n"
            "42,Ham,14.50,5%,kg,\nASK,Cut flowers,,20%,,\nPEG,Peg,0.0125,20%,,\n");
        must(changeSettings(*till.replica, till.owner, {{"tenders", "Voucher"}, {"scale_labels", "SE"}}));
        must(till.join(server, tenant.code));
        QCOMPARE(server.stop(), 0);

        WindowDriver window(till);
        window.photograph("no-shift");
        window.click("noShift action");
        window.type("100");
        window.photograph("opening-cash");
        window.click("submit");
        sellInEveryWay(window);
        till.clock.advance(5h);
        takeBackInEveryWay(window);

        window.click("showShift");
        window.click("paidIn");
        window.click("choose Change");
        window.enter("20");
        window.click("paidOut");
        window.enter("150");
        QTRY_MENTIONS(window, "formProblem", "reason is missing");
        window.photograph("paid-out");
        window.enter("Window cleaner");
        window.click("noSale");
        QCOMPARE(reportOnScreen(window), "");
        window.photograph("shift");
        window.click("xReport");
        QVERIFY2(reportOnScreen(window).endsWith("Expected|140.80"), qPrintable(reportOnScreen(window)));
        window.click("closeShift");
        QCOMPARE(reportOnScreen(window), "");
        window.enter("140");
        QTRY_SHOWS(window, "shiftNotice", "The shift is closed. The drawer is £0.80 short.");
        QTRY_SHOWS(window, "syncChip", "Offline, 9 sales waiting");
        window.photograph("z-report-offline");

        server.start();
        window.press(Qt::Key_F5);
        QTRY_SHOWS(window, "syncChip", "All synced");
        const QString zReport = reportOnScreen(window);
        QCOMPARE(zReport.split(u'\n'), reportBySql(server, tenant).split(u'\n'));
        QVERIFY2(zReport.startsWith("Sales (6)|1006.41\nRefunds (3)|-13.09\nTotal|993.32\n"), qPrintable(zReport));
        QCOMPARE(server.sql(tenant, "SELECT name, total FROM customers JOIN sales ON customer_id = customers.id"),
                 "Hotel kitchen|959.97");
        QCOMPARE(server.sql(tenant, "SELECT min(reference), (SELECT min(note) FROM sales) FROM payments"),
                 "AUTH 4471|Collect at five");
        QCOMPARE(
            server.sql(
                tenant,
                "SELECT sku, qty::numeric(9, 3) FROM stock_level JOIN products ON products.id = product_id WHERE sku IN ('ASK', 'JAM', 'TEA') ORDER BY 1"),
            "ASK|-1.000\nJAM|-1.000\nTEA|-3.000");

        window.click("dayReport");
        QVERIFY(zReport.startsWith(reportOnScreen(window).section("\nPaid in", 0, 0)));
        window.photograph("day-report");
    }
};

EVERTILL_TEST(TradingDayTest)

} // namespace evertill

#include "TradingDayTest.moc"
