#include "tests/bench/Bench.h"

#include "models/retail/Pricing.h"
#include "models/retail/offers/OfferBook.h"
#include "tests/bench/Measuring.h"

#include <QRandomGenerator>
#include <QTimeZone>

namespace evertill {

namespace {

constexpr int productsOnOffer = 10'000;
constexpr int productsInCategory = 50;

QString offerId(int number)
{
    return QString("019cebc9-d900-7000-8000-%1").arg(number, 12, 10, QChar(u'0'));
}

/// Of each hundred: 60 multibuys and 20 three-for-twos over five neighbouring products, 8 meal deals over three runs
/// of ten, 5 percentages off a category, 5 three-for-twos over one, and 2 offers on the basket.
OfferBook madeUpOffers(QRandomGenerator &dice, int count)
{
    const auto run = [&](int length, qint64 taken) {
        DealGroup group{.count = taken};
        for (const int first = dice.bounded(productsOnOffer - length); group.productIds.size() < length;)
            group.productIds << offerId(first + int(group.productIds.size()));
        return group;
    };
    const auto category = [&](qint64 taken) {
        return DealGroup{{}, {offerId(dice.bounded(productsOnOffer / productsInCategory))}, taken};
    };
    const Discount free{{100 * Percent::one}};
    QList<Promotion> all;
    for (int number = 0; number < count; ++number) {
        const int kind = number % 100;
        all << (kind < 60   ? Promotion{.groups = {run(5, 2)}, .price = Money{500}}
                : kind < 80 ? Promotion{.groups = {run(5, 3)}, .off = free, .cheapest = 1}
                : kind < 88 ? Promotion{.groups = {run(10, 1), run(10, 1), run(10, 1)}, .price = Money{600}}
                : kind < 93 ? Promotion{.groups = {category(1)}, .off = {{15 * Percent::one}}}
                : kind < 98
                    ? Promotion{.groups = {category(3)}, .off = free, .cheapest = 1}
                    : Promotion{.off = {.amount = {dice.bounded(100, 1000)}}, .minTotal = {dice.bounded(50'000)}});
        all.last().id = all.last().name = offerId(number);
    }
    return OfferBook(all);
}

/// A shopper takes a few things from each shelf that they stop at, so deals do meet.
Basket madeUpBasket(QRandomGenerator &dice, int lines)
{
    Basket basket;
    for (int shelf = 0; basket.lines.size() < lines;) {
        if (basket.lines.size() % 4 == 0)
            shelf = dice.bounded(productsOnOffer - 10);
        const int product = shelf + dice.bounded(10);
        basket.lines << BasketLine{
            .productId = offerId(product),
            .name = offerId(product),
            .quantity = {dice.bounded(1, 4) * Quantity::one},
            .unitPrice = {qint64(100 + product * 37 % 500) * 100},
            .taxes = {{QString::number(product % 2), "Tax", {(5 + 15 * (product % 2)) * Percent::one}}},
            .categoryId = offerId(product / productsInCategory)};
    }
    return basket;
}

} // namespace

void benchOffers(const Bench &bench)
{
    const PricingRules rules{{"GBP", 2}, true};
    QRandomGenerator dice(1);
    const OfferBook book = madeUpOffers(dice, bench.scaled(1000));
    const Visit visit{QDateTime({2026, 3, 14}, {12, 0}, QTimeZone("Europe/London"))};
    for (const auto &[lines, rounds] : {std::pair(100, 2000), std::pair(5000, 30)}) {
        QList<double> times;
        int exact = 0;
        for (int round = 0; round < rounds; ++round) {
            const Basket basket = madeUpBasket(dice, lines);
            times << millisecondsOf([&] {
                const OffersFound found = book.applyTo(basket, visit, rules.currency);
                exact += found.isExact ? 1 : 0;
                must(priceBasket(basket, rules, found.savings));
            });
        }
        printFigure(QString("Repricing %L1 lines among %L2 promotions, p99").arg(lines).arg(book.promotions().size()),
                    percentile(times, 99), "ms");
        printFigure("… median", percentile(times, 50), "ms");
        printFigure("… baskets in which every arrangement was tried", 100.0 * exact / rounds, "%");
    }
}

} // namespace evertill
