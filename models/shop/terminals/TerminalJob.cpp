#include "models/shop/terminals/TerminalJob.h"

#include "models/shop/selling/PaymentUnderWay.h"

#include <QJsonArray>

namespace evertill {

namespace {

QJsonObject orderToJson(const TerminalOrder &order, const Currency &currency)
{
    return {{"amount", currency.toString(order.amount)},
            {"pays_back", order.paysBack},
            {"cashback", currency.toString(order.cashback)},
            {"offers_tip", order.offersTip},
            {"takes_part", order.takesPart},
            {"original_id", order.originalId},
            {"original", order.original.toJson(currency)},
            {"same_day", order.isSameDay},
            {"first_ever", order.isFirstEver}};
}

TerminalOrder orderFromJson(const QJsonValue &json, const Currency &currency)
{
    return {currency.fromStored(json[u"amount"].toString()),
            json[u"pays_back"].toBool(),
            currency.fromStored(json[u"cashback"].toString()),
            json[u"offers_tip"].toBool(),
            json[u"takes_part"].toBool(),
            json[u"original_id"].toString(),
            TerminalRecord::fromJson(json[u"original"].toObject(), currency),
            json[u"same_day"].toBool(),
            json[u"first_ever"].toBool()};
}

QJsonObject resultToJson(const TerminalResult &result, const Currency &currency)
{
    return {{"verdict", result.verdict},
            {"message", result.message},
            {"record", result.record.toJson(currency)},
            {"tip", currency.toString(result.tip)},
            {"slip_to_sign", QJsonArray::fromStringList(result.slipToSign)},
            {"unreachable", result.isUnreachable}};
}

TerminalResult resultFromJson(const QJsonValue &json, const Currency &currency)
{
    return {TerminalResult::Verdict(json[u"verdict"].toInt(TerminalResult::Unknown)),
            json[u"message"].toString(),
            TerminalRecord::fromJson(json[u"record"].toObject(), currency),
            currency.fromStored(json[u"tip"].toString()),
            json[u"slip_to_sign"].toVariant().toStringList(),
            json[u"unreachable"].toBool()};
}

} // namespace

std::optional<TerminalJob> TerminalJob::find(Transaction &transaction)
{
    const QList<Row> rows = transaction.rows.select(u"terminal_jobs", "LIMIT 1");
    if (rows.isEmpty())
        return std::nullopt;
    const Currency currency = ShopProfile::read(transaction).rules.currency;
    const QJsonValue json = rows.first().value(u"job");
    TerminalJob job{.id = rows.first().value(u"id").toString(),
                    .purpose = Purpose(json[u"purpose"].toInt()),
                    .saleId = json[u"sale_id"].toString(),
                    .begunAt = parseInstant(json[u"begun_at"].toString()),
                    .staffId = json[u"staff_id"].toString(),
                    .approverId = json[u"approver_id"].toString(),
                    .note = json[u"note"].toObject(),
                    .restoration = json[u"restoration"].toString(),
                    .isReported = json[u"reported"].toBool(),
                    .refund = refundRequestFromJson(json[u"refund"].toObject()),
                    .holdIds = json[u"hold_ids"].toVariant().toStringList()};
    for (const auto &order : json[u"orders"].toArray())
        job.orders << orderFromJson(order, currency);
    for (const auto &result : json[u"results"].toArray())
        job.results << resultFromJson(result, currency);
    return job;
}

void TerminalJob::save(Transaction &transaction) const
{
    const Currency currency = ShopProfile::read(transaction).rules.currency;
    QJsonArray allOrders;
    for (const TerminalOrder &each : orders)
        allOrders.append(orderToJson(each, currency));
    QJsonArray allResults;
    for (const TerminalResult &each : results)
        allResults.append(resultToJson(each, currency));
    transaction.rows.put(u"terminal_jobs", {{"id", id},
                                            {"job", QJsonObject{{"purpose", int(purpose)},
                                                                {"sale_id", saleId},
                                                                {"begun_at", formatInstant(begunAt)},
                                                                {"staff_id", staffId},
                                                                {"approver_id", approverId},
                                                                {"orders", allOrders},
                                                                {"results", allResults},
                                                                {"note", note},
                                                                {"restoration", restoration},
                                                                {"reported", isReported},
                                                                {"refund", refundRequestToJson(refund)},
                                                                {"hold_ids", QJsonArray::fromStringList(holdIds)}}}});
}

void TerminalJob::forget(Transaction &transaction)
{
    transaction.sql.run("DELETE FROM terminal_jobs");
}

PaidBack TerminalJob::paidBack() const
{
    PaidBack paid;
    for (qsizetype index = 0; index < results.size(); ++index) {
        if (results.at(index).verdict == TerminalResult::Paid)
            paid.insert(orders.at(index).originalId, results.at(index).record);
    }
    return paid;
}

} // namespace evertill
