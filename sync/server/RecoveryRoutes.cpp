#include "sync/protocol/Limits.h"
#include "sync/server/Alerts.h"
#include "sync/server/Call.h"
#include "sync/server/Enrolments.h"
#include "sync/server/NewsListener.h"

#include <QJsonArray>
#include <QObject>

namespace evertill {

namespace {

QStringList listOf(const Call &call, const QString &name, ColumnType type)
{
    QStringList items;
    for (const auto &item : call.body.value(name).toArray()) {
        if (!Column{{}, type}.accepts(item) || items.size() == limits::entriesPerPush)
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a list of at most %2, each well formed.")
                                           .arg(name)
                                           .arg(limits::entriesPerPush));
        items << item.toString();
    }
    return items;
}

/// A device only asks this when it has found history lost.
ApiReply serveKnown(const Call &call)
{
    const QStringList entries = listOf(call, "outbox_ids", ColumnType::Id);
    const QStringList files = listOf(call, "files", ColumnType::File);
    QJsonObject known;
    call.transact([&] {
        ChangeBatch batch(call.context, call.device);
        flagOnce(batch, call.context, call.device, restoredFlag, false);
        batch.write();
        const PgRows rows = call.context.database.query(
            "SELECT outbox_id::text, coalesce(change_id, 0) FROM sync_verdicts WHERE tenant_id = $1 AND outbox_id = ANY($2::uuid[])"
            " UNION ALL SELECT hash, 0 FROM files WHERE tenant_id = $1 AND hash = ANY($3::text[])",
            {call.device.tenantId, entries, files});
        for (int row = 0; row < rows.size(); ++row)
            known.insert(rows.text(row, 0), rows.number(row, 1));
    });
    announceNews(call.context.database, call.device.tenantId);
    return success(call.context, {{"known", known}});
}

/// A fact of the caller's store, and after it nothing but its own parts.
Incoming offeredFact(const Call &call, const QJsonArray &rows)
{
    Entry fact;
    for (const auto &item : rows) {
        const Change change = Change::fromJson(item.toObject(), call.context.schema);
        const Table *table = call.context.schema.find(change.table);
        if (!table || table->kind != TableKind::Fact || (table->isOfWatch && table->isOfWatch(change.row)))
            refuse(ErrorCode::Invalid, QObject::tr("Only the facts that devices make can be given back."));
        must(table->check(change.row, Table::Unknown::Ignore));
        if (table->scope == Scope::Store && change.row.value(u"store_id") != call.device.storeId)
            refuse(ErrorCode::Denied, QObject::tr("A device gives back %1 only for its own store.").arg(table->name));
        const Column *whole = table->wholeColumn();
        if (fact.changes.isEmpty() ? whole != nullptr
                                   : !whole || whole->references != fact.changes.first().table
                                         || change.row.value(whole->name) != fact.changes.first().row.value(u"id"))
            refuse(ErrorCode::Invalid, QObject::tr("A fact is given back first, and then its own parts."));
        fact.changes << Change{.table = table->name, .row = change.row};
    }
    return Incoming::of(fact, call.context.schema);
}

ApiReply serveOffer(const Call &call)
{
    const QJsonArray offered = call.body.value(u"facts").toArray();
    if (!call.body.value(u"facts").isArray() || offered.size() > limits::entriesPerPush)
        refuse(ErrorCode::Invalid,
               QObject::tr("An offer needs \"facts\": an array of at most %1.").arg(limits::entriesPerPush));
    std::vector<Incoming> facts;
    facts.reserve(offered.size());
    QList<const Incoming *> all;
    for (const auto &rows : offered) {
        if (!rows.toArray().isEmpty())
            all << &facts.emplace_back(offeredFact(call, rows.toArray()));
    }
    const qint64 taken = call.transact([&] {
        ChangeBatch batch(call.context, call.device);
        batch.lookUpFacts(all);
        qint64 count = 0;
        for (const Incoming &fact : facts)
            count += batch.takeBack(fact) ? 1 : 0;
        if (count > 0)
            flagOnce(batch, call.context, call.device, factsReturnedFlag, true);
        batch.write();
        return count;
    });
    announceNews(call.context.database, call.device.tenantId);
    return success(call.context, {{"taken", taken}});
}

ApiReply serveSplit(const Call &call)
{
    const QJsonObject seat = call.transact([&] { return seatClone(call.context, call.device, call.body); });
    announceNews(call.context.database, call.device.tenantId);
    return success(call.context, seat);
}

} // namespace

Routes recoveryRoutes()
{
    return {{"POST /sync/known", serveKnown}, {"POST /sync/offer", serveOffer}, {"POST /devices/split", serveSplit}};
}

} // namespace evertill
