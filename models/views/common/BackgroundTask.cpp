#include "models/views/common/BackgroundTask.h"

namespace evertill {

BackgroundTask::~BackgroundTask()
{
    cancel();
    if (m_thread)
        m_thread->wait();
}

void BackgroundTask::cancel()
{
    if (m_stop)
        m_stop->raise();
}

void BackgroundTask::post(std::function<void()> update)
{
    QMetaObject::invokeMethod(this, std::move(update), Qt::QueuedConnection);
}

void BackgroundTask::launch(std::function<void(const StopFlag &)> job, std::function<void()> finish)
{
    Q_ASSERT(!isRunning());
    m_stop = std::make_unique<StopFlag>();
    m_thread.reset(QThread::create(std::move(job), std::cref(*m_stop)));
    connect(m_thread.get(), &QThread::finished, this, [this, finish = std::move(finish)] {
        m_thread->wait();
        m_thread.release()->deleteLater();
        finish();
    });
    m_thread->start();
}

} // namespace evertill
