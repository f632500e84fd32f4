#include "models/shop/selling/PaymentUnderWay.h"
#include <QJsonArray>

namespace evertill {

PaymentUnderWay PaymentUnderWay::fromRow(const Row &row, const Currency &currency)
{
    const QJsonObject terms = row.value(u"terms").toObject();
    return {row.value(u"id").toString(),
            terms.value(u"prices_include_tax").toBool(),
            parseRounding(terms.value(u"tax_rounding").toString()).value_or(Rounding::HalfAwayFromZero),
            currency.fromStored(terms.value(u"cash_rounding").toString()),
            terms.value(u"permission_set_id").toString(),
            terms.value(u"approver_id").toString(),
            row.contains(u"attempt") ? std::optional(tenderFromJson(row.value(u"attempt").toObject(), currency))
                                     : std::nullopt,
            Savings::fromJson(terms.value(u"savings").toObject(), currency)};
}

Row PaymentUnderWay::toRow(const Currency &currency) const
{
    Row row{{"id", saleId},
            {"terms", QJsonObject{{"prices_include_tax", pricesIncludeTax},
                                  {"tax_rounding", roundingName(taxRounding)},
                                  {"cash_rounding", currency.toString(cashStep)},
                                  {"permission_set_id", permissionSetId},
                                  {"approver_id", approverId},
                                  {"savings", savings.toJson(currency)}}}};
    if (attempt)
        row.insert(u"attempt", tenderToJson(*attempt, currency));
    return row;
}

std::optional<PaymentUnderWay> PaymentUnderWay::find(Transaction &transaction, const Currency &currency)
{
    const QList<Row> rows = transaction.rows.select(
        u"payments_under_way",
        "WHERE id IN (SELECT id FROM baskets WHERE parked_at IS NULL) AND NOT EXISTS (SELECT 1 FROM sales WHERE id = payments_under_way.id)");
    return rows.isEmpty() ? std::nullopt : std::optional(fromRow(rows.first(), currency));
}

void PaymentUnderWay::forget(Transaction &transaction, const QString &saleId)
{
    transaction.sql.run("DELETE FROM payments_under_way WHERE id = ?", {saleId});
}

QJsonObject tenderToJson(const Tender &tender, const Currency &currency)
{
    QJsonObject json{{"method", tender.method},
                     {"amount", tender.amount ? currency.toString(*tender.amount) : QJsonValue()},
                     {"reference", tender.reference},
                     {"kind", paymentKindName(tender.kind)},
                     {"id", tender.id},
                     {"tip", currency.toString(tender.tip)},
                     {"cashback", currency.toString(tender.cashback)}};
    if (tender.draw.balance.isSet()) {
        json.insert(u"balance", tender.draw.balance.toRow());
        json.insert(u"hold_id", tender.draw.holdId);
        json.insert(u"points", tender.draw.points);
    }
    if (tender.terminal.isSet())
        json.insert(u"terminal", tender.terminal.toJson(currency));
    return json;
}

Tender tenderFromJson(const QJsonObject &json, const Currency &currency)
{
    const auto text = [&](QStringView name) { return json.value(name).toString(); };
    return {text(u"method"),
            json.value(u"amount").isString() ? std::optional(currency.fromStored(text(u"amount"))) : std::nullopt,
            text(u"reference"),
            json.contains(u"kind") ? parsePaymentKind(text(u"kind")) : kindOfMethod(text(u"method")),
            text(u"id"),
            currency.fromStored(text(u"tip")),
            currency.fromStored(text(u"cashback")),
            json.contains(u"balance") ? BalanceDraw{BalanceRef::fromRow(json.value(u"balance").toObject()),
                                                    text(u"hold_id"), json.value(u"points").toInteger()}
                                      : BalanceDraw(),
            TerminalRecord::fromJson(json.value(u"terminal").toObject(), currency)};
}

QJsonObject refundRequestToJson(const RefundRequest &request)
{
    QJsonArray returned;
    for (const Quantity quantity : request.returned)
        returned.append(quantity.toString());
    return {{"refund_id", request.refundId},
            {"sale_id", request.saleId},
            {"returned", returned},
            {"reason", request.reason},
            {"restock", request.stock == StockEffect::Moves}};
}

RefundRequest refundRequestFromJson(const QJsonObject &json)
{
    RefundRequest request{json.value(u"refund_id").toString(),
                          json.value(u"sale_id").toString(),
                          {},
                          json.value(u"restock").toBool() ? StockEffect::Moves : StockEffect::None,
                          json.value(u"reason").toString()};
    for (const auto &quantity : json.value(u"returned").toArray())
        request.returned << Quantity::fromStored(quantity.toString());
    return request;
}

} // namespace evertill
