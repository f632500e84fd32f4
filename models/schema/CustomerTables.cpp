#include "models/schema/KeyRules.h"
#include "models/schema/ShopTables.h"
#include "models/schema/ShopWatches.h"

namespace evertill {

namespace {

/// One till can erase a customer while another makes them one with a second. The second is then erased too.
Watch erasedDoubleWatch(const QString &column)
{
    return {column, "erasures",
            QString(R"(
        SELECT DISTINCT ON (side.other) json_build_object('subject_id', side.other, 'staff_id', erased.staff_id, 'erased_at', %1)
        FROM customer_pairs pair, erasures erased,
             LATERAL (VALUES (pair.customer_id, pair.other_id), (pair.other_id, pair.customer_id)) side (one, other)
        WHERE pair.tenant_id = $1 AND pair.are_same AND ARRAY[pair.customer_id, pair.other_id] && $2::uuid[]
          AND erased.tenant_id = $1 AND erased.subject_id = side.one
          AND NOT EXISTS (SELECT FROM erasures WHERE tenant_id = $1 AND subject_id = side.other))")
                .arg(instantText("$3::timestamptz"))};
}

} // namespace

std::vector<Table> customerTables()
{
    return {
        // Kept for ever. `subject_id` is a customer's.
        {.name = "erasures",
         .kind = TableKind::Fact,
         .columns = {Column{"subject_id", Type::Id}.required(), staffColumn(),
                     Column{"erased_at", Type::Timestamp}.required()},
         .indexes = {{"subject_id"}},
         .watches = {erasedDoubleWatch("subject_id")},
         .writer = Role::Manager,
         .rebuilding = {"customer"}},
        {.name = "customers",
         .columns = {Column{"name"}.required().searchable(), Column{"email"}.searchable(), Column{"phone"}.searchable(),
                     Column{"note", Type::LongText}.mergedBy(MergePolicy::Text),
                     Column{"company"}.sparse().searchable(), Column{"address"}, Column{"postcode"}.searchable(),
                     Column{"city"}.searchable(),
                     // Two capitals, of ISO 3166.
                     Column{"country"}, Column{"tax_number"}.searchable(),
                     // Prices and promotions can be for its members alone.
                     Column{"customer_group"},
                     // The number on a loyalty card. It finds them, and is no secret.
                     Column{"member_card"}.sparse().searchable(),
                     // The most that they may owe. Null is none.
                     decimal("credit_limit", amountScale).sparse().writtenBy(Role::Manager)},
         .indexes = {{"name"}, {"email"}, {"member_card"}, {"credit_limit"}, {"company"}},
         .erasedWith = "id",
         .admitFromKey = admitCustomer,
         .rebuilding = {"customer"}},
        // A customer's details as a sale found them. They are a record, and not a part of that fact, so that they can
        // be erased.
        {.name = "customer_copies",
         .columns = {reference("customer_id", "customers").required(), Column{"name"}.required()},
         .indexes = {{"customer_id"}},
         .erasedWith = "customer_id",
         .rebuilding = {"customer"}},
        // A manager's word on whether two customers are one person. Neither's sales or balances move, so what an
        // offline till adds to either still counts, and no two of these can conflict. See familyOf().
        {.name = "customer_pairs",
         .kind = TableKind::Fact,
         .columns = {reference("customer_id", "customers").required(), reference("other_id", "customers").required(),
                     Column{"are_same", Type::Boolean}.required(), staffColumn(), deviceColumn(),
                     Column{"decided_at", Type::Timestamp}.required()},
         .indexes = {{"customer_id"}, {"other_id"}},
         .watches = {erasedDoubleWatch("customer_id")},
         .writer = Role::Manager,
         .rebuilding = {"customer"}},
    };
}

} // namespace evertill
