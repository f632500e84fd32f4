#include "models/shop/pricing/Promotions.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

class OffersWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void aMealDealIsMadeOnOneTillAndPartlyRefundedOnAnother()
    {
        const TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        shop.first.import("sku,name,price,cost,tax,category\nHAM,Ham sandwich,3.00,1.20,0%,Sandwiches\n"
                          "EGG,Egg sandwich,2.60,1.00,0%,Sandwiches\nCOLA,Cola,1.50,2.50,0%,\n");
        shop.first.set("JAM", {{"deposit", "0.20"}});
        {
            WindowDriver window(shop.first);
            window.press(Qt::Key_5, Qt::ControlModifier);
            window.click("section Offers");
            window.photograph("offers-none");
            window.click("newOffer");
            window.photograph("offer-templates");
            window.click("template Meal deal");
            window.click("submit");
            QTRY_MENTIONS(window, "formProblem", "Choose the goods");
            window.photograph("offer-refused");
            window.click("groupGoods 0");
            window.click("goodsMatch Sandwiches");
            window.photograph("offer-goods");
            window.click("goodsDone");
            window.click("groupGoods 1");
            window.await("goodsSearch");
            window.enter("cola");
            window.click("goodsDone");
            window.fill("offer amount", "3.60");
            QTRY_SHOWS(window, "offerOutcome", "£3.60 instead of £4.10");
            QTRY_MENTIONS(window, "offerWarnings",
                          "1 × Ham sandwich, 1 × Cola would bring in £3.60 before tax, and cost £3.70");
            window.photograph("offer-form");
            window.click("changeSample");
            window.click("goodsMatch Damson jam");
            window.click("goodsDone");
            QTRY_SHOWS(window, "offerOutcome", "£6.30 instead of £6.80");
            window.click("choose When and for whom");
            window.fill("offer times_limit", "2");
            window.photograph("offer-limits");
            window.click("submit");
            QTRY_SHOWS(window, "offerDetails", "1 × Sandwiches + 1 × Cola: £3.60 together\nAt most 2 in a sale");
            window.photograph("offers");

            window.click("showSell");
            window.click("tile Ham sandwich");
            QTRY_SHOWS(window, "offerHints", "One more item for: Meal deal");
            window.click("tile Cola");
            QTRY_SHOWS(window, "total", "£3.60");
            QTRY_SHOWS(window, "offers of Cola", "Meal deal");
            window.click("pay");
            window.click("exactCash");
            window.await("outcomeAmount");
            window.photograph("offer-receipt");
            window.press(Qt::Key_F5);
            QTRY_COMPARE_WITH_TIMEOUT(server.sql(shop.tenant, "SELECT count(*) FROM sales"), "1", patienceMs);
        }
        must(shop.second.sync());
        const QString receipt = shop.second.receipts().first();
        WindowDriver window(shop.second);
        window.click("showSales");
        window.await("sale " + receipt);
        window.click("refund");
        window.scan("COLA");
        QTRY_SHOWS(window, "confirmRefund", "Refund £1.20 in cash");
        window.click("confirmRefund");
        QTRY_SHOWS(window, "refundOutcome", "Give back £1.20 in cash.");
    }

    void pricesAreScheduledUndoneAndFollowTheClock()
    {
        TestTill till;
        till.found();
        must(savePromotion(
            *till.replica, till.owner, {},
            {.name = "Spring", .off = {.amount = {100}}, .minTotal = {500}, .code = "SPRING", .ends = {2026, 3, 14}}));
        WindowDriver window(till);
        window.press(Qt::Key_5, Qt::ControlModifier);
        window.click("section Products");
        window.click("changePrices");
        window.await("priceChange");
        window.type("10");
        window.fill("priceStarts", "15/3");
        window.photograph("prices-scheduled");
        window.click("submit");
        QTRY_SHOWS(window, "workOutcome", "3 prices were changed.");
        window.photograph("prices-undo");
        window.click("undoRepricing");
        QTRY_SHOWS(window, "workOutcome", "3 prices were put back.");
        window.click("submit");

        window.click("products Earl Grey tea");
        window.click("productPrices");
        window.fill("newPrice", "3.50");
        window.fill("priceStarts", "tomorrow");
        window.click("savePrice");
        QTRY_MENTIONS(window, "formProblem", "is not a day");
        window.fill("priceStarts", "15/3");
        window.click("savePrice");
        window.fill("newPrice", "2.00");
        window.fill("priceGroup", "Trade");
        window.click("savePrice");
        window.fill("newPrice", "2.90");
        window.fill("priceQuantity", "2");
        window.click("savePrice");
        window.await("priceRow All stores · Starts 15/03/2026");
        window.photograph("product-prices");
        window.click("choose History");
        window.photograph("price-history");
        window.press(Qt::Key_Escape);

        window.click("showSell");
        window.click("tile Earl Grey tea");
        window.enter("spring");
        QTRY_SHOWS(window, "offerHints", "£1.90 more for: Spring");
        window.scan("4006381333931");
        QTRY_SHOWS(window, "total", "£4.80");
        window.photograph("basket-offers");
        till.clock.set("2026-03-15T00:00:00.000Z");
        QTRY_SHOWS(window, "total", "£5.80");
        QTRY_HAS(window, "tile Earl Grey tea", "price", "£3.50");
        window.scan("SPRING");
        QTRY_MENTIONS(window, "problem", "Ended");
    }
};

EVERTILL_TEST(OffersWindowTest)

} // namespace evertill

#include "OffersWindowTest.moc"
