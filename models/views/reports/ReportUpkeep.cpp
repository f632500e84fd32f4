#include "models/views/reports/ReportUpkeep.h"

#include "models/shop/reports/WeeklySums.h"

namespace evertill {

ReportUpkeep::ReportUpkeep(const Replica &replica)
{
    using namespace std::chrono_literals;
    const auto sum = [](const BackgroundTask::Tools &tools) {
        must(sumAllWeeks(tools.replica, [&] {
            if (tools.stop.isRaised())
                refuse(ErrorCode::Cancelled, {});
        }));
    };
    QObject::connect(&m_check, &QTimer::timeout, &m_task, [this, &replica, sum] {
        m_check.setInterval(6h);
        // After a failure a report sums what it needs itself.
        if (!m_task.isRunning())
            m_task.start(replica, sum, [](const Result<> &) {});
    });
    // Not at once, when someone is waiting to sign in, nor beside the day's backup.
    m_check.start(5min);
}

} // namespace evertill
