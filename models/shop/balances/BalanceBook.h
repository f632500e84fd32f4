#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/TillBooks.h"

namespace evertill {

/// Which of them the window shows: those that the owner has turned on, or that anyone has.
struct BalanceUses
{
    bool giftCards = false;
    bool accounts = false;
    bool points = false;

    static BalanceUses read(Transaction &transaction);

    bool any() const { return giftCards || accounts || points; }
    bool operator==(const BalanceUses &) const = default;
};

/// What the server has set aside, and nobody has settled or released.
struct OpenHold
{
    QString id;
    BalanceRef balance;
    BalanceFigure amount;
    /// The name of the till or the API key.
    QString taker;
    Instant heldAt;
};

/// Reads the balances as this till knows them: the server's sums, and its own work that those do not include yet.
class BalanceBook
{
public:
    explicit BalanceBook(Transaction &transaction) : m_transaction(transaction), m_books(booksOf(transaction)) {}

    /// Less what the payment under way has taken.
    Standing standingOf(const BalanceRef &balance) const;
    /// The same without that, and without asking about holds.
    BalanceFigure sumOf(const BalanceRef &balance) const;
    /// For the server, with a hold or a check.
    UnsentWork unsentWork(const BalanceRef &balance) const;
    /// What this till has taken off that card or customer unchecked since it last synced, in money.
    Money spentUnchecked(const BalanceRef &balance, const PointsRules &points) const;

    /// Oldest first.
    QList<BalanceEntry> historyOf(const BalanceRef &balance) const;
    /// What has been written off since that sale, and not taken back.
    BalanceFigure writtenOffSince(const BalanceRef &account, const QString &saleId) const;
    QList<BalanceEntry> entriesOfSale(const QString &saleId) const;
    /// The card that its balance has been moved to, if it is blocked. Otherwise itself.
    BalanceRef successorOf(BalanceRef balance) const;
    QList<OpenHold> openHolds() const;

private:
    QStringList holdersOf(const BalanceRef &balance) const;
    QList<BalanceEntry> partsPaid(const BalanceRef &balance) const;
    QList<BalanceEntry> unconfirmedEntries(const BalanceRef &balance) const;

    Transaction &m_transaction;
    Books m_books;
};

} // namespace evertill
