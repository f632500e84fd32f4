#include "models/shop/selling/BasketHandover.h"

#include "models/shop/common/ShopProfile.h"
#include "sync/protocol/Entry.h"
#include "sync/replica/carrying/StoreTill.h"

#include <QJsonArray>

namespace evertill {

namespace {

/// What one till lists for another stays small, since it is told anew with each change.
constexpr qsizetype mostBasketsListed = 30;
constexpr qsizetype mostBasketBytes = 60'000;

QJsonObject byTicket(Transaction &transaction, QStringView table, const QString &tillId, QStringView column)
{
    QJsonObject values;
    for (const Row &row : transaction.rows.select(table, "WHERE till_id = ?", {tillId}))
        values.insert(row.value(u"id").toString(), row.value(column));
    return values;
}

QJsonArray keysNotIn(const QJsonValue &object, const QJsonObject &others)
{
    QStringList keys = object.toObject().keys();
    keys.removeIf([&](const QString &key) { return others.contains(key); });
    return QJsonArray::fromStringList(keys);
}

/// Nothing for one that is too large, or that no till could have parked.
std::optional<ParkedBasket> soundBasket(const QJsonValue &json, const Currency &currency)
{
    const auto parked = attempt([&] { return ParkedBasket::fromJson(json.toObject(), currency); });
    if (!parked || !isId(parked->basket.saleId) || !parked->basket.paid.isEmpty() || parked->basket.exchange
        || toJsonText(json).size() > mostBasketBytes)
        return std::nullopt;
    return *parked;
}

QJsonObject tellOfBaskets(Transaction &transaction, const QString &tillId, const QJsonObject &heard)
{
    const Currency currency = ShopProfile::read(transaction).rules.currency;
    QJsonArray parked;
    for (const ParkedBasket &each : parkedBaskets(transaction, currency).mid(0, mostBasketsListed)) {
        if (const QJsonObject json = each.toJson(currency); soundBasket(json, currency))
            parked.append(json);
    }
    const QJsonObject asked = byTicket(transaction, u"baskets_asked", tillId, u"basket_id");
    const QJsonObject handed = byTicket(transaction, u"baskets_handed", tillId, u"basket");
    QJsonObject wanted = asked;
    for (const Row &row : transaction.rows.select(u"baskets_asked", "WHERE given_up"))
        wanted.remove(row.value(u"id").toString());
    return {{"parked", parked},
            {"asked", wanted},
            {"handed", handed},
            {"gone", keysNotIn(heard.value(u"asked"), handed)},
            {"taken", keysNotIn(heard.value(u"handed"), asked)}};
}

void noteParked(Transaction &transaction, const QString &tillId, const QJsonArray &parked, const Currency &currency)
{
    transaction.sql.run("DELETE FROM neighbours_baskets WHERE till_id = ?", {tillId});
    for (qsizetype index = 0; index < std::min(parked.size(), mostBasketsListed); ++index) {
        if (const auto basket = soundBasket(parked.at(index), currency))
            transaction.rows.put(u"neighbours_baskets",
                                 {{"id", basket->basket.saleId}, {"till_id", tillId}, {"basket", parked.at(index)}});
    }
}

void handOver(Transaction &transaction, const QString &tillId, const QJsonObject &told, const Currency &currency)
{
    for (const QString &ticket : byTicket(transaction, u"baskets_handed", tillId, u"id").keys()) {
        if (told.value(u"taken").toArray().contains(ticket))
            transaction.sql.run("DELETE FROM baskets_handed WHERE id = ?", {ticket});
    }
    const QVariantMap asked = told.value(u"asked").toObject().toVariantMap();
    for (const ParkedBasket &parked : asked.isEmpty() ? QList<ParkedBasket>() : parkedBaskets(transaction, currency)) {
        const QString ticket = asked.key(parked.basket.saleId);
        const QJsonObject json = parked.toJson(currency);
        if (!isId(ticket) || !soundBasket(json, currency) || transaction.rows.find(u"baskets_handed", ticket))
            continue;
        transaction.rows.put(u"baskets_handed", {{"id", ticket}, {"till_id", tillId}, {"basket", json}});
        clearBasket(transaction, parked.basket.saleId);
    }
}

void takeOver(Transaction &transaction, const QString &tillId, const QJsonObject &told, const Currency &currency)
{
    for (const QString &ticket : byTicket(transaction, u"baskets_asked", tillId, u"id").keys()) {
        std::optional<ParkedBasket> parked = soundBasket(told.value(u"handed")[ticket], currency);
        if (parked) {
            // A backup of the other till may bring it back under its old id.
            parked->basket.saleId = ticket;
            addParkedBasket(transaction, *parked, currency);
        }
        if (parked || told.value(u"gone").toArray().contains(ticket))
            transaction.sql.run("DELETE FROM baskets_asked WHERE id = ?", {ticket});
    }
}

} // namespace

PeerService basketHandover()
{
    return {{"baskets", "baskets_asked", "baskets_handed"},
            tellOfBaskets,
            [](Transaction &transaction, const QString &tillId, const QJsonObject &told) {
                const Currency currency = ShopProfile::read(transaction).rules.currency;
                noteParked(transaction, tillId, told.value(u"parked").toArray(), currency);
                handOver(transaction, tillId, told, currency);
                takeOver(transaction, tillId, told, currency);
            }};
}

QList<NeighboursBasket> neighboursBaskets(Transaction &transaction, const Currency &currency)
{
    QList<NeighboursBasket> baskets;
    for (const Row &row : transaction.rows.select(u"neighbours_baskets", {}))
        baskets << NeighboursBasket{
            ParkedBasket::fromJson(row.value(u"basket").toObject(), currency),
            StoreTill::find(transaction, row.value(u"till_id").toString()).value_or(StoreTill()).name};
    std::ranges::stable_sort(baskets, std::greater(),
                             [](const NeighboursBasket &each) { return each.parked.parkedAt; });
    return baskets;
}

QString askForBasket(Transaction &transaction, const QString &saleId)
{
    const std::optional<Row> listed = transaction.rows.find(u"neighbours_baskets", saleId);
    if (!listed)
        refuse(ErrorCode::NotFound, QObject::tr("That basket is no longer parked."));
    const Row asked = transaction.rows.select(u"baskets_asked", "WHERE basket_id = ?", {saleId}).value(0);
    QString ticket = asked.isEmpty() ? transaction.environment.newId() : asked.value(u"id").toString();
    transaction.rows.put(u"baskets_asked",
                         {{"id", ticket}, {"till_id", listed->value(u"till_id")}, {"basket_id", saleId}});
    return ticket;
}

void giveUpAsking(Transaction &transaction, const QString &ticket)
{
    transaction.sql.run("UPDATE baskets_asked SET given_up = 1 WHERE id = ?", {ticket});
    transaction.sql.run(
        "DELETE FROM baskets_asked WHERE id IN (SELECT id FROM baskets_asked WHERE given_up ORDER BY id DESC LIMIT -1 OFFSET 1000)");
}

bool isBasketAwaited(Transaction &transaction, const QString &ticket)
{
    return transaction.rows.find(u"baskets_asked", ticket).has_value();
}

} // namespace evertill
