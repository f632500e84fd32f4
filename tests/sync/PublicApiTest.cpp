#include "models/shop/staff/ApiKeys.h"
#include "sync/server/api/Api.h"
#include "tests/support/TestTill.h"

#include <QJsonArray>

namespace evertill {

/// /api, as another system calls it.
class PublicApiTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::unique_ptr<TwoTills> m_shop;
    QString m_key;
    QString m_tea;

    CurlReply api(const QString &request, const QJsonObject &body = {}, const QString &ifMatch = {})
    {
        return curl(m_server.url(), m_key, request, body, ifMatch);
    }
    static QString newPath(const QString &table)
    {
        return "/api/entities/" + table + u'/' + Environment::system().newId();
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_key = newApiKey(m_shop->first, true);
        m_tea = "/api/entities/products/" + m_shop->first.product("TEA").id;
    }

    void aWriteMergesByFieldAndReachesTills()
    {
        const CurlReply before = api("GET " + m_tea);
        m_shop->first.set("TEA", {{"name", "Assam"}});
        m_shop->second.set("TEA", {{"price", "9"}});
        QCOMPARE(api("PATCH " + m_tea, {{"price", "3.50"}}, before.etag).body["name"], "Earl Grey tea");
        QCOMPARE(api("PATCH " + m_tea, {{"price", "1"}}, before.etag).status, 412);
        QCOMPARE(api("DELETE " + m_tea, {}, before.etag).status, 412);
        m_shop->syncBoth();
        QCOMPARE(m_shop->second.product("TEA").name + m_shop->second.product("TEA").price->toString(), "Assam3.5");
        QCOMPARE(m_shop->first.conflicts().at(0).fields.at(0).serverAuthor.till, "Web shop");

        const CurlReply read = api("GET " + m_tea);
        QCOMPARE(api("PUT " + m_tea, read.body, read.etag).etag, read.etag);
        QVERIFY(!api("PUT " + m_tea, {{"sku", "TEA"}, {"name", "Tea"}}).body.contains(u"price"));
        for (int time = 0; time < 2; ++time)
            QCOMPARE(api("DELETE " + m_tea).status, 200);
        QCOMPARE(api("GET " + m_tea).status + api("PATCH " + m_tea, {{"price", "1"}}).status, 2 * 404);
        QCOMPARE(api("PUT " + newPath("products"), {{"sku", "NEW"}, {"name", "New"}, {"price", "2"}}).status, 200);
        m_shop->syncBoth();
        QCOMPARE(m_shop->first.search("4006381333931") + m_shop->first.search("new"), QStringList{"NEW"});
        QVERIFY(m_shop->first.verify().matches());
    }

    void stockMovesOnceHoweverOftenItIsSent()
    {
        const QString store = m_shop->first.read(ShopProfile::read).storeId;
        QJsonObject movement{{"product_id", m_tea.right(36)}, {"store_id", store}, {"qty_delta", "-2"}};
        const QString path = newPath("stock_movements");
        const QString level = "GET /api/entities/stock_level/" + m_tea.right(36) + u'/' + store;
        for (int time = 0; time < 2; ++time)
            QCOMPARE(api("PUT " + path, movement).status, 200);
        movement.insert(u"qty_delta", "-3");
        QCOMPARE(api("PUT " + path, movement).status, 409);
        QCOMPARE(api(level).body["qty"], "98");
        movement.remove(u"qty_delta");
        movement.insert(u"counted", "7");
        QCOMPARE(api("PUT " + newPath("stock_movements"), movement).status, 200);
        m_shop->syncBoth();
        QCOMPARE(m_shop->first.stock("TEA"), "7");
    }

