#include "sync/server/http/Workers.h"

#include "sync/protocol/Limits.h"

namespace evertill {

namespace {

using namespace std::chrono_literals;

/// A sale takes a few milliseconds, and a full push hundreds.
constexpr auto longJob = 150ms;
/// That began during one long job.
constexpr qint64 jobsOfBusyServer = 40;
constexpr int restFactor = 4;
constexpr auto longestRest = 2s;

} // namespace

Workers::Workers(const QString &databaseUrl)
{
    for (int count = 0; count < limits::serverWorkers; ++count)
        m_threads.emplace_back([this, databaseUrl] { work(databaseUrl); });
}

Workers::~Workers()
{
    const std::lock_guard lock(m_mutex);
    m_isStopping = true;
    while (!m_idle.empty())
        wakeOne();
}

void Workers::add(const QString &tenantId, Job job)
{
    const std::lock_guard lock(m_mutex);
    m_lines[tenantId].jobs.push_back(std::move(job));
    giveTurn(tenantId);
    wakeOne();
}

bool Workers::hasIdle()
{
    const std::lock_guard lock(m_mutex);
    return !m_idle.empty();
}

void Workers::giveTurn(const QString &tenantId)
{
    Line &line = m_lines[tenantId];
    const bool hasRestedLately = line.restsUntil + longestRest > Steady::now();
    if (line.jobs.empty() && line.running == 0 && !hasRestedLately)
        m_lines.remove(tenantId);
    else if (!line.jobs.empty() && line.running < (hasRestedLately ? 1 : limits::workersPerTenant)
             && !std::exchange(line.hasTurn, true))
        m_turns.push_back(tenantId);
}

void Workers::wakeOne()
{
    if (m_idle.empty() || (m_turns.empty() && !m_isStopping))
        return;
    m_idle.back()->notify_one();
    m_idle.pop_back();
}

void Workers::work(const QString &databaseUrl)
{
    Postgres database(databaseUrl, Postgres::Reach::OneTenant);
    std::condition_variable woken;
    std::unique_lock lock(m_mutex);
    while (!m_isStopping) {
        auto nextTurn = Steady::time_point::max();
        const auto turn = std::ranges::find_if(m_turns, [&, now = Steady::now()](const QString &tenantId) {
            nextTurn = std::min(nextTurn, m_lines[tenantId].restsUntil);
            return nextTurn <= now;
        });
        if (turn != m_turns.end()) {
            const QString tenantId = *turn;
            m_turns.erase(turn);
            serve(tenantId, database, lock);
            continue;
        }
        m_idle.push_back(&woken);
        woken.wait_until(lock, nextTurn, [&] { return std::ranges::find(m_idle, &woken) == m_idle.end(); });
        std::erase(m_idle, &woken);
    }
}

void Workers::serve(const QString &tenantId, Postgres &database, std::unique_lock<std::mutex> &lock)
{
    Line *line = &m_lines[tenantId];
    Job job = std::move(line->jobs.front());
    line->jobs.pop_front();
    line->hasTurn = false;
    ++line->running;
    giveTurn(tenantId);
    wakeOne();
    const qint64 number = ++m_jobsBegun;
    const Steady::time_point start = Steady::now();

    lock.unlock();
    std::exchange(job, {})(database);
    lock.lock();

    line = &m_lines[tenantId];
    --line->running;
    const Steady::time_point end = Steady::now();
    if (end - start > longJob && m_jobsBegun - number > jobsOfBusyServer)
        line->restsUntil = std::min(std::max(end, line->restsUntil) + (end - start) * restFactor, end + longestRest);
    giveTurn(tenantId);
}

} // namespace evertill
