#include "models/shop/selling/OpenBasket.h"

#include "models/shop/balances/Holds.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/selling/PaymentUnderWay.h"
#include "models/shop/selling/StoredLine.h"
#include "models/shop/selling/returns/ReturnHolds.h"

#include <QJsonArray>

namespace evertill {

namespace {

QJsonArray tendersToJson(const QList<Tender> &tenders, const Currency &currency)
{
    QJsonArray json;
    for (const Tender &tender : tenders)
        json.append(tenderToJson(tender, currency));
    return json;
}

QList<Tender> tendersFromJson(const QJsonValue &json, const Currency &currency)
{
    QList<Tender> tenders;
    for (const auto &item : json.toArray())
        tenders << tenderFromJson(item.toObject(), currency);
    return tenders;
}

/// All of a basket but its lines.
Row headToRow(const Basket &basket, const Currency &currency)
{
    QJsonObject details{{"note", basket.note},
                        {"customer_id", basket.customerId},
                        {"paid", tendersToJson(basket.paid, currency)},
                        {"is_return", basket.isReturn},
                        {"checked_age", basket.checkedAge},
                        {"discount_name", basket.discount.name},
                        {"reason", basket.reason}};
    if (!basket.codes.isEmpty())
        details.insert(u"codes", QJsonArray::fromStringList(basket.codes));
    if (basket.exchange)
        details.insert(u"exchange", refundRequestToJson(*basket.exchange));
    if (basket.script)
        details.insert(u"script", QJsonObject{{"tenders", tendersToJson(basket.script->tenders, currency)},
                                              {"parked_id", basket.script->parkedId}});
    return {{"id", basket.saleId}, {"discount", basket.discount.toString(currency)}, {"details", details}};
}

Basket headFromRow(const Row &head, const Currency &currency)
{
    const QJsonObject details = head.value(u"details").toObject();
    Basket basket{.saleId = head.value(u"id").toString(),
                  .discount = must(Discount::parse(head.value(u"discount").toString(), currency)),
                  .note = details.value(u"note").toString(),
                  .customerId = details.value(u"customer_id").toString(),
                  .isReturn = details.value(u"is_return").toBool(),
                  .checkedAge = details.value(u"checked_age").toInteger(),
                  .reason = details.value(u"reason").toString(),
                  .codes = details.value(u"codes").toVariant().toStringList()};
    basket.discount.name = details.value(u"discount_name").toString();
    basket.paid = tendersFromJson(details.value(u"paid"), currency);
    if (const QJsonObject exchange = details.value(u"exchange").toObject(); !exchange.isEmpty())
        basket.exchange = refundRequestFromJson(exchange);
    if (const QJsonValue script = details.value(u"script"); script.isObject())
        basket.script = {tendersFromJson(script[u"tenders"], currency), script[u"parked_id"].toString()};
    return basket;
}

Basket basketFromRow(Transaction &transaction, const Row &head, const Currency &currency)
{
    Basket basket = headFromRow(head, currency);
    for (const Row &row :
         transaction.rows.select(u"basket_lines", "WHERE basket_id = ? ORDER BY position", {basket.saleId}))
        basket.lines << lineFromJson(row.value(u"line").toObject(), currency);
    return basket;
}

} // namespace

Basket loadOpenBasket(Transaction &transaction, const Currency &currency)
{
    const Row head = transaction.rows.select(u"baskets", "WHERE parked_at IS NULL LIMIT 1").value(0);
    if (head.isEmpty())
        return {.saleId = transaction.environment.newId()};
    Basket basket = basketFromRow(transaction, head, currency);
    if (transaction.rows.find(u"sales", basket.saleId)) {
        basket.paid.clear();
        basket.exchange.reset();
        basket.script.reset();
    }
    return basket;
}

void saveOpenBasket(Transaction &transaction, const Basket &basket, const Basket &saved, const Currency &currency)
{
    if (basket.saleId != saved.saleId) {
        clearBasket(transaction, saved.saleId);
        saveOpenBasket(transaction, basket, {.saleId = basket.saleId}, currency);
        return;
    }
    if (basket.isBlank()) {
        clearBasket(transaction, basket.saleId);
        return;
    }
    if (const Row head = headToRow(basket, currency); saved.isBlank() || head != headToRow(saved, currency))
        transaction.rows.put(u"baskets", head);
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

void clearBasket(Transaction &transaction, const QString &saleId)
{
    transaction.sql.run("DELETE FROM baskets WHERE id = ?", {saleId});
    transaction.sql.run("DELETE FROM basket_lines WHERE basket_id = ?", {saleId});
    PaymentUnderWay::forget(transaction, saleId);
}

QJsonObject ParkedBasket::toJson(const Currency &currency) const
{
    QJsonArray lines;
    for (const BasketLine &line : basket.lines)
        lines.append(lineToJson(line, currency));
    Row json = headToRow(basket, currency);
    json.insert(u"parked_at", formatInstant(parkedAt));
    json.insert(u"lines", lines);
    return json;
}

ParkedBasket ParkedBasket::fromJson(const QJsonObject &json, const Currency &currency)
{
    ParkedBasket parked{headFromRow(json, currency), parseInstant(json.value(u"parked_at").toString())};
    for (const auto &line : json.value(u"lines").toArray())
        parked.basket.lines << lineFromJson(line.toObject(), currency);
    return parked;
}

void addParkedBasket(Transaction &transaction, const ParkedBasket &parked, const Currency &currency)
{
    saveOpenBasket(transaction, parked.basket, {.saleId = parked.basket.saleId}, currency);
    transaction.sql.run("UPDATE baskets SET parked_at = ? WHERE id = ?",
                        {formatInstant(parked.parkedAt), parked.basket.saleId});
}

void parkOpenBasket(Transaction &transaction, const Currency &currency)
{
    checkNothingPaid(transaction, currency);
    transaction.sql.run("UPDATE baskets SET parked_at = ? WHERE parked_at IS NULL",
                        {formatInstant(transaction.environment.clock.now())});
}

void recallBasket(Transaction &transaction, const QString &saleId, const Currency &currency)
{
    parkOpenBasket(transaction, currency);
    if (transaction.sql.run("UPDATE baskets SET parked_at = NULL WHERE id = ?", {saleId}) == 0)
        refuse(ErrorCode::NotFound, QObject::tr("That basket is no longer parked."));
}

QList<ParkedBasket> parkedBaskets(Transaction &transaction, const Currency &currency)
{
    QList<ParkedBasket> parked;
    for (const Row &head :
         transaction.rows.select(u"baskets", "WHERE parked_at IS NOT NULL ORDER BY parked_at DESC, local_id DESC"))
        parked << ParkedBasket{basketFromRow(transaction, head, currency),
                               parseInstant(head.value(u"parked_at").toString())};
    return parked;
}

void checkNoAttempt(Transaction &transaction, const Currency &currency)
{
    if (const auto payment = PaymentUnderWay::find(transaction, currency); payment && payment->attempt)
        refuseForOpenAttempt();
}

void refuseForOpenAttempt()
{
    refuse(ErrorCode::Invalid, QObject::tr("The card terminal has not finished with a payment. Settle that first."));
}

bool hasTerminalJob(Transaction &transaction)
{
    return transaction.sql.value("SELECT 1 FROM terminal_jobs").isValid();
}

void checkNothingPaid(Transaction &transaction, const Currency &currency)
{
    checkNoAttempt(transaction, currency);
    checkNothingPaid(loadOpenBasket(transaction, currency));
}

void checkNothingPaid(const Basket &basket)
{
    if (!basket.paid.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("The basket is partly paid. Finish the sale, or give that payment back "
                                               "and undo it on the payment screen."));
}

void releaseAbandonedHolds(Replica &replica)
{
    const auto abandoned = replica.read([](Transaction &transaction) {
        QStringList ids = askedHoldIds(transaction);
        // A refund that a terminal is paying still needs its own.
        if (ids.isEmpty() || hasTerminalJob(transaction))
            return QStringList();
        for (const Tender &part : loadOpenBasket(transaction, ShopProfile::read(transaction).rules.currency).paid)
            ids.removeAll(part.draw.holdId);
        for (const QString &id : holdsOfExchanges(transaction))
            ids.removeAll(id);
        return ids;
    });
    releaseHolds(replica, abandoned.value_or(QStringList()));
}

} // namespace evertill
