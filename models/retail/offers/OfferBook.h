#pragma once

#include "models/retail/offers/Promotion.h"
#include "models/retail/offers/Savings.h"

#include <QHash>
#include <functional>

namespace evertill {

/// What a promotion may ask of a sale, beside its goods.
struct Visit
{
    QDateTime localTime;
    QString storeId;
    QString customerGroup;
};

/// A promotion that the basket nearly has.
struct OfferHint
{
    QString name;
    /// Zero for a deal, which lacks one item.
    Money lacking;
};

struct OffersFound
{
    Savings savings;
    QList<OfferHint> hints;
    /// Otherwise there were too many ways to try them all.
    bool isExact = true;
};

/// A shop's promotions, found by the goods that they name.
class OfferBook
{
public:
    OfferBook() = default;
    explicit OfferBook(QList<Promotion> promotions);

    /// By id.
    const QList<Promotion> &promotions() const { return m_promotions; }
    /// In any case.
    QList<Promotion> withCode(const QString &code) const;
    /// The special prices and the promotions that make the basket cheapest, whatever the order of its lines.
    OffersFound applyTo(const Basket &basket, const Visit &visit, const Currency &currency) const;

private:
    /// The index of a promotion, and that of one of its groups.
    using Place = std::pair<int, int>;

    void applyDeals(const QList<BasketLine> &lines, const std::function<bool(const Promotion &)> &applies,
                    const Currency &currency, OffersFound &found) const;

    QList<Promotion> m_promotions;
    QHash<QString, QList<Place>> m_byProduct;
    QHash<QString, QList<Place>> m_byCategory;
    QList<int> m_onBaskets;
};

} // namespace evertill