    void badWritesAreRefusedByName()
    {
        const QString sale = "/api/entities/sales/" + m_shop->first.sell({"TEA"}).id;
        m_shop->syncBoth();
        const QString other = Environment::system().newId();
        const QList<std::tuple<QString, QJsonObject, int, QString>> requests{
            {"PATCH " + m_tea, {{"price", 3.5}}, 400, "decimal string"},
            {"PATCH " + m_tea, {{"price", "-1"}}, 400, "not a price"},
            {"PATCH " + m_tea, {{"name", " "}}, 400, "not empty"},
            {"PATCH " + m_tea, {{"colour", "red"}}, 400, "no column"},
            {"PATCH " + m_tea, {{"tax_ids", QJsonArray{other}}}, 400, "names no row of taxes"},
            {"PATCH " + m_tea, {{"tax_ids", QJsonObject()}}, 400, "names no row"},
            {"PATCH " + m_tea, {{"sku", "JAM"}}, 409, "has that sku"},
            {"PATCH " + m_tea, {{"id", other}}, 400, "in the path"},
            {"PUT " + newPath("barcodes"),
             {{"product_id", m_tea.right(36)}, {"code", "4006381333931"}},
             409,
             "has that code"},
            {"PUT " + newPath("stock_movements"),
             {{"product_id", m_tea.right(36)}, {"store_id", other}, {"qty_delta", "1"}},
             400,
             "stores"},
            {"PATCH " + sale, {{"total", "0"}}, 403, "only read"},
            {"DELETE " + sale, {}, 403, "only read"},
            {"PUT " + newPath("staff"), {{"name", "Me"}, {"role", "owner"}}, 403, "only read"},
            {"GET /api/state?tables=staff_pins", {}, 404, "no table"},
            {"GET /api/state?page=1.sales.x", {}, 400, "page"},
            {"GET /api/entities/products/7", {}, 400, "UUID"}};
        const QJsonValue cursor = api("GET /api/state").body["cursor"];
        for (const auto &[request, body, status, words] : requests) {
            const CurlReply reply = api(request, body);
            QVERIFY2(reply.status == status && reply.body["message"].toString().contains(words),
                     qPrintable(request + toJsonText(reply.body)));
        }
        QCOMPARE(api("GET /api/state").body["cursor"], cursor);
    }

