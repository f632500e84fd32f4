#pragma once

#include "models/retail/Money.h"

#include <QLocale>

namespace evertill {

/// Where a shop is, as evidence of how its files write numbers and text. Each part may be unknown.
struct ShopRegion
{
    Currency currency;
    QLocale locale = QLocale::c();
    QLocale::Territory country = QLocale::AnyTerritory;

    /// The shop's own locale, and then the usual one of its country if that is another country. Empty if neither is
    /// known.
    QList<QLocale> locales() const;
    /// The locale of the language that most people in the country write. C if the country is not known.
    QLocale localeOfCountry() const;
};

} // namespace evertill
