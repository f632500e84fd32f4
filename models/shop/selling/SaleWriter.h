#pragma once

#include "models/shop/selling/SalesBook.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

/// Stores a sale or a refund whose amounts are settled, as one outbox entry. Gives it its time and receipt number,
/// and opens a shift if none is open. It is refused unless the permissions that `shop` names allow it to `staff` or
/// `approver`.
void writeSale(Transaction &transaction, const ShopProfile &shop, const Staff &staff, const Approver &approver,
               const Sale &sale, StockEffect stock);

/// A rehearsal does all that the real thing would, and keeps none of it. So a terminal moves money only for a sale or a
/// refund that can be made.
enum class Run { Real, Rehearsal };

Result<Sale> runRinging(Replica &replica, Run run, const std::function<Sale(Transaction &)> &ring);

} // namespace evertill
