#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/shop/staff/Clearance.h"

namespace evertill {

namespace {

void printAllowance(const Invocation &call, Role role, Deed deed, const Permissions &permissions)
{
    const QString allowance = permissions.of(role, deed).toString(permissions.currency());
    call.terminal.result({{"role", roleName(role)}, {"deed", deedName(deed)}, {"allowance", allowance}},
                         roleName(role).leftJustified(9) + deedName(deed).leftJustified(24) + allowance);
}

ExitStatus permissionsCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const Permissions permissions = must(till.replica().read(permissionsInForce));
    for (const Role role : {Role::Cashier, Role::Manager}) {
        for (const Deed deed : allDeeds()) {
            if (Permissions::canBeSet(role, deed))
                printAllowance(call, role, deed, permissions);
        }
    }
    return Done;
}

ExitStatus setPermissionCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff owner = till.signInUser();
    const Role role = parseRole(call.arguments.at(0));
    const Deed deed = must(parseDeed(call.arguments.at(1)));
    const Allowance allowance = must(Allowance::parse(call.arguments.at(2), deed, till.shop().rules.currency));
    must(changePermissions(till.replica(), owner, {{role, deed, allowance}}));
    printAllowance(call, role, deed, must(till.replica().read(permissionsInForce)));
    return Done;
}

} // namespace

QList<Command> permissionCommands()
{
    QStringList deeds;
    for (const Deed deed : allDeeds())
        deeds << deedName(deed);
    return {
        {"permissions",
         {},
         QObject::tr("List what cashiers and managers may do without an approval."),
         {},
         permissionsCommand},
        {"permission set",
         {"ROLE", "DEED", "ALLOWANCE"},
         QObject::tr(
             "Set how far a cashier or a manager may go alone.\nThe allowance is allowed, approval, or a limit such as 20.00 or 10%. The deeds are %1.")
             .arg(deeds.join(", ")),
         {},
         setPermissionCommand}};
}

} // namespace evertill
