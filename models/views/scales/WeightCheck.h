#pragma once

#include "models/retail/Basket.h"
#include "models/views/common/Question.h"

namespace evertill {

/// Calls `take` for a line whose quantity has been typed. If that looks like grams for kilograms, it asks first, and
/// calls `askAgain` after a no.
void checkTypedWeight(Question &question, const ShopProfile &shop, const BasketLine &line,
                      const std::function<void()> &take, const std::function<void()> &askAgain);

} // namespace evertill
