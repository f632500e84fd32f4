#pragma once

#include "models/retail/Scan.h"
#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/Packs.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

/// A product on its way to the basket, with whatever its label said.
struct ScannedItem
{
    Product product;
    ScanReading reading;
    /// Set if the code was a pack's.
    std::optional<Pack> pack;

    bool needsPrice() const { return !product.price && reading.price.isEmpty() && !(pack && pack->price); }
    /// It is sold by weight, and no label has said how much it is.
    bool needsWeight() const;
    /// A `price` replaces the product's, and the label's or the pack's too.
    BasketLine line(Transaction &transaction, std::optional<UnitPrice> price = std::nullopt) const;
};

/// Takes anything that a scanner sends. Refuses with NotFound if it names no product.
ScannedItem lookUpScan(Transaction &transaction, const QString &scanned);

struct NewProduct
{
    /// As the scanner sent it.
    QString scanned;
    QString name;
    /// Without one, the cashier is asked each time.
    std::optional<UnitPrice> price;
    bool isWeighed = false;
    QStringList taxIds;
};

/// Adds the product that an unknown code stands for, under the part of the code that names it. By the rules of
/// editAtCounter().
Result<> addScannedProduct(Replica &replica, const Staff &staff, const NewProduct &product,
                           const Approver &approver = {});

} // namespace evertill
