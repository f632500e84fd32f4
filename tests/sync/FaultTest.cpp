#include "tests/support/FullDisk.h"
#include "tests/support/TestTill.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace evertill {

class FaultTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static Result<HttpReply> lost() { return failure(ErrorCode::Unreachable, "lost"); }

    /// What comes of sending the till's requests to a real socket that answers each with `reply`.
    static Result<SyncProgress> syncAgainst(TestTill &till, const QByteArray &reply, int *connections = nullptr)
    {
        QTcpServer impostor;
        impostor.listen(QHostAddress::LocalHost);
        QObject::connect(&impostor, &QTcpServer::newConnection, [&] {
            QTcpSocket *socket = impostor.nextPendingConnection();
            if (connections)
                ++*connections;
            QObject::connect(socket, &QTcpSocket::readyRead, socket, [socket, reply] {
                socket->readAll();
                socket->write(reply);
                socket->disconnectFromHost();
            });
        });
        HttpTransport network;
        till.network.fault = [&](HttpRequest request, const auto &) {
            request.url.setPort(impostor.serverPort());
            return network.exchange(request);
        };
        const auto restore = qScopeGuard([&] { till.network.fault = {}; });
        return till.sync();
    }

    void checkSoldOnce(TwoTills &shop)
    {
        shop.first.network.fault = {};
        shop.syncBoth();
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*), sum(total) FROM sales WHERE OURS"), "1|3.10");
        QCOMPARE(shop.first.stock("TEA"), "99");
        QCOMPARE(shop.first.contents(), shop.second.contents());
        QCOMPARE(shop.first.status().pending + shop.first.status().rejected, 0);
    }

