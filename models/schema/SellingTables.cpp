#include "models/retail/Money.h"
#include "models/schema/ShopTables.h"
#include "models/schema/ShopWatches.h"
#include "models/schema/balances/BalanceWatches.h"

namespace evertill {

namespace {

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
         // What the receipt said of the shop and of the customer. Release 0.1.0 set neither.
         reference("letterhead_id", "letterheads"), reference("customer_copy_id", "customer_copies"),
         // [{"source", "effect", "rule_id", "name", "uses", "amount"}]; see Adjustment.
         Column{"adjustments", Type::Json},
         // Made or approved with a PIN, after more than a day with no word from the server.
         Column{"pin_overdue", Type::Boolean},
         // The age that the cashier found the customer to have reached.
         Column{"checked_age", Type::Integer},
         // Why a refund was made.
         Column{"reason"},
         // For the refund of a sale that its till had to borrow: that sale's number, and its store if that is another.
         Column{"refunded_receipt"}, reference("sold_at_store_id", "stores")},
        {{"receipt"}, {"sold_at"}, {"refund_of"}, {"shift_id"}, {"business_day"}, {"customer_id"}},
        {doubleRefundWatch(), earlierReleaseRefundWatch(), returnedElsewhereWatch()});
    table.serverIndexes = {{"refund_of"}, {"business_day"}, {"customer_id"}};
    table.rebuilding = {
        "sale", "(SELECT count(*) = max(position) AND sum(net + tax) = sales.total FROM sale_lines"
                "  WHERE sale_id = sales.id) IS NOT 1"
                " OR (SELECT coalesce(sum(amount), 0) FROM sale_taxes WHERE sale_id = sales.id) <> tax"
                " OR (SELECT coalesce(sum(amount), 0) FROM payments WHERE sale_id = sales.id) <> total + rounding"};
    return withClearance(table);
}

Table paymentsTable(const Column &saleId)
{
    Table table =
        storeFacts("payments", "sale_id", Holds::Money,
                   {saleId, positionColumn(), Column{"method"}.required(), amountColumn("amount"),
                    amountColumn("tendered"), Column{"reference"},
                    // The part that an exchange set against its other half, and that never changed hands.
                    decimal("exchanged", amountScale),
                    // See PaymentKind. Where it is null, `method` tells it.
                    Column{"kind"},
                    // In a refund: the payment that this gives back.
                    reference("reverses_id", "payments"),
                    // Charged to a card on top of `amount`, and a part of `tendered`.
                    decimal("tip", amountScale), decimal("cashback", amountScale),
                    // For a tender that pays only for some categories: the positions of the lines in them.
                    Column{"covers", Type::Json},
                    // For a payment from a balance. A gift card's `reference` is the end of its code.
                    Column{"holder_id", Type::Id}, Column{"points", Type::Integer},
                    // See TerminalRecord, and its key().
                    Column{"terminal", Type::Json}, Column{"terminal_key"}.sparse(),
                    // A card that was not taken through the terminal, on a till that has one.
                    Column{"by_hand", Type::Boolean}},
                   {{"sale_id"}, {"terminal_key"}}, {unbackedValueWatch(paysFromBalance), chargeInTwoSalesWatch()});
    return table;
}

/// See TenderChange. The shift and the business day are the sale's.
Table tenderChangesTable()
{
    Table table = storeFacts(
        "tender_changes", "changed_at", Holds::Money,
        {reference("sale_id", "sales").required().keeper(), reference("payment_id", "payments").required(),
         reference("shift_id", "shifts").required(), staffColumn(), reference("approved_by", "staff"),
         Column{"changed_at", Type::Timestamp}.required(), Column{"method"}.required(), Column{"kind"}.required(),
         amountColumn("amount"), Column{"reference"}, Column{"reason"}.required()},
        {{"sale_id"}, {"payment_id"}, {"shift_id"}});
    table.needsManager = [](const TextRow &) { return true; };
    return table;
}

