#pragma once

#include "models/shop/catalogue/ProductEdits.h"

namespace evertill {

// For managers. Each goes in short writes, so that sales go on; `proceed` is told how many of how many are done, and
// stops it by returning false. They give how many were done. A Refusal says how far they had got.

using BulkProgress = std::function<bool(qint64, qint64)>;

/// Sets those fields of editProduct() on each.
qint64 editProducts(Replica &replica, const Staff &staff, const Catalogue::Filter &filter, const ProductFields &fields,
                    const BulkProgress &proceed = {});
qint64 deleteProducts(Replica &replica, const Staff &staff, const Catalogue::Filter &filter,
                      const BulkProgress &proceed = {});

} // namespace evertill
