#include "sync/client/SyncStatus.h"

#include "sync/replica/Outbox.h"

#include <array>

namespace evertill {

namespace {

SyncState storedState(const LocalMeta &meta)
{
    const QString stored = meta.text(LocalMeta::SyncState);
    for (const SyncState state : {SyncState::Idle, SyncState::Error}) {
        if (stored == stateName(state))
            return state;
    }
    return SyncState::Offline;
}

void storeOutcome(LocalMeta &meta, const Result<> &outcome)
{
    meta.set(LocalMeta::SyncState, stateName(outcome ? SyncState::Idle : stateAfter(outcome.error())));
    meta.set(LocalMeta::SyncError, outcome ? QString() : outcome.error().message);
}

} // namespace

QString stateName(SyncState state)
{
    static constexpr std::array names{"idle", "syncing", "offline", "error"};
    return names.at(size_t(state));
}

SyncState stateAfter(const Error &error)
{
    const bool passes = error.code == ErrorCode::Unreachable || error.code == ErrorCode::Unavailable;
    return passes ? SyncState::Offline : SyncState::Error;
}

SyncStatus SyncStatus::read(Transaction &transaction)
{
    const LocalMeta &meta = transaction.meta;
    const QString syncedAt = meta.text(LocalMeta::LastSyncAt);
    return {.joined = !meta.text(LocalMeta::DeviceToken).isEmpty(),
            .server = meta.text(LocalMeta::ServerUrl),
            .state = storedState(meta),
            .error = meta.text(LocalMeta::SyncError),
            .pending = Outbox(transaction).pendingCount(),
            .parked = Outbox(transaction).parkedCount(),
            .conflicts =
                transaction.sql
                    .value("SELECT count(*) FROM sync_conflicts WHERE resolved_at IS NULL AND deleted_at IS NULL")
                    .toLongLong(),
            .lastSuccess = syncedAt.isEmpty() ? std::nullopt : std::optional(parseInstant(syncedAt))};
}

std::optional<std::chrono::milliseconds> offlineDuration(Transaction &transaction)
{
    constexpr std::chrono::milliseconds none{0};
    if (storedState(transaction.meta) == SyncState::Idle)
        return std::nullopt;
    const QString contact = transaction.meta.text(LocalMeta::LastContactAt);
    return contact.isEmpty() ? none : std::max(none, transaction.environment.clock.now() - parseInstant(contact));
}

void recordContact(Transaction &transaction, const Result<> &outcome)
{
    if (outcome)
        transaction.meta.set(LocalMeta::LastContactAt, formatInstant(transaction.environment.clock.now()));
    // An answer ends "offline", but only a whole cycle shows that an error is over.
    if (!outcome || storedState(transaction.meta) == SyncState::Offline)
        storeOutcome(transaction.meta, outcome);
}

void recordCycle(Transaction &transaction, const Result<> &outcome)
{
    storeOutcome(transaction.meta, outcome);
    if (outcome) {
        const QString now = formatInstant(transaction.environment.clock.now());
        transaction.meta.set(LocalMeta::LastContactAt, now);
        transaction.meta.set(LocalMeta::LastSyncAt, now);
    }
}

} // namespace evertill
