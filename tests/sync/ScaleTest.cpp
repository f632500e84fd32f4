#include "models/schema/ShopSchema.h"
#include "sync/protocol/Entry.h"
#include "sync/server/intake/ChangeBatch.h"
#include "tests/support/TestTill.h"

#include <QTcpSocket>

#include <QRegularExpression>

namespace evertill {

/// What the server needs to carry many tills. How fast it does so is for the benchmark.
class ScaleTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static QByteArray fetch(const QString &url, const QStringList &options = {})
    {
        return runProgram(QStringList{"curl", "--silent", "--include", "--insecure", "--noproxy", "*", url} + options)
            .output;
    }

    /// Three pushes' worth.
    static void sellBacklog(TestTill &till)
    {
        for (int sale = 0; sale < 2 * limits::entriesPerPush + 20; ++sale)
            till.sell({"TEA"});
    }

    void checkBacklogArrived(TwoTills &shop) const
    {
        QCOMPARE(shop.first.status().pending, 0);
        QCOMPARE(shop.first.stock("TEA"), "-920");
        QCOMPARE(m_server.sql(shop.tenant,
                              "SELECT count(*), bool_and(receipt > before) FROM (SELECT receipt, lag(receipt)"
                              " OVER (ORDER BY change_id) before FROM sales WHERE OURS) sold"),
                 "1020|t");
    }

private slots:
    /// A table that is distributed by a column needs it in every unique key, and in both ends of every foreign key.
    void theSchemaKeepsCitusRules()
    {
        const auto offenders = [&] {
            return m_server.sql(
                {},
                "WITH own AS (SELECT oid, relname FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace"
                "             AND relname NOT IN ('server_format', 'server_identity'))"
                " SELECT relname FROM own LEFT JOIN pg_attribute ON attrelid = own.oid AND attname = 'tenant_id'"
                " WHERE atttypid IS DISTINCT FROM 'uuid'::regtype"
                " OR NOT EXISTS (SELECT FROM pg_index WHERE indrelid = own.oid AND indisprimary)"
                " OR EXISTS (SELECT FROM pg_index WHERE indrelid = own.oid AND (indisunique OR indisexclusion) AND indkey[0] <> attnum)"
                " OR EXISTS (SELECT FROM pg_constraint WHERE conrelid = own.oid AND contype = 'f' AND conkey[1] <> attnum)"
                " ORDER BY 1");
        };
        const QString fields =
            R"([{"name": "x_shelves", "kind": "record", "scope": "store", "columns": [{"name": "x_width", "type": "text"}]}])";
        const CliTill files;
        QCOMPARE(m_server.run({"extend", m_server.newTenant().id, writeFile(files.path("more.json"), fields.toUtf8())})
                     .status,
                 0);
        QCOMPARE(offenders(), QString());

        m_server.sql({}, "CREATE UNIQUE INDEX wrong ON sales (id); CREATE TABLE stray (id uuid PRIMARY KEY)");
        QCOMPARE(offenders(), "sales\nstray");
        m_server.sql({}, "DROP INDEX wrong; DROP TABLE stray");
    }

    /// Such a plan is kept while the tables grow, until PostgreSQL first analyses them.
    void noFrequentWatchPlansToReadAWholeTenantOfANewServer()
    {
        const TestServer fresh;
        int planned = 0;
        for (const Table &table : shopSchema().tables()) {
            for (const Watch &watch : table.watches) {
                if (!watch.isFrequent)
                    continue;
                const QString plan =
                    fresh.sql({}, "SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off;"
                                  "PREPARE watch (uuid, uuid[], timestamptz, timestamptz) AS "
                                      + watch.query + "; EXPLAIN (COSTS false) EXECUTE watch (NULL, NULL, NULL, NULL)");
                // A tenant has one row of `shops`, and few merged products.
                static const QRegularExpression whole(
                    R"(Seq Scan|(using|Index Scan on) (?!shops_pkey|products_by_merged_into).*\n\s*Index Cond: \(tenant_id = \$1\)\n)");
                QVERIFY2(plan.contains("Index Cond") && !plan.contains(whole),
                         qPrintable(whole.match(plan).captured()));
                ++planned;
            }
        }
        QVERIFY(planned > 0);
    }

    /// The watches and the reports look a sale's parts up by it. Without an index each would read the whole table.
    void everyPartWithMoneyIsIndexedByItsWhole()
    {
        int parts = 0;
        for (const Table &table : shopSchema().tables()) {
            if (table.partOf.isEmpty() || !table.holdsMoney)
                continue;
            ++parts;
            const QString indexes =
                m_server.sql({}, QString("SELECT indexdef FROM pg_indexes WHERE tablename = '%1'").arg(table.name));
            QVERIFY2(indexes.contains("(tenant_id, " + table.partOf), qPrintable(table.name));
        }
        QVERIFY(parts >= 4);
    }

