#pragma once

#include "models/exchange/reading/ShopRegion.h"

namespace evertill {

/// The code page in which `bytes` read most like words of some language. Where several do, the one that the shop's
/// region uses wins.
QString likeliestCodePage(const QByteArray &bytes, const ShopRegion &region);

} // namespace evertill
