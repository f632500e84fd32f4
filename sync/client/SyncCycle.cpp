#include "sync/client/SyncCycle.h"

namespace evertill {

QString SyncProgress::describe() const
{
    return QObject::tr("Sent %L1, received %L2").arg(pushed).arg(pulled);
}

SyncCycle::SyncCycle(Replica &replica, ServerLink link)
    : m_replica(replica), m_link(std::move(link)), m_pusher(replica, m_link), m_puller(replica, m_link)
{}

Result<> SyncCycle::run(const Observer &observer)
{
    m_progress = {};
    Result<> outcome = attempt([&] { level(observer); });
    if (isWorthRecording(outcome)) {
        // If only the note fails, the cycle's own outcome is still the one to report.
        std::ignore = m_replica.write([&](Transaction &transaction) { recordCycle(transaction, outcome); });
    }
    return outcome;
}

void SyncCycle::level(const Observer &observer)
{
    const auto report = [&](qint64 pushed, const Puller::Page &page) {
        m_progress = {m_progress.pushed + pushed, m_progress.pulled + page.rows, page.tables};
        if (observer && pushed + page.rows > 0)
            observer(m_progress);
    };
    // The outbox is emptied before every page, so a sale made during a long pull does not wait for its end.
    for (bool more = true; more;) {
        while (const qint64 pushed = must(m_pusher.pushBatch()))
            report(pushed, {});
        const Puller::Page page = must(m_puller.pullPage());
        report(0, page);
        more = page.more;
    }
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
    const auto age = m_replica.environment().clock.now() - stored->lastSuccess.value_or(Instant());
    return m_progress.pushed + m_progress.pulled > 0 || stored->state != SyncState::Idle
           || std::chrono::abs(age) >= limits::contactRecordInterval;
}

} // namespace evertill
