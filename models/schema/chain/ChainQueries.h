#pragma once

#include "models/schema/ReportQueries.h"

namespace evertill {

/// Of the query "receipts", which gives the newest.
constexpr qsizetype mostListedReceipts = 2000;

/// Further reports, by name. Amounts and quantities are in thousandths. Unless it says otherwise, each takes the values
/// of reportQueries().
///
/// - "journal": a store's id, a business day, a role from Journal.h, a detail, and the amount debited.
/// - "home": a store's id, a business day, how many sales, the takings, and what was sold before refunds. It takes a
///   day, an earlier day, the time until which that one counts, and a store.
/// - "shifts", newest first: the id, the store's, the till, its number, when it opened, by whom, when it closed, and
///   what the drawer was expected to hold and held.
///
/// Only on the server:
///
/// - "receipts": see receiptListQuery().
/// - "notices": a store's id, and how many are open. It takes only a store.
/// - "levels": a product's id and its level, where that was above zero in a store. It takes a time and a store.
QMap<QString, QString> chainQueries(SqlDialect dialect);

/// For the server, of the sales `s` that meet the condition, newest first. The columns are the members of a ListedSale,
/// with line breaks between the methods, and then the store's id.
QString receiptListQuery(const QString &condition);

} // namespace evertill
