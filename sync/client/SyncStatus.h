#pragma once

#include "sync/replica/database/Replica.h"

#include <optional>

namespace evertill {

enum class SyncState {
    Idle,
    Syncing,
    Offline, ///< No server answers, or none has been joined. Nobody need do anything.
    Error,   ///< Something answers, but syncing fails.
};

/// "idle", "syncing", "offline" or "error".
QString stateName(SyncState state);
SyncState stateAfter(const Error &error);

/// How syncing stands, as the replica remembers it. Reading it never uses the network.
struct SyncStatus
{
    bool joined = false;
    /// An owner has shut this device out.
    bool revoked = false;
    /// The server does not know it, and it must be enrolled again.
    bool forgotten = false;
    QString server;
    SyncState state = SyncState::Offline;
    QString error;
    qint64 pending = 0;
    qint64 rejected = 0;
    qint64 conflicts = 0;
    std::optional<Instant> lastSuccess;
    /// Of the server's, and negative if behind. Zero unless the clock needs setting.
    std::chrono::milliseconds clockAhead{0};

    static SyncStatus read(Transaction &transaction);
};

struct SyncFailure
{
    Instant happenedAt;
    QString message;
};

/// Newest first. A failure that repeats is here once.
QList<SyncFailure> recentFailures(Transaction &transaction);

/// In RunningTime. Zero if no server was joined.
std::chrono::milliseconds timeSinceContact(Transaction &transaction);
/// How long the server has been out of reach: nothing if it answered when last asked, and zero if none was joined.
std::optional<std::chrono::milliseconds> offlineDuration(Transaction &transaction);

/// Remembers the outcome of a call to the server outside a cycle, such as a sign-in.
void recordContact(Transaction &transaction, const Result<> &outcome);
/// Remembers the outcome of a whole cycle.
void recordCycle(Transaction &transaction, const Result<> &outcome);
/// Remembers how far the clock is ahead of the server's, and brings the logical clock into line with the server's time.
void recordClock(Transaction &transaction, std::chrono::milliseconds ahead);

} // namespace evertill
