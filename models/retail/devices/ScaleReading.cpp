#include "models/retail/devices/ScaleReading.h"

#include "models/retail/Units.h"

#include <QObject>

namespace evertill {

QString weightSourceName(WeightSource source)
{
    return source == WeightSource::Scale ? "scale" : source == WeightSource::Typed ? "typed" : "";
}

WeightSource parseWeightSource(const QString &name)
{
    return name == u"scale" ? WeightSource::Scale : name == u"typed" ? WeightSource::Typed : WeightSource::Unsaid;
}

void ScaleWatch::see(const ScaleReading &reading)
{
    using enum ScaleReading::State;
    m_isRepeated = std::exchange(m_reading, reading) == reading;
    if (reading.state == Steady)
        m_nanograms = reading.nanograms;
    // A knock on the counter is motion too, and a draught moves a scale by a division or two. Neither is other goods.
    constexpr qint64 mostDrift = 10'000'000'000;
    const bool isEmptied = reading.state == BelowZero || (reading.state == Steady && reading.nanograms == 0);
    if (m_taken && (isEmptied || (m_isRepeated && std::abs(m_nanograms - *m_taken) > mostDrift)))
        m_taken.reset();
}

Result<NetWeight> ScaleWatch::weight(const QString &unit, Quantity tare) const
{
    using enum ScaleReading::State;
    const auto notYet = [](const QString &why) { return failure(ErrorCode::Invalid, why); };
    const std::optional<qint64> each = nanogramsIn(unit);
    if (!each)
        return notYet(QObject::tr("The scale cannot weigh in \"%1\". Type the weight.").arg(unit));
    if (m_reading.state == Silent)
        return failure(ErrorCode::Unreachable, QObject::tr("The scale does not answer. Type the weight."));
    if (m_reading.state == Faulty)
        return failure(ErrorCode::Unreachable, QObject::tr("The scale reports a fault. Type the weight."));
    if (m_reading.state == BelowZero)
        return notYet(QObject::tr("The scale is below zero. Empty it, and set it to zero."));
    if (m_reading.state == Overloaded)
        return notYet(QObject::tr("That is too heavy for the scale. Weigh it in parts."));
    if (m_reading.state == Moving || !m_isRepeated)
        return notYet(QObject::tr("The scale is moving…"));
    if (m_reading.nanograms == 0)
        return notYet(QObject::tr("Put it on the scale."));
    if (m_taken)
        return notYet(QObject::tr("That is still the last item's weight. Empty the scale first."));

    const Quantity off = m_reading.isNet ? Quantity() : tare;
    const Quantity net{(m_reading.nanograms * Quantity::one + *each / 2) / *each - off.units};
    if (net.units <= 0)
        return notYet(QObject::tr("That weighs no more than its packaging."));
    if (net > largestQuantity)
        return notYet(QObject::tr("That is too heavy for the scale. Weigh it in parts."));
    return NetWeight{net, off};
}

} // namespace evertill
