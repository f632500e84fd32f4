#include "sync/client/SyncWorker.h"
#include "sync/server/http/RoutineNews.h"
#include "tests/support/TestTill.h"

#include <QDir>
#include <QTcpSocket>

namespace evertill {

/// Pulls that wait at the server.
class LiveTest : public QObject
{
    Q_OBJECT

    static std::unique_ptr<QTcpSocket> waitingPull(const QString &url, TestTill &till, int seconds,
                                                   const QString &more = {})
    {
        const QString request = till.read([&](Transaction &transaction) {
            return QString("GET /sync/pull?wait=%1&cursor=%2%3 HTTP/1.1\r\nAuthorization: Bearer %4\r\n\r\n")
                .arg(seconds)
                .arg(transaction.meta.text(LocalMeta::LastChangeId), more,
                     transaction.meta.text(LocalMeta::DeviceToken));
        });
        auto socket = std::make_unique<QTcpSocket>();
        socket->connectToHost(QHostAddress::LocalHost, quint16(QUrl(url).port()));
        socket->write(request.toLatin1());
        socket->waitForBytesWritten(patienceMs);
        return socket;
    }

    static QByteArray replyOn(QTcpSocket &socket)
    {
        QByteArray reply;
        while (!reply.endsWith('}') && (socket.bytesAvailable() > 0 || socket.waitForReadyRead(patienceMs)))
            reply += socket.readAll();
        return reply;
    }

    static qsizetype countIn(const TestServer &server, const QString &folder)
    {
        return QDir(QString("/proc/%1/%2").arg(server.processId()).arg(folder))
            .entryList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot)
            .size();
    }

private slots:
    void waitingCostsNoThreadAndNoConnection()
    {
        const TestServer server;
        TwoTills shop(server);
        TwoTills other(server);
        shop.syncBoth();
        const qsizetype threads = countIn(server, "task");
        const qsizetype files = countIn(server, "fd");
        std::vector<std::unique_ptr<QTcpSocket>> pulls;
        while (pulls.size() < 300)
            pulls.push_back(waitingPull(server.url(), shop.second, 25));

        // Another tenant is served meanwhile, and its news wakes none of them.
        other.first.set("TEA", {{"price", "1"}});
        must(other.first.sync());
        QCOMPARE(countIn(server, "task"), threads);
        QVERIFY(
            server.sql({}, "SELECT count(*) FROM pg_stat_activity WHERE application_name = 'evertill-server'").toInt()
            <= limits::serverWorkers + 2);
        QVERIFY(!pulls.front()->waitForReadyRead(0));

        pulls.resize(200);
        QTRY_VERIFY_WITH_TIMEOUT(countIn(server, "fd") < files + 220, patienceMs);
        shop.first.set("TEA", {{"price", "7.77"}});
        must(shop.first.sync());
        for (const auto &pull : pulls)
            QVERIFY(replyOn(*pull).contains("7.77"));
        QVERIFY(replyOn(*waitingPull(server.url(), shop.first, 1)).contains(R"("entries":[])"));
    }

    void salesThatFollowCloselyStillWakeTheOthers()
    {
        const TestServer server;
        TwoTills shop(server);
        for (int sale = 0; sale < 3; ++sale) {
            must(shop.second.sync());
            const QDeadlineTimer timeOut(limits::longestWait);
            const auto pull = waitingPull(server.url(), shop.second, 25);
            QTRY_VERIFY_WITH_TIMEOUT(runProgram({"curl", "-s", "--noproxy", "*", server.url() + "/metrics"})
                                         .output.contains("evertill_waiting_pulls 1\n"),
                                     patienceMs);
            const QString id = shop.first.sell({"TEA"}).id;
            must(shop.first.sync());
            QVERIFY(replyOn(*pull).contains(id.toLatin1()));
            QVERIFY(!timeOut.hasExpired());
        }
    }

