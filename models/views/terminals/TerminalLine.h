#pragma once

#include "models/shop/terminals/TerminalEvents.h"
#include "models/views/common/BackgroundTask.h"

namespace evertill {

/// Talks to the card terminal off the window's thread, one thing at a time. It belongs to the till, so a payment goes
/// on through a lock.
class TerminalLine : public QObject
{
    Q_OBJECT

public:
    TerminalLine(Replica &replica, TerminalMaker make) : m_replica(replica), m_make(std::move(make)) {}

    bool isBusy() const { return m_task.isRunning(); }
    const QString &progress() const { return m_progress; }
    bool isCancelling() const { return isBusy() && m_isCancelled; }
    /// It could not be reached when it was last asked.
    bool isDown() const { return m_isDown; }
    void setDown(bool isDown) { m_isDown = isDown; }

    /// Throws a Refusal, as each of the next three does.
    void mustBeFree() const;
    void ask(Asking asking);
    void endDay(const Staff &staff, const QString &shiftId);
    void test(const TerminalSettings &settings);
    void cancel();

signals:
    void changed();
    void answered(const evertill::Result<> &outcome);
    void dayEnded(const evertill::Result<evertill::TerminalDay> &day);
    void tested(const evertill::Result<QString> &terminalId);

private:
    template <typename Work, typename Signal>
    void start(Work work, Signal signal);

    Replica &m_replica;
    TerminalMaker m_make;
    QString m_progress;
    std::atomic<bool> m_isCancelled = false;
    bool m_isDown = false;
    BackgroundTask m_task;
};

} // namespace evertill
