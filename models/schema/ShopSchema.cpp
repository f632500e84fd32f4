#include "models/schema/ShopSchema.h"

#include "models/retail/Tender.h"
#include "models/schema/KeyRules.h"
#include "models/schema/ReportQueries.h"
#include "models/schema/ShopWatches.h"
#include "sync/protocol/TextRow.h"

namespace evertill {

namespace {

constexpr int shopSchemaVersion = 6;

using Type = ColumnType;

Column amountColumn(const QString &name)
{
    return decimal(name, amountScale).required();
}

Column positionColumn()
{
    return Column{"position", Type::Integer}.required();
}

/// Each name that either till added is in, and each that either removed is out.
std::optional<QJsonValue> mergeTenders(const FieldClash &clash)
{
    if (clash.column.name != u"tenders")
        return std::nullopt;
    const QStringList base = clash.base.toVariant().toStringList();
    const QStringList server = clash.server.toVariant().toStringList();
    const QStringList device = clash.device.toVariant().toStringList();
    QStringList names;
    for (const QString &name : server + device) {
        if (!names.contains(name, Qt::CaseInsensitive)
            && (!base.contains(name) || (server.contains(name) && device.contains(name))))
            names << name;
    }
    return names.size() <= mostNamedTenders ? std::optional<QJsonValue>(QJsonArray::fromStringList(names))
                                            : std::nullopt;
}

std::vector<Table> organisationTables()
{
    return {
        // One row.
        {.name = "shops",
         .columns = {Column{"name"}.required(),
                     Column{"currency"}.required(),
                     Column{"currency_digits", Type::Integer}.required(),
                     Column{"locale"}.required(),
                     Column{"timezone"}.required(),
                     Column{"prices_include_tax", Type::Boolean}.required(),
                     Column{"tax_rounding"}.required(),
                     amountColumn("cash_rounding"),
                     // For products whose own tax_ids is null.
                     Column{"default_tax_ids", Type::Json}.required(),
                     {"scale_labels"},
                     // The names of the ways to pay beside cash and card.
                     {"tenders", Type::Json},
                     {"tax_number"},
                     Column{"receipt_footer"}.mergedBy(MergePolicy::Latest),
                     // See ShopProfile.
                     {"idle_lock_minutes", Type::Integer},
                     {"pin_offline_hours", Type::Integer},
                     {"long_offline_hours", Type::Integer}},
         .resolver = mergeTenders,
         .writer = Role::Owner,
         .rebuilding = {.entryKind = "setup", .isEssential = true}},
        // A null timezone is the shop's. `day_ends_at` is a time of day, as in "23:55".
        {.name = "stores",
         .columns = {Column{"code"}.required(),
                     {"name"},
                     {"timezone"},
                     {"address"},
                     {"phone"},
                     Column{"day_ends_at"}.mergedBy(MergePolicy::Latest)},
         .writer = Role::Owner},
        {.name = "customers",
         .columns = {Column{"name"}.required().searchable(), Column{"email"}.searchable(), Column{"phone"}.searchable(),
                     Column{"note", Type::LongText}.mergedBy(MergePolicy::Text)},
         .indexes = {{"name"}, {"email"}},
         .admitFromKey = admitNamed,
         .rebuilding = {"customer"}},
    };
}

std::vector<Table> catalogueTables()
{
    std::vector<Table> tables{
        {.name = "taxes",
         .columns = {Column{"name"}.required(), decimal("rate", Percent::scale).required()},
         .hasNaturalIds = true,
         .admitFromKey = admitTax},
        {.name = "categories",
         .columns = {Column{"name"}.required(), positionColumn().mergedBy(MergePolicy::Latest)},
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
              reference("supplier_id", "suppliers").mergedBy(MergePolicy::Latest),
              // It is low on stock at this level and below.
              decimal("reorder_level", Quantity::scale).mergedBy(MergePolicy::Latest),
              Column{"photo", Type::File}.mergedBy(MergePolicy::Latest),
              // Its place among the favourites, if it is one.
              Column{"favourite", Type::Integer}.sparse().mergedBy(MergePolicy::Latest),
              // Variants are products that share a `family`: "T-shirt". Each has its `variant`, "Blue", and its place.
              Column{"family"}.sparse(),
              {"variant"},
              Column{"position", Type::Integer}.mergedBy(MergePolicy::Latest)},
         .indexes =
             {{"sku"}, {"name"}, {"category_id", "name"}, {"merged_into"}, {"family", "position"}, {"favourite"}},
         .serverIndexes = QList<QStringList>{{"sku"}, {"merged_into"}},
         .successor = "merged_into",
         .watches = {mergedStockWatch("merged_into", "merged_into")},
         .admitFromKey = admitProduct},
        {.name = "barcodes",
         .columns = {reference("product_id", "products").required().owner(), Column{"code"}.required().unique()},
         .indexes = {{"code"}, {"product_id"}},
         .admitFromKey = admitBarcode},
        {.name = "stock_level",
         .kind = TableKind::Derived,
         .columns = {reference("product_id", "products").required(), reference("store_id", "stores").required(),
                     decimal("qty", Quantity::scale).required()},
         .derivation = {"stock_movements", "qty_delta", {"product_id", "store_id"}, "qty"}},
    };
    for (Table &table : tables) {
        table.writer = Role::Manager;
        table.rebuilding.entryKind = "catalogue";
    }
    return tables;
}

enum class Holds { Money, NoMoney };

Table storeFacts(const QString &name, const QString &datedBy, Holds holds, std::vector<Column> columns,
                 QList<QStringList> indexes, std::vector<Watch> watches = {})
{
    return {.name = name,
            .kind = TableKind::Fact,
            .scope = Scope::Store,
            .columns = std::move(columns),
            .indexes = std::move(indexes),
            .watches = std::move(watches),
            .datedBy = datedBy,
            .holdsMoney = holds == Holds::Money,
            .rebuilding = {holds == Holds::Money      ? "shift"
                           : name.startsWith("audit") ? "audit"
                                                      : "catalogue"}};
}

Table writtenBy(Role writer, Table table)
{
    table.writer = writer;
    return table;
}

Table approvedWhere(bool (*needsManager)(const TextRow &), Table table)
{
    table.needsManager = needsManager;
    return table;
}

bool givesMoneyAway(const TextRow &sale)
{
    return sale.has(u"refund_of") || sale.has(u"without_receipt") || sale.units(u"discount") != 0
           || sale.text(u"total").starts_with('-');
}

bool departsFromPrice(const TextRow &line)
{
    return line.has(u"list_price") || line.units(u"discount") != 0 || line.text(u"amount").starts_with('-');
}

bool isNotOfSale(const TextRow &movement)
{
    return !movement.has(u"sale_id");
}

Column deviceColumn()
{
    return Column{"device_id", Type::Id}.required();
}

Column staffColumn()
{
    return reference("staff_id", "staff").required();
}

Column businessDayColumn()
{
    return Column{"business_day", Type::Day}.required();
}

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
        storeFacts("cash_movements", "business_day", Holds::Money,
                   {shiftId, staffColumn(), Column{"moved_at", Type::Timestamp}.required(), businessDayColumn(),
                    amountColumn("amount"), Column{"reason"}.required()},
                   {{"shift_id"}, {"business_day"}}),
        storeFacts("shift_closes", "closed_at", Holds::Money,
                   {shiftId, staffColumn(), Column{"closed_at", Type::Timestamp}.required(), amountColumn("expected"),
                    amountColumn("counted")},
                   {{"shift_id"}}),
    };
}

