#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/review/Flag.h"

namespace evertill {

/// Gives a flag about a balance its words. False for a flag of any other kind.
bool wordBalanceFlag(Flag &flag, const QString &subjectId, const QJsonObject &details, Transaction &transaction,
                     const ShopProfile &shop);

} // namespace evertill
