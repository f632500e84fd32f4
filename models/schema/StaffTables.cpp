#include "models/retail/Money.h"
#include "models/schema/ShopTables.h"

namespace evertill {

std::vector<Table> permissionTables()
{
    // A set never changes. `rules` are as Permissions::toJson() gives them.
    return {{.name = "permission_sets",
             .kind = TableKind::Fact,
             .columns = {Column{"made_at", Type::Timestamp}.required(), Column{"rules", Type::Json}.required()},
             .writer = Role::Owner,
             .rebuilding = {"setup"}}};
}

std::vector<Table> auditTables()
{
    return {
        // What leaves no other trace; see models/shop/staff/Audit.h. It is kept whoever made it, and may name nobody.
        writtenBy(Role::Nobody, withClearance(storeFacts("audit_events", "business_day", Holds::NoMoney,
                                                         {deviceColumn(),
                                                          reference("shift_id", "shifts").keeper(),
                                                          reference("staff_id", "staff"),
                                                          Column{"happened_at", Type::Timestamp}.required(),
                                                          businessDayColumn(),
                                                          Column{"kind"}.required(),
                                                          decimal("amount", amountScale),
                                                          {"subject"},
                                                          {"till"},
                                                          // Why a void was made.
                                                          {"reason"}},
                                                         {{"shift_id"}, {"business_day"}, {"happened_at"}}))),
        // A manager has looked at that sale or event.
        writtenBy(Role::Manager, storeFacts("audit_reviews", "reviewed_at", Holds::NoMoney,
                                            {Column{"subject_id", Type::Id}.required(), staffColumn(),
                                             Column{"reviewed_at", Type::Timestamp}.required()},
                                            {{"subject_id"}})),
    };
}

} // namespace evertill
