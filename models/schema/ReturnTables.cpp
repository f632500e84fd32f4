#include "models/schema/ShopTables.h"

namespace evertill {

std::vector<Table> returnTables()
{
    const Column saleId = reference("sale_id", "sales").required().keeper();
    const Column refundId = reference("refund_id", "sales").required();
    std::vector<Table> tables{
        // A till has begun that refund. `lines` are {"<position>": "<quantity>"}. It is open until the refund has
        // come, or a row of `hold_releases` names it.
        storeFacts("return_holds", "held_at", Holds::NoMoney,
                   {saleId, refundId, Column{"lines", Type::Json}.required(), Column{"taker_id", Type::Id}.required(),
                    Column{"taker"}.required(), Column{"held_at", Type::Timestamp}.required()},
                   {{"sale_id"}}),
        // The refund itself belongs to the store that paid it. `rows` are as much of it as a further refund must know.
        storeFacts("returns_elsewhere", "returned_at", Holds::NoMoney,
                   {saleId, refundId, reference("at_store_id", "stores").required(),
                    Column{"returned_at", Type::Timestamp}.required(), Column{"rows", Type::Json}.required()},
                   {{"sale_id"}})};
    for (Table &table : tables) {
        table.madeByServer = true;
        table.isOfWatch = [](const Row &) { return true; };
    }
    // A sale that the server has lent to this till, with its refunds and holds. See SalesBook.
    tables.push_back(
        {.name = "borrowed_sales", .scope = Scope::Device, .columns = {Column{"rows", Type::Json}.required()}});
    return tables;
}

} // namespace evertill
