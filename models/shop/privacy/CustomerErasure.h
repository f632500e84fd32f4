#pragma once

#include "models/shop/staff/Staff.h"
#include "sync/client/Transport.h"

#include <QJsonObject>

namespace evertill {

// For managers. A customer here is one person, with all whom a manager has made one with them.

/// It works offline, and cannot be undone. Their sales and their invoices stay. It is refused while they owe anything
/// or have store credit; their points lapse.
Result<> eraseCustomer(Replica &replica, const Staff &staff, const QString &customerId);

/// All that the shop has on them. Purchases come from the server if that answers, and "complete" says whether they are
/// all there.
Result<QJsonObject> customerData(Replica &replica, Transport &transport, const Staff &staff, const QString &customerId);

} // namespace evertill
