#pragma once

#include "models/retail/Sale.h"

namespace evertill {

/// What was paid for that earns points: all but stored value that was bought, and what points paid for.
Money paidForPoints(const Sale &sale);

/// What a sale or a refund does to balances, as far as it says so itself.
QList<BalanceEntry> balanceEntriesOf(const Sale &sale, const Currency &currency);

/// Refuses a basket whose stored value, or whose parts from a balance, do not suit the rest of it.
void checkBalancesIn(const Basket &basket);

/// Refuses to pay for a basket from that balance, if it loads the same one.
void checkIsNotLoaded(const Basket &basket, const BalanceRef &balance);

/// With no amount.
Tender tenderFrom(const BalanceRef &balance);

} // namespace evertill
