#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/review/Flag.h"
#include "models/shop/staff/Staff.h"

// Notices about card terminals. All but one are made of `terminal_events`, and dismissed by `audit_reviews`.

namespace evertill {

QStringList terminalFlagIds(Transaction &transaction, bool open);
std::optional<Flag> findTerminalFlag(Transaction &transaction, const ShopProfile &shop, const QString &id);
/// The server's own.
void wordChargeInTwoSales(Flag &flag, const QJsonObject &details, const ShopProfile &shop);

} // namespace evertill
