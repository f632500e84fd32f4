#include "models/retail/Pricing.h"

#include <QObject>

#include <boost/multiprecision/cpp_int.hpp>

#include <numeric>

namespace evertill {

namespace {

/// Products of amounts and rates outgrow 64 bits, and a common denominator of many rates outgrows any fixed size.
using Exact = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

constexpr qint64 hundredPercent = 100 * Percent::one;

/// Neither term is negative.
Exact roundedQuotient(const Exact &numerator, const Exact &denominator, Rounding rounding = Rounding::HalfAwayFromZero)
{
    const Exact whole = numerator / denominator;
    const Exact twiceRest = numerator % denominator * 2;
    const bool upOnTie = rounding == Rounding::HalfAwayFromZero || whole % 2 != 0;
    return twiceRest > denominator || (twiceRest == denominator && upOnTie) ? whole + 1 : whole;
}

Money toMoney(const Exact &minor)
{
    return {minor.convert_to<qint64>()};
}

/// Shares `total` in proportion to `weights` by largest remainder. An earlier line wins a tie.
QList<Money> shareOut(Money total, const std::vector<Exact> &weights)
{
    QList<Money> shares(qsizetype(weights.size()));
    if (total == Money())
        return shares;
    const Exact sum = std::accumulate(weights.begin(), weights.end(), Exact());
    std::vector<Exact> remainders;
    Money left = total;
    for (qsizetype index = 0; index < shares.size(); ++index) {
        const Exact scaled = weights[index] * total.minor;
        shares[index] = toMoney(scaled / sum);
        remainders.push_back(scaled % sum);
        left -= shares[index];
    }
    std::vector<qsizetype> order(weights.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](qsizetype a, qsizetype b) { return remainders[a] > remainders[b]; });
    for (qint64 place = 0; place < left.minor; ++place)
        shares[order[place]] += Money{1};
    return shares;
}

Money discountOn(Money amount, const Discount &discount, const QString &subject, const PricingRules &rules)
{
    const Money off = amountOff(amount, discount);
    if (off > amount)
        refuse(ErrorCode::Invalid, QObject::tr("A discount of %1 is more than the %2 that %3 comes to.")
                                       .arg(rules.format().amount(off), rules.format().amount(amount), subject));
    return off;
}

PricedLine priceLine(const BasketLine &line, const PricingRules &rules)
{
    Q_ASSERT(line.unitPrice.units >= 0);
    if (line.quantity.units <= 0 || line.quantity > largestQuantity)
        refuse(ErrorCode::Invalid, QObject::tr("The quantity of %1 must be more than 0 and at most %2.")
                                       .arg(line.name, largestQuantity.toString()));
    const LineRules &kind = rulesOf(line.kind);
    Q_ASSERT(kind.bearsTax || line.taxes.isEmpty());
    if (!line.takesDiscounts() && line.discount != Discount())
        refuse(ErrorCode::Invalid, QObject::tr("%1 cannot be discounted.").arg(line.name));
    if (line.pack && line.quantity.units % line.pack->size.units != 0)
        refuse(ErrorCode::Invalid,
               QObject::tr("That line of %1 is of packs of %2. For single ones, scan the single one's code.")
                   .arg(line.name, line.pack->size.toString()));
    const Money gross = grossOf(line, rules.currency);
    const Money discount = discountOn(gross, line.discount, line.name, rules);
    return {.discount = discount,
            .amount = kind.goesToCustomer ? -gross : gross - discount,
            .taxShares = QList<Money>(line.taxes.size())};
}

/// For what was done by hand: one adjustment for each source, effect and name, over all the lines that it touches.
void noteAdjustments(const Basket &basket, const Currency &currency, PricedBasket &priced)
{
    using enum Adjustment::Source;
    using enum Adjustment::Effect;
    for (qsizetype index = 0; index < priced.lines.size(); ++index) {
        const BasketLine &line = basket.lines.at(index);
        PricedLine &sums = priced.lines[index];
        const auto share = [&](Adjustment::Source source, Adjustment::Effect effect, Money amount,
                               const QString &name) {
            QList<Adjustment> &all = priced.adjustments;
            const qsizetype place =
                std::ranges::find_if(all,
                                     [&](const Adjustment &each) {
                                         return each.source == source && each.effect == effect && each.name == name;
                                     })
                - all.begin();
            if (place == all.size())
                all << Adjustment{.source = source, .effect = effect, .name = name};
            all[place].amount += amount;
            sums.adjustmentShares.insert(place, amount);
        };
        if (line.listPrice)
            share(line.labelPrice ? Label : Manual, Price,
                  amountAt(line.quantity, *line.listPrice, currency) - sums.beforeBasketDiscount() - sums.discount, {});
        if (sums.discount != sums.byDeals)
            share(Manual, LineDiscount, sums.discount - sums.byDeals, line.discount.name);
        if (sums.basketDiscount != sums.byBasketOffer)
            share(Manual, BasketDiscount, sums.basketDiscount - sums.byBasketOffer, basket.discount.name);
    }
}

/// Rounds one tax once for the whole receipt, then shares it over the lines that bear it.
Money applyTax(const Tax &tax, const Basket &basket, const PricingRules &rules, QList<PricedLine> &priced)
{
    // A line owes amount × rate ÷ divisor. Over a common denominator those add up with no rounding.
    std::vector<qint64> divisors;
    Exact denominator = 1;
    for (const BasketLine &line : basket.lines) {
        qint64 divisor = hundredPercent;
        for (const Tax &each : line.taxes)
            divisor += rules.pricesIncludeTax ? each.rate.units : 0;
        divisors.push_back(divisor);
        if (denominator % divisor != 0)
            denominator *= divisor;
    }
    std::vector<Exact> owed(divisors.size());
    for (qsizetype index = 0; index < priced.size(); ++index) {
        if (basket.lines[index].taxes.contains(tax))
            owed[index] = denominator / divisors[index] * priced[index].amount.minor * tax.rate.units;
    }
    const Money total =
        toMoney(roundedQuotient(std::accumulate(owed.begin(), owed.end(), Exact()), denominator, rules.taxRounding));
    const QList<Money> shares = shareOut(total, owed);
    for (qsizetype index = 0; index < priced.size(); ++index) {
        if (const qsizetype place = basket.lines[index].taxes.indexOf(tax); place >= 0) {
            priced[index].taxShares[place] = shares[index];
            priced[index].tax += shares[index];
        }
    }
    return total;
}

PricedBasket priceLines(const Basket &basket, const PricingRules &rules)
{
    if (basket.lines.size() > mostBasketLines)
        refuse(ErrorCode::Invalid,
               QObject::tr("A sale holds at most %1 lines. Ring the rest as another.").arg(mostBasketLines));
    PricedBasket priced;
    Money size;
    for (const BasketLine &line : basket.lines) {
        priced.lines << priceLine(line, rules);
        const Money amount = priced.lines.last().amount;
        size += std::max(amount, -amount);
        if (size > rules.currency.largestAmount())
            refuse(ErrorCode::Invalid,
                   QObject::tr("With %1 the total is impossibly large. Check its quantity and price.").arg(line.name));
    }
    return priced;
}

/// `whole` is at its regular prices.
void takeSpecialsAndDeals(const Basket &whole, const Savings &savings, const Currency &currency, PricedBasket &priced)
{
    QList<qsizetype> rungAt;
    for (qsizetype index = 0; index < priced.rung.size(); ++index) {
        if (priced.rung.at(index).parentPosition == 0)
            rungAt << index;
    }
    QList<Adjustment> &all = priced.adjustments;
    const auto share = [&](qsizetype line, qsizetype place, Money amount) -> PricedLine & {
        PricedLine &sums = priced.lines[rungAt.at(line)];
        all[place].amount += amount;
        sums.adjustmentShares.insert(place, amount);
        return sums;
    };
    for (auto special = savings.specials.begin(); special != savings.specials.end(); ++special) {
        const qsizetype place = std::ranges::find(all, special->customerGroup, &Adjustment::name) - all.begin();
        if (place == all.size())
            all << Adjustment{.source = Adjustment::Source::Special, .name = special->customerGroup};
        share(special.key(), place,
              grossOf(whole.lines.at(special.key()), currency)
                  - grossOf(priced.rung.at(rungAt.at(special.key())), currency));
    }
    for (const Saving &deal : savings.deals) {
        all << Adjustment{Adjustment::Source::Promotion,
                          Adjustment::Effect::LineDiscount,
                          {},
                          deal.promotionId,
                          deal.name,
                          deal.uses};
        for (auto part = deal.shares.begin(); part != deal.shares.end(); ++part) {
            PricedLine &sums = share(part.key(), all.size() - 1, *part);
            sums.byDeals += *part;
            sums.discount += *part;
            sums.amount -= *part;
        }
    }
}

/// What each line can still have taken off it.
QList<qint64> discountableAmounts(const PricedBasket &priced)
{
    QList<qint64> amounts;
    for (qsizetype index = 0; index < priced.lines.size(); ++index)
        amounts << (priced.rung.at(index).takesDiscounts() ? priced.lines.at(index).amount.minor : 0);
    return amounts;
}

void takeBasketOffer(const Saving &offer, PricedBasket &priced)
{
    // Not in the order of scanning, which must not decide whose tax the odd coin lowers.
    const QList<qint64> amounts = discountableAmounts(priced);
    QList<qsizetype> order(amounts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](qsizetype index) {
        const BasketLine &line = priced.rung.at(index);
        const BasketLine &product = line.parentPosition > 0 ? priced.rung.at(line.parentPosition - 1) : line;
        return std::tuple(-amounts.at(index), QStringView(product.productId), QStringView(line.name));
    });
    QList<qint64> weights;
    for (const qsizetype index : std::as_const(order))
        weights << amounts.at(index);
    const Money off = std::min(offer.amount, {std::accumulate(weights.begin(), weights.end(), qint64(0))});
    const QList<Money> shares = sharedOut(off, weights);
    for (qsizetype place = 0; place < order.size() && weights.at(place) > 0; ++place) {
        PricedLine &sums = priced.lines[order.at(place)];
        sums.byBasketOffer = sums.basketDiscount = shares.at(place);
        sums.amount -= shares.at(place);
        sums.adjustmentShares.insert(priced.adjustments.size(), shares.at(place));
    }
    priced.adjustments << Adjustment{
        Adjustment::Source::Promotion, Adjustment::Effect::BasketDiscount, off, offer.promotionId, offer.name, 1};
    priced.basketDiscount = off;
}

