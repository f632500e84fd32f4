#pragma once

#include "models/shop/balances/Holds.h"
#include "models/shop/balances/StoredValue.h"

namespace evertill {

// What a manager does to a balance, with a password. Each goes into the audit trail, and throws a Refusal.

void setCardBlocked(Replica &replica, const Staff &manager, const BalanceRef &card, bool isBlocked);

/// Blocks the card, and moves all that is not held to the other, with its expiry unless that has passed. Gives how
/// much.
BalanceFigure moveCardBalance(Replica &replica, Transport &transport, const Staff &manager, const BalanceRef &from,
                              const BalanceRef &to);

/// Adds `amount`, which may be negative. A card and points cannot go below nothing.
void adjustBalance(Replica &replica, const Staff &manager, const BalanceRef &balance, BalanceFigure amount,
                   const QString &reason);

/// Takes a debt, or what a card has left, towards nothing: by that much, or all the way. Gives how much.
BalanceFigure writeOffBalance(Replica &replica, const Staff &manager, const BalanceRef &balance,
                              std::optional<BalanceFigure> amount, const QString &reason);

/// If its till has sold under it after all, that sale stands.
void releaseOthersHold(Replica &replica, const Staff &manager, const QString &holdId);

/// As someone types it. Points are whole.
BalanceFigure typedFigure(const QString &typed, PaymentKind kind, const ShopProfile &shop);

} // namespace evertill
