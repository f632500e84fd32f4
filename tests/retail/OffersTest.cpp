#include "models/retail/Pricing.h"
#include "models/retail/offers/OfferBook.h"
#include "tests/support/Testing.h"

#include <QJsonDocument>
#include <QRandomGenerator>

namespace evertill {

namespace {

/// Tries every way to give the units to the deals, and shares nothing with the product's search.
class BruteForce
{
public:
    BruteForce(const Basket &basket, const QList<Promotion> &deals) : m_deals(deals), m_uses(deals.size())
    {
        for (const BasketLine &line : basket.lines)
            m_units << QList<BasketLine>(line.quantity.units / Quantity::one, line);
        m_isTaken.resize(m_units.size());
    }

    /// What the best of them saves, in pence, with the deals from `deal` on.
    qint64 best(qsizetype deal = 0)
    {
        if (deal == m_deals.size())
            return 0;
        const auto key = std::tuple(deal, m_uses.at(deal), m_isTaken);
        if (const auto known = m_known.find(key); known != m_known.end())
            return known->second;
        const qint64 limit = m_deals.at(deal).limit;
        const qint64 without = best(deal + 1);
        return m_known[key] =
                   limit > 0 && m_uses.at(deal) == limit ? without : std::max(without, fill(deal, 0, 0, 0, {}));
    }

private:
    qint64 fill(qsizetype index, qsizetype group, qint64 filled, qsizetype first, QList<qint64> prices)
    {
        const Promotion &deal = m_deals.at(index);
        if (group == deal.groups.size()) {
            std::ranges::sort(prices);
            const qint64 sum = std::accumulate(
                prices.begin(), deal.cheapest > 0 ? prices.begin() + deal.cheapest : prices.end(), qint64(0));
            const qint64 saved =
                deal.price ? sum - deal.price->minor
                           : std::min(sum, deal.off.amount.minor) + sum * deal.off.percent.units / (100 * Percent::one);
            ++m_uses[index];
            const qint64 rest = best(index);
            --m_uses[index];
            return saved + rest;
        }
        if (filled == deal.groups.at(group).count)
            return fill(index, group + 1, 0, 0, prices);
        qint64 most = 0;
        for (qsizetype unit = first; unit < m_units.size(); ++unit) {
            if (m_isTaken[unit] || !deal.groups.at(group).productIds.contains(m_units.at(unit).productId))
                continue;
            m_isTaken[unit] = true;
            most = std::max(
                most, fill(index, group, filled + 1, unit + 1, prices + QList{m_units.at(unit).unitPrice.units / 100}));
            m_isTaken[unit] = false;
        }
        return most;
    }

    QList<Promotion> m_deals;
    QList<BasketLine> m_units;
    QList<qint64> m_uses;
    std::vector<bool> m_isTaken;
    std::map<std::tuple<qsizetype, qint64, std::vector<bool>>, qint64> m_known;
};

} // namespace

class OffersTest : public QObject
{
    Q_OBJECT

    const PricingRules m_rules{{"GBP", 2}};

    static BasketLine line(const QString &product, const QString &price, const QString &quantity = "1")
    {
        return {.productId = product,
                .name = product,
                .quantity = must(parseQuantity(quantity)),
                .unitPrice = must(parsePrice(price)),
                .categoryId = "shelf"};
    }

    OfferBook bookOf(const QStringList &texts) const
    {
        QList<Promotion> all;
        for (const QString &text : texts) {
            QJsonObject row = QJsonDocument::fromJson(text.toUtf8()).object();
            row.insert(u"id", QString::number(all.size()));
            row.insert(u"name", row.value(u"name").toString("Offer"));
            if (!row.contains(u"kind"))
                row.insert(u"kind", row.contains(u"groups") ? "deal" : "basket");
            all << must(Promotion::fromRow(row, m_rules.currency));
        }
        return OfferBook(all);
    }

    PricedBasket pricedWith(const Basket &basket, const QStringList &offers, const Visit &visit) const
    {
        return must(priceBasket(basket, m_rules, bookOf(offers).applyTo(basket, visit, m_rules.currency).savings));
    }

    qint64 totalOf(const Basket &basket, const QStringList &offers, const Visit &visit = {}) const
    {
        return pricedWith(basket, offers, visit).total.minor;
    }