    void metricsCountWorkAndNameNobody()
    {
        const TestServer server;
        TwoTills shop(server);
        const QByteArray before = fetch(server.url() + "/metrics");
        QVERIFY(before.contains("Content-Type: text/plain; version=0.0.4"));
        QVERIFY(before.contains("evertill_requests_total{route=\"POST /devices/enrol\",status=\"200\"} 2\n"));
        QVERIFY(
            before.contains("evertill_request_duration_seconds_bucket{route=\"POST /devices/enrol\",le=\"+Inf\"} 2\n"));

        shop.first.spoilPushes("Earl");
        shop.first.sell({"TEA"});
        must(shop.first.sync());
        fetch(server.url() + "/" + shop.tenant.id);
        const QByteArray after = fetch(server.url() + "/metrics");
        QVERIFY(!before.contains("parked") && after.contains("evertill_verdicts_total{verdict=\"parked\"} 1\n"));
        QVERIFY(after.contains("evertill_requests_total{route=\"other\",status=\"404\"} 1\n"));
        for (const QString &secret : {shop.tenant.id, QString("MAIN"), QString("Corner")})
            QVERIFY(!after.contains(secret.toUtf8()));

        const TestServer behindProxy(server.databaseUrl(), {"--behind-proxy"});
        QVERIFY(fetch(behindProxy.url() + "/metrics").startsWith("HTTP/1.1 403"));
        qputenv("EVERTILL_METRICS_TOKEN", "open sesame");
        const TestServer guarded(server.databaseUrl(), {"--behind-proxy"});
        qunsetenv("EVERTILL_METRICS_TOKEN");
        QVERIFY(fetch(guarded.url() + "/metrics", {"-H", "Authorization: Bearer open"}).startsWith("HTTP/1.1 403"));
        QVERIFY(fetch(guarded.url() + "/metrics", {"-H", "Authorization: Bearer open sesame"})
                    .contains("evertill_connections 1\n"));
    }

    void oneTenantCannotTakeEveryWorker()
    {
        TwoTills stuck(m_server);
        TwoTills other(m_server);
        Postgres holder(m_server.databaseUrl());
        std::vector<std::unique_ptr<QTcpSocket>> pushes;
        const QString waiting = "SELECT count(*) FROM pg_stat_activity WHERE wait_event_type = 'Lock'";
        must(holder.transact([&] {
            lockTenant(holder, stuck.tenant.id);
            while (pushes.size() < 2 * size_t(limits::serverWorkers)) {
                QTcpSocket &socket = *pushes.emplace_back(std::make_unique<QTcpSocket>());
                socket.connectToHost(QHostAddress::LocalHost, quint16(QUrl(m_server.url()).port()));
                socket.write("POST /sync/push HTTP/1.1\r\nContent-Length: 14\r\nAuthorization: Bearer "
                             + stuck.first.token().toLatin1() + "\r\n\r\n{\"entries\":[]}");
                socket.waitForBytesWritten(patienceMs);
            }
            QTRY_VERIFY_WITH_TIMEOUT(m_server.sql({}, waiting).toInt() >= limits::workersPerTenant, patienceMs);
            other.first.sell({"TEA"});
            QCOMPARE(must(other.first.sync()).pushed, 2);
            QCOMPARE(m_server.sql({}, waiting).toInt(), limits::workersPerTenant);
        }));
        for (const auto &socket : pushes)
            QVERIFY(socket->waitForReadyRead(patienceMs) && socket->readAll().startsWith("HTTP/1.1 200"));
    }

    void largeRepliesArePackedOverTls()
    {
        TwoTills shop(m_server);
        const QStringList asTill{"-H", "Authorization: Bearer " + shop.first.token()};
        const auto entriesIn = [](const QByteArray &reply) { return reply.mid(reply.indexOf("\"entries\"")); };
        const QByteArray plain = fetch(m_server.tlsUrl() + "/sync/pull", asTill);
        const QByteArray packed = fetch(m_server.tlsUrl() + "/sync/pull", asTill + QStringList{"--compressed"});
        QVERIFY(!plain.contains("Content-Encoding") && packed.contains("Content-Encoding: deflate"));
        QVERIFY(plain.contains("Earl Grey"));
        QCOMPARE(entriesIn(packed), entriesIn(plain));
    }

    void aBacklogGoesTwoPushesAtATime()
    {
        TwoTills shop(m_server);
        sellBacklog(shop.first);
        HttpTransport network;
        must(SyncCycle(*shop.first.replica, must(ServerLink::of(*shop.first.replica, network))).run());
        checkBacklogArrived(shop);
    }

