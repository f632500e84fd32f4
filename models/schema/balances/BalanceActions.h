#pragma once

#include "sync/protocol/Action.h"

namespace evertill {

constexpr auto checkBalancePath = "/balances/check";
constexpr auto holdBalancePath = "/balances/hold";

/// Those two for tills, and under /api/balances a web shop's: check, hold, spend, release and refund.
QList<Action> balanceActions();

} // namespace evertill
