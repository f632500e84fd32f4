#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

/// Something that a manager should know of: what the server stored as it came, or an entry that it rejected.
struct Flag
{
    QString id;
    QString kind;
    Instant raisedAt;
    QString headline;
    /// What happened, and what to do.
    QString explanation;
    bool isOpen = true;
    bool canRetry = false;
    /// Not a rejected entry that holds money.
    bool canDismiss = false;
    /// All that is known of it, with a rejected entry whole.
    QJsonObject exported;
    /// The number of the sale that it is about, if this till holds that.
    QString receipt;
    /// The product that it asks to have counted.
    QString productId;
};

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
