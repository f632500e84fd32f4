#include "models/shop/catalogue/QuickKeys.h"
#include "models/shop/selling/Printer.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/views/selling/ReceiptModel.h"
#include "tests/support/CornerShop.h"
#include "tests/window/LoopbackPrinter.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

/// The day of a convenience store with a coffee counter, in the window with the server stopped.
class CornerShopDayTest : public QObject
{
    Q_OBJECT

    static void sellCoffee(WindowDriver &window)
    {
        window.type("2x");
        window.click("tile Latte");
        window.click("confirmModifiers");
        QTRY_MENTIONS(window, "modifierProblem", "Milk");
        window.click("modifier Whole");
        window.click("modifier Oat");
        window.photograph("modifiers");
        window.click("confirmModifiers");
        window.click("changeModifiers");
        window.click("modifier Extra shot");
        window.click("confirmModifiers");
        QTRY_SHOWS(window, "total", "£8.00");
        window.photograph("basket-modifiers");
        window.click("tile Stamp");
        window.click("basketDiscount");
        window.photograph("saved-discounts");
        window.click("choice Staff · 10%");
        QTRY_SHOWS(window, "total", "£8.05");
        window.click("pay");
        window.click("tip");
        window.enter("100");
        QTRY_SHOWS(window, "doubt", "A tip of £100.00 on £8.05.");
        window.photograph("unlikely-tip");
        window.click("denyAnswer");
        window.click("tip");
        window.enter("1");
        window.click("cashback");
        window.enter("20");
        window.click("exactCash");
        QTRY_MENTIONS(window, "problem", "can only go on a card");
        window.press(Qt::Key_Escape);
        window.click("pay");
        QTRY_SHOWS(window, "card", "Card £29.05");
        window.photograph("tip-and-cashback");
        window.click("card");
        QTRY_SHOWS(window, "outcomeAmount", "£20.00");
        window.photograph("cashback-due");
    }

    static void sellGroceries(WindowDriver &window)
    {
        window.type("2*");
        window.scan(caseCode);
        window.scan(colaCode);
        window.click("tile Beer");
        window.click("tile Bread");
        window.scan("01040063813339313202000110");
        window.click("tile Stamp");
        window.click("removeLine");
        window.photograph("void-reason");
        window.click("choice Rung twice");
        QTRY_SHOWS(window, "total", "£24.54");
        window.photograph("basket-packs");
        window.click("pay");
        QTRY_MENTIONS(window, "doubt", "18 or over: born on or before");
        window.photograph("age-check");
        window.click("confirmAnswer");
        QTRY_SHOWS(window, "tenderLimits", "Benefit can pay £7.51 of this.");
        window.click("tender Benefit");
        QTRY_SHOWS(window, "due", "£17.03");
        window.enter("1703");
        window.photograph("unlikely-cash");
        window.click("denyAnswer");
        window.fill("cashGiven", "20");
        window.click("takeCash");
        QTRY_SHOWS(window, "outcomeAmount", "£2.95");

        window.click("tile Beer");
        window.scan("5000000000005");
        window.type("2*");
        window.click("otherItem");
        window.fill("itemName", "Map");
        window.pick("itemCategory", "Food");
        window.click("tax No tax");
        window.photograph("other-item-code");
        window.click("key2");
        window.click("submit");
        QVERIFY(!window.shows("missedItem"));
        window.click("pay");
        window.click("denyAnswer");
        QTRY_SHOWS(window, "total", "£4.00");
        window.click("pay");
        window.click("exactCash");
        window.await("outcomeAmount");
    }

    static void payOutAndCheckAPrice(WindowDriver &window)
    {
        window.click("priceCheck");
        window.scan(caseCode);
        QTRY_SHOWS(window, "checkedPrice", "£5.00");
        QTRY_HAS(window, "stockIn MAIN", "figure", "87 in stock");
        window.photograph("price-check");
        window.type("bre");
        QTRY_SHOWS(window, "checkedPrice", "£2.02");
        window.press(Qt::Key_Escape);

        window.click("tile Bread");
        window.press(Qt::Key_J, Qt::ControlModifier);
        window.photograph("payouts");
        window.click("choice Empty bottles · £0.25");
        window.enter("3000");
        QTRY_SHOWS(window, "doubt", "Pay out £750.00 for Empty bottles");
        window.click("denyAnswer");
        window.type("3*");
        window.click("payout");
        window.click("choice Empty bottles · £0.25");
        window.click("payout");
        window.click("choice Lottery win");
        window.enter("10");
        QTRY_HAS(window, "pay", "label", "Give back £8.73");
        window.click("pay");
        window.photograph("below-nothing");
        window.click("finishSale");
        QTRY_SHOWS(window, "outcomeLabel", "Give back £8.75 in cash");
    }

