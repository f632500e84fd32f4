#include "models/shop/setup/Joining.h"
#include "sync/protocol/Secrets.h"
#include "tests/support/TestTill.h"

namespace evertill {

class EnrolmentTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

private slots:
    void aCodeWorksOnceAndExpires()
    {
        const TwoTills shop(m_server);
        const QString code = m_server.invite(shop.tenant);
        TestTill third;
        TestTill fourth;
        QVERIFY(third.join(m_server, code.toLower().remove(u'-')));
        QCOMPARE(third.read(ShopProfile::read).tillCode(), "MAIN03");
        QVERIFY_REFUSED(fourth.join(m_server, code), ErrorCode::Denied, "has been used");
        QVERIFY_REFUSED(fourth.join(m_server, "AAAA-AAAA-AAAA-AAAA"), ErrorCode::Denied, "does not know that code");
        const QString stale = m_server.invite(shop.tenant);
        m_server.sql(shop.tenant, "UPDATE enrolment_codes SET expires_at = expires_at - interval '7 days' WHERE OURS");
        QVERIFY_REFUSED(fourth.join(m_server, stale), ErrorCode::Denied, "expired");
        QVERIFY_REFUSED(third.join(m_server, code), ErrorCode::Invalid, "already joined");
    }

    void aRefusalLeavesTheCodeUsable()
    {
        const auto tenant = m_server.newTenant();
        const QString invitation = m_server.invite(tenant);
        TestTill founder;
        TestTill rival;
        TestTill newcomer;
        founder.found();
        rival.found();
        QVERIFY_REFUSED(newcomer.join(m_server, tenant.code), ErrorCode::Denied, "brings the shop with it");
        QVERIFY_REFUSED(
            joinServer(*founder.replica, founder.network, {m_server.url(), tenant.code, ownerEmail, "guess"}),
            ErrorCode::Denied, "do not match");
        QVERIFY(founder.join(m_server, tenant.code));
        QVERIFY_REFUSED(rival.join(m_server, invitation), ErrorCode::Denied, "already has tills");
        QVERIFY_REFUSED(
            joinServer(*newcomer.replica, newcomer.network, {m_server.url(), invitation, ownerEmail, "guess"}),
            ErrorCode::Denied, "do not match");
        QVERIFY(newcomer.join(m_server, invitation));
        QCOMPARE(newcomer.read(ShopProfile::read).tillCode(), "MAIN02");
        QVERIFY(!rival.status().joined);
    }

    void aLostReplyDoesNotWasteTheCode()
    {
        const auto tenant = m_server.newTenant();
        TestTill till;
        till.found();
        till.network.fault = [](const HttpRequest &, const auto &send) -> Result<HttpReply> {
            must(send());
            return failure(ErrorCode::Unreachable, "lost");
        };
        QVERIFY(!till.join(m_server, tenant.code));
        till.network.fault = {};
        till.reopen();
        QVERIFY(till.join(m_server, tenant.code));
        QCOMPARE(m_server.sql(tenant, "SELECT count(*), max(number) FROM devices WHERE OURS"), "1|1");
    }

