#pragma once

#include "sync/client/StopFlag.h"
#include "sync/client/SyncCycle.h"

#include <QDeadlineTimer>
#include <QMutex>
#include <QThread>
#include <QWaitCondition>

namespace evertill {

/// Runs one cycle after another on its own thread, with its own connections to the replica and the server: soon
/// after a local change, every limits::pollInterval otherwise, and with Backoff after a failure.
class SyncWorker : public QThread
{
    Q_OBJECT

public:
    /// Called on the worker's thread. The transport must give up when the flag is raised.
    using TransportFactory = std::function<std::unique_ptr<Transport>(const StopFlag &)>;

    SyncWorker(ReplicaSource source, Environment environment, TransportFactory makeTransport);
    /// Returns promptly, even while a request hangs.
    ~SyncWorker() override;
    Q_DISABLE_COPY_MOVE(SyncWorker)

    /// Brings the next cycle forward, but not out of a wait that follows a failure.
    void noteLocalChange();
    /// Ends any wait.
    void syncNow();

signals:
    /// A cycle that somebody asked for has begun. Routine polls and retries begin without a word.
    void cycleStarted();
    void progressed(const evertill::SyncProgress &progress);
    /// `error` is empty after a success.
    void cycleEnded(evertill::SyncState state, const QString &error);

protected:
    void run() override;

private:
    enum class Reason { Routine, LocalChange, Asked };

    Reason waitForTurn(std::chrono::milliseconds pause, bool afterFailure);

    ReplicaSource m_source;
    Environment m_environment;
    TransportFactory m_makeTransport;
    StopFlag m_stop;

    QMutex m_mutex;
    QWaitCondition m_woken;
    bool m_asked = false;
    QDeadlineTimer m_pushDue{QDeadlineTimer::Forever};
};

} // namespace evertill
