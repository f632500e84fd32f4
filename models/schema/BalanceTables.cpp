#include "models/schema/ShopTables.h"

#include "models/retail/balances/Balance.h"
#include "models/schema/balances/BalanceWatches.h"
#include "sync/protocol/TextRow.h"

namespace evertill {

/// Every till holds the whole ledger, for ever: a card is good in every store, and a debt can be years old.
std::vector<Table> balanceTables()
{
    const Column kind = Column{"kind"}.required();
    const Column holderId = Column{"holder_id", Type::Id}.required();
    const Column label = Column{"label"}.sparse();
    return {
        // See BalanceEntry.
        {.name = "balance_entries",
         .kind = TableKind::Fact,
         .columns = {kind,
                     holderId,
                     label,
                     amountColumn("amount"),
                     Column{"reason"}.required(),
                     Column{"hold_id", Type::Id}.sparse(),
                     {"unchecked", Type::Boolean},
                     reference("lifted_by", "staff"),
                     decimal("balance_after", amountScale),
                     {"expires_on", Type::Day},
                     {"other_id", Type::Id},
                     {"note"},
                     reference("sale_id", "sales").sparse(),
                     {"receipt"},
                     reference("at_store_id", "stores"),
                     reference("staff_id", "staff"),
                     {"device_id", Type::Id},
                     Column{"made_at", Type::Timestamp}.required(),
                     businessDayColumn()},
         .indexes = {{"holder_id"}, {"sale_id"}, {"hold_id"}, {"label"}},
         .serverIndexes = QList<QStringList>{{"holder_id"}, {"sale_id"}, {"hold_id"}},
         .watches = {unbackedValueWatch(), overspendWatch(), openedTwiceWatch()},
         .holdsMoney = true,
         .needsManager = [](const TextRow &entry) { return !entry.has(u"sale_id"); },
         .partOf = "sale_id",
         .isOfWatch = [](const Row &entry) { return entry.value(u"reason") == ledger::openedTwice; },
         .rebuilding = {"balance"}},
        {.name = "balances",
         .kind = TableKind::Derived,
         .columns = {holderId, kind, amountColumn("amount")},
         .indexes = {{"kind"}},
         .serverIndexes = QList<QStringList>{},
         .derivation = {"balance_entries", "amount", {"holder_id", "kind"}, "amount"}},
        // What the server has set aside for a payment. It is open until an entry names it, or a release that counts.
        // One that a restore has taken is not given back: its holder may have been refused since.
        {.name = "balance_holds",
         .kind = TableKind::Fact,
         .columns = {kind, holderId, label, amountColumn("amount"),
                     // The till or the API key that holds it, and its name.
                     Column{"taker_id", Type::Id}.required(), Column{"taker"}.required(),
                     Column{"held_at", Type::Timestamp}.required()},
         .indexes = {{"holder_id"}},
         .madeByServer = true,
         .isOfWatch = [](const Row &) { return true; }},
        // It counts if it is the taker's own, or a manager's. It may arrive before its hold, which is then refused.
        {.name = "hold_releases",
         .kind = TableKind::Fact,
         .columns = {Column{"hold_id", Type::Id}.required(), deviceColumn(), reference("staff_id", "staff"),
                     Column{"by_manager", Type::Boolean}, Column{"released_at", Type::Timestamp}.required()},
         .indexes = {{"hold_id"}},
         .holdsMoney = true,
         .writer = Role::Nobody,
         .needsManager = [](const TextRow &release) { return release.has(u"by_manager"); },
         .rebuilding = {"balance"}},
        // See Hold. Its columns are those of the entry to come, and its amount is zero until the answer.
        {.name = "holds_asked",
         .scope = Scope::Device,
         .columns = {kind, holderId, label, amountColumn("amount"), amountColumn("balance_after"),
                     Column{"unchecked", Type::Boolean}, reference("lifted_by", "staff")}},
    };
}

} // namespace evertill
