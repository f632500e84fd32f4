#pragma once

#include "models/shop/catalogue/CatalogueEditor.h"

namespace evertill {

// The two changes to the catalogue that cannot wait for the back office. A manager's password always does for them, and
// a manager's PIN if the owner allows that.

bool pinIsEnoughForProducts(Transaction &transaction);

/// Runs `work` in the name of `staff` or, for a cashier, of `approver`. It gives what it did, in words for the audit
/// trail.
void editAtCounter(Transaction &transaction, const Staff &staff, const Approver &approver,
                   const std::function<QString(CatalogueEditor &)> &work);

Result<> setPriceAtCounter(Replica &replica, const Staff &staff, const Approver &approver, const QString &productId,
                           UnitPrice price);

} // namespace evertill