    static void putMistakesRight(WindowDriver &window)
    {
        window.click("showSales");
        window.photograph("receipts-list");
        window.type("map");
        QTRY_HAS(window, "salesList", "count", 1);
        window.click("changeTender");
        window.click("tick Card");
        window.fill("reason", "Wrong key");
        window.photograph("change-tender");
        window.click("submit");
        QTRY_MENTIONS(window, "tenderOutcome", "Card instead of £4.00 in cash");
        window.photograph("tender-changed");

        window.fill("receiptSearch", "24.54");
        window.await("sale MAIN01-20260314-0002");
        window.click("refund");
        window.scan("01040063813339313202000110");
        QTRY_SHOWS(window, "confirmRefund", "Refund £5.49 by Benefit");
        window.photograph("refund-deposit");
        window.click("confirmRefund");
        window.click("choice Damaged");
        QTRY_SHOWS(window, "refundOutcome", "Give back £5.49 by Benefit.");

        window.click("showSell");
        window.click("tile Bread");
        window.click("park");
    }

    static void countTheDrawer(WindowDriver &window)
    {
        window.click("showShift");
        window.click("closeShift");
        QTRY_MENTIONS(window, "parkedAtClose", "1");
        window.enter("8830");
        QTRY_MENTIONS(window, "formProblem", "unlikely count");
        QVERIFY(!window.text("formProblem").contains("88.30"));
        window.photograph("recount");
        window.click("countPieces");
        window.click("heap £20");
        for (const char *count : {"4", "1"})
            window.enter(count);
        window.click("heap £0.10");
        window.type("3");
        QTRY_SHOWS(window, "useCount", "Use this count: £90.30");
        window.photograph("count-pieces");
        window.click("useCount");
        window.click("submit");
        QTRY_MENTIONS(window, "shiftNotice", "£2.00 over");
        QVERIFY(!window.property("shiftNotice", "good").toBool());
        window.click("correctCount");
        window.enter("88.30");
        window.enter("Counted a note twice");
        QTRY_SHOWS(window, "shiftNotice", "The count is corrected, and the drawer is exact.");
        window.photograph("count-corrected");
    }

    /// As "label|amount" lines, with plain numbers.
    static QStringList reportOnScreen(const WindowDriver &window)
    {
        QStringList lines;
        for (const ReceiptRow &row : window.property("report", "model").value<ReceiptModel *>()->rows()) {
            if (!row.amount.isEmpty())
                lines << QString(row.label + u'|' + row.amount).remove(u'£').remove(u',').replace(u'−', u'-');
        }
        return lines;
    }

