#pragma once

#include "models/retail/balances/Standing.h"
#include "models/shop/common/ShopProfile.h"

namespace evertill {

/// "Gift card", "Account" or "Points".
QString balanceKindName(PaymentKind kind);
/// "Gift card …1234", or the name of its kind.
QString balanceName(const BalanceRef &balance);
/// A card's name, or a customer's.
QString holderName(Transaction &transaction, const BalanceRef &balance);

/// "£12.50", or "120 points".
QString figureInWords(PaymentKind kind, BalanceFigure figure, const ShopProfile &shop);
/// "12.50", or "120": for JSON and spreadsheets.
QString plainFigure(PaymentKind kind, BalanceFigure figure, const Currency &currency);
Money worthOf(PaymentKind kind, BalanceFigure figure, const ShopProfile &shop);

/// "Owes £12.50", "£5.00 store credit", "120 points (£1.20)", or what a card has.
QString balanceInWords(PaymentKind kind, BalanceFigure figure, const ShopProfile &shop);
/// What else there is to know of it, a sentence each.
QStringList remarksOn(const BalanceRef &balance, const Standing &standing, const ShopProfile &shop, QDate today);
/// Why the claim cannot be met.
QString obstacleInWords(const Claim &claim, const Standing &standing, const ShopProfile &shop, QDate today);
/// What happened: "Sold or topped up".
QString reasonInWords(const BalanceEntry &entry);

} // namespace evertill
