#include "models/shop/selling/StoredLine.h"

#include <QJsonArray>

#include "models/retail/offers/Savings.h"

namespace evertill {

namespace {

QJsonArray taxesToJson(const QList<Tax> &taxes)
{
    QJsonArray json;
    for (const Tax &tax : taxes)
        json.append(QJsonObject{{"id", tax.id}, {"name", tax.name}, {"rate", tax.rate.toString()}});
    return json;
}

QList<Tax> taxesFromJson(const QJsonValue &json)
{
    QList<Tax> taxes;
    for (const auto &item : json.toArray()) {
        const QJsonObject tax = item.toObject();
        taxes << Tax{tax.value(u"id").toString(), tax.value(u"name").toString(),
                     Percent::fromStored(tax.value(u"rate").toString())};
    }
    return taxes;
}

} // namespace

QJsonObject lineToJson(const BasketLine &line, const Currency &currency)
{
    QJsonObject json{{"product_id", line.productId},
                     {"sku", line.sku},
                     {"name", line.name},
                     {"unit", line.unit},
                     {"qty", line.quantity.toString()},
                     {"unit_price", line.unitPrice.toString()},
                     {"discount", line.discount.toString(currency)},
                     {"taxes", taxesToJson(line.taxes)}};
    if (!line.note.isEmpty())
        json.insert(u"note", line.note);
    if (line.kind != LineKind::Goods)
        json.insert(u"kind", rulesOf(line.kind).name);
    json.insert(u"divisible", line.isDivisible);
    if (!line.isDiscountable)
        json.insert(u"discountable", false);
    if (line.minAge > 0)
        json.insert(u"min_age", line.minAge);
    if (line.unitCost)
        json.insert(u"unit_cost", line.unitCost->toString());
    if (line.listPrice)
        json.insert(u"list_price", line.listPrice->toString());
    if (line.labelPrice)
        json.insert(u"label_price", currency.toString(*line.labelPrice));
    if (!line.discount.name.isEmpty())
        json.insert(u"discount_name", line.discount.name);
    if (!line.categoryId.isEmpty())
        json.insert(u"category_id", line.categoryId);
    if (line.pack) {
        json.insert(u"pack_size", line.pack->size.toString());
        json.insert(u"pack_price", line.pack->price.toString());
    }
    if (line.balance.isSet()) {
        json.insert(u"balance", line.balance.toRow());
        json.insert(u"new_code", line.newCode);
    }
    if (line.weightSource != WeightSource::Unsaid) {
        json.insert(u"weight_source", weightSourceName(line.weightSource));
        json.insert(u"tare", line.tare.toString());
    }
    QJsonArray extras;
    for (const LineExtra &extra : line.extras)
        extras.append(QJsonObject{{"kind", rulesOf(extra.kind).name},
                                  {"name", extra.name},
                                  {"price", extra.price.toString()},
                                  {"taxes", taxesToJson(extra.taxes)}});
    if (!extras.isEmpty())
        json.insert(u"extras", extras);
    QJsonArray specials;
    for (const SpecialPrice &special : line.specials)
        specials.append(specialToJson(special));
    if (!specials.isEmpty())
        json.insert(u"specials", specials);
    return json;
}

BasketLine lineFromJson(const QJsonObject &json, const Currency &currency)
{
    const auto text = [&](QStringView name) { return json.value(name).toString(); };
    BasketLine line{.productId = text(u"product_id"),
                    .sku = text(u"sku"),
                    .name = text(u"name"),
                    .unit = text(u"unit"),
                    .quantity = Quantity::fromStored(text(u"qty")),
                    .unitPrice = UnitPrice::fromStored(text(u"unit_price")),
                    .discount = must(Discount::parse(text(u"discount"), currency)),
                    .taxes = taxesFromJson(json.value(u"taxes")),
                    .note = text(u"note"),
                    .kind = parseLineKind(text(u"kind")),
                    // Release 0.1.0 sold anything in parts.
                    .isDivisible = json.value(u"divisible").toBool(true),
                    .isDiscountable = json.value(u"discountable").toBool(true),
                    .minAge = json.value(u"min_age").toInteger(),
                    .categoryId = text(u"category_id"),
                    .weightSource = parseWeightSource(text(u"weight_source")),
                    .tare = Quantity::fromStored(text(u"tare"))};
    line.discount.name = text(u"discount_name");
    if (json.contains(u"balance"))
        std::tie(line.balance, line.newCode) =
            std::tuple(BalanceRef::fromRow(json.value(u"balance").toObject()), text(u"new_code"));
    if (json.contains(u"unit_cost"))
        line.unitCost = UnitPrice::fromStored(text(u"unit_cost"));
    if (json.contains(u"list_price"))
        line.listPrice = UnitPrice::fromStored(text(u"list_price"));
    if (json.contains(u"label_price"))
        line.labelPrice = currency.fromStored(text(u"label_price"));
    if (json.contains(u"pack_size"))
        line.pack = {Quantity::fromStored(text(u"pack_size")), UnitPrice::fromStored(text(u"pack_price"))};
    for (const auto &item : json.value(u"extras").toArray()) {
        const QJsonObject extra = item.toObject();
        line.extras << LineExtra{parseLineKind(extra.value(u"kind").toString()), extra.value(u"name").toString(),
                                 UnitPrice::fromStored(extra.value(u"price").toString()),
                                 taxesFromJson(extra.value(u"taxes"))};
    }
    for (const auto &item : json.value(u"specials").toArray())
        line.specials << specialFromJson(item.toObject());
    return line;
}

} // namespace evertill
