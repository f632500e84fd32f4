#pragma once

#include "models/exchange/reading/CurrencyWords.h"

namespace evertill {

/// What one cell can mean, seen alone.
struct WrittenNumber
{
    /// In the form "-1234.5", if a point marks its decimals, and if a comma does. Empty where it cannot be read that
    /// way.
    QString withPoint;
    QString withComma;
    /// The sign or word beside it, if that is not the shop's currency.
    QString foreignCurrency;
    /// As "1.23E+05", which stands for anything from 122,500 to 123,499.
    bool lacksDigits = false;

    static WrittenNumber of(const QString &cell, const CurrencyWords &currencies);

    bool isAmbiguous() const { return !withPoint.isEmpty() && !withComma.isEmpty() && withPoint != withComma; }
};

/// With the digits and marks of any script as ASCII, and without the invisible marks of right-to-left text.
QString withPlainMarks(const QString &cell);

/// A number in the form "-1234.5", rounded half away from zero. Other text comes back as it is.
QString roundedNumber(const QString &number, int decimals);

} // namespace evertill
