#pragma once

#include "models/retail/Money.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QMap>

namespace evertill {

/// One reason why a sale came to something else than its products' prices. Each line has its share of it.
struct Adjustment
{
    enum class Source { Manual, Label, Promotion, Points, Special };
    /// What it is a part of: the lines' prices, their own discounts, or the discount on the basket.
    enum class Effect { Price, LineDiscount, BasketDiscount };

    Source source = Source::Manual;
    Effect effect = Effect::Price;
    /// What it took off. Negative for a price that was raised, and the other way round in a refund.
    Money amount;
    /// Of the promotion, or whatever else made it.
    QString ruleId;
    QString name;
    /// How often a promotion applied.
    qint64 uses = 0;

    /// It follows from rules that the shop has made, and is nobody's own choice.
    bool isAutomatic() const { return source != Source::Manual && source != Source::Label; }
    bool operator==(const Adjustment &) const = default;
};

/// A line's share of its sale's adjustments, by their index.
using AdjustmentShares = QMap<qsizetype, Money>;

/// The part of `shares` that nobody chose, and that has that effect.
Money automaticShare(const QList<Adjustment> &adjustments, const AdjustmentShares &shares, Adjustment::Effect effect);
/// What special prices and promotions took off.
Money savedBy(const QList<Adjustment> &adjustments);

// As they are stored: null if there are none.
QJsonValue adjustmentsToJson(const QList<Adjustment> &adjustments, const Currency &currency);
QJsonValue sharesToJson(const AdjustmentShares &shares, const Currency &currency);
QList<Adjustment> adjustmentsFromJson(const QJsonArray &json, const Currency &currency);
AdjustmentShares sharesFromJson(const QJsonObject &json, const Currency &currency);

} // namespace evertill
