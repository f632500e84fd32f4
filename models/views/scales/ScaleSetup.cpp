#include "models/views/scales/ScaleSetup.h"

#include "models/views/common/Problem.h"

namespace evertill {

ScaleSetup::ScaleSetup(Replica &replica, const ShopProfile &shop, const Staff &staff, LiveScale &scale)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_scale(scale)
{
    connect(&scale, &LiveScale::changed, this, &ScaleSetup::weighed);
}

QString ScaleSetup::reading() const
{
    if (!m_scale.settings().isSet() || !answers())
        return m_scale.problem();
    const QString &unit = m_scale.settings().unit;
    if (const Result<NetWeight> weight = m_scale.watch().weight(unit, {}))
        return tr("The scale says %1 %2.").arg(m_shop.format().quantity(weight->quantity), unit);
    return m_scale.watch().isSilent() ? tr("Asking the scale…")
                                      : tr("The scale answers. Put something on it to check its weight.");
}

void ScaleSetup::load()
{
    const ScaleSettings &saved = m_scale.settings();
    std::tie(m_protocol, m_port, m_unit) = std::tie(saved.protocol, saved.port, saved.unit);
    m_baud = QString::number(saved.baud);
    emit changed();
}

QString ScaleSetup::save()
{
    return problemOf([&] {
        must(ScaleSettings{m_protocol, m_port, m_baud.toInt(), m_unit}.save(m_replica, m_staff));
        m_scale.followSettings();
    });
}

} // namespace evertill
