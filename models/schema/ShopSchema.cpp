#include "models/schema/ShopSchema.h"

#include "models/retail/Money.h"

#include <QObject>
#include <QRegularExpression>

namespace evertill {

namespace {

constexpr int shopSchemaVersion = 2;

using Type = ColumnType;

Column amountColumn(const QString &name)
{
    return decimal(name, amountScale).required();
}

Column positionColumn()
{
    return Column{"position", Type::Integer}.required();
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
                     {"receipt_footer"}}},
        // A null timezone is the shop's.
        {.name = "stores", .columns = {Column{"code"}.required(), {"name"}, {"timezone"}, {"address"}, {"phone"}}},
        {.name = "staff",
         .columns = {Column{"email"}.required(), Column{"name"}.required(), Column{"role"}.required()}},
        {.name = "customers",
         .columns = {Column{"name"}.required().searchable(),
                     Column{"email"}.searchable(),
                     Column{"phone"}.searchable(),
                     {"note", Type::LongText}},
         .indexes = {{"name"}}},
    };
}

std::vector<Table> catalogueTables()
{
    return {
        {.name = "taxes", .columns = {Column{"name"}.required(), decimal("rate", Percent::scale).required()}},
        {.name = "categories", .columns = {Column{"name"}.required(), positionColumn()}},
        {.name = "products",
         .columns = {Column{"sku"}.required().searchable(),
                     Column{"name"}.required().searchable(),
                     {"description", Type::LongText},
                     // Null: asked for at the till.
                     decimal("price", UnitPrice::scale),
                     decimal("cost", UnitPrice::scale),
                     {"unit"},
                     reference("category_id", "categories"),
                     {"tax_ids", Type::Json},
                     // Whether the level means anything yet. Movements are kept either way.
                     {"tracks_stock", Type::Boolean}},
         .indexes = {{"sku"}, {"name"}, {"category_id", "name"}}},
        {.name = "barcodes",
         .columns = {reference("product_id", "products").required(), Column{"code"}.required()},
         .indexes = {{"code"}, {"product_id"}}},
        {.name = "stock_level",
         .kind = TableKind::Derived,
         .columns = {reference("product_id", "products").required(), reference("store_id", "stores").required(),
                     decimal("qty", Quantity::scale).required()},
         .derivation = {"stock_movements", "qty_delta", {"product_id", "store_id"}, "qty"}},
    };
}

Table storeFacts(const QString &name, std::vector<Column> columns, QList<QStringList> indexes = {})
{
    return {name, TableKind::Fact, Scope::Store, std::move(columns), std::move(indexes)};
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
    const Column shiftId = reference("shift_id", "shifts").required();
    return {
        // `number` counts the shifts of one till.
        storeFacts("shifts",
                   {deviceColumn(),
                    staffColumn(),
                    Column{"opened_at", Type::Timestamp}.required(),
                    businessDayColumn(),
                    amountColumn("opening_float"),
                    {"till"},
                    {"number", Type::Integer}},
                   {{"opened_at"}}),
        // The amount is negative for cash paid out.
        storeFacts("cash_movements",
                   {shiftId, staffColumn(), Column{"moved_at", Type::Timestamp}.required(), businessDayColumn(),
                    amountColumn("amount"), Column{"reason"}.required()},
                   {{"shift_id"}, {"business_day"}}),
        // What leaves no other trace: "void_line", "void_basket", "void_payment" and "no_sale".
        storeFacts("audit_events",
                   {deviceColumn(),
                    reference("shift_id", "shifts"),
                    staffColumn(),
                    Column{"happened_at", Type::Timestamp}.required(),
                    businessDayColumn(),
                    Column{"kind"}.required(),
                    decimal("amount", amountScale),
                    {"subject"}},
                   {{"shift_id"}, {"business_day"}}),
        storeFacts("shift_closes",
                   {shiftId, staffColumn(), Column{"closed_at", Type::Timestamp}.required(), amountColumn("expected"),
                    amountColumn("counted")},
                   {{"shift_id"}}),
    };
}

/// Offline tills cannot see each other's refunds, so together they can return more of a line than was sold.
Watch doubleRefundWatch()
{
    return {doubleRefundFlag, "refund_of", R"(
        SELECT sale_id, json_build_object('receipt', min(receipt), 'lines', json_agg(json_build_object(
            'name', name, 'sold', sold::text, 'refunded', refunded::text, 'refunds', refunds) ORDER BY position))
        FROM (SELECT sale.id AS sale_id, sale.receipt, line.position, line.name, line.qty AS sold,
                     -sum(back.qty) AS refunded, json_agg(refund.receipt ORDER BY refund.receipt) AS refunds
              FROM sales sale
              JOIN sale_lines line ON line.tenant_id = $1 AND line.sale_id = sale.id
              JOIN sales refund ON refund.tenant_id = $1 AND refund.refund_of = sale.id
              JOIN sale_lines back ON back.tenant_id = $1 AND back.sale_id = refund.id
                   AND back.refunded_position = line.position
              WHERE sale.tenant_id = $1 AND sale.store_id = $2 AND sale.id = ANY($3::uuid[])
              GROUP BY 1, 2, 3, 4, 5 HAVING -sum(back.qty) > line.qty) excess
        GROUP BY sale_id)"};
}

