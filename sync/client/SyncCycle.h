#pragma once

#include "sync/client/Puller.h"
#include "sync/client/Pusher.h"
#include "sync/client/Recovery.h"
#include "sync/client/SyncStatus.h"

namespace evertill {

struct SyncProgress
{
    qint64 pushed = 0; ///< Entries.
    qint64 pulled = 0; ///< Rows.
    bool cursorMoved = false;
    /// The rows of a snapshot that the replica had already.
    qint64 checked = 0;

    /// "Sent 12, received 340"
    QString describe() const;
};

/// Pushes, then pulls, until the device is level with the server, with whatever Recovery that takes. It does not retry;
/// stopping it at any moment loses nothing. Only one may run on a replica at a time.
class SyncCycle
{
public:
    using Observer = std::function<void(const SyncProgress &)>;

    struct Options
    {
        /// If given, a cycle with nothing to push or pull waits at the server for news. Raising it ends that with
        /// Cancelled.
        const StopFlag *waitEnd = nullptr;
        /// If given, only these are pulled. The next cycle without them fetches what this one skipped.
        QStringList tables;
    };

    SyncCycle(Replica &replica, ServerLink link);
    Q_DISABLE_COPY_MOVE(SyncCycle)
    ~SyncCycle() = default;

    /// Calls `observer` after each batch or page that moved something, and records the outcome for SyncStatus.
    Result<> run(const Observer &observer, const Options &options);
    Result<> run(const Observer &observer = {}) { return run(observer, {nullptr}); }
    /// For more work with the server after a cycle. A Refusal is recorded as a cycle's failure is, and passed on.
    void runChore(const std::function<void()> &chore);
    const ServerLink &link() const { return m_link; }
    /// What the last run moved, even if it then failed.
    const SyncProgress &progress() const { return m_progress; }

private:
    void level(const Observer &observer, const Options &options);
    void recoverUntilLevel(const Observer &observer, Options options);
    void record(const Result<> &outcome);
    bool isWorthRecording(const Result<> &outcome);

    Replica &m_replica;
    ServerLink m_link;
    Pusher m_pusher;
    Puller m_puller;
    SyncProgress m_progress;
};

} // namespace evertill
