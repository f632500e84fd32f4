#pragma once

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Result.h"

#include <QStringList>

#include <compare>

// Exact numbers. Each kind is its own type, so that one cannot be taken for another; none is ever a float.

namespace evertill {

/// Whole minor units of the shop's currency.
struct Money
{
    qint64 minor = 0;

    Money operator+(Money other) const { return {minor + other.minor}; }
    Money operator-(Money other) const { return {minor - other.minor}; }
    Money operator-() const { return {-minor}; }
    Money &operator+=(Money other) { return *this = *this + other; }
    Money &operator-=(Money other) { return *this = *this - other; }
    auto operator<=>(const Money &) const = default;
};

/// A whole number of 10^-Scale units.
template <class Kind, int Scale>
struct FixedPoint
{
    static constexpr int scale = Scale;
    static constexpr qint64 one = powerOfTen(Scale);

    qint64 units = 0;

    /// For text that has been checked, such as a stored row's. Input goes through the parse functions below.
    static FixedPoint fromStored(const QString &text) { return {parseDecimal(text, Scale).value_or(0)}; }
    QString toString(int minDecimals = 0) const { return formatDecimal(units, Scale, minDecimals); }
    auto operator<=>(const FixedPoint &) const = default;
};

using UnitPrice = FixedPoint<struct UnitPriceKind, 4>;
using Quantity = FixedPoint<struct QuantityKind, 3>;
using Percent = FixedPoint<struct PercentKind, 4>;

/// Stored amounts have room for the currencies with the most decimals.
constexpr int amountScale = 3;
/// Far above any real line, and below any barcode typed into the wrong field.
constexpr Quantity largestQuantity{999'999 * Quantity::one};
/// A motorbike in dong fits, and an EAN-13 does not.
constexpr UnitPrice largestPrice{999'999'999 * UnitPrice::one};

struct Currency
{
    QString code;
    int digits = 2;

    /// By any of knownCodes(), in any case.
    static Result<Currency> fromCode(const QString &code);
    /// ISO 4217's currencies of today, without its funds and metals.
    static QStringList currentCodes();
    /// Those, and the withdrawn ones that shops and their files may still have.
    static QStringList knownCodes();

    /// Not negative, and no finer than the minor unit.
    Result<Money> parse(const QString &text) const;
    Money fromStored(const QString &text) const { return {parseDecimal(text, digits).value_or(0)}; }
    /// From a whole number of 10^-amountScale units, as SQL on the till gives it.
    Money fromScaled(qint64 units) const { return {units / powerOfTen(amountScale - digits)}; }
    /// "12.30": the form for JSON and the databases.
    QString toString(Money amount) const { return formatDecimal(amount.minor, digits, digits); }
    /// A thousand billion, so that sums of many sales stay far from overflow.
    Money largestAmount() const { return {powerOfTen(12 + digits)}; }
    bool operator==(const Currency &) const = default;
};

/// With the digits of any script turned into 0 to 9.
QString withAsciiDigits(QString text);

Result<UnitPrice> parsePrice(const QString &text);
/// More than zero.
Result<Quantity> parseQuantity(const QString &text);
/// From 0 to 100, with or without the sign.
Result<Percent> parsePercent(const QString &text);
/// "20%", "5%+7%", or nothing.
Result<QList<Percent>> parseTaxRates(const QString &text);
/// It may be zero or negative.
Result<Quantity> parseStockLevel(const QString &text);

} // namespace evertill