std::vector<Table> checkoutTables()
{
    return {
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
        // These three are for BasketHandover. In the last two, the id is the ticket that a basket was asked for with.
        {.name = "neighbours_baskets",
         .scope = Scope::Device,
         .columns = {Column{"till_id", Type::Id}.required(), Column{"basket", Type::Json}.required()}},
        {.name = "baskets_asked",
         .scope = Scope::Device,
         .columns = {Column{"till_id", Type::Id}.required(), Column{"basket_id", Type::Id}.required(),
                     Column{"given_up", Type::Boolean}}},
        {.name = "baskets_handed",
         .scope = Scope::Device,
         .columns = {Column{"till_id", Type::Id}.required(), Column{"basket", Type::Json}.required()}},
        // The id is the basket's. See PaymentUnderWay.
        {.name = "payments_under_way",
         .scope = Scope::Device,
         .columns = {Column{"terms", Type::Json}.required(), {"attempt", Type::Json}}},
        // Each of these two has at most one row. See TerminalSettings and TerminalJob.
        {.name = "card_terminals", .scope = Scope::Device, .columns = {Column{"settings", Type::Json}.required()}},
        {.name = "terminal_jobs", .scope = Scope::Device, .columns = {Column{"job", Type::Json}.required()}},
    };
}

} // namespace

/// A sale comes after its parts, so that a till in the middle of a snapshot never shows half of one.
std::vector<Table> sellingTables()
{
    const Column saleId = reference("sale_id", "sales").required();
    std::vector<Table> tables{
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
                    {"note"},
                    // See LineKind. Null for goods.
                    {"kind"},
                    // Its share of each of the sale's adjustments, in the form of `tax_shares`.
                    {"adjustment_shares", Type::Json},
                    // A fraction of something that is sold by the piece.
                    {"part_of_piece", Type::Boolean},
                    // It took no share of the discount on the basket.
                    {"never_discounted", Type::Boolean},
                    // For a modifier, a deposit or a levy: the position of the line that it goes with.
                    {"parent_position", Type::Integer},
                    // Only for a line with no product.
                    reference("category_id", "categories"),
                    // It was sold in packs of so many, and `unit_price` is a pack's price divided by that.
                    decimal("pack_size", Quantity::scale),
                    // For stored value: what it loads. A gift card's `sku` is the end of its code.
                    {"balance_kind"},
                    {"holder_id", Type::Id},
                    // On a till with a scale: "scale" or "typed", and what was taken off the scale's reading.
                    {"weight_source"},
                    decimal("tare", Quantity::scale)},
                   {{"sale_id"}}),
        storeFacts("sale_taxes", "sale_id", Holds::Money,
                   {saleId, positionColumn(), reference("tax_id", "taxes").required(), Column{"name"}.required(),
                    decimal("rate", Percent::scale).required(), amountColumn("base"), amountColumn("amount")},
                   {{"sale_id"}}),
        // What each promotion among the sale's adjustments did. `net` is that of the lines that it touched, and
        // `costed_net` that of those with a cost.
        storeFacts("sale_promotions", "sale_id", Holds::Money,
                   {saleId, reference("promotion_id", "promotions").required(), Column{"name"}.required(),
                    Column{"uses", Type::Integer}.required(), amountColumn("saving"), amountColumn("net"),
                    amountColumn("costed_net"), amountColumn("cost")},
                   {{"sale_id"}}),
        paymentsTable(saleId),
    };
    for (Table &part : tables)
        part.partOf = saleId.name;
    // What a receipt says that is not its sale's own; see Letterhead. Sales share one, which they find by its `digest`.
    tables.insert(tables.begin(), writtenBy(Role::Nobody, storeFacts("letterheads", {}, Holds::NoMoney,
                                                                     {Column{"digest"}.required(),
                                                                      Column{"details", Type::Json}.required()},
                                                                     {{"digest"}})));
    tables.push_back(salesTable());
    tables.push_back(tenderChangesTable());
    std::ranges::move(checkoutTables(), std::back_inserter(tables));
    return tables;
}

} // namespace evertill
