#pragma once

#include <QMutex>
#include <QSet>

#include <functional>
#include <vector>

namespace evertill {

/// Announced among the tables of a commit that has put an entry in the outbox.
constexpr auto newOutboxEntry = "(new entry)";
/// The same for one that has taken another device's entry.
constexpr auto newCarriedEntry = "(carried entry)";

/// Who hears of the commits to one database, on whichever of its connections they are made.
class CommitListeners
{
public:
    /// Gets the tables that a commit has written. It runs on the thread that committed, and must only take note.
    using Listener = std::function<void(const QSet<QString> &tables)>;

    void add(const void *owner, Listener listener);
    /// Once this returns, the listener is not running and never runs again.
    void remove(const void *owner);
    void announce(const QSet<QString> &tables);

private:
    QMutex m_mutex;
    std::vector<std::pair<const void *, Listener>> m_listeners;
};

} // namespace evertill
