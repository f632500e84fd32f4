#pragma once

#include "models/shop/common/Document.h"
#include "models/shop/purchasing/PurchaseOrders.h"

namespace evertill {

/// For a spreadsheet, or the supplier's own system.
Figures orderFigures(Transaction &transaction, const PurchaseOrder &order);
/// As it is sent to the supplier.
Document orderDocument(Transaction &transaction, const PurchaseOrder &order);

} // namespace evertill
