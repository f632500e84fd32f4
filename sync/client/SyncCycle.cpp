#include "sync/client/SyncCycle.h"

#include "sync/client/Courier.h"
#include "sync/protocol/Log.h"
#include "sync/replica/inbox/Absences.h"
#include "sync/replica/inbox/LocalErasure.h"
#include "sync/replica/outbox/RejectedEntries.h"

namespace evertill {

QString SyncProgress::describe() const
{
    const QString moved = QObject::tr("Sent %L1, received %L2").arg(pushed).arg(pulled);
    return checked > 0 ? QObject::tr("%1, compared %L2").arg(moved).arg(checked) : moved;
}

SyncCycle::SyncCycle(Replica &replica, ServerLink link)
    : m_replica(replica), m_link(std::move(link)), m_pusher(replica, m_link), m_puller(replica, m_link)
{}

Result<> SyncCycle::run(const Observer &observer, const Options &options)
{
    m_progress = {};
    Result<> outcome = attempt([&] { recoverUntilLevel(observer, options); });
    m_link.followRenewal(m_replica);
    record(outcome);
    return outcome;
}

void SyncCycle::runChore(const std::function<void()> &chore)
{
    if (const Result<> outcome = attempt(chore); !outcome) {
        record(outcome);
        must(outcome);
    }
}

void SyncCycle::record(const Result<> &outcome)
{
    if (!isWorthRecording(outcome))
        return;
    // If only the note fails, the cycle's own outcome is still the one to report.
    std::ignore = m_replica.writeWithReserve([&](Transaction &transaction) {
        recordCycle(transaction, outcome);
        if (outcome && m_link.clockAhead())
            recordClock(transaction, *m_link.clockAhead());
    });
}

void SyncCycle::recoverUntilLevel(const Observer &observer, Options options)
{
    for (int mends = 0;; ++mends) {
        const Result<> outcome = attempt([&] { level(observer, options); });
        if (outcome)
            return;
        if (mends == limits::mendsPerCycle || !Recovery(m_replica, m_link).mend(outcome.error()))
            throw Refusal(outcome.error());
        logFailure("Recovering", outcome.error());
        options.waitEnd = nullptr;
    }
}

void SyncCycle::level(const Observer &observer, const Options &options)
{
    const auto report = [&](qint64 pushed, const Puller::Page &page) {
        m_progress = {m_progress.pushed + pushed, m_progress.pulled + page.rows,
                      m_progress.cursorMoved || page.cursorMoved,
                      m_progress.checked + std::max<qint64>(0, page.checked - page.rows)};
        if (observer && (pushed > 0 || page.rows > 0 || page.checked > 0))
            observer(m_progress);
    };
    KeptData wanted = must(m_replica.read(KeptData::read));
    wanted.tables = options.tables;
    wanted.check(m_replica.schema());

    // The outbox is emptied before every page, so a sale made during a long pull does not wait for its end.
    const StopFlag *waitEnd = options.waitEnd;
    Recovery recovery(m_replica, m_link);
    Courier courier(m_replica, m_link);
    for (bool more = true; more;) {
        while (courier.handInSome())
            waitEnd = nullptr;
        while (const qint64 pushed = must(m_pusher.pushBatch()))
            report(pushed, {});
        const Puller::Page page =
            must(m_puller.pullPage(wanted, m_progress.pushed == 0 ? waitEnd : nullptr, [&](qint64 rows) {
                if (observer)
                    observer({m_progress.pushed, m_progress.pulled + rows});
            }));
        waitEnd = nullptr;
        report(0, page);
        courier.dropSettled();
        more = page.more || courier.hasWork() || must(m_replica.read(Puller::needsSnapshot));
        if (!more && must(m_replica.read(hasAbsences))) {
            recovery.resolveSomeAbsences();
            more = true;
        }
        if (!more && must(m_replica.read(hasDecidedRejectedEntries))) {
            must(m_replica.write(followDecisionsOnRejectedEntries));
            more = true;
        }
        more = more || courier.announce();
    }
    if (must(m_replica.read(hasNewErasures)))
        must(m_replica.write(followErasures));
    must(m_puller.acknowledge());
}

bool SyncCycle::isWorthRecording(const Result<> &outcome)
{
    if (!outcome && outcome.error().code == ErrorCode::Cancelled)
        return false;
    const auto stored = m_replica.read(SyncStatus::read);
    if (!stored)
        return false;
    if (!outcome)
        return stored->error != outcome.error().message;
    // An idle device's estimate of the clocks' difference wavers a little, which is no news.
    const auto ahead = m_link.clockAhead().value_or(stored->clockAhead);
    if (clockIsWrong(ahead) ? std::chrono::abs(ahead - stored->clockAhead) > limits::clockSkew / 2
                            : stored->clockAhead.count() != 0)
        return true;
    const auto age = m_replica.environment().clock.now() - stored->lastSuccess.value_or(Instant());
    return m_progress.pushed + m_progress.pulled > 0 || stored->state != SyncState::Idle
           || std::chrono::abs(age) >= limits::contactRecordInterval;
}

} // namespace evertill
