#include "models/shop/balances/LedgerWriter.h"

namespace evertill {

LedgerWriter::LedgerWriter(Transaction &transaction, EntryWriter &entry, const ShopProfile &shop, QString staffId)
    : m_transaction(transaction), m_entry(entry), m_shop(shop), m_staffId(std::move(staffId)),
      m_next(transaction.environment.clock.now())
{}

void LedgerWriter::add(BalanceEntry entry)
{
    const BalanceBook book(m_transaction);
    const QDate today = m_shop.businessDate(m_transaction.environment.clock.now());
    const QString sumId = entry.balance.sumId();
    entry.after = {m_afterLast.value(sumId, book.sumOf(entry.balance)).units + entry.amount.units};
    if (!entry.holdId.isEmpty()) {
        // The server may have known more than this till does. Only damage takes the note away.
        const std::optional<Row> note = m_transaction.rows.find(u"holds_asked", entry.holdId);
        const BalanceEntry held = BalanceEntry::fromRow(note.value_or(Row()));
        if (held.after && !m_afterLast.contains(sumId))
            entry.after = {held.after->units - held.amount.units + entry.amount.units};
        entry.isUnchecked = !note || held.isUnchecked;
        entry.liftedBy = held.liftedBy;
        m_transaction.sql.run("DELETE FROM holds_asked WHERE id = ?", {entry.holdId});
    }
    m_afterLast.insert(sumId, *entry.after);

    if (entry.balance.isCard() && entry.amount.units > 0 && entry.reason != ledger::opening
        && entry.reason != ledger::move) {
        // A load is on today's terms. Anything else keeps the card's, if the shop has none.
        const int months = m_shop.balances.giftCardMonths;
        entry.expiresOn = months > 0                     ? today.addMonths(months)
                          : entry.reason == ledger::load ? QDate()
                                                         : book.standingOf(entry.balance).expiresOn;
    }
    // Each a moment after the last, so that every till has them in one order.
    entry.madeAt = std::max(entry.madeAt, m_next);
    m_next = entry.madeAt + std::chrono::milliseconds(1);
    entry.businessDay = today.toString(Qt::ISODate);
    entry.storeId = m_shop.storeId;
    entry.staffId = m_staffId;
    entry.deviceId = m_transaction.meta.text(LocalMeta::DeviceId);
    m_entry.insert(u"balance_entries", entry.toRow());
}

} // namespace evertill
