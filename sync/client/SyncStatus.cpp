#include "sync/client/SyncStatus.h"

#include "sync/replica/database/RunningTime.h"
#include "sync/replica/database/ServerTime.h"
#include "sync/replica/outbox/Outbox.h"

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

void storeContact(Transaction &transaction, const Result<> &outcome)
{
    if (outcome) {
        transaction.meta.set(LocalMeta::LastContactAt, formatInstant(transaction.environment.clock.now()));
        transaction.meta.set(LocalMeta::LastContactAfter, RunningTime::noteAfresh(transaction).elapsed.count());
    }
    if (outcome || outcome.error().code == ErrorCode::Revoked)
        transaction.meta.set(LocalMeta::Revoked, QString(outcome ? "" : "yes"));
    if (outcome || outcome.error().code == ErrorCode::UnknownDevice)
        transaction.meta.set(LocalMeta::Forgotten, QString(outcome ? "" : "yes"));
}

void storeOutcome(Transaction &transaction, const Result<> &outcome)
{
    if (!outcome && outcome.error().message != transaction.meta.text(LocalMeta::SyncError)) {
        const qint64 row =
            transaction.sql.insert("INSERT INTO sync_errors VALUES (?, ?)",
                                   {formatInstant(transaction.environment.clock.now()), outcome.error().message});
        transaction.sql.run("DELETE FROM sync_errors WHERE rowid <= ?", {row - limits::errorsRemembered});
    }
    transaction.meta.set(LocalMeta::SyncState, stateName(outcome ? SyncState::Idle : stateAfter(outcome.error())));
    transaction.meta.set(LocalMeta::SyncError, outcome ? QString() : outcome.error().message);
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
    return {.joined = meta.hasServer(),
            .revoked = !meta.text(LocalMeta::Revoked).isEmpty(),
            .forgotten = !meta.text(LocalMeta::Forgotten).isEmpty(),
            .server = meta.text(LocalMeta::ServerUrl),
            .state = storedState(meta),
            .error = meta.text(LocalMeta::SyncError),
            .pending = Outbox(transaction).pendingCount(),
            .rejected = Outbox(transaction).rejectedCount(),
            .conflicts =
                transaction.sql
                    .value("SELECT count(*) FROM sync_conflicts WHERE resolved_at IS NULL AND deleted_at IS NULL")
                    .toLongLong(),
            .lastSuccess = syncedAt.isEmpty() ? std::nullopt : std::optional(parseInstant(syncedAt)),
            .clockAhead = std::chrono::milliseconds(meta.number(LocalMeta::ClockAhead))};
}

QList<SyncFailure> recentFailures(Transaction &transaction)
{
    QList<SyncFailure> failures;
    transaction.sql.each("SELECT happened_at, message FROM sync_errors ORDER BY rowid DESC", {},
                         [&](const QSqlQuery &row) {
                             failures << SyncFailure{parseInstant(row.value(0).toString()), row.value(1).toString()};
                         });
    return failures;
}

std::chrono::milliseconds timeSinceContact(Transaction &transaction)
{
    const std::chrono::milliseconds contact(transaction.meta.number(LocalMeta::LastContactAfter));
    return transaction.meta.text(LocalMeta::LastContactAt).isEmpty() ? contact.zero()
                                                                     : RunningTime::read(transaction).elapsed - contact;
}

std::optional<std::chrono::milliseconds> offlineDuration(Transaction &transaction)
{
    if (storedState(transaction.meta) == SyncState::Idle)
        return std::nullopt;
    return timeSinceContact(transaction);
}

void recordContact(Transaction &transaction, const Result<> &outcome)
{
    storeContact(transaction, outcome);
    // An answer ends "offline", but only a whole cycle shows that an error is over.
    if (!outcome || storedState(transaction.meta) == SyncState::Offline)
        storeOutcome(transaction, outcome);
}

void recordCycle(Transaction &transaction, const Result<> &outcome)
{
    storeOutcome(transaction, outcome);
    storeContact(transaction, outcome);
    if (!outcome)
        return;
    transaction.meta.set(LocalMeta::LastSyncAt, formatInstant(transaction.environment.clock.now()));
    if (!transaction.meta.text(LocalMeta::Restoration).isEmpty())
        transaction.meta.set(LocalMeta::Restoration, QString());
}

void recordClock(Transaction &transaction, std::chrono::milliseconds ahead)
{
    transaction.meta.set(LocalMeta::ClockAhead, clockIsWrong(ahead) ? qint64(ahead.count()) : 0);
    const Instant serverTime = transaction.environment.clock.now() - ahead;
    noteServerTime(transaction, serverTime);
    const Stamp last = Stamp::parse(transaction.meta.text(LocalMeta::LastStamp)).value_or(Stamp());
    if (last.isAheadOf(serverTime) || last.time() < serverTime)
        transaction.meta.set(LocalMeta::LastStamp, Stamp::at(serverTime).toString());
}

} // namespace evertill
