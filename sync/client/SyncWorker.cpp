#include "sync/client/SyncWorker.h"

#include "sync/client/Backoff.h"

namespace evertill {

SyncWorker::SyncWorker(ReplicaSource source, Environment environment, TransportFactory makeTransport)
    : m_source(std::move(source)), m_environment(environment), m_makeTransport(std::move(makeTransport))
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
    const QMutexLocker locker(&m_mutex);
    m_pushDue = std::min(m_pushDue, QDeadlineTimer(limits::pushDelay));
    m_woken.wakeAll();
}

void SyncWorker::syncNow()
{
    const QMutexLocker locker(&m_mutex);
    m_asked = true;
    m_woken.wakeAll();
}

void SyncWorker::run()
{
    const std::unique_ptr<Transport> transport = m_makeTransport(m_stop);
    std::unique_ptr<Replica> replica;
    std::optional<SyncCycle> cycle;
    Backoff backoff(m_environment.random);

    for (Reason reason = Reason::Routine; !m_stop.isRaised();) {
        if (reason != Reason::Routine)
            emit cycleStarted();
        const Result<> outcome = attempt([&] {
            if (!cycle) {
                replica = must(Replica::open(m_source, m_environment, WriteLock::Priority::Background));
                cycle.emplace(*replica, must(ServerLink::of(*replica, *transport)));
            }
            must(cycle->run([&](const SyncProgress &progress) { emit progressed(progress); }));
        });
        if (outcome) {
            backoff.reset();
            emit cycleEnded(SyncState::Idle, {});
            reason = waitForTurn(limits::pollInterval, false);
        } else if (!m_stop.isRaised()) {
            emit cycleEnded(stateAfter(outcome.error()), outcome.error().message);
            reason = waitForTurn(backoff.afterFailure(outcome.error()), true);
        }
    }
}

SyncWorker::Reason SyncWorker::waitForTurn(std::chrono::milliseconds pause, bool afterFailure)
{
    const QDeadlineTimer end(pause);
    const QMutexLocker locker(&m_mutex);
    while (!m_asked && m_woken.wait(&m_mutex, afterFailure ? end : std::min(end, m_pushDue))) {
    }
    const bool changed = !std::exchange(m_pushDue, QDeadlineTimer(QDeadlineTimer::Forever)).isForever();
    if (std::exchange(m_asked, false))
        return Reason::Asked;
    return changed && !afterFailure ? Reason::LocalChange : Reason::Routine;
}

} // namespace evertill
