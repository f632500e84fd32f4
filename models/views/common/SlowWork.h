#pragma once

#include "models/views/common/BackgroundTask.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// One long job of the back office at a time, with its progress and how it ended.
class SlowWork : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by a controller")
    Q_PROPERTY(bool running READ running NOTIFY changed)
    /// Negative while it cannot be told.
    Q_PROPERTY(int percent MEMBER m_percent NOTIFY changed)
    Q_PROPERTY(QString outcome MEMBER m_outcome NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    /// Is told how many of how many are done, and says whether to go on.
    using Progress = std::function<bool(qint64, qint64)>;
    /// Runs off the window's thread. Gives its outcome in words, or throws a Refusal.
    using Job = std::function<QString(const BackgroundTask::Tools &, const Progress &)>;

    explicit SlowWork(Replica &replica) : m_replica(replica) {}

    bool running() const { return m_task.isRunning(); }
    const QString &problem() const { return m_problem; }
    /// `then` runs on this thread, however the job ended.
    void start(const Job &job, const std::function<void()> &then = {});
    void showProblem(const QString &problem);
    Q_INVOKABLE void cancel() { m_task.cancel(); }
    Q_INVOKABLE void clear() { showProblem({}); }

signals:
    void changed();
    void finished();

private:
    Replica &m_replica;
    int m_percent = -1;
    QString m_outcome;
    QString m_problem;
    BackgroundTask m_task;
};

} // namespace evertill
