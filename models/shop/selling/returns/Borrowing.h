#pragma once

#include "models/retail/Basket.h"
#include "models/shop/selling/SaleSearch.h"
#include "models/shop/staff/Staff.h"
#include "sync/client/Transport.h"

namespace evertill {

// Receipts that only the server has: another store's, or one that is older than this till keeps. Each of these throws a
// Refusal, which says what is true if the server cannot be reached.

/// Refuses as clearDemands() does, unless the permissions allow seeing other stores' receipts.
void clearOtherStores(Transaction &transaction, const Staff &staff, const Approver &approver);
/// Whether its number says that another store made it.
bool isOfOtherStore(const QString &receipt, const ShopProfile &shop);

/// Keeps the sales with that number or id on this till for a while, where SalesBook then finds them. Gives them, or
/// none if the server has none.
QList<ListedSale> borrowSales(Replica &replica, Transport &transport, const Staff &staff, const Approver &approver,
                              const QString &receipt);

/// In all stores and of any age, newest first.
QList<ListedSale> purchasesEverywhere(Replica &replica, Transport &transport, const Staff &staff,
                                      const Approver &approver, const QString &customerId);

/// Whether the sale is borrowed, or another store could have borrowed it.
bool needsReturnHold(Transaction &transaction, const QString &saleId);
/// If so, the server sets the lines aside; see ReturnHolds.h. If another till has come first the Refusal is Stale, and
/// a borrowed sale is borrowed afresh. For a sale that the till holds, it waits a second and then goes on without an
/// answer.
void holdReturn(Replica &replica, Transport &transport, const Staff &staff, const Approver &approver,
                const RefundRequest &request);

/// From a row of receiptListQuery().
ListedSale listedSaleOf(const QStringList &row, const Currency &currency);

} // namespace evertill
