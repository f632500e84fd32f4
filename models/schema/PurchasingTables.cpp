#include "models/schema/ShopTables.h"

#include "models/retail/Money.h"

namespace evertill {

/// Every store reads these, since one desk may order for all.
std::vector<Table> purchasingTables()
{
    const Column orderId = reference("order_id", "purchase_orders").required();
    const Column forStore = reference("for_store_id", "stores").required();
    std::vector<Table> tables{
        // One store's, in the place of the product's own `reorder_level`. The id is made from the two.
        {.name = "reorder_levels",
         .columns = {reference("product_id", "products").required(), forStore,
                     decimal("level", Quantity::scale).mergedBy(MergePolicy::Latest),
                     // What an order should bring the stock up to.
                     decimal("target", Quantity::scale).mergedBy(MergePolicy::Latest)},
         .indexes = {{"product_id"}},
         .hasNaturalIds = true},
        // See PurchaseOrder. `lines` are [{"product_id", "sku", "name", "supplier_code", "case_size", "qty", "cost"}].
        {.name = "purchase_orders",
         .kind = TableKind::Fact,
         .columns = {Column{"number"}.required(), staffColumn(), Column{"ordered_at", Type::Timestamp}.required(),
                     reference("supplier_id", "suppliers").required(), forStore, Column{"note"},
                     Column{"lines", Type::Json}.required()},
         .indexes = {{"ordered_at"}}},
        // What one delivery brought of an order: [{"product_id", "name", "qty", "cost"}].
        {.name = "order_arrivals",
         .kind = TableKind::Fact,
         .columns = {orderId, staffColumn(), Column{"arrived_at", Type::Timestamp}.required(),
                     reference("at_store_id", "stores").required(), Column{"lines", Type::Json}.required()},
         .indexes = {{"order_id"}},
         .ownStore = "at_store_id"},
        // Nothing more of it is expected.
        {.name = "order_closes",
         .kind = TableKind::Fact,
         .columns = {orderId, staffColumn(), Column{"closed_at", Type::Timestamp}.required()},
         .indexes = {{"order_id"}}},
    };
    for (Table &table : tables) {
        table.writer = Role::Manager;
        table.rebuilding.entryKind = "catalogue";
    }
    return tables;
}

} // namespace evertill
