#include "models/views/scales/LiveScale.h"

namespace evertill {

LiveScale::LiveScale(Replica &replica, ScaleMaker make) : m_replica(replica), m_make(std::move(make))
{
    followSettings();
}

void LiveScale::followSettings()
{
    const ScaleSettings wanted = m_replica.read(ScaleSettings::read).value_or(m_settings);
    if (std::exchange(m_settings, wanted) == wanted)
        return;
    // First, since a port opens only once.
    m_scale.reset();
    m_watch = {};
    m_problem.clear();
    if (wanted.isSet())
        m_scale = m_make(wanted, [this](const ScaleReading &reading, const QString &problem) {
            m_watch.see(reading);
            m_problem = problem;
            emit changed();
        });
    emit changed();
}

} // namespace evertill
