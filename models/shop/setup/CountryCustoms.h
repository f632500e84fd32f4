#pragma once

#include <QStringList>

namespace evertill {

/// What a shop in one country most likely wants. Set-up offers it, and a person confirms it: laws change.
struct CountryCustoms
{
    QString currency;
    QString timezone;
    QString locale;
    /// The smallest coin, where cash is rounded.
    QString cashRounding;
    bool hidesDecimals = false;
    bool pricesIncludeTax = true;
    /// "MwSt". Empty where the tax is not known.
    QString taxName;
    /// In percent, the standard rate first. Empty where rates differ by state or town, or are not known.
    QStringList taxRates;

    static CountryCustoms of(const QString &country);
};

/// By this computer's time zone, or else its locale. Empty if neither tells.
QString likelyCountry();

} // namespace evertill
