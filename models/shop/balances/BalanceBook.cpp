#include "models/shop/balances/BalanceBook.h"

#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/outbox/Outbox.h"

#include <QJsonArray>
#include <QSqlQuery>

namespace evertill {

BalanceUses BalanceUses::read(Transaction &transaction)
{
    const BalanceSettings settings = ShopProfile::read(transaction).balances;
    const auto isKept = [&](PaymentKind kind) {
        return transaction.sql
            .value("SELECT 1 FROM balances WHERE kind = ? COLLATE NOCASE LIMIT 1", {paymentKindName(kind)})
            .isValid();
    };
    return {settings.sellsGiftCards || isKept(PaymentKind::GiftCard),
            settings.keepsAccounts || isKept(PaymentKind::Account)
                || transaction.sql.value("SELECT 1 FROM customers WHERE credit_limit > 0 LIMIT 1").isValid(),
            settings.points.perUnit.units > 0 || isKept(PaymentKind::Points)};
}

QStringList BalanceBook::holdersOf(const BalanceRef &balance) const
{
    return balance.isCard() ? QStringList{balance.holderId} : familyOf(m_books, balance.holderId);
}

Standing BalanceBook::standingOf(const BalanceRef &balance) const
{
    return readStanding(m_books, balance, {partsPaid(balance)});
}

BalanceFigure BalanceBook::sumOf(const BalanceRef &balance) const
{
    BalanceFigure sum;
    for (const QString &holder : holdersOf(balance))
        sum.units += m_transaction.sql
                         .value("SELECT amount + unconfirmed FROM balances WHERE id = ?",
                                {BalanceRef{balance.kind, holder}.sumId()})
                         .toLongLong();
    return sum;
}

QList<BalanceEntry> BalanceBook::partsPaid(const BalanceRef &balance) const
{
    QList<BalanceEntry> parts;
    for (const QString &holder : holdersOf(balance)) {
        for (const Row &row :
             m_transaction.rows.select(u"holds_asked", "WHERE holder_id = ? AND kind = ? AND amount < 0",
                                       {holder, paymentKindName(balance.kind)})) {
            parts << BalanceEntry::fromRow(row);
            parts.last().holdId = parts.last().id;
        }
    }
    return parts;
}

QList<BalanceEntry> BalanceBook::unconfirmedEntries(const BalanceRef &balance) const
{
    QList<BalanceEntry> entries;
    for (const QString &holder : holdersOf(balance)) {
        const QString sumId = BalanceRef{balance.kind, holder}.sumId();
        m_transaction.sql.each(
            "SELECT seq FROM sync_unconfirmed_sums WHERE table_name = 'balances' AND row_id = ? ORDER BY seq", {sumId},
            [&](const QSqlQuery &row) {
                const qint64 sequence = row.value(0).toLongLong();
                const QJsonObject entry =
                    sequence > 0 ? Outbox(m_transaction).entry(sequence)
                                 : fromJsonText(CarriedEntries(m_transaction).entry(-sequence).body).toObject();
                for (const auto &change : entry.value(u"changes").toArray()) {
                    const Row fact = change.toObject().value(u"row").toObject();
                    if (change.toObject().value(u"table") == "balance_entries"
                        && BalanceRef::fromRow(fact).sumId() == sumId)
                        entries << BalanceEntry::fromRow(fact);
                }
            });
    }
    return entries;
}

UnsentWork BalanceBook::unsentWork(const BalanceRef &balance) const
{
    UnsentWork work{unconfirmedEntries(balance) + partsPaid(balance)};
    // A release does not say whose balance it frees, since its hold may never have arrived here.
    m_transaction.sql.each(
        "SELECT hold_id FROM (SELECT * FROM hold_releases ORDER BY local_id DESC LIMIT 30) recent WHERE by_manager OR (device_id = ?1"
        " AND NOT EXISTS (SELECT 1 FROM balance_holds WHERE id = recent.hold_id AND taker_id <> ?1))",
        {m_transaction.meta.text(LocalMeta::DeviceId)},
        [&](const QSqlQuery &row) { work.closedHoldIds << row.value(0).toString(); });
    if (balance.isCard())
        return work;
    work.family = holdersOf(balance);
    m_transaction.sql.each(
        "SELECT credit_limit FROM customers WHERE id = ?1 AND (coalesce(version, 0) = 0 OR EXISTS (SELECT 1 FROM"
        " sync_unconfirmed_edits WHERE table_name = 'customers' AND row_id = ?1 AND instr(fields, 'credit_limit')))",
        {work.family.first()}, [&](const QSqlQuery &row) { work.creditLimit = {row.value(0).toLongLong()}; });
    return work;
}

Money BalanceBook::spentUnchecked(const BalanceRef &balance, const PointsRules &points) const
{
    const QString deviceId = m_transaction.meta.text(LocalMeta::DeviceId);
    Money sum;
    for (const PaymentKind kind :
         balance.isCard() ? QList{balance.kind} : QList{PaymentKind::Account, PaymentKind::Points}) {
        const BalanceRef each{kind, balance.holderId};
        for (const BalanceEntry &entry : unconfirmedEntries(each) + partsPaid(each)) {
            // The limit is each till's own.
            if (entry.isUnchecked && (entry.deviceId.isEmpty() || entry.deviceId == deviceId))
                sum -= kind == PaymentKind::Points ? points.worthOf(entry.amount.units / BalanceFigure::one)
                                                   : points.currency.fromScaled(entry.amount.units);
        }
    }
    return sum;
}

QList<BalanceEntry> BalanceBook::historyOf(const BalanceRef &balance) const
{
    QList<BalanceEntry> entries;
    for (const QString &holder : holdersOf(balance)) {
        for (const Row &row :
             m_transaction.rows.select(u"balance_entries", "WHERE holder_id = ? AND kind = ? ORDER BY local_id",
                                       {holder, paymentKindName(balance.kind)}))
            entries << BalanceEntry::fromRow(row);
    }
    std::ranges::stable_sort(entries, {},
                             [](const BalanceEntry &entry) { return std::tie(entry.businessDay, entry.madeAt); });
    return entries;
}

BalanceFigure BalanceBook::writtenOffSince(const BalanceRef &account, const QString &saleId) const
{
    BalanceFigure sum;
    bool isSince = false;
    for (const BalanceEntry &entry : historyOf(account)) {
        isSince = isSince || entry.saleId == saleId;
        sum.units += isSince && entry.reason == ledger::writeOff ? entry.amount.units : 0;
    }
    return sum;
}

QList<BalanceEntry> BalanceBook::entriesOfSale(const QString &saleId) const
{
    QList<BalanceEntry> entries;
    for (const Row &row : m_transaction.rows.select(u"balance_entries", "WHERE sale_id = ? ORDER BY made_at", {saleId}))
        entries << BalanceEntry::fromRow(row);
    return entries;
}

BalanceRef BalanceBook::successorOf(BalanceRef balance) const
{
    for (QStringList passed; balance.isCard() && !passed.contains(balance.holderId) && standingOf(balance).isBlocked;) {
        passed << balance.holderId;
        for (const BalanceEntry &entry : historyOf(balance)) {
            if (entry.reason == ledger::move && entry.amount.units < 0)
                balance = {balance.kind, entry.otherId,
                           historyOf({balance.kind, entry.otherId}).value(0).balance.label};
        }
    }
    return balance;
}

QList<OpenHold> BalanceBook::openHolds() const
{
    QList<OpenHold> holds;
    for (const QStringList &row :
         m_books.ask("SELECT id, kind, holder_id, label, amount, taker, held_at FROM balance_holds h WHERE "
                         + holdIsOpen() + " ORDER BY held_at",
                     {}))
        holds << OpenHold{row.at(0),
                          {parsePaymentKind(row.at(1)), row.at(2), row.at(3)},
                          {row.at(4).toLongLong()},
                          row.at(5),
                          parseInstant(row.at(6))};
    return holds;
}

} // namespace evertill
