#pragma once

#include "models/shop/common/Document.h"
#include "models/shop/common/ShopProfile.h"

namespace evertill {

/// With the store as its sender, on the paper of that store's country.
Document letterFrom(const ShopProfile &shop);
/// Those of them that are not empty.
QStringList filledLines(QStringList lines);

} // namespace evertill
