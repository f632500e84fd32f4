#include "models/shop/staff/Clearance.h"

#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

/// Completes "Only a manager can".
QString approvingInWords(Deed deed)
{
    return QStringList{QObject::tr("approve a discount"),
                       QObject::tr("approve a change of price"),
                       QObject::tr("approve part of something that is sold by the piece"),
                       QObject::tr("approve a refund"),
                       QObject::tr("approve a return without a receipt"),
                       QObject::tr("approve a void"),
                       QObject::tr("approve cash paid out"),
                       QObject::tr("approve cash paid in"),
                       QObject::tr("approve opening the drawer with no sale"),
                       QObject::tr("change products"),
                       QObject::tr("approve finding or refunding another store's receipt")}
        .at(int(deed));
}

} // namespace

Permissions permissionsIn(Transaction &transaction, const QString &permissionSetId)
{
    const std::optional<Row> set = transaction.rows.find(u"permission_sets", permissionSetId);
    return set ? Permissions::fromJson(set->value(u"rules").toObject()) : Permissions();
}

Permissions permissionsInForce(Transaction &transaction)
{
    return permissionsIn(transaction, ShopProfile::read(transaction).permissionSetId);
}

Row Clearance::columns() const
{
    Row row;
    setField(row, "approved_by", approver ? approver->id : QJsonValue());
    setField(row, "permission_set_id", textOrNull(permissionSetId));
    return row;
}

Clearance clearDemands(Transaction &transaction, const Staff &staff, const Approver &approver,
                       const QList<Demand> &demands, const QString &permissionSetId)
{
    staff.mustBeAbleToTrade(transaction);
    if (demands.isEmpty())
        return {};
    const Permissions permissions = permissionsIn(transaction, permissionSetId);
    const QString usedSetId = transaction.rows.find(u"permission_sets", permissionSetId) ? permissionSetId : QString();
    const Role role = roleNow(transaction, staff.id);
    const std::optional<Deed> unmet = permissions.firstUnmet(demands, role);
    if (!unmet)
        return {std::nullopt, usedSetId};
    const Role approving = approver ? roleNow(transaction, approver->id) : Role::Nobody;
    if (!permissions.firstUnmet(demands, role, approving))
        return {approver, usedSetId};

    const std::optional<Deed> beyondManagers = permissions.firstUnmet(demands, role, Role::Manager);
    if (permissions.firstUnmet(demands, role, Role::Owner))
        refuse(ErrorCode::PasswordNeeded,
               QObject::tr("A PIN is not enough to %1. Sign in with your password.").arg(approvingInWords(*unmet)));
    const QString message =
        approver && approving == Role::Nobody
            ? QObject::tr("%1 no longer has access to this shop. Ask another manager.").arg(approver->name)
        : beyondManagers ? QObject::tr("Only an owner can %1.").arg(approvingInWords(*beyondManagers))
                         : QObject::tr("Only a manager can %1.").arg(approvingInWords(*unmet));
    throw Refusal(
        {.code = ErrorCode::Denied, .message = message, .approver = beyondManagers ? Role::Owner : Role::Manager});
}

Row permissionSetRow(const Permissions &permissions, Instant now)
{
    return {{"made_at", formatInstant(now)}, {"rules", permissions.toJson()}};
}

Result<> changePermissions(Replica &replica, const Staff &owner, const QList<PermissionEdit> &edits)
{
    return replica.write([&](Transaction &transaction) {
        owner.mustBe(Role::Owner, transaction, QObject::tr("change the permissions"));
        const ShopProfile shop = ShopProfile::read(transaction);
        Permissions permissions = permissionsIn(transaction, shop.permissionSetId);
        bool differs = false;
        for (const PermissionEdit &edit : edits) {
            differs = differs || permissions.of(edit.role, edit.deed) != edit.allowance;
            permissions.set(edit.role, edit.deed, edit.allowance, shop.rules.currency);
        }
        if (!differs)
            return;
        EntryWriter::record(transaction, owner.id, "setup", [&](EntryWriter &entry) {
            const QString id =
                entry.insert(u"permission_sets", permissionSetRow(permissions, transaction.environment.clock.now()));
            entry.update(u"shops", shop.id, {{"permission_set_id", id}});
        });
    });
}

QString deedInWords(Deed deed)
{
    return QStringList{QObject::tr("Give a discount"),
                       QObject::tr("Sell at another price"),
                       QObject::tr("Sell part of a piece"),
                       QObject::tr("Refund a receipt"),
                       QObject::tr("Take goods back with no receipt"),
                       QObject::tr("Void an item or a payment"),
                       QObject::tr("Pay cash out"),
                       QObject::tr("Pay cash in"),
                       QObject::tr("Open the drawer with no sale"),
                       QObject::tr("Change a price or add a product at the counter, with no password"),
                       QObject::tr("Find and refund other stores' receipts")}
        .at(int(deed));
}

} // namespace evertill
