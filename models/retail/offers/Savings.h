#pragma once

#include "models/retail/Basket.h"

#include <QJsonObject>
#include <QMap>

namespace evertill {

/// What one promotion takes off a basket.
struct Saving
{
    QString promotionId;
    QString name;
    qint64 uses = 1;
    Money amount;
    /// Of a deal, by the index of the basket's line. They add up to the amount.
    QMap<qsizetype, Money> shares;

    bool operator==(const Saving &) const = default;
};

/// All that special prices and promotions do to one basket. A payment keeps its own, whatever changes meanwhile.
struct Savings
{
    /// By the index of the basket's line.
    QMap<qsizetype, SpecialPrice> specials;
    QList<Saving> deals;
    std::optional<Saving> onBasket;

    static Savings fromJson(const QJsonObject &json, const Currency &currency);
    QJsonObject toJson(const Currency &currency) const;

    bool operator==(const Savings &) const = default;
};

QJsonObject specialToJson(const SpecialPrice &special);
SpecialPrice specialFromJson(const QJsonObject &json);

} // namespace evertill
