#pragma once

#include <QString>

#include <optional>

namespace evertill {

/// Reads "-12.5" as a whole number of 10^-scale units. Never rounds: a value with more significant decimals than
/// `scale`, or with more than 18 digits once scaled, gives nothing.
std::optional<qint64> parseDecimal(QStringView text, int scale);

/// Writes `units` of 10^-scale, dropping trailing zeros down to `minDecimals`.
QString formatDecimal(qint64 units, int scale, int minDecimals = 0);

constexpr qint64 powerOfTen(int exponent)
{
    qint64 power = 1;
    for (int i = 0; i < exponent; ++i)
        power *= 10;
    return power;
}

} // namespace evertill
