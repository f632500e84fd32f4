#include "models/retail/offers/OfferBook.h"

#include "models/retail/Pricing.h"
#include "models/retail/offers/DealArrangement.h"

#include <algorithm>
#include <tuple>

namespace evertill {

namespace {

bool hasOwnPrice(const BasketLine &line)
{
    return line.listPrice || line.labelPrice || line.pack;
}

/// A quantity counts over all the lines of one product.
QMap<qsizetype, SpecialPrice> specialsFor(const QList<BasketLine> &lines, const QString &customerGroup)
{
    QHash<QString, qint64> bought;
    for (const BasketLine &line : lines) {
        if (!line.specials.isEmpty() && !hasOwnPrice(line))
            bought[line.productId] += line.quantity.units;
    }
    QMap<qsizetype, SpecialPrice> chosen;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const BasketLine &line = lines.at(index);
        for (const SpecialPrice &special : hasOwnPrice(line) ? QList<SpecialPrice>() : line.specials) {
            if (special.price < chosen.value(index, {line.unitPrice}).price
                && special.fromQuantity.units <= bought.value(line.productId)
                && (special.customerGroup.isEmpty()
                    || special.customerGroup.compare(customerGroup, Qt::CaseInsensitive) == 0))
                chosen.insert(index, special);
        }
    }
    return chosen;
}

bool joinsDeals(const BasketLine &line)
{
    return line.kind == LineKind::Goods && line.takesDiscounts() && !line.productId.isEmpty() && !line.listPrice
           && line.discount == Discount();
}

/// Some of one line's units.
struct Portion
{
    qsizetype line = 0;
    /// Of each, in a UnitPrice's units.
    qint64 price = 0;
    qint64 count = 0;
    /// A pack, a labelled piece or what is left of a weight. It is no unit, and takes only a plain percentage.
    bool isLump = false;
};

void addPortions(const QList<BasketLine> &lines, qsizetype index, const Currency &currency, qint64 coin,
                 std::vector<Portion> &portions)
{
    const BasketLine &line = lines.at(index);
    const qint64 whole = hasOwnPrice(line) ? 0 : line.quantity.units / Quantity::one;
    if (whole > 0 && line.unitPrice.units > 0)
        portions.push_back({index, line.unitPrice.units, whole});
    if (whole * Quantity::one == line.quantity.units)
        return;
    const Money rest = grossOf(line, currency) - amountAt({whole * Quantity::one}, line.unitPrice, currency);
    if (rest > Money())
        portions.push_back({index, rest.minor * coin, 1, true});
}

/// Gives the lines that a deal's units are on, and what each one's come to.
std::pair<QList<qsizetype>, QList<qint64>> takePortions(const DealUse &use, std::vector<size_t> &nextPortion,
                                                        std::vector<Portion> &portions)
{
    QList<qsizetype> lines;
    QList<qint64> weights;
    for (auto [lot, wanted] : use.units) {
        while (wanted > 0) {
            Portion &portion = portions[nextPortion[lot]];
            const qint64 count = std::min(wanted, portion.count);
            lines << portion.line;
            weights << count * portion.price;
            wanted -= count;
            portion.count -= count;
            nextPortion[lot] += portion.count == 0 ? 1 : 0;
        }
    }
    return {lines, weights};
}

/// Its amount is zero if none is met. Of equals, the first wins.
Saving bestOnBasket(const QList<const Promotion *> &promotions, Money subtotal)
{
    Saving best;
    for (const Promotion *promotion : promotions) {
        const Money off =
            subtotal >= promotion->minTotal ? std::min(subtotal, amountOff(subtotal, promotion->off)) : Money();
        if (off > best.amount)
            best = {promotion->id, promotion->name, 1, off};
    }
    return best;
}

} // namespace

OfferBook::OfferBook(QList<Promotion> promotions) : m_promotions(std::move(promotions))
{
    std::ranges::sort(m_promotions, {}, &Promotion::id);
    for (int index = 0; index < m_promotions.size(); ++index) {
        const QList<DealGroup> &groups = m_promotions.at(index).groups;
        if (groups.isEmpty())
            m_onBaskets << index;
        for (int group = 0; group < groups.size(); ++group) {
            for (const QString &id : groups.at(group).productIds)
                m_byProduct[id] << Place{index, group};
            for (const QString &id : groups.at(group).categoryIds)
                m_byCategory[id] << Place{index, group};
        }
    }
}

QList<Promotion> OfferBook::withCode(const QString &code) const
{
    QList<Promotion> found;
    for (const Promotion &promotion : m_promotions) {
        if (!code.isEmpty() && promotion.code.compare(code, Qt::CaseInsensitive) == 0)
            found << promotion;
    }
    return found;
}

