#include "tests/bench/BenchShop.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/support/Balances.h"
#include <numeric>

namespace evertill {

namespace {

constexpr int vocabulary = 20'000;

int anyBelow(int end)
{
    static QRandomGenerator dice(1);
    return dice.bounded(end);
}

} // namespace

QString skuOf(int product)
{
    return 'P' + QString::number(1'000'000 + product);
}

QString barcodeOf(int product)
{
    const QString digits = QString::number(400'000'000'000 + qint64(product) * 7919 % 99'999'989);
    int sum = 0;
    for (qsizetype place = 0; place < digits.size(); ++place)
        sum += digits.at(place).digitValue() * (place % 2 == 0 ? 1 : 3);
    return digits + QString::number((10 - sum % 10) % 10);
}

QString wordOf(int number)
{
    quint64 letters = quint64(number % vocabulary + 1) * 0x9e3779b97f4a7c15U;
    QString word;
    for (; word.size() < 4 + number % 5; letters /= 26)
        word += QChar(u'a' + int(letters % 26));
    return word;
}

QByteArray productFile(int first, int end, Stock stock)
{
    QByteArray csv = "sku,name,price,barcode,tax,category,stock\n";
    for (int next = first; next < end; ++next) {
        const QStringList name{wordOf(anyBelow(vocabulary)), wordOf(anyBelow(vocabulary)),
                               wordOf(anyBelow(vocabulary))};
        csv += QString("%1,%2,1.99,%3,20%,Aisle %4,%5\n")
                   .arg(skuOf(next), name.join(u' '), barcodeOf(next), QString::number(1 + next % 12),
                        stock == Stock::Counted ? "100000" : "")
                   .toUtf8();
    }
    return csv;
}

void openShop(TestTill &till, int products, Stock stock)
{
    // Before any of its sales, or each would be one that the count had missed.
    till.clock.set(formatInstant(Environment::system().clock.now() - 400 * 24h));
    till.found(TestTill::usualShop(), {});
    addProducts(till, 0, products, stock);
    till.setRightTime();
}

void addProducts(TestTill &till, int first, int end, Stock stock)
{
    // The clock stands still within a file, whose ids are then in no order. A real till's are in that of time.
    constexpr int rowsPerFile = 10'000;
    for (int next = first; next < end; next += rowsPerFile) {
        till.import(productFile(next, std::min(end, next + rowsPerFile), stock));
        till.clock.set(formatInstant(till.clock.now() + 1ms));
    }
}

Basket anyBasket(TestTill &till, int products)
{
    QStringList skus;
    while (skus.size() < 5)
        skus << skuOf(anyBelow(products));
    return till.basket(skus);
}

void useFeatures(TestTill &till, int products, int customers)
{
    constexpr int productsInOffer = 10;
    // After the products and before any sale.
    till.clock.set(formatInstant(Environment::system().clock.now() - 399 * 24h));
    must(changeSettings(*till.replica, till.owner, {{"points_per_unit", "1"}, {"share_in_store", "yes"}}));
    const int offers = std::min(1000, products / productsInOffer / 10);
    for (int offer = 0; offer < offers; ++offer) {
        DealGroup group;
        while (group.productIds.size() < productsInOffer)
            group.productIds << till.product(skuOf(offer * (products / offers) + int(group.productIds.size()))).id;
        must(savePromotion(*till.replica, till.owner, {},
                           {.name = wordOf(offer), .groups = {group}, .off = {{10 * Percent::one}}}));
        till.clock.advance(1ms);
    }
    Shoppers shoppers(till, products);
    for (int customer = 0; customer < customers; ++customer) {
        Basket basket = shoppers.nextBasket();
        basket.customerId = addCustomer(till, {.name = wordOf(customer)});
        shoppers.ring(basket, shoppers.termsOf(basket));
        till.clock.advance(1ms);
    }
    till.setRightTime();
}

Shoppers::Shoppers(TestTill &till, int products, Choice choice)
    : m_till(till), m_offers(*till.replica), m_products(products)
{
    till.read([&](Transaction &transaction) {
        for (const Row &customer : transaction.rows.select(u"customers", "ORDER BY id"))
            m_customers << customer.value(u"id").toString();
    });
    if (choice == Choice::EachOnce) {
        m_order.resize(products);
        std::iota(m_order.begin(), m_order.end(), 0);
        std::shuffle(m_order.begin(), m_order.end(), QRandomGenerator(1));
    }
}

Basket Shoppers::nextBasket()
{
    QStringList skus;
    for (qsizetype line = 5 * m_baskets; skus.size() < 5; ++line)
        skus << skuOf(m_order.isEmpty() ? anyBelow(m_products) : m_order.at(line % m_products));
    Basket basket = m_till.basket(skus);
    if (m_baskets++ % 2 == 0 && !m_customers.isEmpty())
        basket.customerId = m_customers.at(anyBelow(int(m_customers.size())));
    return basket;
}

ShownTerms Shoppers::termsOf(const Basket &basket) const
{
    const OfferBook &book = m_offers.book();
    return m_till.read([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        return ShownTerms{shop.rules, shop.permissionSetId, offersFor(transaction, shop, book, basket).savings};
    });
}

void Shoppers::ring(const Basket &basket, const ShownTerms &terms) const
{
    must(ringSale(*m_till.replica, m_till.owner, basket, {}, {}, terms));
}

void sellMany(TestTill &till, int sales, int products, std::chrono::hours span, Shoppers::Choice choice)
{
    till.close();
    till.reopen();
    must(till.replica->read([](Transaction &transaction) {
        transaction.sql.run("COMMIT");
        transaction.sql.run("PRAGMA synchronous = OFF");
        transaction.sql.run("BEGIN");
    }));
    const Instant start = Environment::system().clock.now() - span;
    {
        Shoppers shoppers(till, products, choice);
        for (int sale = 0; sale < sales; ++sale) {
            till.clock.set(formatInstant(start + std::chrono::milliseconds(span) * sale / sales));
            const Basket basket = shoppers.nextBasket();
            shoppers.ring(basket, shoppers.termsOf(basket));
        }
    }
    till.setRightTime();
    till.reopen();
}

QStringList cliOn(const TestTill &till, const QStringList &arguments)
{
    return QStringList{programPath("evertill-cli"), "--data", till.folderPath(), "--key-file", till.keyFile(), "--json"}
           + arguments;
}

} // namespace evertill
