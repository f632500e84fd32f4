#include "sync/server/http/RequestLog.h"

#include "sync/protocol/Limits.h"

#include <unistd.h>

#include <condition_variable>
#include <thread>

namespace evertill {

struct RequestLog::Queue
{
    std::mutex mutex;
    std::condition_variable changed;
    QByteArray lines;
    qint64 dropped = 0;
    bool isClosing = false;
    bool isDrained = false;

    void drain()
    {
        std::unique_lock lock(mutex);
        while (!isClosing || !lines.isEmpty()) {
            changed.wait(lock, [&] { return isClosing || !lines.isEmpty(); });
            QByteArray text = std::exchange(lines, {});
            if (dropped > 0)
                text += "dropped_lines=" + QByteArray::number(std::exchange(dropped, 0)) + '\n';
            lock.unlock();
            for (qsizetype done = 0, step = 1; step > 0 && done < text.size(); done += step)
                step = ::write(STDERR_FILENO, text.constData() + done, size_t(text.size() - done));
            lock.lock();
        }
        isDrained = true;
        changed.notify_all();
    }
};

RequestLog::RequestLog() : m_queue(std::make_shared<Queue>())
{
    std::thread(&Queue::drain, m_queue).detach();
}

RequestLog::~RequestLog()
{
    using namespace std::chrono_literals;
    std::unique_lock lock(m_queue->mutex);
    m_queue->isClosing = true;
    m_queue->changed.notify_all();
    m_queue->changed.wait_for(lock, 500ms, [&] { return m_queue->isDrained; });
}

void RequestLog::add(const ApiReply &reply, std::chrono::milliseconds taken)
{
    const auto orDash = [](const QString &text) { return text.isEmpty() ? QString("-") : text; };
    QString line =
        formatInstant(Environment::system().clock.now()) + u' ' + orDash(reply.route)
        + QString(" status=%1 ms=%2 tenant=%3 till=").arg(reply.status).arg(taken.count()).arg(orDash(reply.tenantId))
        + orDash(reply.deviceName);
    for (auto count = reply.verdicts.begin(); count != reply.verdicts.end(); ++count)
        line += u' ' + outcomeName(count.key()) + u'=' + QString::number(*count);
    if (!reply.error.isEmpty())
        line += " error=" + reply.error;
    if (!reply.fault.isEmpty())
        line += " fault=\"" + reply.fault + u'"';

    const std::lock_guard lock(m_queue->mutex);
    if (m_queue->lines.size() < limits::waitingLogBytes)
        m_queue->lines += line.simplified().toUtf8() + '\n';
    else
        ++m_queue->dropped;
    m_queue->changed.notify_all();
}

} // namespace evertill
