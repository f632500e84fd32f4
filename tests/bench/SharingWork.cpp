#include "tests/bench/Bench.h"

#include "models/shop/selling/BasketHandover.h"
#include "sync/peers/PeerWorker.h"
#include "tests/bench/BenchShop.h"
#include "tests/bench/Measuring.h"

#include <QTest>
#include <list>

namespace evertill {

namespace {

void awaitOrRefuse(const std::function<bool()> &isDone)
{
    if (!QTest::qWaitFor(isDone, 120'000))
        refuse(ErrorCode::Invalid, "The tills did not share.");
}

/// Each till's worker, as its window runs it.
class Sharing : public QObject
{
public:
    void start(TestTill &till)
    {
        const qsizetype place = m_connections.size();
        m_connections << 0;
        PeerWorker &worker = m_workers.emplace_back(till.replica->source(), till.environment, basketHandover(), m_plan);
        connect(&worker, &PeerWorker::listening, this,
                [this](const QStringList &own) { m_plan.others << must(PeerAddress::parse(own.first())); });
        connect(&worker, &PeerWorker::peersChanged, this,
                [this, place](const QStringList &ids) { m_connections[place] = ids.size(); });
        worker.start();
        awaitOrRefuse([&] { return m_plan.others.size() > place; });
    }

    void awaitConnections(qsizetype each) const
    {
        awaitOrRefuse([&] { return m_connections.count(each) == m_connections.size(); });
    }

private:
    PeerWorker::Plan m_plan{{"127.0.0.1", 0}};
    QList<qsizetype> m_connections;
    std::list<PeerWorker> m_workers;
};

/// Times the next commit of a sale on each till but the first, which is what its models are refreshed by.
class SalesWatch
{
public:
    SalesWatch(std::list<TestTill> &tills, qsizetype others) : m_tills(tills), m_others(others)
    {
        for (auto till = std::next(tills.begin()); till != tills.end(); ++till)
            till->replica->source().listeners->add(this, std::bind_front(&SalesWatch::noteCommit, this));
        m_timer.start();
    }

    ~SalesWatch()
    {
        for (TestTill &till : m_tills)
            till.replica->source().listeners->remove(this);
    }

    Q_DISABLE_COPY_MOVE(SalesWatch)

    QList<double> await() const
    {
        awaitOrRefuse([this] {
            const QMutexLocker locker(&m_mutex);
            return m_delays.size() == m_others;
        });
        return m_delays;
    }

private:
    void noteCommit(const QSet<QString> &tables)
    {
        const QMutexLocker locker(&m_mutex);
        if (tables.contains("sales"))
            m_delays << double(m_timer.nsecsElapsed()) / 1e6;
    }

    std::list<TestTill> &m_tills;
    qsizetype m_others;
    QElapsedTimer m_timer;
    mutable QMutex m_mutex;
    QList<double> m_delays;
};

} // namespace

void benchSharing(const Bench &bench)
{
    constexpr int products = 1000;
    const TestServer server;
    const TestServer::Tenant tenant = server.newTenant();
    std::list<TestTill> tills(10);
    TestTill &seller = tills.front();
    openShop(seller, products, Stock::Counted);
    for (TestTill &till : tills) {
        till.setRightTime();
        till.owner = must(till.join(server, &till == &seller ? tenant.code : server.invite(tenant, "MAIN")));
    }
    const auto syncAll = [&] {
        for (int round = 0; round < 2; ++round) {
            for (TestTill &till : tills)
                must(till.sync());
        }
    };
    syncAll();

    const auto paysAndDelays = [&](qsizetype others) {
        std::pair<QList<double>, QList<double>> times;
        for (int count = 0; count < bench.scaled(300); ++count) {
            const Basket basket = anyBasket(seller, products);
            SalesWatch watch(tills, others);
            seller.clock.advance(1ms);
            times.first << millisecondsOf([&] { must(ringSale(*seller.replica, seller.owner, basket, {})); });
            times.second << watch.await();
            // In a lull, each window checkpoints.
            const bool isLull = count % 20 == 19;
            if (isLull)
                seller.replica->checkpoint();
            QTest::qWait(isLull ? 1000 : 100);
        }
        return times;
    };
    const QList<double> alone = paysAndDelays(0).first;
    syncAll();
    {
        Sharing sharing;
        for (TestTill &till : tills)
            sharing.start(till);
        sharing.awaitConnections(qsizetype(tills.size()) - 1);
        const auto [pays, delays] = paysAndDelays(qsizetype(tills.size()) - 1);
        for (const int percent : {50, 99}) {
            printFigure(QString("From Pay until committed on each of 9 other tills, p%1").arg(percent),
                        percentile(delays, percent), "ms");
            printFigure(QString("Pay until on disk while sharing, p%1").arg(percent), percentile(pays, percent), "ms",
                        {{"without", percentile(alone, percent)}});
        }
    }
    syncAll();

    const int day = bench.scaled(5000);
    sellMany(seller, day, products);
    TestTill &other = tills.back();
    const qint64 wanted = other.count("sales") + day;
    {
        Sharing sharing;
        sharing.start(seller);
        printFigure(QString("A till catches up with %L1 sales").arg(day),
                    millisecondsOf([&] {
                        sharing.start(other);
                        awaitOrRefuse([&] { return other.count("sales") == wanted; });
                    }) / 1000,
                    "s");
    }
    printFigure("… and hands them in, until it is level", millisecondsOf([&] { must(other.sync()); }) / 1000, "s");
}

} // namespace evertill
