#pragma once

#include "models/views/common/BackgroundTask.h"

namespace evertill {

/// Reads off the window's thread for a screen that may ask again before the answer has come. Only the last answer is
/// shown.
class LatestTask : public QObject
{
    Q_OBJECT

public:
    /// Runs on the window's thread.
    using Show = std::function<void()>;
    /// It may throw a Refusal.
    using Job = std::function<Show(const BackgroundTask::Tools &)>;
    using Failure = std::function<void(const Error &)>;

    explicit LatestTask(Replica &replica) : m_replica(replica) {}

    bool isRunning() const { return m_task.isRunning() && (!m_isOutdated || m_next); }
    void start(const Job &job, const Failure &failed);
    /// Nothing that has been asked for is shown.
    void drop();

signals:
    /// It has started or ended.
    void changed();

private:
    Replica &m_replica;
    bool m_isOutdated = false;
    std::function<void()> m_next;
    BackgroundTask m_task;
};

} // namespace evertill
