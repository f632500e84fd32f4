#include "sync/protocol/Entry.h"
#include "tests/bench/Bench.h"
#include "tests/bench/FleetLine.h"
#include "tests/bench/FleetShop.h"
#include "tests/bench/Measuring.h"

#include <future>
#include <list>
#include <map>

namespace evertill {

namespace {

using Steady = std::chrono::steady_clock;

constexpr auto saleInterval = 10s;

double millisecondsSince(Steady::time_point start, Steady::time_point end = Steady::now())
{
    return std::chrono::duration<double, std::milli>(end - start).count();
}

struct FleetTally
{
    struct Sold
    {
        const FleetTill *till;
        qint64 changeId;
        Steady::time_point at;
    };

    /// From each sale until each other till of its store had pulled it, in milliseconds. A sale that some till still
    /// lacks counts with the time until now, unless it is of the last 30 s.
    QList<double> arrivals() const
    {
        QList<double> times;
        for (const auto &[till, reached] : cursors) {
            for (const Sold &sale : sales.value(till->tenant)) {
                const auto pulled = reached.lowerBound(sale.changeId);
                if (sale.till != till && (pulled != reached.end() || sale.at + 30s < Steady::now()))
                    times << millisecondsSince(sale.at, pulled == reached.end() ? Steady::now() : *pulled);
            }
        }
        return times;
    }

    /// From a sale until its verdict, in milliseconds.
    QList<double> pushes;
    qint64 confirmed = 0;
    qint64 errors = 0;
    /// By tenant.
    QHash<int, QList<Sold>> sales;
    /// When each till first had each of its cursors.
    std::map<const FleetTill *, QMap<qint64, Steady::time_point>> cursors;
};

/// Makes the requests that a till's worker makes. A sale leaves the pull that waits, and goes on the other connection.
class Trader
{
public:
    Trader(FleetNetwork &network, const FleetShop &shop, FleetTill &till, FleetTally &tally)
        : m_network(network), m_line(network), m_shop(shop), m_till(till), m_tally(tally)
    {}

    std::function<void()> whenLevel;

    void sell(int sales)
    {
        m_soldAt = m_unsent == 0 ? Steady::now() : m_soldAt;
        m_unsent += sales;
        if (!m_isWaiting)
            return;
        m_line.leaveBehind();
        step(false);
    }

    void sellFrom(Steady::time_point time)
    {
        m_network.at(time, [this, time] {
            sell(1);
            sellFrom(time + saleInterval);
        });
    }

private:
    void ask(const QByteArray &target, const QByteArray &body, const std::function<void(const QByteArray &)> &then)
    {
        m_line.send(target, m_till.token, body, [this, target, body, then](int status, const QByteArray &reply) {
            m_isWaiting = false;
            if (status == 200) {
                then(reply);
                return;
            }
            ++m_tally.errors;
            m_line.hangUp();
            m_network.at(Steady::now() + 2s, [this, target, body, then] { ask(target, body, then); });
        });
    }

    void step(bool isLevel)
    {
        m_isWaiting = false;
        if (m_unsent > 0) {
            push(std::min(m_unsent, limits::entriesPerPush));
        } else if (isLevel && Steady::now() > m_nextAck) {
            m_nextAck += limits::contactRecordInterval;
            ask("/sync/ack", "{\"cursor\":" + QByteArray::number(m_till.cursor) + '}',
                [this](const QByteArray &) { step(true); });
        } else {
            if (const auto tell = isLevel ? std::exchange(whenLevel, {}) : nullptr)
                tell();
            pull(isLevel);
        }
    }

    void push(int sales)
    {
        ask("/sync/push", m_shop.push(m_till, sales), [this, sales](const QByteArray &reply) {
            for (const auto &verdict : fromJsonText(reply)[u"verdicts"].toArray()) {
                ++(verdict.toObject().value(u"verdict") == "applied" ? m_tally.confirmed : m_tally.errors);
                m_till.lastId = verdict.toObject().value(u"outbox_id").toString().toLatin1();
                m_till.lastChange = verdict.toObject().value(u"change_id").toInteger();
            }
            m_tally.pushes << millisecondsSince(m_soldAt);
            m_tally.sales[m_till.tenant] << FleetTally::Sold{&m_till, m_till.lastChange, m_soldAt};
            m_till.sequence += sales;
            m_unsent -= sales;
            step(false);
        });
    }

    void pull(bool waits)
    {
        m_isWaiting = waits;
        ask("/sync/pull?skip_own=1&cursor=" + QByteArray::number(m_till.cursor) + "&mark=" + m_till.mark
                + "&last_settled_id=" + m_till.lastId + "&last_settled_change=" + QByteArray::number(m_till.lastChange)
                + "&last_seq=" + QByteArray::number(m_till.sequence) + (waits ? "&wait=25" : ""),
            {}, [this](const QByteArray &reply) {
                // The entries come last, and reading them is the till's own computer's work.
                const QJsonValue head = fromJsonText(reply.left(reply.indexOf(",\"entries\":")) + '}');
                m_till.cursor = head[u"new_cursor"].toInteger();
                if (auto &reached = m_tally.cursors[&m_till]; !reached.contains(m_till.cursor))
                    reached.insert(m_till.cursor, Steady::now());
                m_till.mark = head[u"mark"].toString().toLatin1();
                step(!head[u"more"].toBool());
            });
    }

