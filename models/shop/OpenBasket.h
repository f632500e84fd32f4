#pragma once

#include "models/shop/ShopProfile.h"

// The basket on the screen is kept on disk, so that it comes back after a crash. Checkout clears it in the sale's own
// transaction: after a crash there is the basket or the sale, never both.

namespace evertill {

/// A new, empty one if none was saved.
Basket loadOpenBasket(Transaction &transaction, const Currency &currency);
/// Writes only what differs from `saved`, the basket as it was last loaded or saved.
void saveOpenBasket(Transaction &transaction, const Basket &basket, const Basket &saved, const Currency &currency);
void clearOpenBasket(Transaction &transaction, const QString &saleId);

} // namespace evertill