Table salesTable()
{
    // A cloned or restored till can repeat a receipt number, so it is never a key.
    Table sales = storeFacts(
        "sales",
        {deviceColumn(), reference("shift_id", "shifts").required(), staffColumn(), Column{"receipt"}.required(),
         businessDayColumn(), Column{"sold_at", Type::Timestamp}.required(), Column{"currency"}.required(),
         Column{"prices_include_tax", Type::Boolean}.required(), amountColumn("discount"), amountColumn("net"),
         amountColumn("tax"), amountColumn("total"), amountColumn("rounding"), amountColumn("change"),
         Column{"created_offline", Type::Boolean}.required(), Column{"offline_duration_ms", Type::Integer}.required(),
         // A refund, whose quantities and amounts are negative, has one of these two.
         reference("refund_of", "sales"), Column{"without_receipt", Type::Boolean},
         // In the selling half of an exchange: the refund.
         reference("exchange_for", "sales"), reference("customer_id", "customers"), Column{"note"}},
        {{"receipt"}, {"sold_at"}, {"refund_of"}, {"shift_id"}, {"business_day"}, {"customer_id"}});
    sales.watches = {doubleRefundWatch()};
    return sales;
}

/// A sale comes after its parts, so that a till in the middle of a snapshot never shows half of one.
std::vector<Table> tradingTables()
{
    const Column saleId = reference("sale_id", "sales").required();
    return {
        storeFacts("stock_movements",
                   {reference("product_id", "products").required(), decimal("qty_delta", Quantity::scale).required(),
                    // "sale", "refund" or "import".
                    Column{"reason"}.required(), reference("sale_id", "sales"),
                    Column{"moved_at", Type::Timestamp}.required(),
                    // The level that it was meant to reach, where someone stated one.
                    decimal("counted", Quantity::scale)}),
        storeFacts("sale_lines",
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
                   {{"sale_id"}}),
        storeFacts("sale_taxes",
                   {saleId, positionColumn(), reference("tax_id", "taxes").required(), Column{"name"}.required(),
                    decimal("rate", Percent::scale).required(), amountColumn("base"), amountColumn("amount")},
                   {{"sale_id"}}),
        storeFacts("payments",
                   {saleId, positionColumn(), Column{"method"}.required(), amountColumn("amount"),
                    amountColumn("tendered"), Column{"reference"},
                    // The part that an exchange set against its other half, and that never changed hands.
                    decimal("exchanged", amountScale)},
                   {{"sale_id"}}),
        salesTable(),
    };
}

std::vector<Table> tillTables()
{
    return {
        {.name = "device_settings", .scope = Scope::Device, .columns = {Column{"value"}.required()}},
        // The id is a business day.
        {.name = "receipt_counters", .scope = Scope::Device, .columns = {Column{"last", Type::Integer}.required()}},
        // The id is that of the sale to come. The open basket is the one that is not parked.
        {.name = "baskets",
         .scope = Scope::Device,
         .columns = {Column{"discount"}.required(), {"details", Type::Json}, {"parked_at", Type::Timestamp}}},
        {.name = "basket_lines",
         .scope = Scope::Device,
         .columns = {Column{"basket_id", Type::Id}.required(), positionColumn(), Column{"line", Type::Json}.required()},
         .indexes = {{"basket_id", "position"}}},
    };
}

} // namespace

const Schema &shopSchema()
{
    static const Schema schema = [] {
        std::vector<Table> tables;
        for (const auto &group :
             {organisationTables(), catalogueTables(), shiftTables(), tradingTables(), tillTables()})
            tables.insert(tables.end(), group.begin(), group.end());
        return Schema(shopSchemaVersion, std::move(tables));
    }();
    return schema;
}

Result<QString> parseStoreCode(const QString &typed)
{
    static const QRegularExpression form(R"(\A[A-Z0-9]{1,12}\z)");
    QString code = typed.trimmed().toUpper();
    if (!form.match(code).hasMatch())
        return failure(ErrorCode::Invalid,
                       QObject::tr("\"%1\" is not a store code. Use 1 to 12 letters (A to Z) and digits, such as MAIN.")
                           .arg(typed));
    return code;
}

Change newStoreRecord(const QString &storeId, const QString &storeCode)
{
    return {.table = "stores", .row = {{"id", storeId}, {"code", storeCode}}};
}

} // namespace evertill
