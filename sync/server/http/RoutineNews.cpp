#include "sync/server/http/RoutineNews.h"

#include "sync/protocol/Limits.h"

namespace evertill {

void RoutineNews::add(const QString &tenantId, Time now)
{
    Tenant &tenant = m_tenants[tenantId];
    if (!std::exchange(tenant.isHeld, true))
        m_held.push_back({tenantId, now, tenant.wokenAt ? *tenant.wokenAt + limits::routineNewsInterval : now});
}

std::optional<RoutineNews::Due> RoutineNews::takeDue(Time now, bool isBusy)
{
    const bool mustWait = isBusy || (!m_turn.expired() && now < m_turnEnd);
    const auto next = std::ranges::find_if(m_held, [&](const Held &held) {
        return (mustWait ? held.since + limits::longestWait : held.notBefore) <= now;
    });
    if (next == m_held.end())
        return std::nullopt;
    Due due{next->tenantId, std::make_shared<bool>()};
    m_held.erase(next);
    m_tenants.insert(due.tenantId, {false, now});
    m_turn = due.turn;
    m_turnEnd = now + longestTurn;
    return due;
}

} // namespace evertill
