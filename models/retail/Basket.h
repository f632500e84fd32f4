#pragma once

#include "models/retail/LineKind.h"
#include "models/retail/Money.h"
#include "models/retail/PaymentKind.h"
#include "models/retail/balances/Balance.h"
#include "models/retail/devices/ScaleReading.h"
#include "models/retail/devices/TerminalRecord.h"

#include <QList>

#include <functional>
#include <optional>

namespace evertill {

/// Keeps the largest sale well inside one outbox entry.
constexpr qsizetype mostBasketLines = 5000;

struct Tax
{
    QString id;
    QString name;
    Percent rate;

    bool operator==(const Tax &) const = default;
};

/// A percentage or an amount; at most one is not zero.
struct Discount
{
    Percent percent;
    Money amount;
    /// Only a saved discount has one.
    QString name;

    /// "10%" or "1.00".
    static Result<Discount> parse(const QString &text, const Currency &currency);
    QString toString(const Currency &currency) const;

    bool operator==(const Discount &) const = default;
};

/// A modifier, a deposit or a levy that goes with each piece of a line.
struct LineExtra
{
    LineKind kind = LineKind::Modifier;
    QString name;
    UnitPrice price;
    QList<Tax> taxes;

    bool operator==(const LineExtra &) const = default;
};

/// What so many of a product cost together.
struct PackPrice
{
    Quantity size;
    UnitPrice price;

    /// To four decimals, and so only for showing.
    UnitPrice each() const { return {(price.units * Quantity::one + size.units / 2) / size.units}; }
    bool operator==(const PackPrice &) const = default;
};

/// A price that stands in for the regular one where it is lower.
struct SpecialPrice
{
    UnitPrice price;
    /// Zero for any.
    Quantity fromQuantity;
    /// Empty for anyone.
    QString customerGroup;

    bool operator==(const SpecialPrice &) const = default;
};

/// A line holds its own copy of all that it needs, so that a later change to the product leaves it alone.
struct BasketLine
{
    /// Empty for a miscellaneous item.
    QString productId;
    QString sku;
    QString name;
    QString unit;
    Quantity quantity{Quantity::one};
    UnitPrice unitPrice;
    /// The product's own price, if the line has been given another.
    std::optional<UnitPrice> listPrice;
    std::optional<UnitPrice> unitCost;
    /// Printed on the piece, and charged in place of quantity times unit price.
    std::optional<Money> labelPrice;
    Discount discount;
    QList<Tax> taxes;
    QString note;
    LineKind kind = LineKind::Goods;
    /// Its product may be sold in parts, or a label has given its weight.
    bool isDivisible = false;
    bool isDiscountable = true;
    /// 0 if anyone may buy it.
    qint64 minAge = 0;
    QString categoryId;
    /// Charged in place of the unit price. The quantity is then that of whole packs.
    std::optional<PackPrice> pack;
    QList<LineExtra> extras;
    /// Only in what withExtrasAsLines() gives: which line an extra goes with, from 1.
    qsizetype parentPosition = 0;
    /// Those of its product on the day that it was rung.
    QList<SpecialPrice> specials;
    /// For stored value: what it loads.
    BalanceRef balance;
    /// Of a gift card that the till has made. It is kept until the sale, to be printed then.
    QString newCode;
    WeightSource weightSource = WeightSource::Unsaid;
    /// What was taken off the scale's reading.
    Quantity tare;

    bool takesDiscounts() const { return isDiscountable && rulesOf(kind).takesDiscounts; }
    bool isPartOfPiece() const { return !isDivisible && quantity.units % Quantity::one != 0; }
    /// How many times it is charged its extras. Whatever is weighed or measured out is one piece.
    Quantity pieces() const;
    /// Overrides the price, a label's too, and remembers what it was. For packs it takes the price of one pack.
    void reprice(UnitPrice price);

    bool operator==(const BasketLine &) const = default;
};

/// Each line is followed by one for each of its extras, as in a sale.
QList<BasketLine> withExtrasAsLines(const QList<BasketLine> &lines);

/// What the customer hands over.
struct Tender
{
    QString method;
    /// Without one, it covers whatever the others leave.
    std::optional<Money> amount;
    /// The card terminal's, or a voucher's number.
    QString reference;
    PaymentKind kind = kindOfMethod(method);
    /// The one that its payment will have. Empty until it has been saved.
    QString id;
    /// These two are charged to a card on top of the amount.
    Money tip;
    Money cashback;
    BalanceDraw draw;
    TerminalRecord terminal;

    bool operator==(const Tender &) const = default;
};

/// Whether returned goods go back in stock. None writes them off.
enum class StockEffect { Moves, None };

struct RefundRequest
{
    /// Chosen beforehand, so that asking twice makes one refund.
    QString refundId;
    QString saleId;
    /// For each line of the sale; zero leaves it alone.
    QList<Quantity> returned;
    StockEffect stock = StockEffect::Moves;
    QString reason;
    /// If set, the money goes there as store credit, and not to its tenders. What a balance paid goes back all the
    /// same.
    BalanceRef creditTo;
    /// Whatever else is to go back to a terminal's payment is given back by hand.
    PaidBack paidBack;

    bool operator==(const RefundRequest &) const = default;
};

/// What a script's basket needs beside its goods, while it is the open one and a terminal takes its payment.
struct ScriptTerms
{
    /// Each terminal's tender in turn, and then those that pay the rest.
    QList<Tender> tenders;
    /// The basket that was open before.
    QString parkedId;

    bool operator==(const ScriptTerms &) const = default;
};

struct Basket
{
    /// The id that its sale will have, so that paying twice cannot make two.
    QString saleId;
    QList<BasketLine> lines;
    Discount discount;
    QString note;
    QString customerId;
    /// The parts of a split payment that have been taken so far.
    QList<Tender> paid;
    /// Goods of an earlier sale that come back in exchange for these.
    std::optional<RefundRequest> exchange;
    /// These goods are themselves coming back, with no receipt.
    bool isReturn = false;
    /// The age that the cashier has found the customer to have reached.
    qint64 checkedAge = 0;
    /// Why a return is made.
    QString reason;
    /// Of the coupons that the customer has brought.
    QStringList codes;
    std::optional<ScriptTerms> script;

    /// The highest that its lines ask for. Goods that come back ask for none.
    qint64 minAge() const;
    bool needsAgeCheck() const { return minAge() > checkedAge; }
    /// Adds to a line that differs only in quantity, if there is one. Gives the line's index.
    qsizetype add(const BasketLine &line);
    /// With the last line go the discount and the age that was checked.
    void removeLines(const std::function<bool(qsizetype index)> &goes);
    /// Whether there is nothing to it but its id.
    bool isBlank() const { return *this == Basket{.saleId = saleId}; }

    bool operator==(const Basket &) const = default;
};

} // namespace evertill
