#pragma once

#include "models/shop/reports/ReportSource.h"

namespace evertill {

/// What a store has sold in the days that a Need goes by. For another store than the till's it asks the server. Throws
/// a Refusal.
QHash<QString, Quantity> soldLately(Replica &replica, Transport &transport, const Staff &staff, const QString &storeId);

} // namespace evertill
