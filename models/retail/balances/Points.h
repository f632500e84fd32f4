#pragma once

#include "models/retail/Money.h"

namespace evertill {

struct PointsRules
{
    Currency currency;
    /// For each whole unit of money paid. Zero earns none.
    Quantity perUnit;
    /// Of one point. Above zero.
    UnitPrice value{1};

    /// Rounded down.
    qint64 earnedOn(Money paid) const;
    /// How many pay that amount, rounded up.
    qint64 costOf(Money amount) const;
    /// Rounded towards zero.
    Money worthOf(qint64 points) const;
};

/// What stays of the points that were `earned` on `paid`, when refunds have left `kept` of that. It goes by the rate of
/// the sale, whatever the shop's is now.
qint64 pointsKept(qint64 earned, Money paid, Money kept, const Currency &currency);

} // namespace evertill
