#pragma once

#include "models/shop/scales/Scale.h"

namespace evertill {

/// The ScaleMaker of the real programs. It needs an event loop, and opens its port again whenever that comes back.
std::unique_ptr<Scale> makeSerialScale(const ScaleSettings &settings, Scale::Listener listener);

} // namespace evertill
