#include "tests/bench/BenchShop.h"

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

void sellMany(TestTill &till, int sales, int products, std::chrono::hours span)
{
    till.close();
    till.reopen();
    must(till.replica->read([](Transaction &transaction) {
        transaction.sql.run("COMMIT");
        transaction.sql.run("PRAGMA synchronous = OFF");
        transaction.sql.run("BEGIN");
    }));
    const Instant start = Environment::system().clock.now() - span;
    for (int sale = 0; sale < sales; ++sale) {
        till.clock.set(formatInstant(start + std::chrono::milliseconds(span) * sale / sales));
        must(ringSale(*till.replica, till.owner, anyBasket(till, products), {}));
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
