#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/PriceRows.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// A rule for many prices at once.
class PriceChange
{
public:
    /// `by` is "+10%", "-0.50" or "=2.00". `rounding` is a step ("0.05"), an ending ("x.99", or "x99" in a currency
    /// with no decimals), or empty for the currency's smallest coin.
    static Result<PriceChange> parse(const QString &by, const QString &rounding, const Currency &currency);

    /// Nothing if that would be no price.
    std::optional<UnitPrice> applyTo(UnitPrice price) const;

private:
    enum class Kind { Percentage, Amount, Fixed };

    Kind m_kind = Kind::Amount;
    /// Of a Percent or a UnitPrice.
    qint64 m_units = 0;
    qint64 m_step = 1;
    qint64 m_ending = 0;
};

struct Repricing
{
    qint64 changed = 0;
    /// Of those that have a price, and would get an impossible one.
    qint64 spared = 0;
    /// Why it ended early. `changed` says how many had been changed, in order of name.
    std::optional<Error> stopped;
    /// By which it can be undone.
    QString batchId;

    QString describe() const;
    QString describeUndoing() const;
};

/// For managers. In short transactions, between which the till can sell; `proceed` is told how many of how many are
/// done, and stops it by returning false.
Repricing changePrices(Replica &replica, const Staff &staff, const Catalogue::Filter &filter, const PriceChange &change,
                       const std::function<bool(qint64, qint64)> &proceed = {}, const PriceTerms &terms = {});

/// The latest change of many prices that has not been undone, on any till. Its key is the batch's id.
std::optional<ListLine> lastRepricing(Transaction &transaction);
/// Gives each of that batch's prices back what it was, unless it has been changed since. Those count as spared.
Repricing undoRepricing(Replica &replica, const Staff &staff, const QString &batchId,
                        const std::function<bool(qint64, qint64)> &proceed = {});

} // namespace evertill
