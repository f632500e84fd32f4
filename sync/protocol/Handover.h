#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>

namespace evertill {

/// Passes things from one thread to another, in order. The giver is never more than `room` ahead.
template <class Thing>
class Handover
{
public:
    explicit Handover(size_t room = 1) : m_room(room) {}

    /// False once it is closed.
    bool give(Thing thing)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [&] { return m_held.size() < m_room || m_isClosed; });
        if (!m_isClosed)
            m_held.push_back(std::move(thing));
        m_changed.notify_all();
        return !m_isClosed;
    }

    /// Nothing once it is closed and empty.
    std::optional<Thing> take()
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [&] { return !m_held.empty() || m_isClosed; });
        if (m_held.empty())
            return std::nullopt;
        std::optional<Thing> next = std::move(m_held.front());
        m_held.pop_front();
        m_changed.notify_all();
        return next;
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
    size_t m_room;
    std::deque<Thing> m_held;
    bool m_isClosed = false;
};

} // namespace evertill