    static QStringList reportBySql(const TestServer &server, const TestServer::Tenant &tenant)
    {
        const QString paid =
            "(SELECT coalesce(c.method, p.method) AS method, coalesce(c.amount, p.amount) AS amount, p.tip, p.cashback"
            " FROM payments p LEFT JOIN tender_changes c ON c.payment_id = p.id) paid";
        const QString cash = "(SELECT sum(amount) FROM " + paid + " WHERE method = 'cash')";
        const QString expected = "(SELECT opening_float FROM shifts) - (SELECT sum(cashback) FROM payments) + " + cash;
        const QString aside = " FROM sale_lines WHERE kind IN ('deposit', 'payout')";
        const QStringList statements{
            "'Sales (' || count(*) || ')', sum(total) FROM sales WHERE refund_of IS NULL",
            "'Refunds (' || count(*) || ')', sum(total) FROM sales WHERE refund_of IS NOT NULL",
            "'Total', sum(amount) FROM sale_lines",
            "'Net of tax', sum(net) FROM sale_lines",
            "'Tax', sum(amount) FROM sale_taxes",
            "'Of the total not turnover', sum(amount)" + aside,
            "name, sum(amount)" + aside + " GROUP BY kind, name ORDER BY kind, name",
            "'Turnover', sum(amount) FROM sale_lines WHERE coalesce(kind, 'modifier') = 'modifier'",
            "'Cash rounding', sum(rounding) FROM sales HAVING sum(rounding) <> 0",
            "initcap(method), sum(amount) FROM " + paid
                + " GROUP BY method ORDER BY strpos('cash card Benefit', method)",
            "'Tips', sum(tip) FROM payments",
            "(SELECT name FROM staff), sum(tip) FROM payments",
            "'Cashback', sum(cashback) FROM payments",
            "'Cards in all', sum(amount) + sum(tip) + sum(cashback) FROM " + paid + " WHERE method = 'card'",
            "coalesce(c.name, 'No category'), sum(l.amount) FROM sale_lines l LEFT JOIN products p ON p.id = l.product_id"
            " LEFT JOIN categories c ON c.id = coalesce(p.category_id, l.category_id)"
            " WHERE coalesce(l.kind, 'modifier') = 'modifier' GROUP BY c.name, c.position ORDER BY c.position",
            "name || ' ' || rate::int || '% on ' || sum(base), sum(amount) FROM sale_taxes GROUP BY name, rate ORDER BY rate",
            "'No tax on ' || sum(net), '0.00' FROM sale_lines WHERE tax_shares IS NULL",
            "name || ' (' || count(*) || ')', sum(total) FROM sales JOIN staff ON staff.id = staff_id GROUP BY name",
            "'Discounts given', sum(discount + basket_discount) FROM sale_lines",
            "part ->> 'name', part ->> 'amount' FROM sales, json_array_elements(adjustments) part",
            "'Price changes', coalesce(sum(amount), 0.00) FROM sale_lines WHERE list_price IS NOT NULL",
            "'Voids (' || count(*) || ')', sum(amount) FROM audit_events WHERE kind LIKE 'void%'",
            "'Refused for age (' || count(*) || ')', sum(amount) FROM audit_events WHERE kind = 'age_refused'",
            "'Drawer opened no sale', count(*) FROM audit_events WHERE kind = 'no_sale'",
            "'Opening float', opening_float FROM shifts",
            "'Cash taken', " + cash,
            "'Cashback given', -sum(cashback) FROM payments",
            "'Paid in', coalesce(sum(amount), 0.00) FROM cash_movements WHERE amount > 0",
            "'Paid out', coalesce(sum(amount), 0.00) FROM cash_movements WHERE amount < 0",
            "'Expected', " + expected,
            "'Counted', counted FROM count_corrections",
            "'First entered', sum(key::numeric * value::int) FROM shift_closes, json_each_text(pieces)",
            "'Difference', counted - (" + expected + ") FROM count_corrections"};
        QStringList lines;
        for (const QString &statement : statements)
            lines << server.sql(tenant, "SELECT " + statement).split(u'\n', Qt::SkipEmptyParts);
        return lines;
    }

private slots:
    void theZReportIsWhatTheServerAddsUp()
    {
        TestServer server;
        const TestServer::Tenant tenant = server.newTenant();
        LoopbackPrinter counter;
        LoopbackPrinter kitchen;
        TestTill till;
        foundCornerShop(till);
        must(changeSettings(*till.replica, till.owner, {{"day_starts_at", "04:00"}}));
        const QString page = addListed(till, ShopList::KeyPages, {{"name", "Counter"}});
        qint64 colour = 0;
        for (const char *sku : {"LATTE", "BREAD", "BEER", "STAMP"})
            must(setQuickKey(*till.replica, till.owner, page, till.product(sku).id, ++colour));
        must(till.replica->write([&](Transaction &transaction) {
            must(PrinterSettings::fromMap({{"kind", "network"},
                                           {"address", counter.address()},
                                           {"printsEverySale", false},
                                           {"ticketAddress", kitchen.address()}}))
                .save(transaction);
        }));
        QImage logo(200, 80, QImage::Format_RGB32);
        logo.fill(Qt::darkGray);
        logo.save(till.path("logo.png"));
        must(till.join(server, tenant.code));
        QCOMPARE(server.stop(), 0);

        WindowDriver window(till);
        window.click("menu");
        window.click("showSettings");
        window.chooseFile("chooseLogo", till.path("logo.png"));
        window.await("removeLogo");
        window.photograph("settings-devices");
        window.click("showSell");
        window.click("noShift action");
        window.enter("100");

        sellCoffee(window);
        QVERIFY(kitchen.next(42).text.contains("2 × Latte\n+ Oat\n+ Extra shot\n"));
        window.click("giftReceipt");
        const Printout gift = counter.next();
        QVERIFY(gift.text.contains("2 × Latte") && !gift.text.contains(u'£') && gift.pictures.size() > 3);
        sellGroceries(window);
        // Two in the morning is still that day.
        till.clock.set("2026-03-15T02:00:00.000Z");
        payOutAndCheckAPrice(window);
        putMistakesRight(window);
        countTheDrawer(window);
        QVERIFY(kitchen.isIdle());

        server.start();
        window.press(Qt::Key_F5);
        QTRY_SHOWS(window, "syncChip", "All synced");
        QCOMPARE(reportOnScreen(window), reportBySql(server, tenant));
        QCOMPARE(server.sql(tenant, "SELECT count(*) FROM sync_flags WHERE kind <> 'wrong_clock'"), "0");
        QCOMPARE(server.sql(tenant, "SELECT DISTINCT business_day FROM sales"), "2026-03-14");
        QCOMPARE(server.sql(
                     tenant,
                     "SELECT max(reason), max(checked_age), (SELECT reason FROM audit_events WHERE kind = 'void_line'),"
                     " (SELECT sku FROM sale_lines WHERE name = 'Map') FROM sales"),
                 "Damaged|18|Rung twice|5000000000005");
        QCOMPARE(
            server.sql(tenant,
                       "SELECT qty::int FROM stock_level JOIN products ON products.id = product_id WHERE sku = 'COLA'"),
            "87");
    }
};

EVERTILL_TEST(CornerShopDayTest)

} // namespace evertill

#include "CornerShopDayTest.moc"
