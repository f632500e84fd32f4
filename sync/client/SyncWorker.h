#pragma once

#include "sync/client/StopFlag.h"
#include "sync/client/SyncCycle.h"

#include <QMutex>
#include <QThread>
#include <QWaitCondition>

namespace evertill {

/// Runs one cycle after another on its own thread, with its own connections to the replica and the server. While all is
/// level it waits at the server for news, until a local change ends that. After a failure it waits with Backoff.
class SyncWorker : public QThread
{
    Q_OBJECT

public:
    /// Called on the worker's thread. The transport must give up when the flag is raised.
    using TransportFactory = std::function<std::unique_ptr<Transport>(const StopFlag &)>;
    /// The application's own work, on the worker's thread after each cycle that succeeds, and so at least every
    /// limits::longestWait. A Refusal counts as a failure of that cycle.
    using Chore = std::function<void(Replica &, const ServerLink &)>;

    SyncWorker(ReplicaSource source, Environment environment, TransportFactory makeTransport, Chore chore = {});
    /// Returns promptly, even while a request hangs.
    ~SyncWorker() override;
    Q_DISABLE_COPY_MOVE(SyncWorker)

    /// Brings the next cycle forward, but not out of a wait that follows a failure.
    void noteLocalChange();
    /// Ends any wait.
    void syncNow();

signals:
    /// A cycle that somebody asked for has begun. Waiting for news and retries begin without a word.
    void cycleStarted();
    void progressed(const evertill::SyncProgress &progress);
    /// `error` is empty after a success.
    void cycleEnded(evertill::SyncState state, const QString &error);

protected:
    void run() override;

private:
    enum class Reason { Routine, LocalChange, Asked };

    void wake(Reason reason);
    /// Also readies m_waitEnd for the next cycle.
    Reason waitForTurn(std::chrono::milliseconds pause, bool afterFailure);

    ReplicaSource m_source;
    Environment m_environment;
    TransportFactory m_makeTransport;
    Chore m_chore;
    StopFlag m_stop;

    QMutex m_mutex;
    QWaitCondition m_woken;
    Reason m_reason = Reason::Routine;
    std::unique_ptr<StopFlag> m_waitEnd;
};

} // namespace evertill
