#include "models/shop/pricing/OfferTrial.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/pricing/Promotions.h"

#include <QSqlQuery>

namespace evertill {

namespace {

QStringList productsIn(Transaction &transaction, const QString &categoryId, const QString &order, qint64 count)
{
    QStringList ids;
    transaction.sql.each("SELECT id FROM products WHERE category_id = ? AND deleted_at IS NULL AND price > 0"
                         " AND discountable IS NOT 0 ORDER BY "
                             + order + " LIMIT ?",
                         {categoryId, count}, [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    return ids;
}

struct GoodsOfOffer
{
    QSet<QString> products;
    QSet<QString> categories;
    QSet<QString> categoriesOfProducts;
};

QString categoryOfProduct(Transaction &transaction, const QString &productId)
{
    return transaction.sql.value("SELECT category_id FROM products WHERE id = ?", {productId}).toString();
}

GoodsOfOffer goodsOfOffer(Transaction &transaction, const Promotion &promotion)
{
    GoodsOfOffer goods;
    for (const DealGroup &group : promotion.groups) {
        for (const QString &id : group.categoryIds)
            goods.categories << id;
        for (const QString &id : group.productIds) {
            goods.products << id;
            goods.categoriesOfProducts << categoryOfProduct(transaction, id);
        }
    }
    return goods;
}

bool sharesGoods(Transaction &transaction, const GoodsOfOffer &own, const Promotion &other)
{
    const auto hasCategory = [&](const QString &id) {
        return own.categories.contains(id) || own.categoriesOfProducts.contains(id);
    };
    const auto hasProduct = [&](const QString &id) {
        return own.products.contains(id)
               || (!own.categories.isEmpty() && own.categories.contains(categoryOfProduct(transaction, id)));
    };
    return std::ranges::any_of(other.groups, [&](const DealGroup &group) {
        return std::ranges::any_of(group.categoryIds, hasCategory) || std::ranges::any_of(group.productIds, hasProduct);
    });
}

/// Their hours aside.
bool mayRunTogether(const Promotion &one, const Promotion &other, QDate today)
{
    const auto meet = [](const auto &left, const auto &right) {
        return left.isEmpty() || right.isEmpty()
               || std::ranges::any_of(left, [&](const auto &each) { return right.contains(each); });
    };
    const QDate first = std::max({one.starts, other.starts, today});
    return !other.isPaused && (!one.ends.isValid() || one.ends >= first)
           && (!other.ends.isValid() || other.ends >= first) && meet(one.days, other.days)
           && meet(one.storeIds, other.storeIds);
}

/// Each fills one group with one product, and the others with their costliest.
QList<QStringList> riskiestBaskets(Transaction &transaction, const Promotion &promotion)
{
    constexpr qsizetype mostTried = 30;
    QList<QStringList> choices;
    for (const DealGroup &group : promotion.groups) {
        QStringList &ids = choices.emplaceBack(group.productIds);
        for (const QString &category : group.categoryIds)
            ids << productsIn(transaction, category, "cost DESC", 1)
                << productsIn(transaction, category, "1.0 * cost / price DESC", 2);
        QHash<QString, qint64> costs;
        for (const QString &id : std::as_const(ids))
            costs.insert(id, transaction.sql.value("SELECT cost FROM products WHERE id = ?", {id}).toLongLong());
        std::ranges::stable_sort(ids, std::greater(), [&](const QString &id) { return costs.value(id); });
    }
    QList<QStringList> baskets;
    for (qsizetype filled = 0; filled < choices.size(); ++filled) {
        for (const QString &id : choices.at(filled).mid(0, mostTried)) {
            QStringList &basket = baskets.emplaceBack();
            for (qsizetype group = 0; group < choices.size(); ++group)
                basket << QStringList(promotion.groups.at(group).count,
                                      group == filled ? id : choices.at(group).value(0));
        }
    }
    return baskets;
}

/// Empty unless the goods that have a cost bring in less than that.
QString lossOn(const PricedBasket &priced, const ShopProfile &shop)
{
    Money net;
    Money cost;
    QStringList names;
    for (qsizetype index = 0; index < priced.rung.size(); ++index) {
        const BasketLine &line = priced.rung.at(index);
        if (line.unitCost && priced.lines.at(index).byDeals + priced.lines.at(index).byBasketOffer > Money()) {
            net += priced.lines.at(index).net;
            cost += amountAt(line.quantity, *line.unitCost, shop.rules.currency);
            names << shop.format().quantity(line.quantity) + " × " + line.name;
        }
    }
    return net >= cost ? QString()
                       : QObject::tr("It sells below cost: %1 would bring in %2 before tax, and cost %3.")
                             .arg(names.mid(0, 3).join(", "), shop.format().amount(net), shop.format().amount(cost));
}

} // namespace

QStringList sampleFor(Transaction &transaction, const Promotion &promotion)
{
    QStringList ids;
    for (const DealGroup &group : promotion.groups) {
        QStringList choice = group.productIds;
        for (const QString &category : group.categoryIds)
            choice << productsIn(transaction, category, "name COLLATE ALPHABET", group.count);
        for (qsizetype piece = 0; piece < group.count && !choice.isEmpty(); ++piece)
            ids << choice.at(piece % choice.size());
    }
    if (!promotion.groups.isEmpty())
        return ids;
    const Currency currency = ShopProfile::read(transaction).rules.currency;
    QList<Product> products = Catalogue(transaction).page({}, 0).products;
    products.removeIf([](const Product &each) { return each.price <= UnitPrice() || each.discountable == false; });
    std::ranges::stable_sort(products, std::greater(), &Product::price);
    products = products.mid(0, 3);
    for (Money sum;
         !products.isEmpty() && (ids.isEmpty() || sum < promotion.minTotal) && ids.size() < Promotion::mostUnits;) {
        const Product &next = products.at(ids.size() % products.size());
        ids << next.id;
        sum += amountAt({Quantity::one}, next.shelfPrice().value_or(UnitPrice()), currency);
    }
    return ids;
}

PricedBasket tryOffer(Transaction &transaction, const Promotion &promotion, const QStringList &productIds)
{
    const PricingRules rules = ShopProfile::read(transaction).rules;
    const Catalogue catalogue(transaction);
    Basket basket{.codes = {promotion.code}};
    for (const QString &id : productIds) {
        if (const std::optional<Product> product = catalogue.byId(id); product && product->price)
            basket.add(catalogue.lineFor(*product));
    }
    Promotion always = promotion;
    std::tie(always.starts, always.ends, always.opens, always.isPaused) = std::tuple(QDate(), QDate(), QTime(), false);
    always.days.clear();
    always.storeIds.clear();
    const OffersFound found =
        OfferBook({always}).applyTo(basket, {.customerGroup = promotion.customerGroup}, rules.currency);
    return must(priceBasket(basket, rules, found.savings));
}

QStringList warningsAbout(Transaction &transaction, const Promotion &promotion, const QStringList &sample)
{
    constexpr qsizetype mostNamed = 3;
    const ShopProfile shop = ShopProfile::read(transaction);
    const QDate today = Catalogue(transaction).today();
    QStringList warnings;
    if (promotion.ends.isValid() && promotion.ends < today)
        warnings << QObject::tr("The last day has passed.");
    const GoodsOfOffer own = goodsOfOffer(transaction, promotion);
    QStringList rivals;
    for (const OfferBook book = readOfferBook(transaction); const Promotion &other : book.promotions()) {
        if (other.id != promotion.id && mayRunTogether(promotion, other, today)
            && (promotion.groups.isEmpty() ? other.groups.isEmpty() : sharesGoods(transaction, own, other)))
            rivals << other.name;
    }
    if (!rivals.isEmpty())
        warnings << QObject::tr("It overlaps with: %1. The customer gets whichever is cheaper, and never both.")
                        .arg(rivals.mid(0, mostNamed).join(", ") + (rivals.size() > mostNamed ? "…" : ""));
    for (const QStringList &basket : QList<QStringList>{sample} + riskiestBaskets(transaction, promotion)) {
        if (const QString loss = lossOn(tryOffer(transaction, promotion, basket), shop); !loss.isEmpty())
            return warnings << loss;
    }
    return warnings;
}

} // namespace evertill
