#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

// The shift that this till's next sale belongs to.

/// Empty if none is open. A restored or copied till may name one that has been closed since.
QString openShiftId(Transaction &transaction);
/// Opens a shift, and gives its id.
QString writeOpening(Transaction &transaction, const ShopProfile &shop, const Staff &staff, Money openingFloat);
/// The id of the open shift. If there is none, one is opened with no float: nothing may stop a sale.
QString ensureShift(Transaction &transaction, const ShopProfile &shop, const Staff &staff);

} // namespace evertill