    /// Such a pull waits without a look at the database. All is checked before it is answered.
    void aPullThatGoesOnFromTheLastMissesNothing()
    {
        const TestServer server;
        TwoTills shop(server);
        shop.syncBoth();
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, quint16(QUrl(server.url()).port()));
        QJsonValue page = QJsonObject{{"new_cursor", 0}, {"mark", ""}};
        const auto ask = [&](int seconds) {
            socket.write(
                QString("GET /sync/pull?cursor=%1&mark=%2&wait=%3 HTTP/1.1\r\nAuthorization: Bearer %4\r\n\r\n")
                    .arg(page[u"new_cursor"].toInteger())
                    .arg(page[u"mark"].toString())
                    .arg(seconds)
                    .arg(shop.second.token())
                    .toLatin1());
            socket.waitForBytesWritten(patienceMs);
        };
        const auto answer = [&] {
            QByteArray reply;
            for (page = {}; !page.isObject() && (socket.bytesAvailable() > 0 || socket.waitForReadyRead(patienceMs));) {
                reply += socket.readAll();
                page = fromJsonText(reply.mid(reply.indexOf("\r\n\r\n")));
            }
            return reply;
        };
        const auto sellAndSync = [&] {
            const QString id = shop.first.sell({"TEA"}).id;
            must(shop.first.sync());
            return id.toLatin1();
        };
        ask(0);
        QVERIFY(answer().contains("Earl Grey"));
        ask(1);
        QVERIFY(answer().contains(R"("entries":[])"));

        const QDeadlineTimer timeOut(limits::longestWait);
        ask(25);
        const QByteArray during = sellAndSync();
        QVERIFY(answer().contains(during));
        const QByteArray between = sellAndSync();
        ask(25);
        QVERIFY(answer().contains(between));
        QVERIFY(!timeOut.hasExpired());

