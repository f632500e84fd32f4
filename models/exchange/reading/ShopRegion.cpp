#include "models/exchange/reading/ShopRegion.h"

#include <unicode/uloc.h>

#include <array>

namespace evertill {

QList<QLocale> ShopRegion::locales() const
{
    QList<QLocale> known;
    if (locale.language() != QLocale::C)
        known << locale;
    if (country != QLocale::AnyTerritory && locale.territory() != country)
        known << localeOfCountry();
    return known;
}

QLocale ShopRegion::localeOfCountry() const
{
    const QLocale::Territory territory = country == QLocale::AnyTerritory ? locale.territory() : country;
    if (territory == QLocale::AnyTerritory)
        return QLocale::c();
    // Qt's own choice for a country can be a small language of it: Cornish for Britain.
    std::array<char, ULOC_FULLNAME_CAPACITY> likely{};
    UErrorCode status = U_ZERO_ERROR;
    uloc_addLikelySubtags(qPrintable("und_" + QLocale::territoryToCode(territory)), likely.data(),
                          int(likely.size()) - 1, &status);
    return QLocale(QString::fromLatin1(likely.data()));
}

} // namespace evertill
