#pragma once

#include "sync/protocol/Schema.h"

// What the server looks for in a shop's data after each push.

namespace evertill {

/// About a sale.
constexpr auto doubleRefundFlag = "double_refund";
/// About a product.
constexpr auto negativeStockFlag = "negative_stock";

/// Offline tills cannot see each other's refunds, so together they can return more of a line than was sold, or
/// more to a tender than it paid.
Watch doubleRefundWatch();
/// Once a week at most for a product in a store, and not while an earlier flag waits.
Watch negativeStockWatch();
/// Moves whatever stock a merged product has, in any store, to the one that it was merged into. Only the server can do
/// that exactly once, and for sales that arrive later too. The values of `watched` are matched against the merged
/// product's `productColumn`.
Watch mergedStockWatch(const QString &watched, const QString &productColumn);

} // namespace evertill
