#include "models/schema/balances/BalanceQueries.h"

#include <QJsonArray>
#include <QObject>

#include "models/schema/ShopWatches.h"

namespace evertill {

namespace {

/// A till holds decimals so already.
QString inThousandths(const Books &books, const QString &amount)
{
    return books.dialect == SqlDialect::Till ? amount : "trunc(" + amount + " * 1000)";
}

qint64 oneFigure(const Books &books, const QString &amount, const QString &table, const QString &id)
{
    return books
        .ask("SELECT " + inThousandths(books, amount) + " FROM " + table + " WHERE tenant_id = $1 AND id = $2", {id})
        .value(0)
        .value(0)
        .toLongLong();
}

/// As much of its entries as Standing::learnFrom() reads.
QList<BalanceEntry> lifeOfCard(const Books &books, const QString &cardId)
{
    QList<BalanceEntry> entries;
    for (
        const QStringList &row : books.ask(
            "SELECT " + inThousandths(books, "amount") + ", reason, expires_on, id, "
                + (books.dialect == SqlDialect::Till ? "made_at" : instantText("made_at"))
                + " FROM balance_entries WHERE tenant_id = $1 AND holder_id = $2 AND kind = 'gift_card' AND amount >= 0",
            {cardId}))
        entries << BalanceEntry{.amount = {row.at(0).toLongLong()},
                                .reason = row.at(1),
                                .expiresOn = QDate::fromString(row.at(2), Qt::ISODate),
                                .id = row.at(3),
                                .madeAt = parseInstant(row.at(4))};
    return entries;
}

} // namespace

QStringList familyOf(const Books &books, const QString &customerId)
{
    QStringList family{customerId};
    for (qsizetype next = 0; next < family.size(); ++next) {
        for (const QStringList &row : books.ask(
                 "SELECT other_id FROM customer_pairs WHERE tenant_id = $1 AND customer_id = $2 AND are_same UNION"
                 " SELECT customer_id FROM customer_pairs WHERE tenant_id = $1 AND other_id = $2 AND are_same",
                 {family.at(next)})) {
            if (!family.contains(row.first()))
                family << row.first();
        }
    }
    family.sort();
    return family;
}

UnsentWork UnsentWork::fromJson(const QJsonObject &json)
{
    UnsentWork work{.closedHoldIds = json.value(u"closed_hold_ids").toVariant().toStringList(),
                    .family = json.value(u"family").toVariant().toStringList()};
    if (json.contains(u"credit_limit"))
        work.creditLimit = BalanceFigure::fromStored(json.value(u"credit_limit").toString());
    QStringList ids = work.family;
    // Far beyond any real one, and small enough that no sum of them overflows.
    constexpr qint64 largest = powerOfTen(15);
    bool fits = std::abs(work.creditLimit.value_or(BalanceFigure()).units) <= largest;
    for (const auto &item : json.value(u"entries").toArray()) {
        work.entries << BalanceEntry::fromRow(item.toObject());
        ids << work.entries.last().id;
        fits = fits && std::abs(work.entries.last().amount.units) <= largest;
    }
    if (!fits || ids.size() > 1000 || !std::ranges::all_of(ids, [](const QString &id) { return isId(id); }))
        refuse(ErrorCode::Invalid, QObject::tr("\"unsent\" has a bad id or amount, or more than 1,000 items."));
    return work;
}

QJsonObject UnsentWork::toJson() const
{
    QJsonArray rows;
    for (const BalanceEntry &entry : entries)
        rows.append(BalanceEntry{.balance = entry.balance,
                                 .amount = entry.amount,
                                 .reason = entry.reason,
                                 .holdId = entry.holdId,
                                 .expiresOn = entry.expiresOn,
                                 .id = entry.id,
                                 .madeAt = entry.madeAt}
                        .toRow());
    QJsonObject json{{"entries", rows},
                     {"closed_hold_ids", QJsonArray::fromStringList(closedHoldIds)},
                     {"family", QJsonArray::fromStringList(family)}};
    if (creditLimit)
        json.insert(u"credit_limit", creditLimit->toString());
    return json;
}

Standing readStanding(const Books &books, const BalanceRef &balance, const UnsentWork &unsent)
{
    QStringList family =
        balance.isCard() ? QStringList{balance.holderId} : familyOf(books, balance.holderId) + unsent.family;
    family.removeDuplicates();
    family.sort();

    Standing standing{.exists = !balance.isCard()};
    QList<BalanceEntry> entries = balance.isCard() ? lifeOfCard(books, balance.holderId) : QList<BalanceEntry>();
    QStringList closed = unsent.closedHoldIds;
    for (const BalanceEntry &entry : unsent.entries) {
        if (!books.ask("SELECT 1 FROM balance_entries WHERE tenant_id = $1 AND id = $2", {entry.id}).isEmpty())
            continue;
        standing.balance.units += entry.amount.units;
        closed << entry.holdId;
        entries << entry;
    }
    for (const QString &member : std::as_const(family)) {
        standing.balance.units +=
            oneFigure(books, books.dialect == SqlDialect::Till ? "amount + unconfirmed" : "amount", "balances",
                      BalanceRef{balance.kind, member}.sumId());
        for (const QStringList &hold :
             books.ask("SELECT id, " + inThousandths(books, "amount")
                           + " FROM balance_holds h WHERE tenant_id = $1 AND holder_id = $2 AND kind = $3 AND "
                           + holdIsOpen(),
                       {member, paymentKindName(balance.kind)}))
            standing.held.units += closed.contains(hold.first()) ? 0 : hold.last().toLongLong();
    }
    if (balance.isCard())
        standing.learnFrom(entries);
    else if (balance.kind == PaymentKind::Account)
        standing.creditLimit =
            unsent.creditLimit.value_or(BalanceFigure{oneFigure(books, "credit_limit", "customers", family.first())});
    return standing;
}

QString holdIsOpen()
{
    return "NOT EXISTS (SELECT 1 FROM balance_entries WHERE tenant_id = $1 AND hold_id = h.id)"
           " AND NOT EXISTS (SELECT 1 FROM hold_releases WHERE tenant_id = $1 AND hold_id = h.id"
           " AND (by_manager OR device_id = h.taker_id))";
}

} // namespace evertill
