#pragma once

#include "models/shop/balances/BalanceBook.h"
#include "models/shop/common/Figures.h"

namespace evertill {

// All of these are of every store, as far as the till has synced.

/// One card, or one customer with those who were made one with them.
struct HolderBalance
{
    BalanceRef balance;
    BalanceFigure amount;
    /// Of its latest entry.
    QString lastDay;
    /// Only a card's.
    QDate expiresOn;
};

/// At the end of that business day; or with none, now. The latest used come first.
QList<HolderBalance> balancesOn(Transaction &transaction, PaymentKind kind, QDate day = {});

/// The part of a debt that goes back to one day. Payments go to the oldest purchases first.
struct AgedDebt
{
    QDate since;
    BalanceFigure amount;
};

/// Oldest first, from an account's history up to that day.
QList<AgedDebt> ageOfDebt(const QList<BalanceEntry> &history, QDate day);

/// "balances": what the shop owes and is owed. "debts": who owes what, and since when. "gift-cards": each that has
/// anything left.
QStringList balanceReportKinds();
Figures balanceReport(Transaction &transaction, const QString &kind, QDate day);

/// Each entry of those days, after the balance before them. For an account it gives what is owed, so a purchase adds.
/// With no first day it is the whole history.
Figures statementOf(Transaction &transaction, const BalanceRef &balance, QDate from, QDate to);

} // namespace evertill
