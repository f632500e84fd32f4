#pragma once

#include <QHash>
#include <QString>

#include <functional>

namespace evertill {

/// The requests that wait for a tenant's log to grow. Each costs an entry here, and no thread or database connection.
/// For one thread only.
class WaitingRoom
{
public:
    using Ticket = quint64;

    /// Take one before looking at the log.
    Ticket ticket() { return ++m_clock; }
    /// Whether news has come since `ticket` was taken, which that look may have missed.
    bool hadNews(const QString &tenantId, Ticket since) const
    {
        return std::max(m_lastNews.value(tenantId), m_lastNewsForAll) > since;
    }

    void enter(const QString &tenantId, Ticket ticket, const QString &token, const std::function<void()> &wake)
    {
        m_waiting[tenantId].insert(ticket, {token, wake});
    }
    void leave(const QString &tenantId, Ticket ticket);
    /// Wakes that tenant's requests, or with no id everyone's.
    void announce(const QString &tenantId);
    /// Wakes those that came with that token.
    void wakeOwn(const QString &tenantId, const QString &token);

private:
    struct Waiting
    {
        QString token;
        std::function<void()> wake;
    };

    Ticket m_clock = 0;
    Ticket m_lastNewsForAll = 0;
    QHash<QString, Ticket> m_lastNews;
    QHash<QString, QHash<Ticket, Waiting>> m_waiting;
};

} // namespace evertill
