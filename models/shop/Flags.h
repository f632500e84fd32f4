#pragma once

#include "models/shop/ShopProfile.h"
#include "models/shop/SignIn.h"

namespace evertill {

/// Something that the server stored as it came, and that a manager should know of.
struct Flag
{
    QString id;
    QString kind;
    Instant raisedAt;
    QString headline;
    /// What happened, and what to do.
    QString explanation;

    bool operator==(const Flag &) const = default;
};

/// Those of this store that nobody has dismissed, newest first.
QList<Flag> openFlags(Transaction &transaction, const ShopProfile &shop);
/// On every till. For managers only.
Result<> dismissFlag(Replica &replica, const Staff &staff, const QString &flagId);

} // namespace evertill