    FleetNetwork &m_network;
    FleetNetwork::Line m_line;
    const FleetShop &m_shop;
    FleetTill &m_till;
    FleetTally &m_tally;
    bool m_isWaiting = true;
    int m_unsent = 0;
    Steady::time_point m_soldAt;
    Steady::time_point m_nextAck =
        Steady::now() + limits::contactRecordInterval * QRandomGenerator::global()->bounded(100) / 100;
};

/// One stretch of trading, which begins with no till connected.
struct Stretch
{
    Stretch(const Bench &bench, const TestServer &server)
        : network(quint16(QUrl(server.url()).port()), bench.fleetUsesTls)
    {}

    void runFor(Steady::duration time)
    {
        network.at(Steady::now() + time, [this] { network.stop(); });
        network.run();
    }

    FleetNetwork network;
    FleetTally tally;
    std::list<Trader> traders;
};

constexpr int tillsPerTenant = 10;

void tradeSteadily(const Bench &bench, const TestServer &server, const FleetShop &shop, std::vector<FleetTill> tills)
{
    Stretch stretch(bench, server);
    // The stand-ins' own halves of the handshakes are on these cores too. Connecting all at once is measured apart.
    const std::chrono::milliseconds opening =
        bench.fleetUsesTls ? std::max<std::chrono::milliseconds>(saleInterval, 30ms * tills.size()) : saleInterval;
    for (FleetTill &till : tills) {
        stretch.traders.emplace_back(stretch.network, shop, till, stretch.tally)
            .sellFrom(Steady::now() + opening * QRandomGenerator::global()->bounded(100'000) / 100'000);
    }
    const auto describe = [&](const QString &work) {
        const FleetTally tally = std::exchange(stretch.tally, {});
        printFigure(work + ": push p99", percentile(tally.pushes, 99), "ms");
        printFigure("… median", percentile(tally.pushes, 50), "ms");
        const QList<double> arrivals = tally.arrivals();
        printFigure("… a sale reaches its store's other tills, p99", percentile(arrivals, 99), "ms");
        printFigure("… median", percentile(arrivals, 50), "ms");
        printFigure(QString("… errors, in %L1 sales").arg(tally.confirmed), double(tally.errors), {});
    };

    // Until then they are still connecting.
    const Steady::time_point start = Steady::now() + opening + saleInterval;
    stretch.network.at(start, [&] { stretch.tally = {.errors = stretch.tally.errors}; });
    stretch.network.at(start + bench.fleetTime, [&] {
        describe(QString("%L1 tills in %L2 tenants, for %3 s")
                     .arg(tills.size())
                     .arg(tills.size() / tillsPerTenant)
                     .arg(bench.fleetTime.count()));
        printFigure("… the server's memory", peakMegabytes(server.processId()), "MB");
    });
    // Another tenant then comes back from a long outage, and never catches up.
    std::vector<FleetTill> late = shop.enrol(server, 1, tillsPerTenant);
    constexpr auto backlogTime = 15s;
    // On a thread of its own, or the others would be timed waiting for its pushes to be made.
    std::future<qint64> ofBacklog;
    stretch.network.at(start + bench.fleetTime + 1ms, [&] {
        ofBacklog = std::async(std::launch::async, [&] {
            Stretch own(bench, server);
            for (FleetTill &till : late)
                own.traders.emplace_back(own.network, shop, till, own.tally).sell(1'000'000);
            own.runFor(backlogTime);
            return own.tally.confirmed;
        });
    });
    stretch.runFor(start + bench.fleetTime + backlogTime - Steady::now());
    describe("… while ten more tills of one tenant push backlogs");
    printFigure("… those backlogs", double(ofBacklog.get()) / backlogTime.count(), "sales/s");
}

void returnAtOnce(const Bench &bench, const TestServer &server, const FleetShop &shop, std::vector<FleetTill> tills)
{
    constexpr int salesInOutage = 6;
    Stretch stretch(bench, server);
    size_t level = 0;
    const double time = millisecondsOf([&] {
        for (FleetTill &till : tills) {
            Trader &trader = stretch.traders.emplace_back(stretch.network, shop, till, stretch.tally);
            trader.whenLevel = [&] {
                if (++level == tills.size())
                    stretch.network.stop();
            };
            trader.sell(salesInOutage);
        }
        stretch.runFor(10min);
    });
    if (level < tills.size())
        refuse(ErrorCode::Invalid, "The tills did not all catch up.");
    printFigure(
        QString("%L1 tills return at once, with %2 sales each: until all are level").arg(level).arg(salesInOutage),
        time / 1000, "s");
    printFigure("… errors", double(stretch.tally.errors), {});
    printFigure("… the server's memory", peakMegabytes(server.processId()), "MB");
}

} // namespace

void benchFleet(const Bench &bench)
{
    const FleetShop shop(bench.usesFeatures);
    for (const auto work : {tradeSteadily, returnAtOnce}) {
        const TestServer server;
        work(bench, server, shop, shop.enrol(server, bench.scaled(200), tillsPerTenant));
    }
}

} // namespace evertill