std::vector<Table> auditTables()
{
    return {
        // What leaves no other trace; see models/shop/staff/Audit.h. It is kept whoever made it, and may name nobody.
        writtenBy(Role::Nobody, storeFacts("audit_events", "business_day", Holds::NoMoney,
                                           {deviceColumn(),
                                            reference("shift_id", "shifts").keeper(),
                                            reference("staff_id", "staff"),
                                            Column{"happened_at", Type::Timestamp}.required(),
                                            businessDayColumn(),
                                            Column{"kind"}.required(),
                                            decimal("amount", amountScale),
                                            {"subject"},
                                            {"till"}},
                                           {{"shift_id"}, {"business_day"}, {"happened_at"}})),
        // A manager has looked at that sale or event.
        writtenBy(Role::Manager, storeFacts("audit_reviews", "reviewed_at", Holds::NoMoney,
                                            {Column{"subject_id", Type::Id}.required(), staffColumn(),
                                             Column{"reviewed_at", Type::Timestamp}.required()},
                                            {{"subject_id"}})),
    };
}

Table salesTable()
{
    // A cloned or restored till can repeat a receipt number, so it is never a key.
    Table table = storeFacts(
        "sales", "business_day", Holds::Money,
        {deviceColumn(), reference("shift_id", "shifts").required().keeper(), staffColumn(),
         Column{"receipt"}.required(), businessDayColumn(), Column{"sold_at", Type::Timestamp}.required(),
         Column{"currency"}.required(), Column{"prices_include_tax", Type::Boolean}.required(),
         amountColumn("discount"), amountColumn("net"), amountColumn("tax"), amountColumn("total"),
         amountColumn("rounding"), amountColumn("change"), Column{"created_offline", Type::Boolean}.required(),
         Column{"offline_duration_ms", Type::Integer}.required(),
         // A refund, whose quantities and amounts are negative, has one of these two.
         reference("refund_of", "sales").sparse().keeper(), Column{"without_receipt", Type::Boolean},
         // In the selling half of an exchange: the refund.
         reference("exchange_for", "sales"), reference("customer_id", "customers").sparse(), Column{"note"},
         // The manager who allowed a cashier's refund, discount or change of price.
         reference("approved_by", "staff"),
         // Made or approved with a PIN, after more than a day with no word from the server.
         Column{"pin_overdue", Type::Boolean}},
        {{"receipt"}, {"sold_at"}, {"refund_of"}, {"shift_id"}, {"business_day"}, {"customer_id"}},
        {doubleRefundWatch()});
    table.serverIndexes = {{"refund_of"}, {"business_day"}};
    table.rebuilding = {
        "sale", "(SELECT count(*) = max(position) AND sum(net + tax) = sales.total FROM sale_lines"
                "  WHERE sale_id = sales.id) IS NOT 1"
                " OR (SELECT coalesce(sum(amount), 0) FROM sale_taxes WHERE sale_id = sales.id) <> tax"
                " OR (SELECT coalesce(sum(amount), 0) FROM payments WHERE sale_id = sales.id) <> total + rounding"};
    return table;
}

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
    return approvedWhere(isNotOfSale, table);
}

