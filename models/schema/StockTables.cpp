#include "models/retail/Money.h"
#include "models/schema/KeyRules.h"
#include "models/schema/ShopTables.h"
#include "models/schema/ShopWatches.h"
#include "sync/protocol/TextRow.h"

namespace evertill {

namespace {

Table movementsTable()
{
    Table table = storeFacts("stock_movements", "moved_at", Holds::NoMoney,
                             {reference("product_id", "products").required(),
                              decimal("qty_delta", Quantity::scale).required(),
                              // See movementInWords().
                              Column{"reason"}.required(),
                              reference("sale_id", "sales"),
                              Column{"moved_at", Type::Timestamp}.required(),
                              // The level that it was meant to reach, where someone stated one.
                              decimal("counted", Quantity::scale).sparse(),
                              // The same moment by the server's clock, as well as the till knew that. See countWatch().
                              {"effective_at", Type::Timestamp},
                              reference("staff_id", "staff"),
                              {"note"},
                              // Set only if a clock has been wrong: the span of the `effective_at` of what its till
                              // had seen already, and is dated later. See withSeenSpan().
                              {"seen_from", Type::Timestamp},
                              Column{"seen_until", Type::Timestamp}.sparse()},
                             {{"product_id", "effective_at"}},
                             {countWatch(), mergedStockWatch("product_id", "id"), negativeStockWatch()});
    table.serverIndexes =
        table.indexes
        + QList<QStringList>{{"effective_at", "counted"}, {"product_id", "counted"}, {"product_id", "seen_until"}};
    table.admitFromKey = admitMovement;
    table.isOfWatch = isCorrection;
    table.needsManager = [](const TextRow &movement) { return !movement.has(u"sale_id"); };
    table.partOf = "sale_id";
    return table;
}

/// A count of a whole store, or of one category, to which any of its tills adds. See Stocktake.
std::vector<Table> stocktakeTables()
{
    const Column stocktakeId = reference("stocktake_id", "stocktakes").required();
    const Column productId = reference("product_id", "products").required();
    std::vector<Table> tables{
        storeFacts(
            "stocktakes", {}, Holds::NoMoney,
            {staffColumn(), Column{"started_at", Type::Timestamp}.required(), reference("category_id", "categories")},
            {{"started_at"}}),
        // `level` is what its till had at that moment. One that `replaces` takes the place of those before it.
        storeFacts("stocktake_counts", "moved_at", Holds::NoMoney,
                   {stocktakeId, productId, staffColumn(), Column{"till"}.required(),
                    decimal("qty", Quantity::scale).required(), decimal("level", Quantity::scale).required(),
                    Column{"moved_at", Type::Timestamp}.required(), Column{"effective_at", Type::Timestamp},
                    Column{"seen_from", Type::Timestamp}, Column{"seen_until", Type::Timestamp},
                    Column{"replaces", Type::Boolean}},
                   {{"stocktake_id", "product_id"}}),
        // Its paper. The lines are the products that differed; or, with no `counted`, were left as they stood.
        storeFacts("stocktake_lines", {}, Holds::NoMoney,
                   {reference("close_id", "stocktake_closes").required(), productId, Column{"sku"},
                    Column{"name"}.required(), decimal("expected", Quantity::scale).required(),
                    decimal("counted", Quantity::scale), decimal("unit_cost", UnitPrice::scale), Column{"tills"}},
                   {{"close_id"}}),
        storeFacts("stocktake_closes", {}, Holds::NoMoney,
                   {stocktakeId, staffColumn(), Column{"closed_at", Type::Timestamp}.required(),
                    Column{"abandoned", Type::Boolean}, Column{"counted", Type::Integer}.required(),
                    Column{"not_counted", Type::Integer}.required(), amountColumn("variance")},
                   {{"stocktake_id"}})};
    for (Table &table : tables)
        table.writer = Role::Manager;
    return tables;
}

} // namespace

/// The papers behind the movements come first. Their `lines` are [{"product_id", "name", "qty", "cost"}].
std::vector<Table> stockTables()
{
    const Column lines = Column{"lines", Type::Json}.required();
    const Column arrivedAt = Column{"arrived_at", Type::Timestamp}.required();
    std::vector<Table> tables{
        writtenBy(Role::Manager, storeFacts("deliveries", "arrived_at", Holds::NoMoney,
                                            {staffColumn(),
                                             arrivedAt,
                                             reference("supplier_id", "suppliers"),
                                             {"note"},
                                             lines,
                                             {"attachment", Type::File},
                                             {"attachment_name"},
                                             reference("order_id", "purchase_orders")},
                                            {{"arrived_at"}})),
        writtenBy(Role::Manager, storeFacts("supplier_returns", "sent_at", Holds::NoMoney,
                                            {staffColumn(),
                                             Column{"sent_at", Type::Timestamp}.required(),
                                             reference("supplier_id", "suppliers").required(),
                                             {"note"},
                                             lines},
                                            {{"sent_at"}})),
        // Every store reads these two, since each half is written by another.
        {.name = "transfers",
         .kind = TableKind::Fact,
         .columns = {staffColumn(),
                     Column{"sent_at", Type::Timestamp}.required(),
                     reference("from_store_id", "stores").required(),
                     reference("to_store_id", "stores").required(),
                     {"note"},
                     lines},
         .indexes = {{"sent_at"}},
         .writer = Role::Manager,
         .ownStore = "from_store_id"},
        {.name = "transfer_arrivals",
         .kind = TableKind::Fact,
         .columns = {staffColumn(),
                     arrivedAt,
                     {"effective_at", Type::Timestamp},
                     reference("transfer_id", "transfers").required(),
                     reference("at_store_id", "stores").required(),
                     lines},
         .indexes = {{"transfer_id"}},
         .watches = {doubleArrivalWatch()},
         .writer = Role::Manager,
         .ownStore = "at_store_id"},
        movementsTable(),
        // The stock work in hand; see StockJob. The id of a job is its kind, and that of a line "<kind>/<product>".
        {.name = "stock_jobs", .scope = Scope::Device, .columns = {Column{"details", Type::Json}.required()}},
        {.name = "stock_job_lines",
         .scope = Scope::Device,
         .columns = {Column{"job"}.required(),
                     reference("product_id", "products").required(),
                     positionColumn(),
                     decimal("qty", Quantity::scale).required(),
                     decimal("cost", UnitPrice::scale),
                     // As of when its quantity was last given.
                     decimal("level", Quantity::scale).required(),
                     Column{"noted_at", Type::Timestamp}.required(),
                     {"effective_at", Type::Timestamp},
                     // See countMoment().
                     {"noted_after"},
                     // What an order or a transfer said would come, and whether `qty` is still only that.
                     decimal("expected", Quantity::scale),
                     {"presumed", Type::Boolean}},
         .indexes = {{"job", "position"}}},
    };
    std::ranges::move(stocktakeTables(), std::back_inserter(tables));
    return tables;
}

} // namespace evertill
