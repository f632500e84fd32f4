#include "models/retail/Money.h"
#include "models/schema/KeyRules.h"
#include "models/schema/ProductFields.h"
#include "models/schema/ShopTables.h"
#include "models/schema/ShopWatches.h"

namespace evertill {

std::vector<Table> catalogueTables()
{
    std::vector<Table> tables{
        {.name = "taxes",
         .columns = {Column{"name"}.required(), decimal("rate", Percent::scale).required()},
         .hasNaturalIds = true,
         .admitFromKey = admitTax},
        {.name = "categories",
         .columns = {Column{"name"}.required(),
                     positionColumn().mergedBy(MergePolicy::Latest),
                     // For its products that have none of their own.
                     {"min_age", Type::Integer},
                     // Its goods go on a ticket, for whoever makes them.
                     Column{"ticket", Type::Boolean}.mergedBy(MergePolicy::Latest)},
         .hasNaturalIds = true,
         .admitFromKey = admitCategory},
        {.name = "suppliers",
         .columns = {Column{"name"}.required(),
                     {"email"},
                     {"phone"},
                     Column{"note", Type::LongText}.mergedBy(MergePolicy::Text)},
         .indexes = {{"name"}},
         .hasNaturalIds = true,
         .admitFromKey = admitNamed},
        {.name = "products",
         .columns =
             {Column{"sku"}.required().searchable().unique(),
              Column{"name"}.required().searchable(),
              Column{"description", Type::LongText}.mergedBy(MergePolicy::Text),
              // Null: asked for at the till.
              decimal("price", UnitPrice::scale),
              decimal("cost", UnitPrice::scale),
              {"unit"},
              reference("category_id", "categories").mergedBy(MergePolicy::Latest),
              {.name = "tax_ids", .type = Type::Json, .references = "taxes"},
              // Whether the level means anything yet. Movements are kept either way.
              Column{"tracks_stock", Type::Boolean}.mergedBy(MergePolicy::Latest),
              // On a deleted product that turned out to be another: that one, which gets its stock.
              reference("merged_into", "products").sparse(),
              reference("supplier_id", "suppliers").sparse().mergedBy(MergePolicy::Latest),
              Column{"photo", Type::File}.mergedBy(MergePolicy::Latest),
              // Its place among the favourites, if it is one.
              Column{"favourite", Type::Integer}.sparse().mergedBy(MergePolicy::Latest),
              // Variants are products that share a `family`: "T-shirt". Each has its `variant`, "Blue", and its place.
              Column{"family"}.sparse(),
              {"variant"},
              Column{"position", Type::Integer}.mergedBy(MergePolicy::Latest),
              {.name = "modifier_set_ids", .type = Type::Json, .references = "modifier_sets"},
              {.name = "levy_ids", .type = Type::Json, .references = "levies"}},
         .indexes = {{"sku"},
                     {"name"},
                     {"category_id", "name"},
                     {"merged_into"},
                     {"family", "position"},
                     {"favourite"},
                     {"supplier_id"},
                     {"brand"}},
         .serverIndexes = QList<QStringList>{{"sku"}, {"merged_into"}},
         .successor = "merged_into",
         .watches = {mergedStockWatch("merged_into", "merged_into")},
         .admitFromKey = admitProduct},
        {.name = "barcodes",
         .columns = {reference("product_id", "products").required().owner(),
                     Column{"code"}.required().unique().searchableByEnd()},
         .indexes = {{"code"}, {"product_id"}},
         .admitFromKey = admitBarcode},
        {.name = "stock_level",
         .kind = TableKind::Derived,
         .columns = {reference("product_id", "products").required(), reference("store_id", "stores").required(),
                     decimal("qty", Quantity::scale).required()},
         .derivation = {"stock_movements", "qty_delta", {"product_id", "store_id"}, "qty"},
         .keyScope = "stock"},
        // What a product's cost was until then, for the stock's value on an earlier day.
        {.name = "cost_changes",
         .kind = TableKind::Fact,
         .columns = {reference("product_id", "products").required(), decimal("was", UnitPrice::scale),
                     decimal("cost", UnitPrice::scale), Column{"changed_at", Type::Timestamp}.required()},
         .indexes = {{"product_id", "changed_at"}}},
    };
    Table &products = *std::ranges::find(tables, "products", &Table::name);
    for (const PlainField &field : plainProductFields())
        products.columns.push_back(field.column);
    for (Table &table : tables) {
        table.writer = Role::Manager;
        table.rebuilding.entryKind = "catalogue";
    }
    return tables;
}

} // namespace evertill