/// The papers behind stock movements. Their `lines` are [{"product_id", "name", "qty"}].
std::vector<Table> stockTables()
{
    const Column lines = Column{"lines", Type::Json}.required();
    const Column arrivedAt = Column{"arrived_at", Type::Timestamp}.required();
    return {
        writtenBy(Role::Manager, storeFacts("deliveries", "arrived_at", Holds::NoMoney,
                                            {staffColumn(),
                                             arrivedAt,
                                             reference("supplier_id", "suppliers"),
                                             {"note"},
                                             lines,
                                             {"attachment", Type::File},
                                             {"attachment_name"}},
                                            {{"arrived_at"}})),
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
    };
}

/// A sale comes after its parts, so that a till in the middle of a snapshot never shows half of one.
std::vector<Table> tradingTables()
{
    const Column saleId = reference("sale_id", "sales").required();
    std::vector<Table> tables{
        movementsTable(),
        approvedWhere(
            departsFromPrice,
            storeFacts("sale_lines", "sale_id", Holds::Money,
                       {saleId,
                        positionColumn(),
                        reference("product_id", "products"),
                        {"sku"},
                        Column{"name"}.required(),
                        {"unit"},
                        decimal("qty", Quantity::scale).required(),
                        decimal("unit_price", UnitPrice::scale).required(),
                        // The product's price, where the line was sold at another.
                        decimal("list_price", UnitPrice::scale),
                        decimal("unit_cost", UnitPrice::scale),
                        amountColumn("discount"),
                        amountColumn("basket_discount"),
                        amountColumn("amount"),
                        amountColumn("net"),
                        amountColumn("tax"),
                        // The line's share of each of the sale's taxes: {"<position in sale_taxes>": "<amount>"}.
                        {"tax_shares", Type::Json},
                        // In a refund: the position of the line that it returns.
                        {"refunded_position", Type::Integer},
                        {"note"}},
                       {{"sale_id"}})),
        storeFacts("sale_taxes", "sale_id", Holds::Money,
                   {saleId, positionColumn(), reference("tax_id", "taxes").required(), Column{"name"}.required(),
                    decimal("rate", Percent::scale).required(), amountColumn("base"), amountColumn("amount")},
                   {{"sale_id"}}),
        storeFacts("payments", "sale_id", Holds::Money,
                   {saleId, positionColumn(), Column{"method"}.required(), amountColumn("amount"),
                    amountColumn("tendered"), Column{"reference"},
                    // The part that an exchange set against its other half, and that never changed hands.
                    decimal("exchanged", amountScale)},
                   {{"sale_id"}}),
    };
    for (Table &part : tables)
        part.partOf = saleId.name;
    tables.push_back(approvedWhere(givesMoneyAway, salesTable()));
    return tables;
}

