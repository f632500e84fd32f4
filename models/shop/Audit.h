#pragma once

#include "models/shop/ShopProfile.h"
#include "models/shop/SignIn.h"

/// What staff do that would otherwise leave no trace.
namespace evertill::audit {

/// A line taken out of a basket.
constexpr auto voidLine = "void_line";
/// A whole basket given up.
constexpr auto voidBasket = "void_basket";
/// A part of a split payment given back.
constexpr auto voidPayment = "void_payment";
/// The drawer opened with no sale.
constexpr auto noSale = "no_sale";

struct Event
{
    QString kind;
    std::optional<Money> amount;
    /// In words: an item's name.
    QString subject;
};

/// It belongs to the open shift if there is one, and never opens one: a price check must not fix the float at nothing.
void record(Transaction &transaction, const Staff &staff, const Event &event);

} // namespace evertill::audit
