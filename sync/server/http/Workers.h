#pragma once

#include "sync/server/postgres/Postgres.h"

#include <condition_variable>
#include <deque>
#include <list>
#include <thread>

namespace evertill {

/// The threads that serve requests, each with a connection to PostgreSQL. Tenants take turns, and none can have all of
/// the workers, so one's backlog does not hold up the others. On a busy server a tenant also rests after a long job,
/// which leaves them most of the processors.
class Workers
{
public:
    using Job = std::function<void(Postgres &)>;

    explicit Workers(const QString &databaseUrl);
    /// Jobs in progress end, and those that wait are dropped.
    ~Workers();
    Q_DISABLE_COPY_MOVE(Workers)

    void add(const QString &tenantId, Job job);
    bool hasIdle();

private:
    using Steady = std::chrono::steady_clock;

    struct Line
    {
        std::deque<Job> jobs;
        int running = 0;
        bool hasTurn = false;
        Steady::time_point restsUntil;
    };

    void work(const QString &databaseUrl);
    void serve(const QString &tenantId, Postgres &database, std::unique_lock<std::mutex> &lock);
    void giveTurn(const QString &tenantId);
    void wakeOne();

    std::mutex m_mutex;
    QHash<QString, Line> m_lines;
    std::deque<QString> m_turns;
    /// The last to have worked is the first to be woken: its statements are prepared, and its memory is in use anyway.
    std::vector<std::condition_variable *> m_idle;
    bool m_isStopping = false;
    qint64 m_jobsBegun = 0;
    std::list<std::jthread> m_threads;
};

} // namespace evertill
