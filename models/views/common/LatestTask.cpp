#include "models/views/common/LatestTask.h"

namespace evertill {

void LatestTask::start(const Job &job, const Failure &failed)
{
    if (m_task.isRunning()) {
        drop();
        m_next = [this, job, failed] { start(job, failed); };
        return;
    }
    m_isOutdated = false;
    m_task.start(m_replica, job, [this, failed](const Result<Show> &outcome) {
        const auto next = std::exchange(m_next, nullptr);
        if (next) {
            next();
        } else if (!m_isOutdated && outcome) {
            (*outcome)();
        } else if (!m_isOutdated) {
            failed(outcome.error());
        }
        emit changed();
    });
    emit changed();
}

void LatestTask::drop()
{
    m_isOutdated = true;
    m_next = nullptr;
    m_task.cancel();
}

} // namespace evertill
