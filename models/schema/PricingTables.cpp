#include "models/schema/ShopTables.h"

#include "models/retail/Money.h"
#include "models/schema/KeyRules.h"

namespace evertill {

std::vector<Table> pricingTables()
{
    // See PriceTerms. What is null does not narrow it.
    const std::vector<Column> terms{
        reference("product_id", "products").required(), reference("for_store_id", "stores"),  {"customer_group"},
        decimal("from_qty", Quantity::scale),           Column{"starts", Type::Day}.sparse(), {"ends", Type::Day}};
    const auto withTerms = [&](const std::vector<Column> &more) {
        std::vector<Column> columns = terms;
        columns.insert(columns.end(), more.begin(), more.end());
        return columns;
    };
    std::vector<Table> tables{
        // The id is made from the terms, so two managers who set the same price edit one record.
        {.name = "prices",
         .columns = withTerms({decimal("price", UnitPrice::scale).required()}),
         .indexes = {{"product_id"}},
         .hasNaturalIds = true,
         .admitFromKey = admitPrice},
        // With no `price`, one was taken away. `was` is what it replaced; if `is_new`, that had other terms.
        {.name = "price_changes",
         .kind = TableKind::Fact,
         .columns = withTerms({decimal("price", UnitPrice::scale), decimal("was", UnitPrice::scale),
                               Column{"is_new", Type::Boolean}, staffColumn(),
                               Column{"changed_at", Type::Timestamp}.required(),
                               // The changes that were made together share an id, and so do those that undo them.
                               Column{"batch_id", Type::Id}.sparse(), Column{"undoes_id", Type::Id}.sparse()}),
         .indexes = {{"product_id"}, {"batch_id", "changed_at"}, {"undoes_id"}},
         .serverIndexes = QList<QStringList>{}},
        // See Promotion.
        {.name = "promotions",
         .columns = {Column{"name"}.required(),
                     Column{"kind"}.required(),
                     {"groups", Type::Json},
                     decimal("price", amountScale),
                     {"off"},
                     {"cheapest", Type::Integer},
                     decimal("min_total", amountScale),
                     {"code"},
                     {"times_limit", Type::Integer},
                     {"customer_group"},
                     {"starts", Type::Day},
                     {"ends", Type::Day},
                     {"days", Type::Json},
                     {"hours"},
                     {.name = "store_ids", .type = Type::Json, .references = "stores"},
                     Column{"paused", Type::Boolean}.mergedBy(MergePolicy::Latest)},
         .admitFromKey = admitPromotion},
    };
    for (Table &table : tables) {
        table.writer = Role::Manager;
        table.rebuilding.entryKind = "catalogue";
    }
    return tables;
}

Schedule priceSchedule()
{
    return {
        .table = "prices",
        .referenceColumn = "product_id",
        .valueColumn = "price",
        .isSoon = "for_store_id IS NULL AND customer_group IS NULL AND from_qty IS NULL AND ends IS NULL"
                  " AND (starts > CAST(CAST($1 AS timestamptz) + interval '1 day' AS date)) IS NOT TRUE",
        .isDue =
            "(starts > (SELECT min(CAST(CAST($1 AS timestamptz) AT TIME ZONE coalesce(r.timezone, s.timezone) AS date))"
            " FROM stores r JOIN shops s USING (tenant_id) WHERE tenant_id = $2)) IS NOT TRUE",
        .order = "starts NULLS FIRST, id"};
}

} // namespace evertill