void OfferBook::applyDeals(const QList<BasketLine> &lines, const std::function<bool(const Promotion &)> &applies,
                           const Currency &currency, OffersFound &found) const
{
    const qint64 coin = powerOfTen(UnitPrice::scale - currency.digits);
    // The promotions that the basket touches, and for those that apply their index among the deals.
    std::map<int, int> dealOf;
    std::vector<std::vector<Place>> placesOf(lines.size());
    std::vector<Portion> portions;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const BasketLine &line = lines.at(index);
        std::vector<Place> &places = placesOf[index];
        for (const Place &place : joinsDeals(line)
                                      ? m_byProduct.value(line.productId) + m_byCategory.value(line.categoryId)
                                      : QList<Place>()) {
            if (dealOf.contains(place.first) || applies(m_promotions.at(place.first))) {
                dealOf[place.first] = 0;
                places.push_back(place);
            }
        }
        std::ranges::sort(places);
        places.erase(std::unique(places.begin(), places.end()), places.end());
        if (!places.empty())
            addPortions(lines, index, currency, coin, portions);
    }
    std::vector<const Promotion *> promotions;
    std::vector<DealTerms> deals;
    for (auto &[index, deal] : dealOf) {
        deal = int(deals.size());
        promotions.push_back(&m_promotions.at(index));
        deals.emplace_back(m_promotions.at(index), coin);
    }

    const auto lotKey = [&](const Portion &each) {
        const BasketLine &line = lines.at(each.line);
        return std::tuple(-each.price, QStringView(line.productId), QStringView(line.categoryId), each.isLump);
    };
    std::ranges::stable_sort(portions, {}, [&](const Portion &each) { return std::pair(lotKey(each), -each.count); });
    std::vector<Lot> lots;
    std::vector<size_t> nextPortion;
    for (size_t index = 0; index < portions.size(); ++index) {
        const Portion &portion = portions[index];
        if (index == 0 || lotKey(portion) != lotKey(portions[index - 1])) {
            lots.push_back({.price = portion.price});
            nextPortion.push_back(index);
            for (const auto &[promotion, group] : placesOf[portion.line]) {
                const Promotion &deal = m_promotions.at(promotion);
                if (!portion.isLump || (deal.size() == 1 && deal.off.percent.units != 0))
                    lots.back().places.emplace_back(dealOf[promotion], group);
            }
        }
        lots.back().count += portion.count;
    }

    const DealArrangement arrangement = arrangeDeals(lots, deals);
    found.isExact = arrangement.isExact;
    for (const int deal : arrangement.oneAway)
        found.hints << OfferHint{promotions[deal]->name};
    QHash<qsizetype, Money> roomLeft;
    for (size_t deal = 0; deal < deals.size(); ++deal) {
        const DealUse &use = arrangement.uses[deal];
        const Money whole{qint64((use.gain + Gain(coin) * gainPerUnit / 2) / (Gain(coin) * gainPerUnit))};
        if (whole <= Money())
            continue;
        const auto [taken, weights] = takePortions(use, nextPortion, portions);
        const QList<Money> shares = sharedOut(whole, weights);
        Saving saving{promotions[deal]->id, promotions[deal]->name, use.uses};
        for (qsizetype index = 0; index < taken.size(); ++index) {
            const qsizetype line = taken.at(index);
            // Prices finer than the smallest coin can round a line to less than its shares.
            const Money room = roomLeft.contains(line) ? roomLeft.value(line) : grossOf(lines.at(line), currency);
            const Money share = std::min(shares.at(index), room);
            roomLeft.insert(line, room - share);
            saving.shares[line] += share;
            saving.amount += share;
        }
        found.savings.deals << saving;
    }
}

OffersFound OfferBook::applyTo(const Basket &basket, const Visit &visit, const Currency &currency) const
{
    OffersFound found{{specialsFor(basket.lines, visit.customerGroup)}};
    if (m_promotions.isEmpty() || basket.lines.isEmpty() || basket.lines.size() > mostBasketLines)
        return found;
    const QList<BasketLine> lines = atSpecialPrices(basket.lines, found.savings.specials, currency);
    Money subtotal;
    for (const BasketLine &line : withExtrasAsLines(lines)) {
        const Money gross = line.takesDiscounts() ? grossOf(line, currency) : Money();
        subtotal += gross - std::min(gross, amountOff(gross, line.discount));
        // Pricing refuses such a basket.
        if (gross > currency.largestAmount() || subtotal > currency.largestAmount() || line.quantity > largestQuantity)
            return found;
    }
    const auto applies = [&](const Promotion &promotion) {
        return promotion.runsAt(visit.localTime, visit.storeId)
               && (promotion.code.isEmpty() || basket.codes.contains(promotion.code, Qt::CaseInsensitive))
               && promotion.isFor(visit.customerGroup);
    };
    applyDeals(lines, applies, currency, found);

    QList<const Promotion *> onBaskets;
    for (const int index : m_onBaskets) {
        if (applies(m_promotions.at(index)))
            onBaskets << &m_promotions.at(index);
    }
    Money byDeals;
    for (const Saving &deal : std::as_const(found.savings.deals))
        byDeals += deal.amount;
    Saving best = bestOnBasket(onBaskets, subtotal - byDeals);
    // A deal can take a basket below a total that is worth more.
    if (const Saving alone = bestOnBasket(onBaskets, subtotal); alone.amount > byDeals + best.amount) {
        found.savings.deals.clear();
        found.hints.clear();
        std::tie(best, byDeals) = std::tuple(alone, Money());
    }
    if (best.amount > Money())
        found.savings.onBasket = best;
    for (const Promotion *promotion : std::as_const(onBaskets)) {
        const Money lacking = promotion->minTotal - (subtotal - byDeals);
        const bool isNear = !promotion->code.isEmpty() || 4 * lacking.minor <= promotion->minTotal.minor;
        if (lacking > Money() && isNear && amountOff(promotion->minTotal, promotion->off) > best.amount)
            found.hints << OfferHint{promotion->name, lacking};
    }
    return found;
}

} // namespace evertill
