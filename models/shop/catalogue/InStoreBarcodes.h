#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// An EAN-13 that no product on this till has, and that the shop's layout does not read as a scale label. It is from a
/// range that GS1 keeps for use within a company, and ten of its digits are random, so that offline tills need not
/// agree.
QString newInStoreBarcode(Transaction &transaction);

struct Barcoding
{
    qint64 given = 0;
    /// Why it ended early.
    std::optional<Error> stopped;

    QString describe() const;
};

/// Gives one to each of those products that has no barcode, not even as its SKU. For managers. In short transactions,
/// between which the till can sell; `proceed` is told how many of how many are done, and stops it by returning false.
Barcoding giveInStoreBarcodes(Replica &replica, const Staff &staff, const Catalogue::Filter &filter,
                              const std::function<bool(qint64, qint64)> &proceed = {});

} // namespace evertill
