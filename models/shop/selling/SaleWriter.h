#pragma once

#include "models/shop/selling/SalesBook.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

/// The kind of outbox entry that holds a sale or a refund.
constexpr auto saleEntry = "sale";

/// Stores a sale or a refund whose amounts are settled, as one outbox entry. Gives it its time and receipt number,
/// and opens a shift if none is open. A refund, a discount or a changed price is refused unless `staff` or
/// `approver` is a manager.
void writeSale(Transaction &transaction, const ShopProfile &shop, const Staff &staff, const Approver &approver,
               const Sale &sale, StockEffect stock);

} // namespace evertill
