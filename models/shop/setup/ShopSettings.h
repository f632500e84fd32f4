#pragma once

#include "models/shop/staff/SignIn.h"

#include <QMap>

namespace evertill {

/// By name, as people type them: the address, `phone` and `day_ends_at` for this store; the rest for the whole shop.
using ShopSettings = QMap<QString, QString>;

ShopSettings readSettings(Transaction &transaction);
/// Sets those that are given, for every till. For the owner only.
Result<> changeSettings(Replica &replica, const Staff &staff, const ShopSettings &changes);

/// For the top of receipts: a JPEG or a PNG, or nothing to remove it. For the owner only.
Result<> setLogo(Replica &replica, const Staff &staff, const QByteArray &picture);

} // namespace evertill
