#pragma once

#include "models/shop/Catalogue.h"
#include "models/shop/SignIn.h"

// Both are for managers only.

namespace evertill {

/// Those that editProduct() takes.
QStringList productFieldNames();

/// `fields` are as typed, with plain numbers. An empty `price` is asked for at the till, a `barcode` is added to those
/// that it has, `tax` is as in a product file, and `stock` is the level in this store.
Result<Product> editProduct(Replica &replica, const Staff &staff, const QString &productId,
                            const QMap<QString, QString> &fields);

/// With its barcodes. Its sales and its stock movements stay.
Result<> deleteProduct(Replica &replica, const Staff &staff, const QString &productId);

} // namespace evertill
