#pragma once

#include "sync/protocol/Schema.h"

namespace evertill {

// What the server looks for in the ledger of balances after each push.

/// About a gift card or a customer.
constexpr auto overspentFlag = "overspent";
/// These two are about a sale or a refund.
constexpr auto unbackedFlag = "unbacked_value";
constexpr auto balanceNotRefundedFlag = "balance_not_refunded";

/// Tills that cannot reach the server can together spend more than a balance has, or spend a card that is blocked.
Watch overspendWatch();

/// A sale's entries must not add more to a balance, or take less off it, than its lines and payments say; those must
/// add up; and it earns no more points than the shop's rate, or the one before, gives. It is for a table with a
/// `sale_id`, of whose rows it looks at those that pass `looksAt`.
Watch unbackedValueWatch(const std::function<bool(const TextRow &)> &looksAt = {});
bool paysFromBalance(const TextRow &payment);

/// Two offline tills can each import the same opening balance. The first to sync stands, and the other is taken off.
Watch openedTwiceWatch();

/// Release 0.1.0 refunds a sale and leaves its balances as they are. Only a person can know what was handed back.
Watch earlierReleaseRefundWatch();

} // namespace evertill