void takeBasketDiscount(const Discount &discount, const PricingRules &rules, PricedBasket &priced)
{
    const QList<qint64> amounts = discountableAmounts(priced);
    const Money subtotal{std::accumulate(amounts.begin(), amounts.end(), qint64(0))};
    // An offer that starts or comes to fit must not make a discount impossible.
    Discount given = discount;
    if (given.amount <= subtotal + savedBy(priced.adjustments))
        given.amount = std::min(given.amount, subtotal);
    const bool sparesSome = !std::ranges::all_of(priced.rung, &BasketLine::takesDiscounts);
    const Money off = discountOn(
        subtotal, given,
        sparesSome ? QObject::tr("the part of the basket that can be discounted") : QObject::tr("the basket"), rules);
    const QList<Money> shares = sharedOut(off, amounts);
    for (qsizetype index = 0; index < shares.size(); ++index) {
        priced.lines[index].basketDiscount += shares[index];
        priced.lines[index].amount -= shares[index];
    }
    priced.basketDiscount += off;
}

} // namespace

QString roundingName(Rounding rounding)
{
    return rounding == Rounding::HalfEven ? "half-even" : "half-up";
}

std::optional<Rounding> parseRounding(const QString &name)
{
    for (const Rounding rounding : {Rounding::HalfAwayFromZero, Rounding::HalfEven}) {
        if (name == roundingName(rounding))
            return rounding;
    }
    return std::nullopt;
}

