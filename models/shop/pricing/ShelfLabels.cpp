#include "models/shop/pricing/ShelfLabels.h"

#include "models/shop/common/ShopProfile.h"
#include "models/shop/pricing/PriceHistory.h"

#include <QRegularExpression>

namespace evertill {

namespace {

/// Those that have changed this store's shelf price from `since` to `until`, by starting or by ending. Newest first.
QList<PriceEvent> changesOnShelf(Transaction &transaction, const ShopProfile &shop, const Product &product, QDate since,
                                 QDate until)
{
    QList<PriceEvent> events = priceHistory(transaction, product.id);
    const bool hasStorePrice =
        !events.isEmpty() && regularPriceAmong(priceRowsOf(transaction, product.id), shop.storeId, until);
    const auto startOf = [&](const PriceEvent &event) {
        return std::max(event.terms.starts, shop.localTime(event.at).date());
    };
    const auto isWithin = [&](QDate day) { return day.isValid() && day >= since && day <= until; };
    events.removeIf([&](const PriceEvent &event) {
        const PriceTerms &terms = event.terms;
        const bool isHere =
            terms.storeId.isEmpty() ? !hasStorePrice || !terms.isRegular() : terms.storeId == shop.storeId;
        return !isHere || !terms.customerGroup.isEmpty() || terms.fromQuantity.units != 0
               || (!isWithin(startOf(event)) && !isWithin(terms.ends.addDays(1)));
    });
    std::ranges::stable_sort(events, std::greater(), startOf);
    return events;
}

/// Only one that has been charged: a regular price that was set under a special one has not.
std::optional<UnitPrice> formerPrice(Transaction &transaction, const ShopProfile &shop, const Product &product,
                                     const QList<PriceEvent> &changes, QDate day)
{
    if (product.shelfPrice() == product.price)
        return !changes.isEmpty() && std::ranges::all_of(changes, &PriceTerms::isRegular, &PriceEvent::terms)
                   ? changes.last().was
                   : std::nullopt;
    const QList<PriceEvent> all = changesOnShelf(transaction, shop, product, {}, day);
    return all.isEmpty() || !all.first().terms.isRegular() ? product.price : std::nullopt;
}

} // namespace

QString unitPriceByName(const QString &name, UnitPrice price, const MoneyFormat &format, const Currency &currency)
{
    static const QRegularExpression form(
        R"((?:\A|[\s(])(?:(\d{1,3})\s?[x×]\s?)?(\d{1,5}(?:[.,]\d{1,2})?)\s?(kg|g|l|cl|ml)\)?\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch size = form.match(name.trimmed());
    const QString unit = size.captured(3).toLower();
    // In millionths of a kilogram or a litre.
    const qint64 content = Quantity::fromStored(size.captured(2).replace(u',', u'.')).units
                           * std::max(1, size.captured(1).toInt())
                           * (unit == u"kg" || unit == u"l" ? 1000
                              : unit == u"cl"               ? 10
                                                            : 1);
    if (content < 1000)
        return {};
    const Money each = proportionOf(amountAt({Quantity::one}, price, currency), {1'000'000}, {content});
    return format.amount(each) + (unit.endsWith(u'g') ? "/kg" : "/l");
}

QList<ShelfLabel> shelfLabels(Transaction &transaction, const LabelRequest &request)
{
    constexpr qsizetype mostLabels = 5000;
    const ShopProfile shop = ShopProfile::read(transaction);
    const MoneyFormat format = shop.format();
    const Catalogue catalogue(transaction);
    QList<ShelfLabel> labels;
    const QDate day = std::max(catalogue.today(), request.changedSince);
    const auto add = [&](Product product) {
        QList<PriceEvent> changes;
        if (request.changedSince.isValid()) {
            changes = changesOnShelf(transaction, shop, product, request.changedSince, day);
            if (changes.isEmpty())
                return;
            product.specials.clear();
            applyPriceRows(product, priceRowsOf(transaction, product.id), shop.storeId, day);
        }
        const std::optional<UnitPrice> price = product.shelfPrice();
        const std::optional<UnitPrice> former = formerPrice(transaction, shop, product, changes, day);
        const qint64 copies = request.copies.value(product.id, 1);
        if (labels.size() + copies > mostLabels)
            refuse(ErrorCode::TooLarge,
                   QObject::tr("That is more than %L1 labels. Choose a category, or search, first.").arg(mostLabels));
        ShelfLabel label{product.name, {}, catalogue.barcodes(product.id).value(0, product.sku)};
        if (price) {
            label.price = priceInWords(product, format);
            label.detail =
                dotted({former > price ? QObject::tr("Was %1").arg(format.price(former.value_or(*price))) : QString(),
                        request.showsUnitPrice && !isMeasure(product.unit)
                            ? unitPriceByName(product.name, *price, format, shop.rules.currency)
                            : QString()});
        }
        labels << QList<ShelfLabel>(copies, label);
    };
    if (request.productId.isEmpty())
        catalogue.forEach(request.filter, add);
    else if (const auto product = catalogue.byId(request.productId))
        add(*product);
    if (labels.isEmpty() && request.changedSince.isValid())
        refuse(ErrorCode::NotFound, QObject::tr("None of those prices has changed since that day."));
    return labels;
}

} // namespace evertill
