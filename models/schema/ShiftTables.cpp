#include "models/schema/ShopTables.h"

#include "models/retail/Money.h"

namespace evertill {

std::vector<Table> shiftTables()
{
    const Column shiftId = reference("shift_id", "shifts").required().keeper();
    return {
        // `number` counts the shifts of one till.
        storeFacts("shifts", "business_day", Holds::Money,
                   {deviceColumn(),
                    staffColumn(),
                    Column{"opened_at", Type::Timestamp}.required(),
                    businessDayColumn(),
                    amountColumn("opening_float"),
                    {"till"},
                    {"number", Type::Integer}},
                   {{"opened_at"}}),
        // The amount is negative for cash paid out.
        withClearance(storeFacts("cash_movements", "business_day", Holds::Money,
                                 {shiftId, staffColumn(), Column{"moved_at", Type::Timestamp}.required(),
                                  businessDayColumn(), amountColumn("amount"), Column{"reason"}.required()},
                                 {{"shift_id"}, {"business_day"}})),
        storeFacts("shift_closes", "closed_at", Holds::Money,
                   {shiftId,
                    staffColumn(),
                    Column{"closed_at", Type::Timestamp}.required(),
                    amountColumn("expected"),
                    amountColumn("counted"),
                    // If it was counted by notes and coins: {"<value>": how many}.
                    Column{"pieces", Type::Json},
                    // The part of `expected` that came from `tender_changes`.
                    decimal("changed_cash", amountScale),
                    // The count's business day, which the journal books a difference on. Release 0.1.0 set none.
                    {"closed_on", Type::Day}},
                   {{"shift_id"}}),
        // A manager's word on what the drawer really held. The latest stands, and the close stays as it was.
        writtenBy(Role::Manager, storeFacts("count_corrections", "corrected_at", Holds::Money,
                                            {shiftId, staffColumn(), Column{"corrected_at", Type::Timestamp}.required(),
                                             amountColumn("counted"), Column{"reason"}.required()},
                                            {{"shift_id"}})),
        // What a card terminal did that no sale shows. See TerminalEvents.h.
        storeFacts("terminal_events", "business_day", Holds::Money,
                   {deviceColumn(), staffColumn(), Column{"till"}.required(), reference("shift_id", "shifts"),
                    Column{"happened_at", Type::Timestamp}.required(), businessDayColumn(), Column{"kind"}.required(),
                    Column{"job_id", Type::Id}, decimal("amount", amountScale), Column{"details", Type::Json}},
                   {{"shift_id"}, {"job_id"}}),
        // The id is a business day. `problem` is unset if the server had exactly this till's sales of it.
        {.name = "day_checks",
         .scope = Scope::Device,
         .columns = {Column{"checked_at", Type::Timestamp}.required(),
                     Column{"count", Type::Integer}.required(),
                     amountColumn("total"),
                     {"problem", Type::LongText}}},
    };
}

} // namespace evertill
