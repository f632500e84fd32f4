#include "models/views/ScaleSettings.h"

namespace evertill {

QString ScaleSettings::load()
{
    const Result<ShopProfile> shop = m_replica.read(ShopProfile::read);
    report(shop ? QString() : shop.error().message);
    return shop ? shop->scaleLabels : QString();
}

bool ScaleSettings::save(const QString &setting)
{
    const Result<> outcome = setScaleLabels(m_replica, m_staff, setting);
    report(outcome ? QString() : outcome.error().message);
    if (outcome)
        emit saved();
    return outcome.has_value();
}

void ScaleSettings::report(const QString &error)
{
    m_error = error;
    emit changed();
}

} // namespace evertill
