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
                     Column{"customer_group"},
                     // The number on a loyalty card. It finds them, and is no secret.
                     Column{"member_card"}.sparse().searchable(),
                     // The most that they may owe. Null is none.
                     decimal("credit_limit", amountScale).sparse().writtenBy(Role::Manager)},
         .indexes = {{"name"}, {"email"}, {"member_card"}, {"credit_limit"}},
         .admitFromKey = admitCustomer,
         .rebuilding = {"customer"}},
        // A customer's details as a sale found them. They are a record, and not a part of that fact, so that they can
        // be erased.
        {.name = "customer_copies",
         .columns = {reference("customer_id", "customers").required(), Column{"name"}.required()},
         .indexes = {{"customer_id"}},
         .rebuilding = {"customer"}},
        // A manager's word on whether two customers are one person. Neither's sales or balances move, so what an
        // offline till adds to either still counts, and no two of these can conflict. See familyOf().
        {.name = "customer_pairs",
         .kind = TableKind::Fact,
         .columns = {reference("customer_id", "customers").required(), reference("other_id", "customers").required(),
                     Column{"are_same", Type::Boolean}.required(), staffColumn(), deviceColumn(),
                     Column{"decided_at", Type::Timestamp}.required()},
         .indexes = {{"customer_id"}, {"other_id"}},
         .writer = Role::Manager,
         .rebuilding = {"customer"}},
    };
}

} // namespace evertill
