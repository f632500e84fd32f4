#pragma once

#include <condition_variable>
#include <mutex>
#include <optional>

namespace evertill {

/// Passes things from one thread to another, one at a time, so that the giver is never more than one ahead.
template <class Thing>
class Handover
{
public:
    /// False once it is closed.
    bool give(Thing thing)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [&] { return !m_held || m_isClosed; });
        if (!m_isClosed)
            m_held = std::move(thing);
        m_changed.notify_all();
        return !m_isClosed;
    }

    /// Nothing once it is closed and empty.
    std::optional<Thing> take()
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [&] { return m_held || m_isClosed; });
        m_changed.notify_all();
        return std::exchange(m_held, std::nullopt);
    }

    void close()
    {
        const std::lock_guard lock(m_mutex);
        m_isClosed = true;
        m_changed.notify_all();
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::optional<Thing> m_held;
    bool m_isClosed = false;
};

} // namespace evertill
