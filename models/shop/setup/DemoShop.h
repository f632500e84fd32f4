#pragma once

#include "models/shop/staff/SignIn.h"

namespace evertill {

constexpr auto demoEmail = "owner@demo.example";
constexpr auto demoPassword = "demo-shop";
constexpr auto demoGiftCard = "6000-1111-2222-1234";

/// Makes an empty till a made-up grocery with a few days of sales behind it. Gives its owner, signed in.
Result<Staff> makeDemoShop(Replica &replica);

} // namespace evertill
