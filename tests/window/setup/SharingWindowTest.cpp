#include "models/shop/selling/BasketHandover.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/setup/ShopSettings.h"
#include "sync/peers/PeerHub.h"
#include "sync/replica/outbox/Outbox.h"
#include "tests/support/Peers.h"
#include "tests/support/Testing.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

class SharingWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void aStoreWithNoServerTradesAsOne()
    {
        TestServer server;
        ThreeTills shop(server);
        must(changeSettings(*shop.first.replica, shop.first.owner, {{"share_in_store", "no"}}));
        std::list<PeerHub> hubs;
        const PeerAddress typed = hubs.emplace_back(*shop.third.replica, basketHandover()).listenOn({"127.0.0.1", 0});
        hubs.emplace_back(*shop.second.replica, basketHandover()).listenOn({"127.0.0.1", 0});
        must(shop.second.sync());
        must(shop.first.sync());
        QCOMPARE(server.stop(), 0);

        const QString ownId = deviceIdOf(*shop.first.replica);
        WindowDriver window(shop.first);
        QTRY_SHOWS(window, "syncChip", "Offline");
        window.scan("036000291452");
        window.click("pay");
        window.click("card");
        window.click("menu");
        window.click("showSettings");
        window.click("shareInStore");
        window.photograph("sharing-settings");
        window.click("saveShopSettings");
        QTRY_SHOWS(window, "syncChip", "No internet. Sharing with 1 till");
        window.click("syncChip");
        window.fill("otherTills", "no/address");
        window.click("saveOtherTills");
        QTRY_MENTIONS(window, "keepOutcome", "is not an address");
        window.fill("otherTills", typed.toString());
        window.click("saveOtherTills");
        QTRY_SHOWS(window, "syncChip", "No internet. Sharing with 2 tills");
        QTRY_MENTIONS(window, "syncWaiting", "unsent sales are also on MAIN02 and MAIN03.");
        window.photograph("sharing-addresses");

        // Another till's basket, and then its sale.
        Checkout neighbour(*shop.second.replica);
        neighbour.add(shop.second.basket({"TEA"}).lines.first());
        neighbour.park();
        window.click("showSell");
        QTRY_SHOWS(window, "recall", "Recall (1)");
        window.click("recall");
        window.photograph("sharing-parked");
        window.click("parked 0");
        QTRY_SHOWS(window, "total", "£3.10");
        QCOMPARE(shop.second.count("baskets"), 0);
        window.click("pay");
        window.click("card");
        const Sale sale = shop.second.sell({"BUN"});
        QTRY_COMPARE_WITH_TIMEOUT(shop.third.count("sales"), 3, patienceMs);
        QTRY_COMPARE_WITH_TIMEOUT(
            shop.second.read(PeerContact::all).value(ownId).holdsThrough,
            shop.second.read([](Transaction &transaction) { return Outbox(transaction).lastSequence(); }), patienceMs);
        hubs.pop_back();
        shop.second.close();
        window.scan(sale.receipt);
        window.click("refund");
        window.click("returnAll");
        window.click("confirmRefund");
        QTRY_MENTIONS(window, "refundOutcome", "£0.95");

        server.start();
        window.press(Qt::Key_F5);
        QTRY_COMPARE_WITH_TIMEOUT(
            server.sql(shop.tenant, "SELECT count(*) || ' ' || trim_scale(sum(total)) FROM sales"), "4 5.6",
            patienceMs);
        QTRY_SHOWS(window, "syncChip", "All synced");
    }
};

EVERTILL_TEST(SharingWindowTest)

} // namespace evertill

#include "SharingWindowTest.moc"