std::vector<Table> tillTables()
{
    return {
        {.name = "device_settings", .scope = Scope::Device, .columns = {Column{"value"}.required()}},
        // The id is a business day.
        {.name = "receipt_counters", .scope = Scope::Device, .columns = {Column{"last", Type::Integer}.required()}},
        // The id is a business day. `problem` is unset if the server had exactly this till's sales of it.
        {.name = "day_checks",
         .scope = Scope::Device,
         .columns = {Column{"checked_at", Type::Timestamp}.required(),
                     Column{"count", Type::Integer}.required(),
                     amountColumn("total"),
                     {"problem", Type::LongText}}},
        // The id is that of the sale to come. The open basket is the one that is not parked.
        {.name = "baskets",
         .scope = Scope::Device,
         .columns = {Column{"discount"}.required(), {"details", Type::Json}, {"parked_at", Type::Timestamp}}},
        {.name = "basket_lines",
         .scope = Scope::Device,
         .columns = {Column{"basket_id", Type::Id}.required(), positionColumn(), Column{"line", Type::Json}.required()},
         .indexes = {{"basket_id", "position"}}},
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
                     {"noted_after"}},
         .indexes = {{"job", "position"}}},
        // Until the window has shown it. The id is where the damaged file went.
        {.name = "rebuild_news", .scope = Scope::Device, .columns = {Column{"news", Type::LongText}.required()}},
    };
}

} // namespace

const Schema &shopSchema()
{
    static const Schema schema = [] {
        std::vector<Table> tables;
        for (const auto &group : {organisationTables(), catalogueTables(), shiftTables(), auditTables(), stockTables(),
                                  tradingTables(), tillTables()})
            tables.insert(tables.end(), group.begin(), group.end());
        return Schema(shopSchemaVersion, std::move(tables), reportQueries(SqlDialect::Server));
    }();
    return schema;
}

Change newStoreRecord(const QString &storeId, const QString &storeCode)
{
    return {.table = "stores", .row = {{"id", storeId}, {"code", storeCode}}};
}

} // namespace evertill
