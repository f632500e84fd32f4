#pragma once

#include "models/shop/review/Flags.h"

namespace evertill {

/// Gives a flag about a balance its words. False for a flag of any other kind.
bool wordBalanceFlag(Flag &flag, const QString &subjectId, const QJsonObject &details, Transaction &transaction,
                     const ShopProfile &shop);

} // namespace evertill
