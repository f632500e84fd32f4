#pragma once

#include "models/shop/scales/Scale.h"

// The bytes of the three scale protocols. Nothing here trusts what it reads.

namespace evertill {

/// What starts a weighing.
QByteArray scaleQuestion(const ScaleSettings &settings);

struct ScaleStep
{
    /// To be sent at once.
    QByteArray reply;
    /// Set once the answer is whole. One that cannot be understood is silent.
    std::optional<ScaleReading> reading;
};

/// Takes out of `received` what it has dealt with.
ScaleStep readScale(const ScaleSettings &settings, QByteArray &received);

} // namespace evertill
