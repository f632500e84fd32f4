#pragma once

#include "models/retail/Adjustment.h"
#include "models/retail/Basket.h"
#include "models/retail/MoneyFormat.h"
#include "models/retail/offers/Savings.h"

// docs/money.md states these rules, with worked cases.

namespace evertill {

enum class Rounding { HalfAwayFromZero, HalfEven };

/// "half-up" and "half-even".
QString roundingName(Rounding rounding);
std::optional<Rounding> parseRounding(const QString &name);

struct PricingRules
{
    Currency currency;
    bool pricesIncludeTax = false;
    /// For taxes only. Lines and discounts always round half away from zero.
    Rounding taxRounding = Rounding::HalfAwayFromZero;
    /// The smallest coin; zero for no cash rounding.
    Money cashStep;
    /// The ways to pay that the shop takes beside cash and card.
    QStringList namedTenders;
    QLocale locale = QLocale::c();
    bool hidesDecimals = false;
    bool takesTips = false;
    /// For one sale. Zero gives none.
    Money cashbackLimit;

    MoneyFormat format() const { return {currency, locale, hidesDecimals}; }
};

struct PricedLine
{
    Money discount;
    Money basketDiscount;
    /// After both discounts. It includes tax where prices do.
    Money amount;
    Money net;
    Money tax;
    /// Its share of each of BasketLine::taxes.
    QList<Money> taxShares;
    AdjustmentShares adjustmentShares;
    /// The parts of the two discounts that promotions gave.
    Money byDeals;
    Money byBasketOffer;

    Money beforeBasketDiscount() const { return amount + basketDiscount; }
    bool operator==(const PricedLine &) const = default;
};

struct TaxTotal
{
    Tax tax;
    /// The net of the lines that bear it.
    Money base;
    Money amount;
};

/// Every whole here is exactly the sum of its parts.
struct PricedBasket
{
    QList<PricedLine> lines;
    QList<TaxTotal> taxes;
    Money basketDiscount;
    Money net;
    Money tax;
    Money total;
    QList<Adjustment> adjustments;
    /// What `lines` are of: see withExtrasAsLines().
    QList<BasketLine> rung;
    /// For each of the basket's own lines: what it and its extras come to, before promotions and the basket's discount.
    QList<Money> amountsWithExtras;
};

/// Rounded half away from zero.
Money amountAt(Quantity quantity, UnitPrice price, const Currency &currency);
/// `part` of `whole` of an amount, rounded half away from zero. Only the amount may be negative.
Money proportionOf(Money amount, Quantity part, Quantity whole);

/// Before any discount.
Money grossOf(const BasketLine &line, const Currency &currency);
/// Rounded half away from zero. It may be more than `amount`.
Money amountOff(Money amount, const Discount &discount);
/// Shares `total` in proportion to `weights` by largest remainder. An earlier one wins a tie.
QList<Money> sharedOut(Money total, const QList<qint64> &weights);
/// An amount off a line shrinks to what its special price leaves.
QList<BasketLine> atSpecialPrices(QList<BasketLine> lines, const QMap<qsizetype, SpecialPrice> &specials,
                                  const Currency &currency);

/// Fails on a discount above what it is taken from, and on a size past the limits. Payouts can take the total
/// below zero.
Result<PricedBasket> priceBasket(const Basket &whole, const PricingRules &rules, const Savings &savings = {});

/// The smallest coin, as someone types it. Empty is none.
Result<Money> parseCashRounding(const QString &text, const Currency &currency);

} // namespace evertill
