#include "sync/server/http/WaitingRoom.h"

namespace evertill {

void WaitingRoom::leave(const QString &tenantId, Ticket ticket)
{
    if (const auto requests = m_waiting.find(tenantId); requests != m_waiting.end())
        requests->remove(ticket);
}

void WaitingRoom::announce(const QString &tenantId)
{
    if (tenantId.isEmpty())
        m_lastNewsForAll = ticket();
    else
        m_lastNews.insert(tenantId, ticket());
    for (const QString &tenant : tenantId.isEmpty() ? m_waiting.keys() : QStringList{tenantId}) {
        for (const Waiting &request : m_waiting.take(tenant))
            request.wake();
    }
}

void WaitingRoom::wakeOwn(const QString &tenantId, const QString &token)
{
    // From a copy, since a request that is woken leaves.
    for (const auto requests = m_waiting.value(tenantId); const Waiting &request : requests) {
        if (request.token == token)
            request.wake();
    }
}

} // namespace evertill
