#pragma once

#include "models/retail/Basket.h"
#include "models/shop/common/ShopProfile.h"

namespace evertill {

// The lines that load a balance. Each throws a Refusal.

/// A card that is about to get value.
struct ReceivingCard
{
    BalanceRef balance;
    /// Set if the till has made it.
    QString newCode;
    /// Nothing for a card that this till has never heard of.
    std::optional<BalanceFigure> has;
};

/// With no code, the till makes a new card. Refuses a product's code, a member's card, and a card that is blocked.
ReceivingCard receivingCard(Transaction &transaction, const QString &code);

BasketLine giftCardLine(const ReceivingCard &card, Money amount, const Currency &currency);

/// Its basket must be that customer's.
BasketLine accountPaymentLine(const QString &customerId, Money amount, const Currency &currency);

} // namespace evertill
