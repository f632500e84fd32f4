#include "sync/server/http/RoutineNews.h"

#include "sync/protocol/Limits.h"

namespace evertill {

void RoutineNews::add(const QString &tenantId, Time now)
{
    Tenant &tenant = m_tenants[tenantId];
    if (!std::exchange(tenant.isHeld, true))
        m_held.push_back({tenantId, now, tenant.wokenAt ? *tenant.wokenAt + limits::routineNewsInterval : now});
}

std::optional<QString> RoutineNews::takeDue(Time now, bool isBusy)
{
    const auto due = std::ranges::find_if(
        m_held, [&](const Held &held) { return (isBusy ? held.since + limits::longestWait : held.notBefore) <= now; });
    if (due == m_held.end())
        return std::nullopt;
    QString tenantId = due->tenantId;
    m_held.erase(due);
    m_tenants.insert(tenantId, {false, now});
    return tenantId;
}

} // namespace evertill