Money amountAt(Quantity quantity, UnitPrice price, const Currency &currency)
{
    const Exact exact = Exact(quantity.units) * price.units;
    // Past what any sale may come to, and still within 64 bits.
    const Money size = toMoney(
        std::min<Exact>(roundedQuotient(abs(exact), powerOfTen(Quantity::scale + UnitPrice::scale - currency.digits)),
                        Exact(currency.largestAmount().minor) + 1));
    return exact < 0 ? -size : size;
}

Money proportionOf(Money amount, Quantity part, Quantity whole)
{
    if (amount < Money())
        return -proportionOf(-amount, part, whole);
    return toMoney(roundedQuotient(Exact(amount.minor) * part.units, whole.units));
}

Money grossOf(const BasketLine &line, const Currency &currency)
{
    if (line.pack)
        return amountAt({line.quantity.units / line.pack->size.units * Quantity::one}, line.pack->price, currency);
    return line.labelPrice ? *line.labelPrice : amountAt(line.quantity, line.unitPrice, currency);
}

Money amountOff(Money amount, const Discount &discount)
{
    return discount.percent.units == 0
               ? discount.amount
               : toMoney(roundedQuotient(Exact(amount.minor) * discount.percent.units, hundredPercent));
}

QList<Money> sharedOut(Money total, const QList<qint64> &weights)
{
    return total == Money() ? QList<Money>(weights.size()) : shareOut(total, {weights.begin(), weights.end()});
}

