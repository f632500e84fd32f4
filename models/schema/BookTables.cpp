#include "models/schema/ShopTables.h"

#include "models/schema/ShopWatches.h"

namespace evertill {

std::vector<Table> bookTables()
{
    return {
        // The shop's account numbers, and what DATEV asks for. See Accounts. The id is made from the name.
        {.name = "book_settings",
         .columns = {Column{"name"}.required(), Column{"value"}.mergedBy(MergePolicy::Latest)},
         .hasNaturalIds = true,
         .writer = Role::Manager,
         .rebuilding = {"catalogue"}},
        // See Invoice. Every till keeps them all for ever. `number` is `series`, which is the till's code, and
        // `serial`.
        {.name = "invoices",
         .kind = TableKind::Fact,
         .columns = {Column{"number"}.required(), Column{"series"}.required(),
                     Column{"serial", Type::Integer}.required(), reference("sale_id", "sales").required(),
                     Column{"receipt"}.required(), reference("customer_id", "customers").required(),
                     reference("at_store_id", "stores").required(), staffColumn(), deviceColumn(),
                     Column{"issued_at", Type::Timestamp}.required(), Column{"issued_on", Type::Day}.required(),
                     // Below zero for a credit note.
                     amountColumn("total"), Column{"details", Type::Json}.required()},
         .indexes = {{"sale_id"}, {"series", "serial"}, {"customer_id"}, {"issued_on"}},
         .watches = {invoicedTwiceWatch()},
         .holdsMoney = true,
         .ownStore = "at_store_id",
         .keyScope = "customers",
         .rebuilding = {"invoice"}},
    };
}

} // namespace evertill
