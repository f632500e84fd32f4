#pragma once

#include "models/retail/devices/ScaleReading.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// This till's scale. They never sync.
struct ScaleSettings
{
    /// "toledo", "nci" or "cas"; empty for none.
    QString protocol;
    /// "/dev/ttyUSB0"
    QString port;
    int baud = 9600;
    /// "kg" or "lb". Only Toledo's protocol needs it, since that does not say.
    QString unit = "kg";

    static ScaleSettings read(Transaction &transaction);
    Result<ScaleSettings> checked() const;
    /// For a manager.
    Result<> save(Replica &replica, const Staff &staff) const;

    bool isSet() const { return !protocol.isEmpty(); }
    bool operator==(const ScaleSettings &) const = default;
};

/// Asks a scale for its weight several times a second, for as long as it lives, and never blocks.
class Scale
{
public:
    /// `problem` says why a reading is silent.
    using Listener = std::function<void(const ScaleReading &reading, const QString &problem)>;

    virtual ~Scale() = default;
};

using ScaleMaker = std::function<std::unique_ptr<Scale>(const ScaleSettings &, Scale::Listener)>;

} // namespace evertill
