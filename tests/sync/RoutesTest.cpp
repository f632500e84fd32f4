#include "models/schema/ShopSchema.h"
#include "models/shop/staff/Tills.h"
#include "sync/protocol/Secrets.h"
#include "sync/replica/carrying/StoreTill.h"
#include "sync/replica/outbox/Outbox.h"
#include "sync/server/api/Api.h"
#include "sync/server/postgres/ServerMigrations.h"
#include "tests/support/Balances.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// Who gets what from each route. The routes run in this process, on the real database, so that their clock can be set.
class RoutesTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    ManualClock m_clock;
    Api m_api{shopSchema(), {m_clock, Environment::system().random}, newStoreRecord};
    Postgres m_database{m_server.databaseUrl(), Postgres::Reach::OneTenant};
    std::unique_ptr<TwoTills> m_shop;
    QString m_peer;

    ApiReply call(const QString &token, const QString &route, const QJsonObject &body = {})
    {
        return m_api.handle({route.section(u' ', 0, 0), route.section(u' ', 1), token, m_peer, toJsonText(body)},
                            m_database);
    }

    static QString fieldOf(const ApiReply &reply, const QString &name)
    {
        return fromJsonText(reply.body).toObject().value(name).toString();
    }

    ApiReply signIn(TestTill &till, const QString &name, const QString &password = ownerPassword)
    {
        return call(till.token(), "POST /auth/sign-in", {{"email", name + "@shop.example"}, {"password", password}});
    }

    QString staffToken(TestTill &till, const QString &name = "owner")
    {
        return fieldOf(signIn(till, name), "staff_token");
    }

    ApiReply enrol(const QString &code, const QString &password = ownerPassword)
    {
        return call({}, "POST /devices/enrol",
                    {{"code", code},
                     {"device_id", Environment::system().newId()},
                     {"secret", QString(32, u's')},
                     {"email", ownerEmail},
                     {"password", password}});
    }

    QString invitation()
    {
        return fieldOf(call(m_shop->first.token(), "POST /devices/invite",
                            {{"staff_token", staffToken(m_shop->first)}, {"store", "MAIN"}}),
                       "code");
    }

    QJsonObject lastEntry()
    {
        return fromJsonText(m_shop->first.read([](Transaction &transaction) { return Outbox(transaction).nextBatch(); })
                                .last()
                                .body)
            .toObject();
    }

    /// For each route, requests that would show or change the first till's sale, or its store's PIN, staff and tills.
    QList<std::pair<QString, QJsonObject>> tour(const Sale &sale, const QJsonObject &entry)
    {
        TestTill &till = m_shop->first;
        const QString store = till.read(ShopProfile::read).storeId;
        const QString token = staffToken(till);
        const QString device = m_shop->second.token().section(u'.', 1, 1);
        const Row review{{"id", till.environment.newId()},
                         {"store_id", store},
                         {"subject_id", sale.id},
                         {"staff_id", till.owner.id},
                         {"reviewed_at", "2026-03-14T10:00:00.000Z"}};
        const QJsonArray offer{QJsonObject{{"table", "audit_reviews"}, {"row", review}}};
        SignedEntry signedByTill{till.token().section(u'.', 1, 1), 0, toJsonText(entry)};
        signedByTill.signWith(till.read(ownSigningKey));
        QList<std::pair<QString, QJsonObject>> requests{
            {"GET /sync/schema", {}},
            {"POST /sync/known", {{"files", QJsonArray{fileHash("a delivery note")}}}},
            {"POST /sync/offer", {{"facts", QJsonArray{QJsonValue(offer), QJsonArray()}}}},
            {"POST /sync/carry", {{"entries", QJsonArray{signedByTill.toJson()}}}},
            {"POST /devices/announce", {{"public_key", QString(64, u'a')}, {"device_id", device}}},
            {"POST /devices/split", {{"device_id", till.environment.newId()}, {"secret", QString(32, u's')}}},
            {"POST /sync/push", {{"entries", QJsonArray{entry}}}},
            {"GET /sync/pull?store_id=" + store, {}},
            {"POST /sync/ack", {{"cursor", 1}}},
            {"POST /sync/tally",
             {{"table", "sales"},
              {"add", "total"},
              {"rows", true},
              {"match", QJsonObject{{"store_id", store}, {"receipt", sale.receipt}}}}},
            {"POST /auth/sign-in", {{"email", "cashier@shop.example"}, {"password", ownerPassword}}},
            {"GET /devices", {}},
            {"POST /staff", {{"staff_token", token}, {"staff_id", till.owner.id}, {"name", "Changed"}}},
            {"POST /devices", {{"staff_token", token}, {"device_id", device}, {"label", "Changed"}}},
            {"POST /devices/invite", {{"staff_token", token}, {"store", "CHANGED"}}},
            {"POST /keys", {{"staff_token", token}, {"name", "Changed"}}},
            {"POST /reports",
             {{"staff_token", token},
              {"report", "product"},
              {"values", QJsonArray{"2000-01-01", "2999-01-01", store}}}},
            {"POST /balances/check", cardOf(till).toRow()},
            {"POST /balances/hold",
             {{"kind", "gift_card"},
              {"holder_id", cardOf(till).holderId},
              {"hold_id", till.environment.newId()},
              {"amount", "1"}}},
            // Another store sees a receipt only in the name of someone with that permission.
            {"POST /receipts/find", {{"receipt", sale.receipt}}},
            {"POST /receipts/hold",
             {{"sale_id", sale.id},
              {"hold_id", till.environment.newId()},
              {"refund_id", till.environment.newId()},
              {"lines", QJsonObject{{"1", "1"}}}}},
            {"POST /receipts/purchases",
             {{"staff_id", till.owner.id}, {"customer_ids", QJsonArray{till.environment.newId()}}}},
            {"POST /books/excerpt", {{"staff_token", token}, {"store_id", store}, {"part", "sale"}, {"id", sale.id}}},
            {"POST /files", {{"content", "YW5vdGhlcg=="}}},
            {"GET /files?hash=" + fileHash("a delivery note"), {}}};
        for (const QString &table : shopSchema().syncedNames()) {
            const QString query = "?store_id=" + store + "&table=" + table + "&cursor=";
            requests.append({"GET /sync/snapshot" + query + "99", {}});
            requests.append({"GET /sync/checksums" + query + "1", {}});
        }
        return requests;
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_clock.set(formatInstant(Environment::system().clock.now()));
        m_peer = m_shop->tenant.id;
    }

    void everyRouteKeepsStrangersOut()
    {
        TestTill &till = m_shop->first;
        const QString cashier = till.hire("cashier").id;
        const Sale sale = till.sell({"TEA"});
        till.import("code,balance\n" + QByteArray(cardCode) + ",731.59\n", ImportMode::Save,
                    {.kind = ImportKind::GiftCards});
        must(till.sync());
        TwoTills otherTenant(m_server);
        TestTill north;
        TestTill revoked;
        must(north.join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        must(revoked.join(m_server, m_server.invite(m_shop->tenant)));
        must(manageTills(*till.replica, till.network, till.owner,
                         {.id = revoked.token().section(u'.', 1, 1), .access = "revoked"}));
        const QString file = QString::fromLatin1(QByteArray("a delivery note").toBase64());
        QCOMPARE(call(till.token(), "POST /files", {{"content", file}}).status, 200);
        const QString key = newApiKey(till, true);
        till.sell({"JAM"});
        const auto requests = tour(sale, lastEntry());
        const QString pin = m_server.sql(m_shop->tenant, "SELECT verifier FROM staff_pins WHERE OURS");
        const QStringList ofStore{sale.id, pin, m_shop->second.token().section(u'.', 1, 1) + R"(","is_office)"};
        const QStringList ofTenant = ofStore + QStringList{till.product("TEA").id,
                                                           cashier,
                                                           "cashier@",
                                                           R"(:"cashier")",
                                                           file,
                                                           "Web shop",
                                                           fileHash("a delivery note"),
                                                           R"("balance":"731.59")"};
        const auto shows = [](const ApiReply &reply, const QStringList &secrets) {
            return std::ranges::any_of(secrets,
                                       [&](const QString &secret) { return reply.body.contains(secret.toUtf8()); });
        };
        const auto changes = [&] {
            return m_server.sql(
                m_shop->tenant,
                "SELECT (SELECT count(*) FROM sales WHERE OURS), (SELECT count(*) FROM staff WHERE OURS AND name = 'Changed'),"
                " (SELECT count(label) FROM devices WHERE OURS), (SELECT count(*) FROM enrolment_codes WHERE OURS AND store_code = 'CHANGED'),"
                " (SELECT count(*) FROM api_keys WHERE OURS AND name = 'Changed'), (SELECT count(*) FROM audit_reviews WHERE OURS)");
        };

        QSet<QString> walked;
        for (const auto &[route, body] : requests) {
            walked << route.section(u'?', 0, 0);
            const QString borrowed = m_shop->tenant.id + otherTenant.first.token().mid(36);
            for (const QString &token : {QString(), borrowed, key, till.token() + u'0'})
                QCOMPARE(call(token, route, body).error, "unknown_device");
            QCOMPARE(call(revoked.token(), route, body).error, "revoked");
            QVERIFY2(!shows(call(otherTenant.first.token(), route, body), ofTenant), qPrintable(route));
            QCOMPARE(call(otherTenant.first.token(),
                          route + (route.contains(u'?') ? "&" : "?") + "tenant_id=" + m_shop->tenant.id, body)
                         .status,
                     403);
            QVERIFY2(!shows(call(north.token(), route, body), ofStore), qPrintable(route));
        }
        QCOMPARE(walked.size(), Api::deviceRoutes(shopSchema()).size());
        QCOMPARE(changes(), "1|0|0|0|0|0");

        // The same requests do show and change all that, for a till that they are meant for.
        QByteArray seen;
        till.sell({"JAM"});
        for (const auto &[route, body] : tour(sale, lastEntry())) {
            const ApiReply reply = call(till.token(), route, body);
            QVERIFY2(reply.status == 200, reply.body);
            seen += reply.body;
        }
        QVERIFY(std::ranges::all_of(ofTenant, [&](const QString &secret) { return seen.contains(secret.toUtf8()); }));
        QCOMPARE(changes(), "2|1|1|1|1|1");
    }

    void aCashiersTokenChangesNothingButTheirOwnSecrets()
    {
        TestTill &till = m_shop->first;
        const QString cashier = till.hire("cashier").id;
        till.hire("manager", Role::Manager);
        const QString verifier = must(makeVerifier("a new one"));
        for (const QString name : {"cashier", "manager"}) {
            const auto status = [&, token = staffToken(till, name)](const QString &route, QJsonObject body) {
                body.insert(u"staff_token", token);
                return call(till.token(), route, body).status;
            };
            QCOMPARE(status("POST /devices", {}), 403);
            QCOMPARE(status("POST /keys", {{"name", "Mine"}}), 403);
            QCOMPARE(status("POST /reports",
                            {{"report", "day"}, {"values", QJsonArray{"2026-01-01", "2026-01-02", QJsonValue()}}}),
                     name == u"cashier" ? 403 : 200);
            QCOMPARE(status("POST /devices/invite", {{"store", "MAIN"}}), 403);
            QCOMPARE(status("POST /staff", {{"staff_id", cashier}, {"role", "manager"}}), 403);
            QCOMPARE(status("POST /staff", {{"staff_id", till.owner.id}, {"verifier", verifier}}), 403);
            QCOMPARE(status("POST /staff", {{"staff_id", till.owner.id}, {"pin_verifier", verifier}}), 403);
            QCOMPARE(
                status("POST /staff", {{"staff_id", till.environment.newId()}, {"name", "New"}, {"role", "cashier"}}),
                name == u"cashier" ? 403 : 200);
            QCOMPARE(status("POST /staff", {{"staff_id", cashier}, {"pin_verifier", verifier}}), 200);
        }
    }

    void tokensAndCodesExpire()
    {
        const QJsonObject asked{{"staff_token", staffToken(m_shop->first)}};
        QCOMPARE(call(m_shop->second.token(), "POST /devices", asked).error, "password_needed");
        m_clock.advance(15min - 1ms);
        QCOMPARE(call(m_shop->first.token(), "POST /devices", asked).status, 200);
        m_clock.advance(1ms);
        QCOMPARE(call(m_shop->first.token(), "POST /devices", asked).error, "password_needed");

        const QStringList codes{invitation(), invitation()};
        m_clock.advance(7 * 24h - 1ms);
        QCOMPARE(enrol(codes[0]).status, 200);
        QVERIFY(enrol(codes[0]).body.contains("has been used"));
        m_clock.advance(1ms);
        QVERIFY(enrol(codes[1]).body.contains("has expired"));

        const QString second = m_shop->second.token();
        QCOMPARE(call(m_shop->first.token(), "POST /devices",
                      {{"staff_token", staffToken(m_shop->first)},
                       {"device_id", second.section(u'.', 1, 1)},
                       {"access", "handing_in"}})
                     .status,
                 200);
        m_clock.advance(24h - 1ms);
        for (const QString &route : Api::deviceRoutes(shopSchema()))
            QCOMPARE(call(second, route, {{"entries", QJsonArray()}}).status, route == u"POST /sync/push" ? 200 : 401);
        m_clock.advance(1ms);
        QCOMPARE(call(second, "POST /sync/push", {{"entries", QJsonArray()}}).error, "revoked");
    }

    void guessesAreLimited()
    {
        for (int wrong = 0; wrong < 10; ++wrong) {
            QCOMPARE(signIn(m_shop->first, "owner").status, 200);
            QCOMPARE(signIn(m_shop->first, "OWNER", "guess").status, 403);
        }
        QCOMPARE(signIn(m_shop->first, "owner").retryAfter, 15min);
        QCOMPARE(signIn(m_shop->second, "owner").status, 200);
        for (int wrong = 10; wrong < 50; ++wrong)
            QCOMPARE(signIn(m_shop->first, QString::number(wrong)).status, 403);
        QCOMPARE(signIn(m_shop->first, "another").status, 429);
        m_clock.advance(15min - 1ms);
        QCOMPARE(signIn(m_shop->first, "owner").status, 429);
        m_clock.advance(1ms);
        const QString code = invitation();

        for (int wrong = 0; wrong < 50; ++wrong)
            QCOMPARE(enrol(wrong < 10 ? code : QString::number(wrong).repeated(8), "guess").status, 403);
        QCOMPARE(enrol(invitation()).status, 429);
        m_peer = "elsewhere";
        QCOMPARE(enrol(code).status, 429);
        m_clock.advance(15min);
        QCOMPARE(enrol(code).status, 200);
    }

    void postgresBacksItUp_data()
    {
        QTest::addColumn<QString>("account");
        QTest::newRow("a superuser") << "SUPERUSER";
        QTest::newRow("one that makes roles") << "CREATEROLE";
        QTest::newRow("an ordinary one") << "NOCREATEROLE";
    }

    void postgresBacksItUp()
    {
        QFETCH(QString, account);
        const QString name = "by_" + account.toLower();
        m_server.sql({}, "CREATE ROLE " + name + " LOGIN " + account);
        m_server.sql({}, "CREATE DATABASE " + name + " OWNER " + name);
        const QString url = m_server.databaseUrl().replace("/evertill?user=evertill", u'/' + name + "?user=" + name);
        const TestServer server(url);
        QStringList tenants;
        for (int made = 0; made < 2; ++made) {
            const Finished tenant =
                runProgram({programPath("evertill-server"), "--database", url, "--json", "tenant", "create", "Shop"});
            tenants << tenant.field("tenant_id");
            TestTill till;
            till.found();
            till.sell({"TEA"});
            must(till.join(server, tenant.field("code")));
            QVERIFY(till.verify().matches());
        }

        Postgres confined(url, Postgres::Reach::OneTenant);
        const auto ask = [](Postgres &database, const QString &statement) {
            return database.transact([&] { return database.query(statement).text(0, 0); });
        };
        QCOMPARE(must(ask(confined, "SELECT count(*) FROM sales")), "0");
        confined.actFor(tenants[0]);
        QCOMPARE(must(ask(confined, "SELECT string_agg(tenant_id::text, '') FROM sales")), tenants[0]);
        QVERIFY_REFUSED(ask(confined, "UPDATE sales SET tenant_id = '" + tenants[1] + "' RETURNING 1"),
                        ErrorCode::Unavailable, "row-level security");
        QCOMPARE(must(ask(confined, "SELECT rolsuper OR rolbypassrls FROM pg_roles WHERE rolname = current_user")),
                 "f");
        QCOMPARE(
            must(ask(
                confined,
                "SELECT count(*) FILTER (WHERE NOT row_security_active(oid)) || '/' || (count(*) > 20) FROM pg_class"
                " WHERE relkind = 'r' AND oid IN (SELECT attrelid FROM pg_attribute WHERE attname = 'tenant_id')")),
            "0/true");
        Postgres operators(url);
        QCOMPARE(must(ask(operators, "SELECT count(*) FROM sales")), "2");
    }
};

EVERTILL_TEST(RoutesTest)

} // namespace evertill

#include "RoutesTest.moc"