QList<BasketLine> atSpecialPrices(QList<BasketLine> lines, const QMap<qsizetype, SpecialPrice> &specials,
                                  const Currency &currency)
{
    for (auto special = specials.begin(); special != specials.end(); ++special) {
        BasketLine &line = lines[special.key()];
        const bool wasPossible = line.discount.amount <= grossOf(line, currency);
        line.unitPrice = special->price;
        if (wasPossible)
            line.discount.amount = std::min(line.discount.amount, grossOf(line, currency));
    }
    return lines;
}

Result<PricedBasket> priceBasket(const Basket &whole, const PricingRules &rules, const Savings &savings)
{
    return attempt([&] {
        const Basket basket{.lines = withExtrasAsLines(atSpecialPrices(whole.lines, savings.specials, rules.currency)),
                            .discount = whole.discount};
        PricedBasket priced = priceLines(basket, rules);
        priced.rung = basket.lines;
        takeSpecialsAndDeals(whole, savings, rules.currency, priced);
        if (savings.onBasket)
            takeBasketOffer(*savings.onBasket, priced);
        takeBasketDiscount(basket.discount, rules, priced);
        noteAdjustments(basket, rules.currency, priced);
        QList<Tax> taxes;
        for (const BasketLine &line : basket.lines) {
            for (const Tax &tax : line.taxes) {
                if (!taxes.contains(tax)) {
                    taxes << tax;
                    priced.taxes << TaxTotal{.tax = tax, .amount = applyTax(tax, basket, rules, priced.lines)};
                }
            }
        }
        for (qsizetype index = 0; index < priced.lines.size(); ++index) {
            PricedLine &line = priced.lines[index];
            line.net = rules.pricesIncludeTax ? line.amount - line.tax : line.amount;
            priced.net += line.net;
            priced.tax += line.tax;
            if (basket.lines.at(index).parentPosition == 0)
                priced.amountsWithExtras.emplaceBack();
            priced.amountsWithExtras.last() += line.beforeBasketDiscount() + line.byDeals;
            for (const Tax &tax : basket.lines[index].taxes)
                priced.taxes[taxes.indexOf(tax)].base += line.net;
        }
        priced.total = priced.net + priced.tax;
        return priced;
    });
}

Result<Money> parseCashRounding(const QString &text, const Currency &currency)
{
    Result<Money> step = text.isEmpty() ? Money() : currency.parse(text);
    // Some countries do round to 5 or 100 whole units, but "5" is more often a slip for 0.05.
    if (step && currency.digits > 0 && step->minor > powerOfTen(currency.digits) && !text.contains(u'.'))
        return failure(
            ErrorCode::Invalid,
            QObject::tr(
                "Write the smallest coin with its decimals: 0.05 for a small coin, or %1 if cash really rounds to that.")
                .arg(currency.toString(*step)));
    return step;
}

} // namespace evertill
