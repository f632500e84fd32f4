#pragma once

#include "models/shop/balances/BalanceBook.h"
#include "models/shop/common/ListLine.h"

namespace evertill {

/// With no `search`: the newest cards, the largest debts, or the most points first. A card is found by its code, the
/// end of that, or the number of a receipt; and a customer as anywhere.
QList<ListLine> balanceLines(Transaction &transaction, PaymentKind kind, const QString &search, qsizetype count);

/// The key of its line, and the other way round.
QString keyOfBalance(const BalanceRef &balance);
BalanceRef balanceOfKey(const QString &key);

/// Their keys are their ids.
QList<ListLine> holdLines(Transaction &transaction);

/// The latest first.
QList<ListLine> historyLines(Transaction &transaction, const BalanceRef &balance);

/// What a customer owes or has, and their points, where there is anything to say.
QStringList customerBalances(Transaction &transaction, const QString &customerId);

} // namespace evertill
