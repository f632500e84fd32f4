#include "models/shop/catalogue/PriceCheck.h"

#include "models/retail/offers/OfferBook.h"
#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/Stores.h"

#include <QObject>

namespace evertill {

PriceCheck checkPrice(Transaction &transaction, const ScannedItem &item)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const MoneyFormat format = shop.format();
    PriceCheck check{item.product.name, priceInWords(item.product, format)};
    const Result<> outcome = attempt([&] {
        const BasketLine line = item.line(transaction, item.needsPrice() ? std::optional(UnitPrice()) : std::nullopt);
        const Basket basket{.lines = {line}};
        const PricedBasket priced =
            must(priceBasket(basket, shop.rules, OfferBook().applyTo(basket, {}, shop.rules.currency).savings));
        if (!item.needsPrice() && (item.pack || item.reading.isOfOnePiece())) {
            check.name = QString(format.quantity(line.quantity) + u' ' + line.unit).trimmed() + " × " + line.name;
            check.price = format.amount(priced.lines.first().amount);
        }
        for (qsizetype index = 1; index < priced.lines.size(); ++index)
            check.details << "+ " + priced.rung.at(index).name + u' ' + format.amount(priced.lines.at(index).amount);
        if (!item.needsPrice() && !item.needsWeight())
            check.total = priced.total;
        if (check.total && priced.total != priced.lines.first().amount)
            check.details << QObject::tr("%1 to pay").arg(format.amount(priced.total));
        for (const SpecialPrice &special : item.pack ? QList<SpecialPrice>() : line.specials) {
            if (special.fromQuantity.units > 0 && special.customerGroup.isEmpty())
                check.details << QObject::tr("%1 from %2")
                                     .arg(format.price(special.price), format.quantity(special.fromQuantity));
        }
        if (line.minAge > 0)
            check.details << QObject::tr("From the age of %1").arg(line.minAge);
    });
    if (!outcome)
        check.details << outcome.error().message;
    for (const ListLine &store : item.product.tracksStock ? listStores(transaction) : QList<ListLine>())
        check.stores << StoreStock{store.figure, store.title,
                                   Catalogue(transaction).stockIn(store.key, item.product.id),
                                   store.key == shop.storeId};
    return check;
}

} // namespace evertill
