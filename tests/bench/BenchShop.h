#pragma once

#include "tests/support/TestTill.h"

namespace evertill {

// Made-up products, the same on every run. Each has a name of three words out of 20,000, a barcode, a tax and one of
// twelve categories.

QString skuOf(int product);
QString barcodeOf(int product);
QString wordOf(int number);

enum class Stock { Counted, None };

/// To import: the products from `first` up to `end`.
QByteArray productFile(int first, int end, Stock stock);

/// Founds the shop, with the right time.
void openShop(TestTill &till, int products, Stock stock);
/// The products from `first` up to `end`.
void addProducts(TestTill &till, int first, int end, Stock stock);

/// Five lines out of the first `products`.
Basket anyBasket(TestTill &till, int products);
/// Rings them over the `span` that ends now. This is preparation, so it does not wait for the disk.
void sellMany(TestTill &till, int sales, int products, std::chrono::hours span = 12h);

/// evertill-cli on that till, which must be closed.
QStringList cliOn(const TestTill &till, const QStringList &arguments);

} // namespace evertill
