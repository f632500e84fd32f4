#pragma once

#include <QHash>
#include <QString>

#include <chrono>
#include <deque>
#include <memory>
#include <optional>

namespace evertill {

/// Decides when news of facts alone, such as a sale, wakes a tenant's devices. Tenants take turns, in the order of
/// their news. Waking takes only what time the server has to spare, so that on a busy one sales travel later and in
/// larger groups, and pushes do not wait. For one thread only.
class RoutineNews
{
public:
    using Time = std::chrono::steady_clock::time_point;

    /// Each request that a waking sets off keeps a copy until it is answered. The next tenant waits for them all.
    using Turn = std::shared_ptr<void>;
    /// A tenant's pulls may be queued behind its own backlog, which the other tenants must not wait for.
    static constexpr std::chrono::milliseconds longestTurn{50};

    struct Due
    {
        QString tenantId;
        Turn turn;
    };

    void add(const QString &tenantId, Time now);
    /// The tenant to wake now, if any. A busy server wakes only one that has waited for limits::longestWait.
    std::optional<Due> takeDue(Time now, bool isBusy);
    bool isEmpty() const { return m_held.empty(); }

private:
    struct Held
    {
        QString tenantId;
        Time since;
        Time notBefore;
    };
    struct Tenant
    {
        bool isHeld = false;
        std::optional<Time> wokenAt;
    };

    std::deque<Held> m_held;
    QHash<QString, Tenant> m_tenants;
    std::weak_ptr<void> m_turn;
    Time m_turnEnd;
};

} // namespace evertill
