#pragma once

#include "models/shop/pricing/Promotions.h"
#include "models/shop/selling/Ringing.h"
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

/// Turns on points and sharing, and adds promotions and customers. Each promotion takes 10% off ten products, and
/// together they cover a tenth of the first `products`, up to 1,000 promotions. Each customer has bought once.
void useFeatures(TestTill &till, int products, int customers = 500);

/// Five lines out of the first `products`.
Basket anyBasket(TestTill &till, int products);

/// Makes and rings a till's sales as its window does, with the promotions in memory.
class Shoppers
{
public:
    enum class Choice {
        AtRandom,
        /// No product is sold again until all have been.
        EachOnce,
    };

    /// They buy from the first `products`. If the shop has customers, every second basket is for one.
    Shoppers(TestTill &till, int products, Choice choice = Choice::AtRandom);

    Basket nextBasket();
    /// As the counter has shown them before Pay.
    ShownTerms termsOf(const Basket &basket) const;
    void ring(const Basket &basket, const ShownTerms &terms) const;

private:
    TestTill &m_till;
    LiveOffers m_offers;
    QStringList m_customers;
    /// For EachOnce: all the products, shuffled.
    QList<int> m_order;
    int m_products;
    qsizetype m_baskets = 0;
};

/// Rings them over the `span` that ends now. This is preparation, so it does not wait for the disk.
void sellMany(TestTill &till, int sales, int products, std::chrono::hours span = 12h,
              Shoppers::Choice choice = Shoppers::Choice::AtRandom);

/// evertill-cli on that till, which must be closed.
QStringList cliOn(const TestTill &till, const QStringList &arguments);

} // namespace evertill
