#include "sync/replica/database/WriteLock.h"

namespace evertill {

WriteLock::Hold::Hold(WriteLock &lock, Priority priority) : m_lock(lock)
{
    const int urgent = priority == Priority::Foreground ? 1 : 0;
    std::unique_lock guard(lock.m_mutex);
    lock.m_waitingInForeground += urgent;
    lock.m_released.wait(guard, [&] { return !lock.m_held && (urgent == 1 || lock.m_waitingInForeground == 0); });
    lock.m_waitingInForeground -= urgent;
    lock.m_held = true;
}

WriteLock::Hold::~Hold()
{
    const std::lock_guard guard(m_lock.m_mutex);
    m_lock.m_held = false;
    m_lock.m_released.notify_all();
}

bool WriteLock::isWanted() const
{
    const std::lock_guard guard(m_mutex);
    return m_waitingInForeground > 0;
}

} // namespace evertill
