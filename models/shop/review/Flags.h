#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/review/Flag.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

std::optional<Flag> findFlag(Transaction &transaction, const ShopProfile &shop, const QString &id);
/// Of this store. Rejected entries come first and stock last, and otherwise the oldest first.
QStringList openFlagIds(Transaction &transaction);
/// Latest first.
QStringList dismissedFlagIds(Transaction &transaction, qsizetype count);

// Both hold on every till, are for managers only, and do all or none.

/// A rejected entry is then taken back out of the till that made it.
Result<> dismissFlags(Replica &replica, const Staff &staff, const QStringList &ids);
/// Has the till that made each rejected entry send it again.
Result<> retryRejected(Replica &replica, const Staff &staff, const QStringList &ids);

/// "3 hours ahead of", "25 years behind"
QString clockErrorInWords(std::chrono::milliseconds ahead);

} // namespace evertill
