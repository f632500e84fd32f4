#include "models/views/common/TableWatch.h"

#include <QElapsedTimer>
#include <QTimer>

namespace evertill {

namespace {

class TableWatch : public QObject
{
public:
    TableWatch(Replica &replica, QObject *listener, const QSet<QString> &tables, std::function<void()> refresh)
        : QObject(listener), m_listeners(replica.source().listeners), m_refresh(std::move(refresh))
    {
        m_rest.setSingleShot(true);
        connect(&m_rest, &QTimer::timeout, this, &TableWatch::deliver);
        m_listeners->add(this, [this, tables](const QSet<QString> &written) {
            if (written.intersects(tables))
                noteChange();
        });
        noteChange();
    }
    ~TableWatch() override { m_listeners->remove(this); }
    Q_DISABLE_COPY_MOVE(TableWatch)

private:
    /// On any thread.
    void noteChange()
    {
        if (!m_isDue.exchange(true))
            QMetaObject::invokeMethod(this, &TableWatch::deliver, Qt::QueuedConnection);
    }

    void deliver()
    {
        using namespace std::chrono_literals;
        if (m_rest.isActive() || !m_isDue.exchange(false))
            return;
        QElapsedTimer taken;
        taken.start();
        m_refresh();
        // However slow a list is to read, an import or a long pull leaves the window most of its time.
        m_rest.start(std::clamp<std::chrono::milliseconds>(20ms * taken.elapsed(), 100ms, 2s));
    }

    std::shared_ptr<CommitListeners> m_listeners;
    std::function<void()> m_refresh;
    std::atomic<bool> m_isDue = false;
    QTimer m_rest;
};

} // namespace

void watchTables(Replica &replica, QObject *listener, const QSet<QString> &tables, const std::function<void()> &refresh)
{
    new TableWatch(replica, listener, tables, refresh);
}

} // namespace evertill
