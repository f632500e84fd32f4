#include "models/views/setup/Checklist.h"

#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

Checklist::Checklist(Replica &replica, const Staff &staff)
    : m_replica(replica), m_states(staff.isOwner() ? FirstSteps::read(replica) : std::nullopt)
{
    if (m_states)
        watchTables(replica, this, {"products", "staff", "device_settings", "sales"});
}

QList<int> Checklist::states() const
{
    QList<int> states;
    for (const FirstSteps::State state : m_states.value_or(FirstSteps::States()))
        states << int(state);
    return states;
}

void Checklist::refresh()
{
    if (!m_states)
        return;
    if (const auto now = FirstSteps::read(m_replica); std::exchange(m_states, now) != now)
        emit changed();
}

QString Checklist::setSkipped(int step, bool isSkipped)
{
    return problemOf([&] {
        must(FirstSteps::setSkipped(m_replica, FirstSteps::Step(step), isSkipped));
        refresh();
    });
}

QString Checklist::finish()
{
    return problemOf([&] {
        must(FirstSteps::end(m_replica));
        refresh();
    });
}

} // namespace evertill
