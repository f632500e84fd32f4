#include "models/schema/KeyRules.h"
#include "models/schema/ShopTables.h"

namespace evertill {

std::vector<Table> customerTables()
{
    return {
        {.name = "customers",
         .columns = {Column{"name"}.required().searchable(), Column{"email"}.searchable(), Column{"phone"}.searchable(),
                     Column{"note", Type::LongText}.mergedBy(MergePolicy::Text), Column{"company"}.searchable(),
                     Column{"address"}, Column{"postcode"}.searchable(), Column{"city"}.searchable(),
                     // Two capitals, of ISO 3166.
                     Column{"country"}, Column{"tax_number"}.searchable(),
                     // Prices and promotions can be for its members alone.
                     Column{"customer_group"}},
         .indexes = {{"name"}, {"email"}},
         .admitFromKey = admitCustomer,
         .rebuilding = {"customer"}},
        // A customer's details as a sale found them. They are a record, and not a part of that fact, so that they can
        // be erased.
        {.name = "customer_copies",
         .columns = {reference("customer_id", "customers").required(), Column{"name"}.required()},
         .indexes = {{"customer_id"}},
         .rebuilding = {"customer"}},
    };
}

} // namespace evertill
