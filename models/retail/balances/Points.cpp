#include "models/retail/balances/Points.h"

#include <boost/multiprecision/cpp_int.hpp>

namespace evertill {

namespace {

using PointsProduct = boost::multiprecision::int128_t;

/// So that the ledger can hold it.
qint64 withinRange(const PointsProduct &number)
{
    const PointsProduct most = powerOfTen(14);
    return qint64(std::clamp<PointsProduct>(number, -most, most));
}

qint64 wholeUnits(Money amount, const Currency &currency)
{
    return std::max<qint64>(0, amount.minor / powerOfTen(currency.digits));
}

} // namespace

qint64 PointsRules::earnedOn(Money paid) const
{
    return withinRange(PointsProduct(wholeUnits(paid, currency)) * perUnit.units / Quantity::one);
}

qint64 PointsRules::costOf(Money amount) const
{
    const PointsProduct exact = PointsProduct(amount.minor) * powerOfTen(UnitPrice::scale - currency.digits);
    return withinRange((exact + value.units - 1) / value.units);
}

Money PointsRules::worthOf(qint64 points) const
{
    return {withinRange(PointsProduct(points) * value.units / powerOfTen(UnitPrice::scale - currency.digits))};
}

qint64 pointsKept(qint64 earned, Money paid, Money kept, const Currency &currency)
{
    const qint64 units = wholeUnits(paid, currency);
    return units == 0 ? 0 : withinRange(PointsProduct(earned) * std::min(wholeUnits(kept, currency), units) / units);
}

} // namespace evertill
