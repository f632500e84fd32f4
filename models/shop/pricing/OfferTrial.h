#pragma once

#include "models/retail/Pricing.h"
#include "models/retail/offers/Promotion.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

// What a manager is shown of a promotion before it is saved.

/// The ids of products, one for each piece, that make a basket which just gets it.
QStringList sampleFor(Transaction &transaction, const Promotion &promotion);

/// Those products, priced with that promotion alone, as if its day, its store, its customer and its code were there.
PricedBasket tryOffer(Transaction &transaction, const Promotion &promotion, const QStringList &productIds);

/// Other offers that compete with it, and goods that it sells below their cost: a sentence each. Of a category it
/// tries the products with the thinnest margin and the highest cost. An offer on the basket is tried on `sample` alone.
QStringList warningsAbout(Transaction &transaction, const Promotion &promotion, const QStringList &sample);

} // namespace evertill
