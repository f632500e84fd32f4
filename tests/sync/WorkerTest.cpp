#include "sync/client/Backoff.h"
#include "sync/client/SyncWorker.h"
#include "tests/support/TestTill.h"

#include <QTcpServer>

namespace evertill {

class WorkerTest : public QObject
{
    Q_OBJECT

    using Fault = std::function<Result<HttpReply>(const HttpRequest &, Transport &)>;

    /// The worker's real transport, behind a fault.
    class Tap : public Transport
    {
    public:
        Tap(const StopFlag &stop, Fault fault) : m_network(&stop), m_fault(std::move(fault)) {}
        Result<HttpReply> exchange(const HttpRequest &request) override { return m_fault(request, m_network); }

    private:
        HttpTransport m_network;
        Fault m_fault;
    };

    TestServer m_server;
    QList<SyncState> m_ends;

    std::unique_ptr<SyncWorker> startWorker(
        TestTill &till,
        const Fault &fault = [](const HttpRequest &request, Transport &network) { return network.exchange(request); })
    {
        auto worker =
            std::make_unique<SyncWorker>(till.replica->source(), till.environment,
                                         [fault](const StopFlag &stop) { return std::make_unique<Tap>(stop, fault); });
        connect(worker.get(), &SyncWorker::cycleEnded, worker.get(), [this](SyncState state) { m_ends << state; });
        worker->start();
        return worker;
    }

private slots:
    void init() { m_ends.clear(); }

    void backoffDoublesWithJitterUpToThirtySeconds()
    {
        SeededRandom random(7);
        Backoff backoff(random);
        const Error down{ErrorCode::Unreachable};
        for (const std::chrono::milliseconds range : {1s, 2s, 4s, 8s, 16s}) {
            const auto pause = backoff.afterFailure(down);
            QVERIFY(pause >= range / 2 && pause <= range);
        }
        QSet<qint64> pauses;
        for (int failures = 0; failures < 1000; ++failures) {
            const auto pause = backoff.afterFailure(down);
            QVERIFY(pause >= 15s && pause <= 30s);
            pauses << pause.count();
        }
        QVERIFY(pauses.size() > 500);
        backoff.reset();
        QVERIFY(backoff.afterFailure(down) <= 1s);
        QVERIFY(backoff.afterFailure({ErrorCode::Unavailable, {}, 120s}) >= 120s);
    }

    void pushesAndPullsUnasked()
    {
        TwoTills shop(m_server);
        const auto sender = startWorker(shop.first);
        const auto receiver = startWorker(shop.second);
        QTRY_VERIFY_WITH_TIMEOUT(m_ends.size() >= 2, patienceMs);
        const Sale sale = shop.first.sell({"TEA"});
        sender->noteLocalChange();
        QTRY_COMPARE_WITH_TIMEOUT(shop.second.receipts(), QStringList{sale.receipt}, patienceMs);
    }

    void keepsTryingUntilTheServerIsBack()
    {
        TwoTills shop(m_server);
        QCOMPARE(m_server.stop(), 0);
        shop.first.sell({"TEA"});
        const auto worker = startWorker(shop.first);
        QTRY_VERIFY_WITH_TIMEOUT(m_ends.count(SyncState::Offline) >= 2, patienceMs);
        m_server.start();
        QTRY_COMPARE_WITH_TIMEOUT(m_ends.last(), SyncState::Idle, patienceMs);
        QCOMPARE(shop.first.status().pending, 0);
    }

    void onlySyncNowCutsRetryAfterShort()
    {
        TwoTills shop(m_server);
        std::atomic<int> requests = 0;
        const auto worker =
            startWorker(shop.first, [&](const HttpRequest &request, Transport &network) -> Result<HttpReply> {
                return ++requests == 1 ? HttpReply{503, {}, "3000"} : network.exchange(request);
            });
        QTRY_COMPARE_WITH_TIMEOUT(m_ends, QList{SyncState::Offline}, patienceMs);
        shop.first.sell({"TEA"});
        worker->noteLocalChange();
        // Longer than any wait that it would have chosen itself.
        QTest::qWait(int(std::chrono::milliseconds(limits::firstRetry + limits::pollInterval).count()));
        QCOMPARE(requests, 1);
        worker->syncNow();
        QTRY_COMPARE_WITH_TIMEOUT(m_ends.last(), SyncState::Idle, patienceMs);
        QCOMPARE(shop.first.status().pending, 0);
    }

    void stoppingEndsARequestThatHangs()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        QTcpServer silent;
        QVERIFY(silent.listen(QHostAddress::LocalHost));
        std::optional<ErrorCode> ending;
        auto worker = startWorker(shop.first, [&, port = silent.serverPort()](HttpRequest request, Transport &network) {
            request.url.setPort(port);
            // With no time-out to end it, a request that ignored the stop would hang this test.
            request.timeout = 24h;
            auto reply = network.exchange(request);
            ending = reply.error().code;
            return reply;
        });
        QVERIFY(silent.waitForNewConnection(patienceMs));
        shop.first.sell({"JAM"});
        worker.reset();
        QCOMPARE(ending, ErrorCode::Cancelled);
        QCOMPARE(must(shop.first.sync()).pushed, 3);
    }
};

EVERTILL_TEST(WorkerTest)

} // namespace evertill

#include "WorkerTest.moc"
