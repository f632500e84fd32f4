#include "models/schema/ShopTables.h"

#include "models/retail/Money.h"

namespace evertill {

std::vector<Table> counterTables()
{
    const Column name = Column{"name"}.required();
    const Column place = Column{"position", Type::Integer}.mergedBy(MergePolicy::Latest);
    std::vector<Table> tables{
        // `choices` are [{"name", "price"}]. With no `most`, any number may be chosen.
        {.name = "modifier_sets",
         .columns = {name, place, {"required", Type::Boolean}, {"most", Type::Integer}, {"choices", Type::Json}}},
        // A deposit or a levy, for each piece of the products that name it. With no `tax_ids` it bears no tax.
        {.name = "levies",
         .columns = {name,
                     place,
                     decimal("price", UnitPrice::scale),
                     {.name = "tax_ids", .type = Type::Json, .references = "taxes"}}},
        // With no `price`, it costs as much as so many single ones.
        {.name = "packs",
         .columns = {Column{"code"}.required(), reference("product_id", "products"), decimal("qty", Quantity::scale),
                     decimal("price", UnitPrice::scale)},
         .indexes = {{"code"}, {"product_id"}}},
        // With no `price`, the cashier is asked.
        {.name = "payout_kinds", .columns = {name, place, decimal("price", UnitPrice::scale)}},
        // `off` is "10%" or "1.00".
        {.name = "saved_discounts", .columns = {name, place, {"off"}}},
        {.name = "reasons", .columns = {name, place, {"for_refunds", Type::Boolean}, {"for_voids", Type::Boolean}}},
        // The named tender pays only for those categories.
        {.name = "tender_limits",
         .columns = {name, {.name = "category_ids", .type = Type::Json, .references = "categories"}}},
        {.name = "key_pages", .columns = {name, place}},
        // `colour` counts from 1.
        {.name = "quick_keys",
         .columns = {reference("page_id", "key_pages").required(), reference("product_id", "products").required(),
                     place, Column{"colour", Type::Integer}.mergedBy(MergePolicy::Latest)},
         .indexes = {{"page_id", "position"}}},
    };
    for (Table &table : tables) {
        table.writer = Role::Manager;
        table.hasNaturalIds = true;
        table.rebuilding.entryKind = "catalogue";
    }
    return tables;
}

} // namespace evertill
