#pragma once

#include "models/shop/balances/BalanceBook.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

/// Adds to the ledger, within one outbox entry.
class LedgerWriter
{
public:
    LedgerWriter(Transaction &transaction, EntryWriter &entry, const ShopProfile &shop, QString staffId);

    /// Fills in when, where and by whom; the balance after it; and for a gift card that gains, the shop's expiry. One
    /// with a hold settles that.
    void add(BalanceEntry entry);

private:
    Transaction &m_transaction;
    EntryWriter &m_entry;
    const ShopProfile &m_shop;
    QString m_staffId;
    Instant m_next;
    /// By the id of a sum.
    QHash<QString, BalanceFigure> m_afterLast;
};

} // namespace evertill
