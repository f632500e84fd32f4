#pragma once

#include "models/retail/Permissions.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

// Holds what people do to the owner's permissions.

/// The defaults for no id, and for a set that has not reached this till.
Permissions permissionsIn(Transaction &transaction, const QString &permissionSetId);
Permissions permissionsInForce(Transaction &transaction);

/// On whose word something was done.
struct Clearance
{
    /// Unset if it needed none.
    Approver approver;
    /// Empty if it asked for no permission.
    QString permissionSetId;

    /// Of the fact that records it.
    Row columns() const;
};

/// Refuses with Denied unless `staff` or `approver` may do each of those things. The Error then says whose approval
/// would do.
Clearance clearDemands(Transaction &transaction, const Staff &staff, const Approver &approver,
                       const QList<Demand> &demands, const QString &permissionSetId);

struct PermissionEdit
{
    Role role = Role::Nobody;
    Deed deed = Deed::Discount;
    Allowance allowance;
};

/// For an owner. Makes a new set, unless it would be the same, and puts that in force.
Result<> changePermissions(Replica &replica, const Staff &owner, const QList<PermissionEdit> &edits);
/// The row of a new set.
Row permissionSetRow(const Permissions &permissions, Instant now);

/// "Refund with a receipt"
QString deedInWords(Deed deed);

} // namespace evertill