    void aTillThatWorksAloneStoresPagesTogetherAndKeepsThemAfterABreak()
    {
        TwoTills shop(m_server);
        // The first sale opens a shift, which is one more entry of the log.
        shop.first.sell({"JAM"});
        shop.syncBoth();
        for (int sale = 0; sale < 12; ++sale) {
            shop.first.sell({"TEA"});
            must(shop.first.sync());
        }
        TestTill &till = shop.second;
        till.sell({"TEA"});
        int commits = 0;
        till.replica->source().listeners->add(
            &commits, [&](const QSet<QString> &tables) { commits += tables.contains("sales") ? 1 : 0; });
        const auto end = qScopeGuard([&] { till.replica->source().listeners->remove(&commits); });
        HttpTransport network;
        int pages = 0;
        till.network.fault = [&](HttpRequest request, const auto &) -> Result<HttpReply> {
            if (request.url.path() == u"/sync/pull" && ++pages == 4)
                return failure(ErrorCode::Unreachable, "No answer.");
            request.url.setQuery(request.url.query() + "&limit=4");
            return network.exchange(request);
        };
        const auto alone = till.replica->alone();
        QVERIFY_REFUSED(till.sync(), ErrorCode::Unreachable, "No answer.");
        // Each sale is followed by its stock level.
        QCOMPARE(till.count("sales"), 2 + 3 * 2);
        QCOMPARE(till.stock("TEA"), "93");
        QCOMPARE(commits, 1);

        must(till.sync());
        QCOMPARE(till.stock("TEA"), "87");
        QCOMPARE(commits, 2);
        QVERIFY(till.verify().matches());
    }

    void aSlowLineGetsOnePushAtATime()
    {
        TwoTills shop(m_server);
        sellBacklog(shop.first);
        shop.first.network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            shop.first.clock.advance(20s);
            return request.body.contains("\"follows\"") ? failure(ErrorCode::Unreachable, "Too slow.") : send();
        };
        must(shop.first.sync());
        checkBacklogArrived(shop);
    }

    void aLongBacklogOpensWithAShortPush_data()
    {
        QTest::addColumn<int>("seconds");
        QTest::addColumn<QString>("sentAhead");
        QTest::newRow("a quick line") << 0 << "-++++";
        QTest::newRow("a long round trip") << 1 << "--+++";
        QTest::newRow("a slow line") << 20 << "-----";
    }

    void aLongBacklogOpensWithAShortPush()
    {
        QFETCH(int, seconds);
        QFETCH(QString, sentAhead);
        TwoTills shop(m_server);
        sellBacklog(shop.first);
        sellBacklog(shop.first);
        QString pushes;
        QList<qsizetype> sizes;
        shop.first.network.fault = [&](const HttpRequest &request, const auto &send) {
            if (request.url.path() == u"/sync/push") {
                shop.first.clock.advance(std::chrono::seconds(seconds));
                pushes += request.body.contains("\"follows\"") ? '+' : '-';
                sizes << request.body.count("\"outbox_id\"");
            }
            return send();
        };
        must(shop.first.sync());
        QCOMPARE(pushes, sentAhead);
        QVERIFY(sizes.at(0) < limits::entriesPerPush / 2 && sizes.at(1) == limits::entriesPerPush);
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) FROM sales WHERE OURS"), "2040");
    }

    void aLatePushFollowsOnlyTheBatchThatItWasSentAfter()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        const auto batch = shop.first.read([](Transaction &transaction) { return Outbox(transaction).nextBatch(); });
        const auto push = [&](qsizetype place, QJsonObject body) {
            body.insert("entries", QJsonArray{fromJsonText(batch.at(place).body)});
            return curl(m_server.url(), shop.first.token(), "POST /sync/push", body).status;
        };
        QCOMPARE(push(0, {{"batch", "rewritten"}}), 200);
        QCOMPARE(push(1, {{"follows", batch.first().outboxId}, {"follows_batch", "original"}}), 412);
        QCOMPARE(m_server.sql(shop.tenant, "SELECT count(*) FROM sales WHERE OURS"), "0");
        QCOMPARE(push(1, {{"follows", batch.first().outboxId}, {"follows_batch", "rewritten"}}), 200);
    }

    void aPushSentAheadNeverOvertakes_data()
    {
        QTest::addColumn<int>("push");
        QTest::addColumn<QString>("fault");
        for (const int push : {2, 3}) {
            for (const char *fault : {"lost request", "lost reply"})
                QTest::addRow("%s %d", fault, push) << push << fault;
        }
        QTest::newRow("another history") << 2 << "another history";
    }

    void aPushSentAheadNeverOvertakes()
    {
        QFETCH(int, push);
        QFETCH(QString, fault);
        TwoTills shop(m_server);
        sellBacklog(shop.first);
        int pushes = 0;
        shop.first.network.fault = [&](const HttpRequest &request, const auto &send) -> Result<HttpReply> {
            if (request.url.path() != u"/sync/push" || ++pushes != push)
                return send();
            const Result<HttpReply> reply = fault == u"lost request" ? Result<HttpReply>() : send();
            if (fault != u"another history")
                return failure(ErrorCode::Unreachable, "No answer.");
            return HttpReply{200, QByteArray(reply->body).replace("\"followed_change\":", "\"followed_change\":9")};
        };
        if (fault == u"another history") {
            // Its verdicts are not believed, so it and the one after it go again.
            must(shop.first.sync());
            QCOMPARE(pushes, 5);
        } else {
            QVERIFY(!shop.first.sync());
            QCOMPARE(pushes, 3);
            QCOMPARE(shop.first.status().pending, 1021 - (push - 1) * limits::entriesPerPush);
            must(shop.first.sync());
        }
        checkBacklogArrived(shop);
    }
};

EVERTILL_TEST(ScaleTest)

} // namespace evertill

#include "ScaleTest.moc"
