#pragma once

#include "models/retail/Money.h"

#include <QList>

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

    /// "10%" or "1.00".
    static Result<Discount> parse(const QString &text, const Currency &currency);
    QString toString(const Currency &currency) const;

    bool operator==(const Discount &) const = default;
};

/// A line holds its own copy of all that it needs, so that a later change to the product leaves it alone.
struct BasketLine
{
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

    /// Overrides the price, a label's too, and remembers what it was.
    void reprice(UnitPrice price);

    bool operator==(const BasketLine &) const = default;
};

struct Basket
{
    /// The id that its sale will have, so that paying twice cannot make two.
    QString saleId;
    QList<BasketLine> lines;
    Discount discount;

    /// Adds to a line that differs only in quantity, if there is one. Gives the line's index.
    qsizetype add(const BasketLine &line);
};

} // namespace evertill
