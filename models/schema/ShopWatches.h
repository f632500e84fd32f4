#pragma once

#include "sync/protocol/Schema.h"

// What the server looks for in a shop's data after each push.

namespace evertill {

/// About a sale.
constexpr auto doubleRefundFlag = "double_refund";
/// About a product.
constexpr auto negativeStockFlag = "negative_stock";

/// About an invoice.
constexpr auto invoicedTwiceFlag = "invoiced_twice";
/// About the later of the two sales.
constexpr auto chargeInTwoSalesFlag = "charge_in_two_sales";

/// Offline tills cannot see each other's refunds, so together they can return more of a line than was sold, or
/// more to a tender than it paid.
Watch doubleRefundWatch();
/// Tells the store that made a sale of a refund that another store has paid.
Watch returnedElsewhereWatch();
/// Two offline tills can each invoice one sale, and a copy of a till can repeat the original's number.
Watch invoicedTwiceWatch();
/// A till and its copy can each finish a sale with the one payment that their terminal took.
Watch chargeInTwoSalesWatch();
/// Once a week at most for a product in a store, and not while an earlier flag waits. A level that was imported below
/// zero is no news, until more goes out.
Watch negativeStockWatch();
/// Moves whatever stock a merged product has, in any store, to the one that it was merged into. Only the server can do
/// that exactly once, and for sales that arrive later too. The values of `watched` are matched against the merged
/// product's `productColumn`.
Watch mergedStockWatch(const QString &watched, const QString &productColumn);
/// A count fixes the level as of its moment. When it arrives, or a movement from before it does, one more movement
/// makes the level the count plus all that came after it.
///
/// What a till had seen comes before what it did next. Otherwise a movement's moment is its `effective_at`, or its
/// arrival if that is earlier, so that a clock far ahead cannot make a count swallow the sales to come. One with no
/// `effective_at` is older than any count that has one.
Watch countWatch();
/// Two offline tills can each take in the same transfer. The first to sync stands, and the other's goods go back off.
Watch doubleArrivalWatch();

/// Whether one of these made that stock movement.
bool isCorrection(const Row &movement);

/// SQL for a time as a row has it on the wire.
QString instantText(const QString &time);

} // namespace evertill