        ask(0);
        answer();
        server.sql(shop.tenant, "UPDATE devices SET revoked_at = now() WHERE OURS");
        ask(1);
        QVERIFY(answer().contains("revoked"));
    }

    void routineNewsGoesInTurnAndWaitsForABusyServer()
    {
        const RoutineNews::Time start = std::chrono::steady_clock::now();
        RoutineNews news;
        const auto woken = [&](RoutineNews::Time now, bool isBusy) {
            return news.takeDue(now, isBusy).value_or(RoutineNews::Due()).tenantId;
        };
        for (const QString tenant : {"a", "b", "a"})
            news.add(tenant, start);
        QCOMPARE(woken(start, true), "");
        QCOMPARE(woken(start, false), "a");

        // It has just been woken, and holds up no other.
        news.add("a", start);
        news.add("c", start);
        QCOMPARE(woken(start, false), "b");
        QCOMPARE(woken(start, false), "c");
        QCOMPARE(woken(start, false), "");
        QCOMPARE(woken(start + limits::routineNewsInterval, false), "a");
        QVERIFY(news.isEmpty());

        news.add("b", start);
        QCOMPARE(woken(start + limits::longestWait - 1ms, true), "");
        QCOMPARE(woken(start + limits::longestWait, true), "b");
    }

    void aTenantWaitsUntilTheLastOnesPullsAreAnsweredButNotForLong()
    {
        const RoutineNews::Time start = std::chrono::steady_clock::now();
        RoutineNews news;
        for (const QString tenant : {"a", "b", "c"})
            news.add(tenant, start);
        RoutineNews::Turn pull = news.takeDue(start, false).value().turn;
        QVERIFY(!news.takeDue(start, false));
        pull.reset();
        pull = news.takeDue(start, false).value().turn;
        QVERIFY(!news.takeDue(start + RoutineNews::longestTurn - 1ms, false));
        QCOMPARE(news.takeDue(start + RoutineNews::longestTurn, false).value().tenantId, "c");
    }

    void aSaleCostsNoNewConnection()
    {
        const TestServer server;
        TwoTills shop(server);
        shop.syncBoth();
        const auto metrics = [&] {
            return runProgram({"curl", "-s", "--noproxy", "*", server.url() + "/metrics"}).output;
        };
        // Both ends of a connection are in this table, so those to the server's port are the tills'.
        const auto connections = [&] {
            QFile table("/proc/net/tcp");
            table.open(QIODevice::ReadOnly);
            const QByteArray port = QByteArray::number(QUrl(server.url()).port(), 16).toUpper().rightJustified(4, '0');
            QSet<QByteArray> ends;
            for (const QByteArray &line : table.readAll().split('\n')) {
                if (const QByteArrayList words = line.simplified().split(' ');
                    words.value(2).endsWith(':' + port) && words.value(3) == "01")
                    ends << words.at(1);
            }
            return ends;
        };
        const QSet<QByteArray> others = connections();
        SyncWorker worker(shop.second.replica->source(), shop.second.environment,
                          [](const StopFlag &stop) { return std::make_unique<HttpTransport>(&stop); });
        worker.start();
        QSet<QByteArray> used;
        for (int sale = 0; sale < 6; ++sale) {
            QTRY_VERIFY_WITH_TIMEOUT(metrics().contains("evertill_waiting_pulls 1\n"), patienceMs);
            used += connections() - others;
            shop.second.sell({"JAM"});
            worker.noteLocalChange();
            QTRY_COMPARE_WITH_TIMEOUT(shop.second.stock("JAM"), QString::number(99 - sale), patienceMs);
            QTRY_COMPARE_WITH_TIMEOUT(shop.second.status().pending, 0, patienceMs);
        }
        QCOMPARE(used.size(), 2);
        QVERIFY(!metrics().contains("status=\"499\"") && !metrics().contains("status=\"409\""));
    }

    void aPullThatItsTillHasLeftEndsEmpty()
    {
        const TestServer server;
        TwoTills shop(server);
        shop.syncBoth();
        const qint64 last =
            shop.second.read([](Transaction &transaction) { return Outbox(transaction).lastSequence(); });
        const QString outbox = QString("&last_seq=%1").arg(last);
        const auto pull = waitingPull(server.url(), shop.second, 25, outbox);
        QTRY_VERIFY_WITH_TIMEOUT(runProgram({"curl", "-s", "--noproxy", "*", server.url() + "/metrics"})
                                     .output.contains("evertill_waiting_pulls 1\n"),
                                 patienceMs);
        shop.second.sell({"TEA"});
        must(shop.second.sync());
        QVERIFY(replyOn(*pull).contains("\"entries\":[]"));
        // A copy of the till would ask the same again.
        QVERIFY(replyOn(*waitingPull(server.url(), shop.second, 25, outbox)).contains("cloned"));
    }

    void newsCrossesServerProcesses()
    {
        const TestServer server;
        TwoTills shop(server);
        shop.syncBoth();
        const TestServer beside(server.databaseUrl());
        must(shop.second.replica->write(
            [&](Transaction &transaction) { transaction.meta.set(LocalMeta::ServerUrl, beside.url()); }));

        // Counts the waits that begin, and those that news ends before their time is up.
        std::atomic<int> waits = 0;
        std::atomic<int> wokenWaits = 0;
        class Patient : public HttpTransport
        {
        public:
            Patient(const StopFlag &stop, std::atomic<int> &begun, std::atomic<int> &woken)
                : HttpTransport(&stop), m_begun(begun), m_woken(woken)
            {}
            Result<HttpReply> exchange(const HttpRequest &request) override
            {
                const bool isWait = request.url.query().contains("wait=");
                m_begun += isWait ? 1 : 0;
                const QDeadlineTimer timeOut(limits::longestWait);
                auto reply = HttpTransport::exchange(request);
                m_woken += isWait && reply && !timeOut.hasExpired() ? 1 : 0;
                return reply;
            }

        private:
            std::atomic<int> &m_begun;
            std::atomic<int> &m_woken;
        };
        SyncWorker worker(shop.second.replica->source(), shop.second.environment,
                          [&](const StopFlag &stop) { return std::make_unique<Patient>(stop, waits, wokenWaits); });
        worker.start();
        for (const int round : {1, 2}) {
            QTRY_COMPARE_WITH_TIMEOUT(waits, round, patienceMs);
            // The second time, both processes have had to listen anew.
            if (round == 2)
                server.sql(
                    {},
                    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'evertill-server'");
            shop.first.set("TEA", {{"price", QString::number(round)}});
            must(shop.first.sync());
            QTRY_COMPARE_WITH_TIMEOUT(shop.second.product("TEA").price->toString(), QString::number(round), patienceMs);
            QVERIFY(wokenWaits >= round);
        }

        // A local change ends the wait.
        const int before = wokenWaits;
        QTRY_VERIFY_WITH_TIMEOUT(waits > wokenWaits, patienceMs);
        shop.second.sell({"JAM"});
        worker.noteLocalChange();
        QTRY_COMPARE_WITH_TIMEOUT(shop.second.status().pending, 0,
                                  int(std::chrono::milliseconds(limits::longestWait).count()) - 5000);
        QVERIFY(wokenWaits <= before + 1);
    }
};

EVERTILL_TEST(LiveTest)

} // namespace evertill

#include "LiveTest.moc"
