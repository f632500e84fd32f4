#include "sync/server/Workers.h"

#include "sync/protocol/Limits.h"

namespace evertill {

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

void Workers::giveTurn(const QString &tenantId)
{
    Line &line = m_lines[tenantId];
    if (line.jobs.empty() && line.running == 0)
        m_lines.remove(tenantId);
    else if (!line.jobs.empty() && line.running < limits::workersPerTenant && !std::exchange(line.hasTurn, true))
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
        if (m_turns.empty()) {
            m_idle.push_back(&woken);
            woken.wait(lock, [&] { return std::ranges::find(m_idle, &woken) == m_idle.end(); });
            continue;
        }
        const QString tenantId = std::move(m_turns.front());
        m_turns.pop_front();
        Line &line = m_lines[tenantId];
        Job job = std::move(line.jobs.front());
        line.jobs.pop_front();
        line.hasTurn = false;
        ++line.running;
        giveTurn(tenantId);
        wakeOne();

        lock.unlock();
        std::exchange(job, {})(database);
        lock.lock();
        --m_lines[tenantId].running;
        giveTurn(tenantId);
    }
}

} // namespace evertill
