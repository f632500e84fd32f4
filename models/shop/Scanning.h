#pragma once

#include "models/retail/Scan.h"
#include "models/shop/Catalogue.h"
#include "models/shop/SignIn.h"

namespace evertill {

/// A product on its way to the basket, with whatever its label said.
struct ScannedItem
{
    Product product;
    ScanReading reading;

    bool needsPrice() const { return !product.price && reading.price.isEmpty(); }
    /// A `price` replaces the product's, and the label's too.
    BasketLine line(Transaction &transaction, std::optional<UnitPrice> price = std::nullopt) const;
};

/// Takes anything that a scanner sends. Refuses with NotFound if it names no product.
ScannedItem lookUpScan(Transaction &transaction, const QString &scanned);

/// For all of the shop's tills. See ScaleLayout::parse().
Result<> setScaleLabels(Replica &replica, const Staff &staff, const QString &setting);

} // namespace evertill
