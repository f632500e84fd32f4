#include "models/retail/offers/Savings.h"

#include <QJsonArray>

#include "models/retail/Adjustment.h"

namespace evertill {

namespace {

QJsonObject savingToJson(const Saving &saving, const Currency &currency)
{
    return {{"id", saving.promotionId},
            {"name", saving.name},
            {"uses", saving.uses},
            {"amount", currency.toString(saving.amount)},
            {"shares", sharesToJson(saving.shares, currency)}};
}

Saving savingFromJson(const QJsonObject &json, const Currency &currency)
{
    return {json.value(u"id").toString(), json.value(u"name").toString(), json.value(u"uses").toInteger(),
            currency.fromStored(json.value(u"amount").toString()),
            sharesFromJson(json.value(u"shares").toObject(), currency)};
}

} // namespace

QJsonObject specialToJson(const SpecialPrice &special)
{
    return {{"price", special.price.toString()},
            {"from_qty", special.fromQuantity.toString()},
            {"group", special.customerGroup}};
}

SpecialPrice specialFromJson(const QJsonObject &json)
{
    return {UnitPrice::fromStored(json.value(u"price").toString()),
            Quantity::fromStored(json.value(u"from_qty").toString()), json.value(u"group").toString()};
}

Savings Savings::fromJson(const QJsonObject &json, const Currency &currency)
{
    Savings savings;
    const QJsonObject specials = json.value(u"specials").toObject();
    for (auto special = specials.begin(); special != specials.end(); ++special)
        savings.specials.insert(special.key().toInt(), specialFromJson(special->toObject()));
    for (const auto &deal : json.value(u"deals").toArray())
        savings.deals << savingFromJson(deal.toObject(), currency);
    if (json.contains(u"basket"))
        savings.onBasket = savingFromJson(json.value(u"basket").toObject(), currency);
    return savings;
}

QJsonObject Savings::toJson(const Currency &currency) const
{
    QJsonObject prices;
    for (auto special = specials.begin(); special != specials.end(); ++special)
        prices.insert(QString::number(special.key()), specialToJson(*special));
    QJsonArray all;
    for (const Saving &deal : deals)
        all.append(savingToJson(deal, currency));
    QJsonObject json{{"specials", prices}, {"deals", all}};
    if (onBasket)
        json.insert(u"basket", savingToJson(*onBasket, currency));
    return json;
}

} // namespace evertill
