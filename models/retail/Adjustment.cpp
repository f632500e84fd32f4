#include "models/retail/Adjustment.h"

namespace evertill {

namespace {

const QStringList sourceNames{"manual", "label", "promotion", "points", "special"};
const QStringList effectNames{"price", "line_discount", "basket_discount"};

} // namespace

Money automaticShare(const QList<Adjustment> &adjustments, const AdjustmentShares &shares, Adjustment::Effect effect)
{
    Money sum;
    for (auto share = shares.cbegin(); share != shares.cend(); ++share) {
        if (const Adjustment adjustment = adjustments.value(share.key());
            adjustment.isAutomatic() && adjustment.effect == effect)
            sum += *share;
    }
    return sum;
}

Money savedBy(const QList<Adjustment> &adjustments)
{
    Money sum;
    for (const Adjustment &each : adjustments) {
        if (each.source == Adjustment::Source::Promotion || each.source == Adjustment::Source::Special)
            sum += each.amount;
    }
    return sum;
}

QJsonValue adjustmentsToJson(const QList<Adjustment> &adjustments, const Currency &currency)
{
    QJsonArray json;
    for (const Adjustment &each : adjustments) {
        QJsonObject item{{"source", sourceNames.at(int(each.source))},
                         {"effect", effectNames.at(int(each.effect))},
                         {"amount", currency.toString(each.amount)}};
        if (!each.ruleId.isEmpty())
            item.insert(u"rule_id", each.ruleId);
        if (!each.name.isEmpty())
            item.insert(u"name", each.name);
        if (each.uses != 0)
            item.insert(u"uses", each.uses);
        json.append(item);
    }
    return json.isEmpty() ? QJsonValue() : json;
}

QList<Adjustment> adjustmentsFromJson(const QJsonArray &json, const Currency &currency)
{
    QList<Adjustment> adjustments;
    for (const auto &item : json) {
        const auto text = [fields = item.toObject()](QStringView name) { return fields.value(name).toString(); };
        adjustments << Adjustment{Adjustment::Source(std::max<qsizetype>(0, sourceNames.indexOf(text(u"source")))),
                                  Adjustment::Effect(std::max<qsizetype>(0, effectNames.indexOf(text(u"effect")))),
                                  currency.fromStored(text(u"amount")),
                                  text(u"rule_id"),
                                  text(u"name"),
                                  item.toObject().value(u"uses").toInteger()};
    }
    return adjustments;
}

QJsonValue sharesToJson(const AdjustmentShares &shares, const Currency &currency)
{
    QJsonObject json;
    for (auto share = shares.cbegin(); share != shares.cend(); ++share)
        json.insert(QString::number(share.key() + 1), currency.toString(*share));
    return json.isEmpty() ? QJsonValue() : json;
}

AdjustmentShares sharesFromJson(const QJsonObject &json, const Currency &currency)
{
    AdjustmentShares shares;
    for (auto share = json.begin(); share != json.end(); ++share)
        shares.insert(share.key().toInt() - 1, currency.fromStored(share->toString()));
    return shares;
}

} // namespace evertill
