#include "models/shop/OpenBasket.h"

#include <QJsonArray>

namespace evertill {

namespace {

QJsonObject lineToJson(const BasketLine &line, const Currency &currency)
{
    QJsonArray taxes;
    for (const Tax &tax : line.taxes)
        taxes.append(QJsonObject{{"id", tax.id}, {"name", tax.name}, {"rate", tax.rate.toString()}});
    QJsonObject json{{"product_id", line.productId},
                     {"sku", line.sku},
                     {"name", line.name},
                     {"unit", line.unit},
                     {"qty", line.quantity.toString()},
                     {"unit_price", line.unitPrice.toString()},
                     {"discount", line.discount.toString(currency)},
                     {"taxes", taxes}};
    if (line.unitCost)
        json.insert(u"unit_cost", line.unitCost->toString());
    if (line.listPrice)
        json.insert(u"list_price", line.listPrice->toString());
    if (line.labelPrice)
        json.insert(u"label_price", currency.toString(*line.labelPrice));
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
                    .discount = must(Discount::parse(text(u"discount"), currency))};
    if (json.contains(u"unit_cost"))
        line.unitCost = UnitPrice::fromStored(text(u"unit_cost"));
    if (json.contains(u"list_price"))
        line.listPrice = UnitPrice::fromStored(text(u"list_price"));
    if (json.contains(u"label_price"))
        line.labelPrice = currency.fromStored(text(u"label_price"));
    for (const auto &item : json.value(u"taxes").toArray()) {
        const QJsonObject tax = item.toObject();
        line.taxes << Tax{tax.value(u"id").toString(), tax.value(u"name").toString(),
                          Percent::fromStored(tax.value(u"rate").toString())};
    }
    return line;
}

} // namespace

Basket loadOpenBasket(Transaction &transaction, const Currency &currency)
{
    const Row saved = transaction.rows.select(u"baskets", "LIMIT 1").value(0);
    if (saved.isEmpty())
        return {.saleId = transaction.environment.newId()};
    Basket basket{.saleId = saved.value(u"id").toString(),
                  .discount = must(Discount::parse(saved.value(u"discount").toString(), currency))};
    for (const Row &row :
         transaction.rows.select(u"basket_lines", "WHERE basket_id = ? ORDER BY position", {basket.saleId}))
        basket.lines << lineFromJson(row.value(u"line").toObject(), currency);
    return basket;
}

void saveOpenBasket(Transaction &transaction, const Basket &basket, const Basket &saved, const Currency &currency)
{
    Q_ASSERT(basket.saleId == saved.saleId);
    if (basket.lines.isEmpty()) {
        clearOpenBasket(transaction, basket.saleId);
        return;
    }
    if (saved.lines.isEmpty() || basket.discount != saved.discount)
        transaction.rows.put(u"baskets", {{"id", basket.saleId}, {"discount", basket.discount.toString(currency)}});
    for (qsizetype index = 0; index < basket.lines.size(); ++index) {
        if (index >= saved.lines.size() || basket.lines[index] != saved.lines[index]) {
            transaction.rows.put(u"basket_lines", {{"id", basket.saleId + u'/' + QString::number(index)},
                                                   {"basket_id", basket.saleId},
                                                   {"position", index},
                                                   {"line", lineToJson(basket.lines[index], currency)}});
        }
    }
    if (basket.lines.size() < saved.lines.size())
        transaction.sql.run("DELETE FROM basket_lines WHERE basket_id = ? AND position >= ?",
                            {basket.saleId, basket.lines.size()});
}

void clearOpenBasket(Transaction &transaction, const QString &saleId)
{
    transaction.sql.run("DELETE FROM baskets WHERE id = ?", {saleId});
    transaction.sql.run("DELETE FROM basket_lines WHERE basket_id = ?", {saleId});
}

} // namespace evertill
