#include "models/views/terminals/TerminalLine.h"

namespace evertill {

void TerminalLine::mustBeFree() const
{
    if (isBusy())
        refuse(ErrorCode::Unavailable, QObject::tr("The card terminal is busy. Finish what it shows, and try again."));
}

template <typename Work, typename Signal>
void TerminalLine::start(Work work, Signal signal)
{
    mustBeFree();
    m_isCancelled = false;
    m_progress = tr("Reaching the terminal…");
    const auto show = [this](const QString &text) {
        m_task.post([this, text] {
            m_progress = text;
            emit changed();
        });
    };
    m_task.start(
        m_replica,
        [this, work, show](const BackgroundTask::Tools &tools) {
            return work(tools.replica, TerminalControls{show, [this] { return m_isCancelled.load(); },
                                                        [&tools] { return tools.stop.isRaised(); }});
        },
        [this, signal](const auto &outcome) {
            emit(this->*signal)(outcome);
            emit changed();
        });
    emit changed();
}

void TerminalLine::ask(Asking asking)
{
    start([this, asking](Replica &replica,
                         const TerminalControls &controls) { askTerminal(replica, m_make, controls, asking); },
          &TerminalLine::answered);
}

void TerminalLine::endDay(const Staff &staff, const QString &shiftId)
{
    start(
        [this, staff, shiftId](Replica &replica, const TerminalControls &controls) {
            return endTerminalDay(replica, m_make, controls, staff, shiftId);
        },
        &TerminalLine::dayEnded);
}

void TerminalLine::test(const TerminalSettings &settings)
{
    start(
        [this, settings](Replica &replica, const TerminalControls &controls) {
            return openTerminal(replica, m_make, controls, settings)->test();
        },
        &TerminalLine::tested);
}

void TerminalLine::cancel()
{
    if (!isBusy() || m_isCancelled.exchange(true))
        return;
    m_progress = tr("Cancelling…");
    emit changed();
}

} // namespace evertill
