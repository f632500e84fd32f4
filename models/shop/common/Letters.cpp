#include "models/shop/common/Letters.h"

#include "models/retail/Countries.h"

namespace evertill {

Document letterFrom(const ShopProfile &shop)
{
    return {.sender =
                filledLines({shop.name, shop.address, placeInWords(shop.postcode, shop.city, shop.country), shop.phone,
                             shop.taxNumber.isEmpty() ? QString() : QObject::tr("Tax number %1").arg(shop.taxNumber)}),
            .isOnLetterPaper = shop.country == u"US" || shop.country == u"CA"};
}

QStringList filledLines(QStringList lines)
{
    lines.removeAll(QString());
    return lines;
}

} // namespace evertill
