#include "models/views/common/SlowWork.h"

namespace evertill {

void SlowWork::start(const Job &job, const std::function<void()> &then)
{
    if (running())
        return;
    const auto work = [this, job](const BackgroundTask::Tools &tools) {
        int shown = -1;
        return job(tools, [&](qint64 done, qint64 all) {
            if (const int percent = all > 0 ? int(done * 100 / all) : -1; std::exchange(shown, percent) != percent) {
                m_task.post([this, percent] {
                    m_percent = percent;
                    emit changed();
                });
            }
            return !tools.stop.isRaised();
        });
    };
    m_task.start(m_replica, work, [this, then](const Result<QString> &outcome) {
        m_outcome = outcome.value_or(QString());
        m_problem = outcome ? QString() : outcome.error().message;
        if (then)
            then();
        emit changed();
        emit finished();
    });
    m_percent = -1;
    clear();
}

void SlowWork::showProblem(const QString &problem)
{
    m_outcome.clear();
    m_problem = problem;
    emit changed();
}

} // namespace evertill
