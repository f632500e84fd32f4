#pragma once

#include "sync/protocol/Action.h"

namespace evertill {

// For a till that refunds a sale which it does not hold. The body of each names who asks, as "staff_id" and
// "approved_by". For a sale of another store, the shop's permissions must allow one of those that.

/// By its "receipt" number or id. Gives "sales": for each, its rows by table, with its refunds and its open holds.
constexpr auto findReceiptPath = "/receipts/find";
/// For "customer_ids". Gives "rows", as the report "receipts" does.
constexpr auto purchasesPath = "/receipts/purchases";
/// Sets "lines" of the sale "sale_id" aside for the refund "refund_id", as the hold "hold_id". It is refused as stale
/// unless every refund and open hold of that sale is among the "known".
constexpr auto holdReturnPath = "/receipts/hold";

QList<Action> receiptActions();

/// Adds to `bundle` the sales that meet `condition`, with their parts and letterheads. Gives their ids.
QStringList addSaleRows(const ActionCall &call, QJsonObject &bundle, const QString &condition,
                        const QVariantList &values);

} // namespace evertill
