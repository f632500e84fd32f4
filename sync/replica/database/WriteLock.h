#pragma once

#include <QtGlobal>

#include <condition_variable>
#include <mutex>

namespace evertill {

/// Covers every write, checkpoint and close of one database, across all of its connections. Before SQLite 3.51.3,
/// two connections that write and checkpoint at once can corrupt a database in WAL mode.
class WriteLock
{
public:
    /// A background writer never takes the lock while a foreground one is waiting for it.
    enum class Priority { Foreground, Background };

    class Hold
    {
    public:
        Hold(WriteLock &lock, Priority priority);
        ~Hold();
        Q_DISABLE_COPY_MOVE(Hold)

    private:
        WriteLock &m_lock;
    };

    /// Tells a background writer to commit what it has and let go.
    bool isWanted() const;

private:
    mutable std::mutex m_mutex;
    std::condition_variable m_released;
    bool m_held = false;
    int m_waitingInForeground = 0;
};

} // namespace evertill
