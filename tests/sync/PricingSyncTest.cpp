#include "models/exchange/ListExport.h"
#include "models/schema/ShopSchema.h"
#include "models/shop/pricing/PriceHistory.h"
#include "models/shop/pricing/Promotions.h"
#include "models/shop/reports/SalesReport.h"
#include "models/shop/selling/Refund.h"
#include "sync/server/api/Schedules.h"
#include "tests/support/TestTill.h"

#include <QJsonArray>

namespace evertill {

class PricingSyncTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static void set(TestTill &till, const QString &sku, const QString &price, const PriceTerms &terms)
    {
        must(setPrice(*till.replica, till.owner, till.product(sku).id, terms, must(parsePrice(price))));
    }

private slots:
    void eachStoreHasItsPriceAndTwoEditsClash()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill north;
        north.setRightTime();
        north.owner = must(north.join(m_server, m_server.invite(shop.tenant, "NORTH")));
        must(north.sync());
        shop.syncBoth();
        const PriceTerms inNorth{north.read(ShopProfile::read).storeId};
        set(shop.first, "TEA", "2.90", inNorth);
        set(shop.second, "TEA", "2.80", inNorth);
        set(shop.second, "JAM", "2.00", inNorth);
        shop.syncBoth();
        must(north.sync());
        QCOMPARE(north.sell({"TEA", "JAM"}).total, Money{490});
        QCOMPARE(shop.second.sell({"TEA", "JAM"}).total, Money{560});
        QCOMPARE(shop.first.conflicts().size(), 1);
        QCOMPARE(shop.first.conflicts().first().subject, "Earl Grey tea · NORTH");

        const QString path = shop.first.path("products.csv");
        must(exportList(*shop.first.replica, shop.first.owner, {.list = "products", .path = path}));
        const QByteArray exported = readFile(path);
        QVERIFY(exported.contains("store_price NORTH"));
        shop.first.import(
            "Handle,SKU,Name,Sold by weight,Track stock,Price [Main],Price [North]\nt,TEA,Earl Grey tea,N,Y,3.20,3.20\nb,BUN,Crème bun,N,Y,0.95,1.05\n");
        const auto inNorthAfterSync = [&] {
            must(shop.first.sync());
            must(north.sync());
            return north.product("TEA").price.value_or(UnitPrice()).toString() + u' '
                   + north.product("BUN").price.value_or(UnitPrice()).toString();
        };
        QCOMPARE(inNorthAfterSync(), "3.2 1.05");
        shop.first.import(exported);
        QCOMPARE(inNorthAfterSync(), "2.9 0.95");
        QVERIFY(north.verify().matches());
    }

    void theServerMakesAStartedPriceTheProductsOwn()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        const QDate day = QDate::currentDate().addDays(3);
        for (const char *sku : {"TEA", "JAM"})
            set(shop.first, sku, "4", {.starts = day});
        shop.syncBoth();
        ManualClock clock;
        Postgres database(m_server.databaseUrl());
        const auto carryOutAt = [&](const QDateTime &time) {
            clock.set(time.toUTC().toString(Qt::ISODateWithMs));
            return must(carryOutSchedules({database, shopSchema(), {clock, Environment::system().random}}));
        };
        const QDateTime midnight = day.startOfDay(QTimeZone("Europe/London"));
        QCOMPARE(carryOutAt(midnight.addSecs(-1)), 0);
        QCOMPARE(carryOutAt(midnight), 2);

        // A till that has not heard of that edits one of them.
        shop.second.clock.set(midnight.addSecs(60).toUTC().toString(Qt::ISODateWithMs));
        shop.second.set("JAM", {{"price", "4.50"}});
        shop.syncBoth();
        QCOMPARE(m_server.sql(shop.tenant, "SELECT trim_scale(price) FROM products WHERE OURS ORDER BY sku"),
                 "0.95\n4.5\n4");
        QCOMPARE(shop.first.count("prices WHERE deleted_at IS NULL") + shop.first.conflicts().size(), 0);
        QVERIFY(shop.first.verify().matches());
    }

    void theApiWritesBothAndTheReportsAgree()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        TestTill &till = shop.first;
        till.set("TEA", {{"cost", "1"}});
        const QString key = newApiKey(till, true);
        till.owner = must(till.signInAs("owner"));
        const auto put = [&](const QString &table, const QJsonObject &row) {
            return curl(m_server.url(), key, "PUT /api/entities/" + table + u'/' + till.environment.newId(), row)
                .status;
        };
        const QJsonArray groups{QJsonObject{{"product_ids", QJsonArray{till.product("TEA").id}}, {"qty", "2"}}};
        QCOMPARE(put("promotions", {{"name", "Two teas"}, {"groups", groups}, {"off", "120%"}}), 400);
        QCOMPARE(put("promotions", {{"name", "Two teas"}, {"groups", groups}, {"price", "5.00"}}) / 100, 2);
        QCOMPARE(put("prices", {{"product_id", till.product("JAM").id}, {"price", "-1"}}), 400);
        QCOMPARE(put("prices", {{"product_id", till.product("JAM").id}, {"price", "2"}, {"from_qty", "2"}}) / 100, 2);
        must(till.replica->write([&](Transaction &transaction) {
            EntryWriter::record(transaction, till.owner.id, "catalogue", [](EntryWriter &entry) {
                entry.insert(u"promotions", {{"name", "Lucky dip"}, {"kind", "raffle"}, {"off", "50%"}});
            });
        }));
        shop.syncBoth();
        QCOMPARE(LiveOffers(*shop.second.replica).leftOut(), QStringList{"Lucky dip"});
        const Sale sale = shop.second.sell({"TEA", "TEA", "JAM", "JAM"});
        QCOMPARE(sale.total, Money{900});
        shop.syncBoth();
        QList<Quantity> returned(sale.lines.size());
        returned[0] = {Quantity::one};
        QCOMPARE(must(ringRefund(*till.replica, till.owner, {till.environment.newId(), sale.id, returned})).total,
                 Money{-250});
        shop.syncBoth();
        for (const bool asksServer : {false, true}) {
            const Figures report = must(makeReport(*till.replica, till.network, till.owner,
                                                   {"promotion", {}, QDate::currentDate().addDays(1), asksServer}));
            QCOMPARE(report.rows.value(0).join(u'|'), "Two teas|1|0.60|2.50|1.00|1.50|60.0");
        }
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) FROM sync_flags WHERE OURS"), "0");
    }
};

EVERTILL_TEST(PricingSyncTest)

} // namespace evertill

#include "PricingSyncTest.moc"
