#pragma once

#include "models/retail/Money.h"

#include <optional>

namespace evertill {

/// What a scale says is on it.
struct ScaleReading
{
    enum class State { Silent, Steady, Moving, BelowZero, Overloaded, Faulty };

    State state = State::Silent;
    /// Only when it is steady.
    qint64 nanograms = 0;
    /// The scale has taken a tare off by itself.
    bool isNet = false;

    bool operator==(const ScaleReading &) const = default;
};

/// Where the quantity of a weighed line came from. A till with no scale says nothing of it.
enum class WeightSource { Unsaid, Scale, Typed };

QString weightSourceName(WeightSource source);
WeightSource parseWeightSource(const QString &name);

struct NetWeight
{
    Quantity quantity;
    /// What the till has taken off.
    Quantity tare;
};

/// Follows a scale's readings, and says which may be charged for.
class ScaleWatch
{
public:
    void see(const ScaleReading &reading);
    bool isSilent() const { return m_reading.state == ScaleReading::State::Silent; }
    /// In `unit`, which `tare` is in too. A failure says what the cashier should do.
    Result<NetWeight> weight(const QString &unit, Quantity tare) const;
    /// The present weight has been charged for, and counts again only once the scale has shown something else.
    void markTaken() { m_taken = m_nanograms; }

private:
    ScaleReading m_reading;
    /// The last steady one.
    qint64 m_nanograms = 0;
    /// Two of the protocols have no checksum, so a weight must come twice running.
    bool m_isRepeated = false;
    std::optional<qint64> m_taken;
};

} // namespace evertill
