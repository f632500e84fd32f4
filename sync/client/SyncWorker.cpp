#include "sync/client/SyncWorker.h"

#include "sync/client/Backoff.h"
#include "sync/protocol/Log.h"

#include <QDeadlineTimer>

namespace evertill {

SyncWorker::SyncWorker(ReplicaSource source, Environment environment, TransportFactory makeTransport, Chore chore)
    : m_source(std::move(source)), m_environment(environment), m_makeTransport(std::move(makeTransport)),
      m_chore(std::move(chore))
{
    setObjectName("sync");
}

SyncWorker::~SyncWorker()
{
    m_stop.raise();
    syncNow();
    wait();
}

void SyncWorker::noteLocalChange()
{
    wake(Reason::LocalChange);
}

void SyncWorker::syncNow()
{
    wake(Reason::Asked);
}

void SyncWorker::wake(Reason reason)
{
    const QMutexLocker locker(&m_mutex);
    m_reason = std::max(m_reason, reason);
    if (m_waitEnd)
        m_waitEnd->raise();
    m_woken.wakeAll();
}

void SyncWorker::run()
{
    using namespace std::chrono_literals;
    const std::unique_ptr<Transport> transport = m_makeTransport(m_stop);
    std::unique_ptr<Replica> replica;
    std::optional<SyncCycle> cycle;
    Backoff backoff(m_environment.random);

    bool isLevel = false;
    std::optional<ErrorCode> logged;
    for (Reason reason = Reason::Routine; !m_stop.isRaised();) {
        if (reason != Reason::Routine)
            emit cycleStarted();
        const bool waits = isLevel && reason == Reason::Routine;
        const QDeadlineTimer earliestRepeat(limits::pollInterval);
        const Result<> outcome = attempt([&] {
            if (!replica)
                replica = must(Replica::open(m_source, m_environment, WriteLock::Priority::Background));
            // After a failure someone may have enrolled the device again, with another token or address.
            if (!isLevel)
                cycle.emplace(*replica, must(ServerLink::of(*replica, *transport)));
            must(cycle->run([&](const SyncProgress &progress) { emit progressed(progress); },
                            {.waitEnd = waits ? m_waitEnd.get() : nullptr}));
            if (m_chore)
                cycle->runChore([&] { m_chore(*replica, cycle->link()); });
        });
        isLevel = outcome.has_value();
        if (outcome) {
            backoff.reset();
            if (std::exchange(logged, std::nullopt))
                logEvent("Sync works again.");
            emit cycleEnded(SyncState::Idle, {});
            const bool wasNotHeld = waits && !cycle->progress().cursorMoved;
            reason = waitForTurn(wasNotHeld ? std::chrono::milliseconds(earliestRepeat.remainingTime()) : 0ms, false);
        } else if (outcome.error().code == ErrorCode::Cancelled) {
            reason = waitForTurn(0ms, false);
        } else {

            if (std::exchange(logged, outcome.error().code) != outcome.error().code)
                logFailure("Sync failed", outcome.error());
            emit cycleEnded(stateAfter(outcome.error()), outcome.error().message);
            reason = waitForTurn(backoff.afterFailure(outcome.error()), true);
        }
    }
    const QMutexLocker locker(&m_mutex);
    m_waitEnd.reset();
}

SyncWorker::Reason SyncWorker::waitForTurn(std::chrono::milliseconds pause, bool afterFailure)
{
    const QDeadlineTimer end(pause);
    const QMutexLocker locker(&m_mutex);
    const Reason enough = afterFailure ? Reason::Asked : Reason::LocalChange;
    while (m_reason < enough && m_woken.wait(&m_mutex, end)) {
    }
    m_waitEnd = std::make_unique<StopFlag>();
    const Reason reason = std::exchange(m_reason, Reason::Routine);
    return reason >= enough ? reason : Reason::Routine;
}

} // namespace evertill