private slots:
    void aLostReplyDoublesNothing()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        shop.first.network.fault = [](const HttpRequest &, const auto &send) {
            must(send());
            return lost();
        };
        for (int tries = 0; tries < 3; ++tries)
            QVERIFY(!shop.first.sync());
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) FROM sales WHERE OURS"), "1");
        QCOMPARE(shop.first.status().pending, 2);
        QCOMPARE(shop.first.status().state, SyncState::Offline);
        QCOMPARE(shop.first.stock("TEA"), "99");
        checkSoldOnce(shop);
    }

    void onlyAVerdictSettlesAnEntry_data()
    {
        QTest::addColumn<QByteArray>("reply");
        QTest::addColumn<QString>("state");
        const auto http = [](const QByteArray &status, const QByteArray &body) -> QByteArray {
            return "HTTP/1.1 " + status + "\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
        };
        const QByteArray stranger =
            R"({"outbox_id":"00000000-0000-7000-8000-000000000000","verdict":"applied","change_id":9})";
        QTest::newRow("hotel login page") << http("200 OK", "<html><body>Welcome, guest</body></html>") << "error";
        QTest::newRow("empty 200") << http("200 OK", "") << "error";
        QTest::newRow("someone else's JSON") << http("200 OK", R"({"ok":true})") << "error";
        QTest::newRow("no verdicts") << http("200 OK", R"({"protocol":1,"verdicts":[]})") << "error";
        QTest::newRow("others' verdicts")
            << http("200 OK", R"({"protocol":1,"verdicts":[)" + stranger + ',' + stranger + "]}") << "error";
        QTest::newRow("redirect") << http("307 Temporary Redirect\r\nLocation: /elsewhere", "") << "error";
        QTest::newRow("401") << http("401 Unauthorized", "") << "error";
        QTest::newRow("502") << http("502 Bad Gateway", "<html></html>") << "offline";
        QTest::newRow("cut off") << http("200 OK", R"({"protocol":1,"verdicts":[]})").chopped(9) << "offline";
    }

    void onlyAVerdictSettlesAnEntry()
    {
        QFETCH(QByteArray, reply);
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        int connections = 0;
        QVERIFY(!syncAgainst(shop.first, reply, &connections));
        if (reply.contains("Location"))
            QCOMPARE(connections, 1);
        QCOMPARE(shop.first.status().pending, 2);
        QTEST(stateName(shop.first.status().state), "state");
        // The second till has nothing to push, so it is its pull that meets the impostor.
        const QJsonObject before = shop.second.contents();
        QVERIFY(!syncAgainst(shop.second, reply));
        QCOMPARE(shop.second.contents(), before);
        checkSoldOnce(shop);
    }

    void readsRetryAfterInBothForms()
    {
        TwoTills shop(m_server);
        const auto asked = [&](const QByteArray &value) {
            return syncAgainst(shop.first,
                               "HTTP/1.1 429 Slow\r\nContent-Length: 0\r\nRetry-After: " + value + "\r\n\r\n")
                .error()
                .retryAfter;
        };
        QCOMPARE(asked("120"), 120s);
        QCOMPARE(asked("Sat, 14 Mar 2026 10:01:30 GMT"), 90s);
        QCOMPARE(asked("soon"), 0s);
        QCOMPARE(asked("99999999"), 3600s);
    }

    void aFullDiskDuringSyncLosesNothing()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        {
            const FullDisk full;
            QVERIFY_REFUSED(shop.first.sync(), ErrorCode::DiskFull, "disk is full");
            QVERIFY_REFUSED(shop.second.sync(), ErrorCode::DiskFull, "disk is full");
        }
        checkSoldOnce(shop);
    }

    void aSnapshotResumesAndCatchesUp()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        must(shop.first.sync());

        // Two rows a page, the line drops after every page, and the shop keeps changing meanwhile.
        TestTill newcomer;
        HttpTransport network;
        int pages = 0;
        bool dropNext = false;
        newcomer.network.fault = [&](HttpRequest request, const auto &) {
            if (request.url.query().contains("table=")) {
                if (std::exchange(dropNext, !dropNext))
                    return lost();
                ++pages;
                request.url.setQuery(request.url.query() + "&limit=2");
            }
            return network.exchange(request);
        };
        QVERIFY(!newcomer.join(m_server, m_server.invite(shop.tenant)));
        newcomer.owner = shop.first.owner;
        QVERIFY(newcomer.import(threeProducts).stopped.value().message.contains("still fetching"));
        for (int round = 1; !newcomer.sync(); ++round) {
            QVERIFY(round < 100);
            QCOMPARE(newcomer.count("sales WHERE id NOT IN (SELECT sale_id FROM sale_lines)"), 0);
            shop.first.import("sku,name,price\nTEA,Earl Grey tea," + QByteArray::number(round) + "\n");
            shop.first.sell({"TEA"});
            must(shop.first.sync());
        }
        QVERIFY(pages > 15);
        QCOMPARE(newcomer.contents(), shop.first.contents());
    }

    void aRestoredTillFetchesItsOwnSales()
    {
        TwoTills shop(m_server);
        shop.first.close();
        const QString database = shop.first.folderPath() + "/till.db";
        const QByteArray backup = readFile(database);
        shop.first.reopen();
        shop.first.sell({"TEA"});
        must(shop.first.sync());
        shop.first.close();
        writeFile(database, backup);
        shop.first.reopen();
        QCOMPARE(shop.first.count("sales"), 0);
        checkSoldOnce(shop);
    }

    void nothingAppliesPastAHoleInHistory()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        shop.syncBoth();
        m_server.sql(shop.tenant,
                     "UPDATE sync_change_log SET mark = 'other' WHERE OURS; DELETE FROM sync_verdicts WHERE OURS");
        shop.first.sell({"JAM"});
        QStringList refusals;
        for (TestTill *till : {&shop.first, &shop.second}) {
            // The line drops before the till can mend anything.
            till->network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
                auto reply = request.url.path() == u"/sync/known" ? lost() : send();
                if (reply)
                    refusals << fromJsonText(reply->body)["message"].toString().section(u'.', 0, 0);
                return reply;
            };
            QVERIFY(!till->sync());
        }
        QCOMPARE(refusals, QStringList({"The server no longer has work that this till sent",
                                        "The server no longer has changes that this till has read"}));
        QCOMPARE(shop.first.status().pending, 1);
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) FROM sales WHERE OURS"), "1");
    }

    void aSaleRecordsHowLongTheTillWasOffline()
    {
        TwoTills shop(m_server);
        QVERIFY(!shop.first.sell({"TEA"}).createdOffline);
        shop.first.network.fault = [](const auto &, const auto &) { return lost(); };
        shop.first.clock.advance(5min);
        QVERIFY(!shop.first.sync());
        shop.first.clock.advance(2min);
        const Sale sale = shop.first.sell({"TEA"});
        QVERIFY(sale.createdOffline);
        QCOMPARE(sale.offlineDuration, 7min);
    }

    void aClockInTheFutureDragsNoOtherForward()
    {
        TwoTills shop(m_server);
        shop.first.clock.set("2150-01-01T00:00:00.000Z");
        shop.first.sell({"TEA"});
        checkSoldOnce(shop);
        const QString stamp =
            shop.second.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::LastStamp); });
        QVERIFY(Stamp::parse(stamp).value() < Stamp::at(parseInstant("2149-01-01T00:00:00.000Z")));
    }

    void batchesShrinkToFitAProxy()
    {
        TwoTills shop(m_server);
        for (int count = 0; count < 40; ++count)
            shop.first.sell({"TEA"});
        qsizetype largest = 1000;
        shop.first.network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            return request.body.size() > largest ? HttpReply{413, "<html></html>"} : send();
        };
        QVERIFY_REFUSED(shop.first.sync(), ErrorCode::TooLarge, "must accept bodies of 12 MB");
        largest = 10'000;
        QCOMPARE(must(shop.first.sync()).pushed, 40);
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) FROM sales WHERE OURS"), "40");
    }
};

EVERTILL_TEST(FaultTest)

} // namespace evertill

#include "FaultTest.moc"
