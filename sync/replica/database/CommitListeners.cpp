#include "sync/replica/database/CommitListeners.h"

namespace evertill {

void CommitListeners::add(const void *owner, Listener listener)
{
    const QMutexLocker locker(&m_mutex);
    m_listeners.emplace_back(owner, std::move(listener));
}

void CommitListeners::remove(const void *owner)
{
    const QMutexLocker locker(&m_mutex);
    std::erase_if(m_listeners, [&](const auto &each) { return each.first == owner; });
}

void CommitListeners::announce(const QSet<QString> &tables)
{
    if (tables.isEmpty())
        return;
    const QMutexLocker locker(&m_mutex);
    for (const auto &[owner, listener] : m_listeners)
        listener(tables);
}

} // namespace evertill
