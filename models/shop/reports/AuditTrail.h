#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// A sale or an event of this store that a manager should look over.
struct AuditItem
{
    QString id;
    /// Of auditKinds(). A sale may be of several.
    QStringList kinds;
    Instant at;
    QString headline;
    /// One sentence a line.
    QString details;
    QString staff;
    QString approver;
    QString till;
    QString receipt;
    std::optional<Money> amount;
    /// Empty until it has been reviewed.
    QString reviewer;
    Instant reviewedAt;
    /// For a sale with discounts or changes of price: what those came to. `amount` is the sale's total.
    std::optional<Money> givenAway;

    bool operator==(const AuditItem &) const = default;
};

/// What is empty narrows nothing.
struct AuditFilter
{
    QString kind;
    /// Who did it, or approved it.
    QString staffId;
    /// A business day.
    QString since;
    bool includesReviewed = false;
};

/// "offline", "override", "void", "refund", "no_sale", "sign_in" and "cash".
QStringList auditKinds();

/// Newest first. For managers and bookkeepers.
QList<AuditItem> readAuditTrail(Transaction &transaction, const Staff &reader, const AuditFilter &filter,
                                qsizetype count);
Result<> markReviewed(Replica &replica, const Staff &staff, const QStringList &ids);

bool isReviewed(Transaction &transaction, const QString &id);
/// For any fact, once. The caller has checked who `staff` is.
void noteReviewed(Transaction &transaction, const Staff &staff, const QString &id);

} // namespace evertill
