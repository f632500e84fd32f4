#include "models/shop/common/EntryKinds.h"
#include "sync/replica/outbox/Outbox.h"
#include "tests/support/TestTill.h"

#include <QTcpSocket>

namespace evertill {

/// The routes as a program other than our own till might call them.
class ApiTest : public QObject
{
    Q_OBJECT

    struct Answer
    {
        int status;
        QJsonObject body;
    };

    TestServer m_server;
    HttpTransport m_network;
    std::unique_ptr<TwoTills> m_shop;
    QString m_token;

    Answer call(const QString &target, const QByteArray &body = {})
    {
        const HttpReply reply = must(m_network.exchange({QUrl(m_server.url() + target), body, m_token, 60s}));
        return {reply.status, fromJsonText(reply.body).toObject()};
    }

    Answer push(const QJsonArray &entries) { return call("/sync/push", toJsonText(QJsonObject{{"entries", entries}})); }

    /// "applied parked:invalid"
    QString verdictsOf(const QJsonArray &entries)
    {
        QStringList names;
        for (const auto &item : push(entries).body.value("verdicts").toArray()) {
            const Verdict verdict = Verdict::fromJson(item.toObject()).value();
            names << outcomeName(verdict.outcome) + (verdict.reason.isEmpty() ? "" : ':' + verdict.reason);
        }
        return names.join(u' ');
    }

    /// The entry of a sale that the first till has just made.
    QJsonObject saleEntryOf(const QString &sku)
    {
        m_shop->first.sell({sku});
        const auto queued =
            m_shop->first.read([](Transaction &transaction) { return Outbox(transaction).nextBatch(); });
        return fromJsonText(queued.last().body).toObject();
    }

    static QJsonObject edited(const QJsonObject &entry, const QByteArray &from, const QByteArray &to)
    {
        const QByteArray text = toJsonText(entry);
        Q_ASSERT(text.contains(from));
        return fromJsonText(QByteArray(text).replace(from, to)).toObject();
    }

    QString sql(const QString &statement) { return m_server.sql(m_shop->tenant, statement); }

