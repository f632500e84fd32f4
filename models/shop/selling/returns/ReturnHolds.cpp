#include "models/shop/selling/returns/ReturnHolds.h"

#include "models/shop/balances/Holds.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QSqlQuery>

namespace evertill {

namespace {

/// In `holds_asked`, whose `label` is then the refund's id.
constexpr auto returnKind = "return";

QStringList askedWhere(Transaction &transaction, const QString &condition, const QVariantList &values)
{
    QStringList ids;
    transaction.sql.each("SELECT id FROM holds_asked WHERE kind = ? AND " + condition,
                         QVariantList{returnKind} + values,
                         [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    return ids;
}

} // namespace

QList<ReturnHold> returnHoldsOn(Transaction &transaction, const QString &saleId)
{
    QList<Row> rows = transaction.rows.select(u"return_holds", "WHERE sale_id = ?", {saleId});
    const QJsonObject lent = SalesBook(transaction, {}).borrowedRows(saleId);
    // What the server has lent is the later word, and has only open ones.
    if (!lent.isEmpty() && !transaction.rows.find(u"sales", saleId)) {
        rows.clear();
        for (const auto &row : lent.value(u"return_holds").toArray())
            rows << row.toObject();
    }
    QList<ReturnHold> holds;
    for (const Row &row : std::as_const(rows)) {
        const auto text = [&](QStringView column) { return row.value(column).toString(); };
        if (text(u"taker_id") == transaction.meta.text(LocalMeta::DeviceId)
            || transaction.sql
                   .value(
                       "SELECT 1 FROM hold_releases WHERE hold_id = ?1 AND (by_manager OR device_id = ?2)"
                       " UNION ALL SELECT 1 FROM returns_elsewhere WHERE sale_id = ?3 AND refund_id = ?4 UNION ALL SELECT 1 FROM sales WHERE id = ?4",
                       {text(u"id"), text(u"taker_id"), saleId, text(u"refund_id")})
                   .isValid())
            continue;
        ReturnHold &hold = holds.emplaceBack(ReturnHold{text(u"id"), text(u"taker")});
        const QJsonObject lines = row.value(u"lines").toObject();
        for (auto line = lines.begin(); line != lines.end(); ++line)
            hold.quantities.insert(line.key().toInt(), std::max(Quantity(), Quantity::fromStored(line->toString())));
    }
    return holds;
}

QString noteReturnHold(Transaction &transaction, const QString &saleId, const QString &refundId)
{
    QString id = transaction.environment.newId();
    transaction.rows.put(u"holds_asked", {{"id", id},
                                          {"kind", returnKind},
                                          {"holder_id", saleId},
                                          {"label", refundId},
                                          {"amount", "0"},
                                          {"balance_after", "0"}});
    return id;
}

bool hasReturnHold(Transaction &transaction, const QString &refundId)
{
    return !askedWhere(transaction,
                       "label = ? AND NOT EXISTS (SELECT 1 FROM hold_releases WHERE hold_id = holds_asked.id)",
                       {refundId})
                .isEmpty();
}

void settleReturnHolds(Transaction &transaction, const QString &refundId)
{
    transaction.sql.run("DELETE FROM holds_asked WHERE kind = ? AND label = ?", {returnKind, refundId});
}

void releaseReturnHolds(Transaction &transaction, const QString &refundId)
{
    for (const QString &id : askedWhere(transaction, "label = ?", {refundId}))
        releaseHold(transaction, id);
}

QStringList holdsOfExchanges(Transaction &transaction)
{
    return askedWhere(transaction, "EXISTS (SELECT 1 FROM baskets WHERE instr(details, holds_asked.label))", {});
}

Result<> releaseOthersReturnHolds(Replica &replica, const Staff &manager, const QString &saleId)
{
    return replica.write([&](Transaction &transaction) {
        manager.mustBeAbleToApprove(transaction, QObject::tr("release another till's refund"));
        EntryWriter::record(transaction, manager.id, "balance", [&](EntryWriter &entry) {
            for (const ReturnHold &hold : returnHoldsOn(transaction, saleId))
                entry.insert(u"hold_releases", releaseByManager(transaction, manager, hold.id));
        });
    });
}

} // namespace evertill
