#include "models/retail/Pricing.h"
#include "tests/support/Testing.h"

namespace evertill {

class PricingTest : public QObject
{
    Q_OBJECT

    const Currency m_pounds{"GBP", 2};
    const PricingRules m_added{m_pounds};
    const PricingRules m_included{m_pounds, true};

    BasketLine line(const QString &quantity, const QString &price, const QStringList &rates = {},
                    const QString &discount = "0") const
    {
        BasketLine made{.name = "Thing",
                        .quantity = must(parseQuantity(quantity)),
                        .unitPrice = must(parsePrice(price)),
                        .discount = must(Discount::parse(discount, m_pounds))};
        for (const QString &rate : rates)
            made.taxes << Tax{rate, "Tax", must(parsePercent(rate))};
        return made;
    }

    Basket basket(const QList<BasketLine> &lines, const QString &discount = "0") const
    {
        return {.lines = lines, .discount = must(Discount::parse(discount, m_pounds))};
    }

    Basket randomBasket(QRandomGenerator &dice) const
    {
        Basket made{.discount = {.percent = {dice.bounded(3) * qint64(dice.bounded(500'000))}}};
        for (int count = dice.bounded(1, 12); count > 0; --count) {
            QStringList rates{"5", "7", "8.875", "20", "0"};
            std::shuffle(rates.begin(), rates.end(), dice);
            made.lines << line("1", "1", rates.first(dice.bounded(4)));
            made.lines.last().quantity = {dice.bounded(1, 9000)};
            made.lines.last().unitPrice = {dice.bounded(2'000'000)};
            made.lines.last().discount.percent = {dice.bounded(2) * qint64(dice.bounded(1'000'001))};
        }
        return made;
    }

private slots:
    void roundsTaxOncePerReceipt()
    {
        const PricedBasket priced =
            must(priceBasket(basket({line("7", "1.15", {"19"}), line("3", "0.35", {"19"})}), m_added));
        QCOMPARE(priced.tax.minor, 173);
        QCOMPARE(priced.total.minor, 1083);
        // Each line alone would round its 0.4 of a penny away.
        QCOMPARE(must(priceBasket(basket(QList<BasketLine>(5, line("1", "0.02", {"20"}))), m_added)).tax.minor, 2);
    }

    void roundsAHalfAsTheShopChooses()
    {
        const PricingRules even{m_pounds, false, Rounding::HalfEven};
        QCOMPARE(must(priceBasket(basket({line("1", "10", {"8.25"})}), m_added)).tax.minor, 83);
        QCOMPARE(must(priceBasket(basket({line("1", "10", {"8.25"})}), even)).tax.minor, 82);
        QCOMPARE(must(priceBasket(basket({line("1", "10", {"8.35"})}), even)).tax.minor, 84);
        // The choice is for tax alone.
        QCOMPARE(must(priceBasket(basket({line("0.5", "0.25")}), even)).total.minor, 13);
    }

    void takesIncludedTaxesOutTogether()
    {
        const PricedBasket priced = must(priceBasket(basket({line("1", "50", {"5", "7"})}), m_included));
        QCOMPARE(priced.taxes[0].amount.minor, 223);
        QCOMPARE(priced.taxes[1].amount.minor, 313);
        QCOMPARE(priced.net.minor, 4464);
        QCOMPARE(priced.total.minor, 5000);
    }

    void taxesWhatIsLeftAfterTheBasketDiscount()
    {
        const PricedBasket priced =
            must(priceBasket(basket({line("1", "40", {"20"}), line("1", "25", {"5"})}, "10%"), m_added));
        QCOMPARE(priced.tax.minor, 833);
        QCOMPARE(priced.total.minor, 6683);
    }

    void sharesADiscountByLargestRemainder()
    {
        const PricedBasket priced =
            must(priceBasket(basket({line("1", "1"), line("1", "2"), line("1", "4")}, "1"), m_added));
        // Exactly 14.29, 28.57 and 57.14.
        QCOMPARE(priced.lines[0].basketDiscount.minor, 14);
        QCOMPARE(priced.lines[1].basketDiscount.minor, 29);
        QCOMPARE(priced.lines[2].basketDiscount.minor, 57);
    }

    void roundsALineBeforeItsDiscount()
    {
        const PricedLine priced = must(priceBasket(basket({line("0.335", "3", {}, "50%")}), m_added)).lines.first();
        QCOMPARE(priced.discount.minor, 51);
        QCOMPARE(priced.amount.minor, 50);
    }

    void worksInAnyNumberOfDecimals()
    {
        QCOMPARE(must(priceBasket(basket({line("3", "99.5", {"10"})}), {{"JPY", 0}})).total.minor, 329);
        QCOMPARE(must(priceBasket(basket({line("3", "0.3335", {"5"})}), {{"KWD", 3}})).total.minor, 1051);
    }

    void refusesWhatCannotBe()
    {
        QVERIFY_REFUSED(priceBasket(basket({line("1", "2", {}, "2.01")}), m_added), ErrorCode::Invalid,
                        "more than the 2.00");
        QVERIFY_REFUSED(priceBasket(basket({line("1", "2")}, "2.01"), m_added), ErrorCode::Invalid, "the basket");
        QVERIFY_REFUSED(priceBasket(basket({line("999999", "999999999")}), {{"KWD", 3}}), ErrorCode::Invalid,
                        "impossibly large");
        QVERIFY_REFUSED(priceBasket(basket(QList<BasketLine>(mostBasketLines + 1, line("1", "1"))), m_added),
                        ErrorCode::Invalid, "5000 lines");
        QCOMPARE(must(priceBasket(basket({line("80000", "2.08")}), m_added)).total.minor, 16'640'000);
    }

    void partsAlwaysAddUp()
    {
        for (quint32 seed = 0; seed < 2000; ++seed) {
            QRandomGenerator dice(seed);
            const PricingRules rules{
                {"XXX", std::array{0, 2, 3}.at(seed % 3)}, seed % 2 == 0, Rounding(dice.bounded(2))};
            const PricedBasket priced = must(priceBasket(randomBasket(dice), rules));
            Money amounts;
            Money shares;
            Money discounts;
            Money taxes;
            for (const PricedLine &each : priced.lines) {
                QVERIFY2(each.amount >= Money(), qPrintable(QString::number(seed)));
                amounts += each.amount;
                discounts += each.basketDiscount;
                shares = std::accumulate(each.taxShares.begin(), each.taxShares.end(), shares);
            }
            for (const TaxTotal &total : priced.taxes)
                taxes += total.amount;
            QVERIFY2(amounts == (rules.pricesIncludeTax ? priced.total : priced.net) && shares == priced.tax
                         && taxes == priced.tax && discounts == priced.basketDiscount,
                     qPrintable(QString::number(seed)));
        }
    }
};

EVERTILL_TEST(PricingTest)

} // namespace evertill

#include "PricingTest.moc"