    QByteArray rawReply(const QByteArray &request)
    {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, quint16(QUrl(m_server.url()).port()));
        socket.write(request);
        socket.waitForReadyRead(patienceMs);
        return socket.readLine().trimmed();
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_token =
            m_shop->first.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::DeviceToken); });
    }

    void aRepeatGetsTheSameVerdictAndChangesNothing()
    {
        const QJsonObject sale = saleEntryOf("TEA");
        const QJsonArray first = push({sale, sale}).body.value("verdicts").toArray();
        QCOMPARE(first[0].toObject().value("verdict"), "applied");
        QCOMPARE(first[1], first[0]);
        const QString log = sql("SELECT count(*) FROM sync_change_log WHERE OURS");
        QCOMPARE(push({edited(sale, "3.10", "9.99")}).body.value("verdicts").toArray().first(), first[0]);
        QCOMPARE(sql("SELECT count(*) FROM sync_change_log WHERE OURS"), log);
        QCOMPARE(sql("SELECT count(*), sum(total) FROM sales WHERE OURS"), "1|3.10");
    }

    void aBadEntryIsParkedWholeAndHoldsUpNoOther_data()
    {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        const auto row = [](const char *name, const QByteArray &from, const QByteArray &to) {
            QTest::newRow(name) << from << to;
        };
        row("a float", R"("total":"2.50")", R"("total":2.5)");
        row("a missing column", R"("total":"2.50")", R"("total":null)");
        row("an unknown column", R"("method":)", R"("x\u0000":1,"method":)");
        row("a NUL", "Damson", R"(Dam\u0000son)");
        row("no such day", R"("business_day":")", R"("business_day":"2026-02-30","note":")");
        row("an unknown table", R"("table":"payments")", R"("table":"devices")");
        row("an edit to a fact", R"("op":"insert")", R"("op":"update","old":{"sale_id":null})");
        row("another store", R"("store_id":"0)", R"("store_id":"f)");
        row("no stamp", R"("stamp")", R"("stomp")");
    }

    void aBadEntryIsParkedWholeAndHoldsUpNoOther()
    {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        const QJsonObject bad = edited(saleEntryOf("JAM"), from, to);
        const QJsonArray entries{saleEntryOf("TEA"), bad, saleEntryOf("BUN")};
        QCOMPARE(verdictsOf(entries), "applied parked:invalid applied");
        QCOMPARE(verdictsOf(entries), "applied parked:invalid applied");
        QCOMPARE(sql("SELECT string_agg(sku, ',' ORDER BY sku) FROM sale_lines WHERE OURS"), "BUN,TEA");
        QCOMPARE(fromJsonText(sql("SELECT entry FROM sync_parked WHERE OURS").toUtf8()), bad);

        must(m_shop->first.sync());
        QCOMPARE(m_shop->first.status().rejected, 1);
        QCOMPARE(m_shop->first.stock("JAM"), "99");
    }

    /// Where the rows of a push differ, these travel to PostgreSQL in its binary forms.
    void timesAndNumbersAreStoredExactly()
    {
        const QList<std::pair<QString, qint64>> values{
            {"0001-01-01T00:00:00.000Z", std::numeric_limits<qint64>::min()},
            {"1999-12-31T23:59:59.999Z", -1},
            {"2024-02-29T12:34:56.007Z", 0x1'8000'0000},
            {"9999-12-31T23:59:59.999Z", std::numeric_limits<qint64>::max()}};
        QJsonArray entries;
        QStringList expected;
        for (const auto &[time, number] : values) {
            QJsonObject entry = saleEntryOf("TEA");
            QJsonArray changes = entry["changes"].toArray();
            QJsonObject sale = changes[0][u"row"].toObject();
            sale["sold_at"] = time;
            sale["offline_duration_ms"] = number;
            changes[0] = Change{.table = "sales", .row = sale}.toJson();
            entry["changes"] = changes;
            entries << entry;
            expected << time + u'|' + QString::number(number);
        }
        QCOMPARE(verdictsOf(entries), "applied applied applied applied");
        QCOMPARE(
            sql("SELECT to_char(sold_at AT TIME ZONE 'UTC', 'YYYY-MM-DD\"T\"HH24:MI:SS.MS\"Z\"'), offline_duration_ms"
                " FROM sales WHERE OURS ORDER BY change_id"),
            expected.join(u'\n'));
    }

    void onlyTheFactsThatAPushKeepsAreStoredAndSummed_data()
    {
        // A letter for each sale: new, a repeat, or rejected.
        QTest::addColumn<QString>("kinds");
        for (const char *kinds : {"nnn", "rnn", "nrn", "nnr", "pnn", "npn", "nnp", "rpn"})
            QTest::newRow(kinds) << kinds;
    }

    /// The server makes all of them ready before it knows.
    void onlyTheFactsThatAPushKeepsAreStoredAndSummed()
    {
        QFETCH(QString, kinds);
        const QStringList skus{"BUN", "JAM", "TEA"};
        QJsonArray entries;
        QJsonArray repeated;
        QStringList kept;
        QStringList levels;
        for (qsizetype place = 0; place < skus.size(); ++place) {
            const QJsonObject sale = saleEntryOf(skus[place]);
            const bool isRejected = kinds[place] == u'p';
            entries << (isRejected ? edited(sale, R"("store_id":"0)", R"("store_id":"f)") : sale);
            if (kinds[place] == u'r')
                repeated << sale;
            if (!isRejected)
                kept << skus[place] + u'|' + sale["outbox_id"].toString();
            levels << (isRejected ? "100" : "99");
        }
        QCOMPARE(push(repeated).status, 200);
        QCOMPARE(push(entries).status, 200);
        QCOMPARE(sql("SELECT sku, outbox_id FROM sale_lines JOIN stock_movements USING (tenant_id, change_id, sale_id)"
                     " JOIN sync_change_log USING (tenant_id, change_id) WHERE OURS ORDER BY sku"),
                 kept.join(u'\n'));
        QCOMPARE(sql("SELECT qty::integer FROM stock_level JOIN (SELECT id product_id, sku FROM products) named"
                     " USING (product_id) WHERE OURS ORDER BY sku"),
                 levels.join(u'\n'));
    }

    void aSumThatIsTooLargeRejectsOnlyTheEntryThatMadeItSo()
    {
        const auto hugeSale = [&] {
            return edited(saleEntryOf("TEA"), R"("qty_delta":"-1")", R"("qty_delta":"900000000000000")");
        };
        QJsonObject sale = hugeSale();
        QCOMPARE(verdictsOf({sale}), "applied");
        // The same facts, as another till would give them back to a restored server.
        sale["outbox_id"] = Environment::system().newId();
        QCOMPARE(verdictsOf({sale}), "applied");

        // The last eleven are too much to add up, even before the level is read.
        QJsonArray entries{saleEntryOf("JAM")};
        QStringList expected{"applied"};
        while (entries.size() < 12) {
            entries << hugeSale();
            expected << "parked:invalid";
        }
        QCOMPARE(verdictsOf(entries), expected.join(u' '));
        QCOMPARE(sql("SELECT DISTINCT message FROM sync_verdicts WHERE OURS AND message IS NOT NULL"),
                 "A sum in stock_level would be too large.");
        QCOMPARE(sql("SELECT count(*) FROM sales WHERE OURS"), "2");
        QCOMPARE(sql("SELECT sum(qty)::bigint FROM stock_level WHERE OURS"), "900000000000299");
    }

    void aFactCannotBeReplaced()
    {
        const QJsonObject sale = saleEntryOf("TEA");
        QJsonObject forged = edited(sale, "3.10", "0.01");
        forged["outbox_id"] = Environment::system().newId();
        QCOMPARE(verdictsOf({sale, saleEntryOf("JAM"), forged, saleEntryOf("BUN")}),
                 "applied applied parked:duplicate_id applied");
        QCOMPARE(sql("SELECT sum(total) FROM sales WHERE OURS"), "6.55");
        QCOMPARE(sql("SELECT sum(qty) FROM stock_level WHERE OURS"), "297");
    }

    void stockLevelsTakeNoWrites()
    {
        QJsonObject entry = saleEntryOf("TEA");
        const QJsonValue level = m_shop->first.contents().value("stock_level").toArray().first();
        entry["changes"] = QJsonArray{QJsonObject{
            {"table", "stock_level"}, {"op", "update"}, {"row", level}, {"old", QJsonObject{{"qty", "1"}}}}};
        QCOMPARE(verdictsOf({entry}), "parked:invalid");
    }

    void aSaleOfAnUnknownProductIsStored()
    {
        const QByteArray tea = m_shop->first.product("TEA").id.toLatin1();
        QCOMPARE(verdictsOf({edited(saleEntryOf("TEA"), tea, Environment::system().newId().toLatin1())}), "applied");
    }

    void anEntryFromALaterReleaseWaits()
    {
        QJsonObject entry = saleEntryOf("TEA");
        entry["schema"] = 1000;
        QCOMPARE(push({entry}).body.value("error"), "too_new");
        QCOMPARE(sql("SELECT count(*) FROM sync_parked WHERE OURS"), "0");
    }

    void pullPagesByEntryAndFiltersByTable()
    {
        const QJsonObject page = call("/sync/pull?cursor=0&limit=1").body;
        QCOMPARE(page.value("new_cursor"), 1);
        QCOMPARE(page.value("more"), true);
        QCOMPARE(page.value("entries")[0]["changes"].toArray().size(), 4);

        const QJsonObject filtered = call("/sync/pull?cursor=0&tables=barcodes").body;
        QCOMPARE(filtered.value("entries").toArray().size(), 1);
        QCOMPARE(filtered.value("entries")[0]["changes"].toArray().size(), 2);
        // Three entries of the shop's, and each till's key.
        QCOMPARE(filtered.value("new_cursor"), 5);
        QCOMPARE(filtered.value("more"), false);
    }

    void everyRouteNeedsItsOwnTenantsToken()
    {
        const TwoTills other(m_server);
        const QString own = m_token;
        const QList<std::pair<QString, QByteArray>> routes{{"/sync/push", R"({"entries":[]})"},
                                                           {"/sync/pull", {}},
                                                           {"/sync/ack", R"({"cursor":0})"},
                                                           {"/sync/snapshot", {}},
                                                           {"/devices", {}},
                                                           {"/sync/tally", R"({"table":"sales","add":"total"})"}};
        for (const auto &route : routes) {
            for (const QString &bad : {QString(), own + '0', other.tenant.id + own.mid(36)}) {
                m_token = bad;
                QCOMPARE(call(route.first, route.second).status, 401);
            }
            m_token = own;
            QCOMPARE(call(route.first + "?tenant_id=" + other.tenant.id, route.second).status, 403);
            QCOMPARE(call(route.first + "?tenant_id=" + m_shop->tenant.id, route.second).status, 200);
        }
        QCOMPARE(call("/sync/snapshot?table=products&cursor=3").body.value("rows").toArray().size(), 3);
    }

    void refusesMalformedRequests()
    {
        QCOMPARE(call("/sync/push", "<html>").status, 400);
        QCOMPARE(call("/sync/push", QByteArray(100'000, '[')).status, 400);
        QCOMPARE(push({QJsonObject{{"outbox_id", "x"}}}).status, 400);
        QJsonArray tooMany;
        for (const QJsonObject sale = saleEntryOf("TEA"); tooMany.size() <= 500;)
            tooMany.append(sale);
        QCOMPARE(push(tooMany).status, 400);
        QCOMPARE(call("/sync/pull?cursor=-1").status, 400);
        QCOMPARE(call("/sync/pull?cursor=999").body.value("error"), "history_lost");
        QCOMPARE(call("/sync/snapshot?table=products&cursor=1&after=x").status, 400);
        QCOMPARE(call("/sync/snapshot?table=accounts&cursor=1").status, 404);
        QCOMPARE(call("/sync/snapshot?table=baskets&cursor=1").status, 404);
        QCOMPARE(call("/sync/checksums?table=sales&cursor=1&since=soon").status, 400);
        QCOMPARE(call("/sync/checksums?table=sales&cursor=999").body.value("error"), "history_lost");
        QCOMPARE(call("/sync/tally", R"({"table":"sales","add":"receipt"})").status, 400);
        QCOMPARE(call("/sync/tally", R"({"table":"sales","add":"total","match":{"1=1; --":"x"}})").status, 400);
        QCOMPARE(call("/nowhere").status, 404);
        QCOMPARE(rawReply("POST /sync/push HTTP/1.1\r\nContent-Length: 300000000\r\n\r\n"),
                 "HTTP/1.1 413 Payload Too Large");
        QCOMPARE(rawReply("POST /sync/ack HTTP/1.1\r\nAuthorization: Bearer " + m_token.toLatin1()
                          + "\r\nTransfer-Encoding: chunked\r\n\r\nfffffff\r\n"),
                 "HTTP/1.1 413 Payload Too Large");
        QCOMPARE(rawReply("hello there\r\n\r\n"), "HTTP/1.1 400 Bad Request");
        QCOMPARE(call("/health").status, 200);
    }
};

EVERTILL_TEST(ApiTest)

} // namespace evertill

#include "ApiTest.moc"