    void secretsAreStoredOnlyAsHashes()
    {
        TwoTills shop(m_server);
        const QString secret =
            shop.first.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::DeviceSecret); });
        const QString stored = m_server.sql(shop.tenant, "TABLE devices; TABLE accounts; TABLE enrolment_codes");
        QVERIFY(stored.contains(secretDigest(secret.toUtf8())));
        for (const QString &plain : {secret, shop.tenant.code, QString(ownerPassword)})
            QVERIFY(!stored.contains(plain));
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) FROM sync_change_log WHERE changes LIKE '%argon2%'"), "0");
    }

    void signInAsksTheServerThenTheCache()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.second;
        const auto signInWith = [&](const QString &password) {
            return signIn(*till.replica, till.network, ownerEmail, password);
        };
        const auto hotelPage = [](const auto &, const auto &) { return HttpReply{200, "<html></html>"}; };
        till.network.fault = hotelPage;
        QCOMPARE(must(signInWith(ownerPassword)).id, shop.first.owner.id);
        QVERIFY_REFUSED(signInWith("guess"), ErrorCode::Denied, "do not match");

        m_server.sql(shop.tenant,
                     "UPDATE accounts SET verifier = '" + must(makeVerifier("new password")) + "' WHERE OURS");
        till.network.fault = {};
        QVERIFY_REFUSED(signInWith(ownerPassword), ErrorCode::Denied, "do not match");
        till.network.fault = hotelPage;
        QVERIFY(!signInWith(ownerPassword));
        till.network.fault = {};
        QVERIFY(signInWith("new password"));
        till.network.fault = hotelPage;
        QVERIFY(signInWith("new password"));
    }

    void plainHttpIsForLoopbackOnly()
    {
        const auto read = [](const QString &typed) { return must(ServerLink::parseAddress(typed)).toString(); };
        QCOMPARE(read(" sync.example.com"), "https://sync.example.com");
        QCOMPARE(read("localhost:8470"), "http://localhost:8470");
        QCOMPARE(read("http://[::1]:8470"), "http://[::1]:8470");
        QVERIFY_REFUSED(ServerLink::parseAddress("http://sync.example.com"), ErrorCode::Invalid, "Plain http");
        QVERIFY_REFUSED(ServerLink::parseAddress("ftp://sync.example.com"), ErrorCode::Invalid,
                        "not a server's address");
        QVERIFY_REFUSED(ServerLink::parseAddress(""), ErrorCode::Invalid, "not a server's address");
    }

    /// A new till builds the indexes of a table that takes several pages only once it has the rows.
    void aJoinThatBreaksOffLeavesEveryIndex()
    {
        TwoTills shop(m_server);
        const auto indexesOf = [](TestTill &till) {
            return till.read([](Transaction &transaction) {
                return transaction.sql
                    .value(
                        "SELECT group_concat(sql) FROM (SELECT sql FROM sqlite_master WHERE type = 'index' ORDER BY name)")
                    .toString();
            });
        };
        for (const QString broken : {"products", "barcodes", "nothing"}) {
            TestTill till;
            HttpTransport network;
            till.network.fault = [&](HttpRequest request, const auto &) -> Result<HttpReply> {
                QUrlQuery query(request.url);
                if (query.queryItemValue("table") == broken && !query.queryItemValue("after").isEmpty())
                    return failure(ErrorCode::Unreachable, "No answer.");
                query.addQueryItem("limit", "1");
                request.url.setQuery(query);
                return network.exchange(request);
            };
            QCOMPARE(till.join(m_server, m_server.invite(shop.tenant)).has_value(), broken == u"nothing");
            QCOMPARE(indexesOf(till), indexesOf(shop.first));
            till.network.fault = {};
            must(till.sync());
            QCOMPARE(till.contents(), shop.first.contents());
            QCOMPARE(till.search("damson"), shop.first.search("damson"));
            QCOMPARE(
                till.read([](Transaction &transaction) { return transaction.sql.value("PRAGMA integrity_check"); }),
                "ok");
        }
    }

    void aPasswordThatChangesDuringAJoinLetsNobodyIn()
    {
        TwoTills shop(m_server);
        QCOMPARE(shop.second.owner.name, shop.first.owner.name);
        TestTill till;
        bool isChanged = false;
        till.network.fault = [&](const HttpRequest &request, const auto &send) {
            if (request.url.path() == u"/sync/snapshot" && !std::exchange(isChanged, true))
                shop.first.change({.id = shop.first.owner.id, .password = "another long secret"});
            return send();
        };
        QVERIFY_REFUSED(till.join(m_server, m_server.invite(shop.tenant)), ErrorCode::Denied, "password");
    }

    void joinsOverASlowLink()
    {
        const TwoTills shop(m_server);
        TestTill till;
        till.network.fault = [](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            return request.timeout < 5s ? failure(ErrorCode::Unreachable, "no answer in time") : send();
        };
        QCOMPARE(must(till.join(m_server, m_server.invite(shop.tenant))).name, "owner");
    }
};

EVERTILL_TEST(EnrolmentTest)

} // namespace evertill

#include "EnrolmentTest.moc"