    void stateAndFeedCoverEveryStoreAndNoSecret()
    {
        m_shop->first.hire("cashier");
        TestTill north;
        must(north.join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        const QString early = north.sell({"TEA"}).id;
        must(north.sync());
        const QJsonObject whole = api("GET /api/state").body;
        QJsonArray paged;
        for (QJsonValue next = ""; next.isString();) {
            const QJsonObject page = api("GET /api/state?limit=4&page=" + next.toString()).body;
            QVERIFY(page["entities"].toArray().size() <= 4 && page["cursor"] == whole["cursor"]);
            for (const auto &entity : page["entities"].toArray())
                paged.append(entity);
            next = page["next"];
        }
        QCOMPARE(paged, whole["entities"].toArray());
        QVERIFY(toJsonText(paged).contains(early.toUtf8()));
        const QString late = m_shop->first.sell({"JAM"}).id;
        m_shop->syncBoth();
        const QByteArray news = toJsonText(
            api("GET /api/changes?tables=sales&cursor=" + QString::number(whole["cursor"].toInteger())).body);
        QVERIFY(news.contains(late.toUtf8()) && !news.contains(early.toUtf8()));
        QVERIFY(!(toJsonText(paged) + toJsonText(api("GET /api/changes").body)).contains("argon2"));
    }

    void everyRouteWantsItsOwnTenantsLiveKey()
    {
        TwoTills strangers(m_server);
        const QString foreign = newApiKey(strangers.first, true);
        const QString reader = newApiKey(m_shop->first, false);
        TestTill &till = m_shop->first;
        must(manageKeys(*till.replica, till.network, must(till.signInAs("owner")),
                        {.revokedId = m_key.section(u'.', 2, 2)}));
        const QString hash =
            curl(m_server.url(), till.token(), "POST /files", {{"content", "RWFybA=="}}).body["hash"].toString();
        for (QString route : Api::keyRoutes(shopSchema())) {
            route.replace("/api/entities/{table}/{id}", m_tea).append("?hash=" + hash);
            const auto reply = [&](const QString &key) { return curl(m_server.url(), key, route, {{"price", "1"}}); };
            for (const QString &key :
                 {QString(), till.token(), m_key, reader + u'0', reader.left(41) + foreign.mid(41)})
                QCOMPARE(reply(key).status, 401);
            QCOMPARE(reply(reader).status, route.startsWith("GET")             ? 200
                                           : route.contains("/balances/check") ? 400
                                                                               : 403);
            const QByteArray seen = toJsonText(reply(foreign).body);
            QVERIFY2(!seen.contains("\"id\":\"" + m_tea.right(36).toUtf8()) && !seen.contains("RWFybA"), seen);
        }
        m_shop->syncBoth();
        QCOMPARE(till.product("TEA").price->toString(), "3.1");
        QVERIFY(!m_server.log().contains(reader.right(64).toUtf8()));
    }

    void aShortTextBecomesOneLine()
    {
        const CurlReply tea =
            api("PATCH " + m_tea, {{"name", "Tea\nTOTAL\u2028x\n"}, {"unit", "k\x1bg"}, {"description", "One\ntwo"}});
        QCOMPARE(tea.body["name"], "Tea TOTAL x");
        QCOMPARE(tea.body["unit"], "k g");
        QCOMPARE(tea.body["description"], "One\ntwo");
        QCOMPARE(api("PUT " + newPath("customers"), {{"name", "A\tB"}}).body["name"], "A B");
    }

    void filtersNarrowOrAreNamed()
    {
        const auto listed = [&](const QString &query, const QString &column) {
            QStringList values;
            for (const auto &entity : api("GET /api/state?" + query).body["entities"].toArray())
                values << entity[u"row"][column].toString();
            return values.join(u' ');
        };
        const Sale sale = m_shop->first.sell({"JAM"});
        m_shop->syncBoth();
        QCOMPARE(listed("tables=products&sku=JAM", "name"), "Damson jam");
        QCOMPARE(listed("tables=products&barcode=0036000291452", "sku"), "JAM");
        QCOMPARE(listed("tables=stock_level&sku=JAM&store_id=" + m_shop->first.read(ShopProfile::read).storeId, "qty"),
                 "99");
        QCOMPARE(listed("tables=products&sku=NONE", "sku"), "");
        QCOMPARE(listed("tables=sales&from=" + sale.businessDay + "&to=" + sale.businessDay, "receipt"), sale.receipt);
        QCOMPARE(listed("tables=sale_lines&from=" + sale.businessDay, "sku"), "JAM");
        QCOMPARE(listed("tables=sales,sale_lines&to=2020-01-01", "id"), "");
        for (const QString query : {"tables=customers&sku=JAM", "from=yesterday", "sku="})
            QCOMPARE(api("GET /api/state?" + query).status, 400);
        QCOMPARE(api("GET /api/state?tables=products&colour=red").body["ignored"].toArray(), QJsonArray{"colour"});
        QCOMPARE(api("GET /api/changes?cursor=0&sku=JAM").body["ignored"].toArray(), QJsonArray{"sku"});
        QVERIFY(!api("GET /api/state?tables=products&limit=1").body.contains(u"ignored"));
        const QJsonObject beyond = api("GET /api/changes?cursor=999999").body;
        QCOMPARE(beyond["error"], "history_lost");
        QVERIFY(beyond["message"].toString().endsWith("Start again from /api/state."));
    }

    void aKeyReachesOnlyItsScopes()
    {
        TestTill &till = m_shop->first;
        const QString customer = newPath("customers");
        QCOMPARE(api("PUT " + customer, {{"name", "Quay Hotel"}}).status, 200);
        till.owner = must(till.signInAs("owner"));
        QVERIFY(manageKeys(*till.replica, till.network, till.owner, {.name = "Typo", .scopes = {"stok"}})
                    .error()
                    .message.contains("stok"));
        m_key = must(manageKeys(*till.replica, till.network, till.owner,
                                {.name = "Web", .mayWrite = true, .scopes = {"catalogue", "stock"}}))
                    .made;
        for (const QString request : {"GET /api/state", "GET /api/changes?cursor=0"}) {
            const QByteArray all = toJsonText(api(request).body);
            QVERIFY(all.contains("Earl Grey tea") && !all.contains("Quay Hotel") && !all.contains(ownerEmail));
        }
        for (const QString &request :
             QStringList{"GET " + customer, "DELETE " + customer, "GET /api/state?tables=staff",
                         "GET /api/changes?cursor=0&tables=customers"})
            QCOMPARE(api(request).status, 403);
        QCOMPARE(api("POST /api/balances/check", {{"code", "1234567890"}}).status, 403);
        QCOMPARE(api("PATCH " + m_tea, {{"price", "3"}}).status, 200);
    }
};

EVERTILL_TEST(PublicApiTest)

} // namespace evertill

#include "PublicApiTest.moc"