    QString amountsOf(const Basket &basket, const QStringList &offers) const
    {
        QStringList amounts;
        for (const PricedLine &each : pricedWith(basket, offers, {}).lines)
            amounts << m_rules.currency.toString(each.amount);
        return amounts.join(u' ');
    }

    /// Each product has one tax, and a price that is a multiple of `step`.
    static Basket randomBasket(QRandomGenerator &dice, int mostLines, int step)
    {
        Basket basket;
        for (int count = dice.bounded(2, mostLines + 1); count > 0; --count) {
            const int product = dice.bounded(5);
            BasketLine &made =
                basket.lines.emplaceBack(line(QString::number(product), "1", QString::number(dice.bounded(1, 3))));
            made.unitPrice = {qint64(dice.bounded(1, 40'000 / step)) * step};
            made.taxes = {{QString::number(product % 2), "Tax", {(5 + 15 * (product % 2)) * Percent::one}}};
        }
        return basket;
    }

    static QList<Promotion> randomDeals(QRandomGenerator &dice, qint64 percentStep)
    {
        QList<Promotion> deals;
        for (int count = dice.bounded(1, 5); count > 0; --count) {
            Promotion &deal =
                deals.emplaceBack(Promotion{.id = QString::number(count), .limit = std::max(0, dice.bounded(-4, 3))});
            for (int groups = std::max(1, dice.bounded(-1, 4)); groups > 0; --groups) {
                QStringList products{"0", "1", "2", "3", "4"};
                std::ranges::shuffle(products, dice);
                deal.groups << DealGroup{
                    products.first(dice.bounded(1, 6)), {}, dice.bounded(1, deal.groups.isEmpty() ? 4 : 2)};
            }
            const int kind = dice.bounded(3);
            if (kind == 0)
                deal.price = Money{dice.bounded(250) * deal.size()};
            else if (kind == 1)
                deal.off.amount = {dice.bounded(1, 300)};
            else
                deal.off.percent = {dice.bounded(1, int(100 / percentStep) + 1) * percentStep * Percent::one};
            deal.cheapest = kind == 0 ? 0 : dice.bounded(deal.size() + 1);
        }
        return deals;
    }

private slots:
    void theWorkedCasesHold()
    {
        const QString threeForTwo =
            R"({"groups": [{"product_ids": ["A", "B", "C"], "qty": 3}], "off": "100%", "cheapest": 1})";
        QCOMPARE(amountsOf({{}, {line("A", "5"), line("B", "10"), line("C", "15")}}, {threeForTwo}), "4.17 8.33 12.50");
        QCOMPARE(amountsOf({{}, {line("A", "30"), line("B", "20")}},
                           {R"({"groups": [{"product_ids": ["A", "B"], "qty": 2}], "off": "100%", "cheapest": 1})"}),
                 "18.00 12.00");
        const QString tenth = R"({"off": "10%"})";
        QCOMPARE(totalOf({{}, {line("A", "100"), line("B", "50"), line("C", "200")}},
                         {R"({"groups": [{"product_ids": ["A"]}], "off": "20"})", tenth}),
                 29700);
        QCOMPARE(totalOf({{}, {line("A", "3.19", "6")}},
                         {R"({"groups": [{"product_ids": ["A"]}], "off": "90%", "times_limit": 1})", tenth}),
                 1464);
        const QStringList multibuys{R"({"groups": [{"product_ids": ["A"], "qty": 3}], "price": "2.40"})",
                                    R"({"groups": [{"product_ids": ["A"], "qty": 2}], "price": "1.50"})"};
        QCOMPARE(totalOf({{}, {line("A", "1", "7")}}, multibuys), 540);
        // Never more than without it.
        QCOMPARE(totalOf({{}, {line("A", "0.70", "3")}}, multibuys), 210);
    }

    void aDealGivesWayToABetterOfferOnTheBasket()
    {
        const QStringList offers{R"({"groups": [{"product_ids": ["A"]}], "off": "1"})",
                                 R"({"off": "5", "min_total": "30"})"};
        QCOMPARE(totalOf({{}, {line("A", "30")}}, offers), 2500);
        QCOMPARE(totalOf({{}, {line("A", "31")}}, offers), 2500);
        QCOMPARE(totalOf({{}, {line("A", "29")}}, offers), 2800);
    }

    void someLinesTakeNoPart()
    {
        const QStringList offers{R"({"groups": [{"category_ids": ["shelf"]}], "off": "50%"})"};
        Basket basket{{}, {line("A", "2"), line("B", "2"), line("C", "2"), line("D", "2"), line("E", "3", "0.5")}};
        basket.lines[0].discount.amount = {10};
        basket.lines[1].reprice({15000});
        basket.lines[2].isDiscountable = false;
        basket.lines[3].extras << LineExtra{LineKind::Deposit, "Deposit", {2500}};
        QCOMPARE(amountsOf(basket, offers), "1.90 1.50 2.00 1.00 0.25 0.75");
        // Of a weight, whole units count in a multibuy.
        QCOMPARE(
            totalOf({{}, {line("E", "3", "2.5")}}, {R"({"groups": [{"product_ids": ["E"], "qty": 2}], "price": "5"})"}),
            650);
    }

    void theLowestSpecialPriceWins()
    {
        Basket basket{{}, {line("A", "2", "3"), line("A", "2", "2")}};
        for (BasketLine &each : basket.lines)
            each.specials = {{{19000}}, {{15000}, {6000}}, {{17000}, {}, "Trade"}};
        QCOMPARE(totalOf(basket, {}), 950);
        QCOMPARE(totalOf(basket, {}, {.customerGroup = "trade"}), 850);
        basket.lines[1].quantity = {3000};
        QCOMPARE(totalOf(basket, {}, {.customerGroup = "trade"}), 900);
        // What was given by hand before cannot take it below nothing.
        basket.discount.amount = {1100};
        QCOMPARE(totalOf(basket, {}), 0);
    }

    void anOfferKeepsToItsTimesAndItsPeople()
    {
        const QStringList late{
            R"({"off": "1", "days": ["fri"], "hours": "22:00-02:00", "ends": "2026-03-13", "store_ids": ["north"]})"};
        const auto at = [&](const char *time, const char *store = "north") {
            return totalOf({{}, {line("A", "5")}}, late, {QDateTime::fromString(time, Qt::ISODate), store});
        };
        QCOMPARE(
            (QList{at("2026-03-13T21:59Z"), at("2026-03-13T22:00Z"), at("2026-03-14T01:59Z"), at("2026-03-14T02:00Z"),
                   at("2026-03-13T01:00Z"), at("2026-03-20T23:00Z"), at("2026-03-13T23:00Z", "south")}),
            (QList<qint64>{500, 400, 400, 500, 500, 500, 500}));
        const QStringList coupon{R"({"off": "1", "code": "Spring", "customer_group": "Club"})"};
        Basket basket{{}, {line("A", "5")}};
        QCOMPARE(totalOf(basket, coupon, {.customerGroup = "club"}), 500);
        basket.codes << "SPRING";
        QCOMPARE(totalOf(basket, coupon), 500);
        QCOMPARE(totalOf(basket, coupon, {.customerGroup = "club"}), 400);
    }

    void itHintsAtWhatIsNear()
    {
        const OfferBook book =
            bookOf({R"({"name": "Meal", "groups": [{"product_ids": ["A"]}, {"product_ids": ["B"]}], "price": "3"})",
                    R"({"name": "Three", "groups": [{"product_ids": ["A"], "qty": 3}], "price": "3"})",
                    R"({"name": "Big", "off": "1", "min_total": "10"})"});
        const auto hints = [&](const QList<BasketLine> &lines) {
            QStringList names;
            for (const OfferHint &hint : book.applyTo({{}, lines}, {}, m_rules.currency).hints)
                names << hint.name + u' ' + QString::number(hint.lacking.minor);
            return names.join(", ");
        };
        QCOMPARE(hints({line("A", "2")}), "Meal 0");
        QCOMPARE(hints({line("A", "2"), line("B", "2")}), "");
        QCOMPARE(hints({line("A", "4", "2")}), "Meal 0, Three 0, Big 200");
    }

    void nonsenseIsRefusedInWords()
    {
        const QMap<QString, QString> cases{
            {R"({"groups": [{"qty": 2}], "price": "1"})", "Choose the goods"},
            {R"({"price": "1"})", "Choose the goods"},
            {R"({"off": "120%"})", "100"},
            {R"({"off": "0"})", "more than nothing"},
            {R"({"off": "1", "starts": "2026-03-02", "ends": "2026-03-01"})", "after the last"},
            {R"({"off": "1", "hours": "17:00-25:00"})", "span of hours"},
            {R"({"off": "1", "days": ["monday"]})", "day of the week"},
            {R"({"off": "1", "kind": "raffle"})", "does not know: raffle"},
            {R"({"groups": [{"product_ids": ["A"], "brand": "B"}], "off": "1"})", "does not know: brand"},
            {R"({"groups": [{"product_ids": ["A"], "qty": "1.5"}], "off": "1"})", "whole number"},
            {R"({"groups": [{"product_ids": ["A"]}], "off": "1", "cheapest": 2})", "only 1 items"}};
        for (auto each = cases.begin(); each != cases.end(); ++each)
            QVERIFY_REFUSED(attempt([&] { return bookOf({each.key()}); }), ErrorCode::Invalid, *each);
    }

    void nothingIsCheaperByBruteForce()
    {
        int withDeals = 0;
        for (quint32 seed = 0; seed < 3000; ++seed) {
            QRandomGenerator dice(seed);
            // Prices in steps of 0.20 and percentages in steps of 5 leave nothing to round.
            const Basket basket = randomBasket(dice, 4, 2000);
            const QList<Promotion> deals = randomDeals(dice, 5);
            const OffersFound found = OfferBook(deals).applyTo(basket, {}, m_rules.currency);
            QVERIFY(found.isExact);
            const qint64 saved = savedBy(must(priceBasket(basket, m_rules, found.savings)).adjustments).minor;
            QVERIFY2(saved == BruteForce(basket, deals).best(), qPrintable(QString::number(seed)));
            withDeals += found.savings.deals.size() > 1 ? 1 : 0;
        }
        QVERIFY(withDeals > 300);
    }

    void theOrderOfScanningChangesNothingAndAllAddsUp()
    {
        int greedy = 0;
        for (quint32 seed = 0; seed < 400; ++seed) {
            QRandomGenerator dice(seed);
            Basket basket = randomBasket(dice, seed % 10 == 0 ? 150 : 8, 1);
            basket.lines[0].quantity.units += dice.bounded(1000);
            QList<Promotion> offers = randomDeals(dice, 1);
            offers << Promotion{.id = "basket", .off = {{dice.bounded(1, 200'000)}}, .minTotal = {dice.bounded(2000)}};
            const OfferBook book(offers);
            const OffersFound found = book.applyTo(basket, {}, m_rules.currency);
            const PricedBasket priced = must(priceBasket(basket, m_rules, found.savings));
            const PricedBasket plain = must(priceBasket(basket, m_rules));
            greedy += found.isExact ? 0 : 1;
            QVERIFY(priced.total <= plain.total);
            QCOMPARE(priced.net + savedBy(priced.adjustments), plain.net);
            QList<Money> shares(priced.adjustments.size());
            Money tax;
            for (const PricedLine &each : priced.lines) {
                QVERIFY(each.amount >= Money());
                tax += each.tax;
                for (auto share = each.adjustmentShares.begin(); share != each.adjustmentShares.end(); ++share)
                    shares[share.key()] += *share;
            }
            QCOMPARE(tax, priced.tax);
            for (qsizetype place = 0; place < shares.size(); ++place)
                QCOMPARE(shares.at(place), priced.adjustments.at(place).amount);
            QCOMPARE(Savings::fromJson(found.savings.toJson(m_rules.currency), m_rules.currency), found.savings);
            std::ranges::shuffle(basket.lines, dice);
            QCOMPARE(must(priceBasket(basket, m_rules, book.applyTo(basket, {}, m_rules.currency).savings)).total,
                     priced.total);
        }
        QVERIFY(greedy > 0);
    }

    void aHugeQuantityStillGetsItsDeal()
    {
        QCOMPARE(totalOf({{}, {line("A", "1", "999999")}},
                         {R"({"groups": [{"product_ids": ["A"], "qty": 3}], "price": "2"})"}),
                 66'666'600);
    }
};

EVERTILL_TEST(OffersTest)

} // namespace evertill

#include "OffersTest.moc"
