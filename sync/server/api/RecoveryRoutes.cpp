#include "sync/protocol/Limits.h"
#include "sync/server/access/Enrolments.h"
#include "sync/server/api/Call.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/intake/Alerts.h"
#include "sync/server/intake/Authority.h"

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
            " AND carried_by IS NULL UNION ALL SELECT hash, 0 FROM files WHERE tenant_id = $1 AND hash = ANY($3::text[])",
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

/// For a fact such as a sale's stock movement: the id of its whole. Empty for any other.
QString wholeOf(const TextRow &fact)
{
    return fact.table().partOf.isEmpty() ? QString() : fact.string(fact.table().partOf);
}

/// Of the wholes that those facts name, the ones that an offer has brought. What an entry brought is complete.
QSet<QString> wholesGivenBack(const Call &call, const std::vector<Incoming> &facts)
{
    QMap<QString, QStringList> named;
    for (const Incoming &fact : facts) {
        if (const TextRow &row = fact.facts.front(); !wholeOf(row).isEmpty())
            named[row.table().column(row.table().partOf)->references] << wholeOf(row);
    }
    QSet<QString> ids;
    for (auto table = named.cbegin(); table != named.cend(); ++table) {
        const PgRows rows = call.context.database.query(
            "SELECT id FROM " + quoted(table.key())
                + " whole WHERE tenant_id = $1 AND id = ANY($2::uuid[]) AND store_id = $3 AND (SELECT device_id IS NULL"
                  " FROM sync_change_log WHERE tenant_id = $1 AND change_id = whole.change_id)",
            {call.device.tenantId, *table, call.device.storeId});
        for (int row = 0; row < rows.size(); ++row)
            ids << rows.text(row, 0);
    }
    return ids;
}

/// A fact that a push could not have brought is passed over, since a device holds other stores' and other people's too.
QJsonObject takeOffer(const Call &call, std::vector<Incoming> &facts)
{
    QList<const Incoming *> all;
    for (const Incoming &fact : facts)
        all << &fact;
    ChangeBatch batch(call.context, call.device);
    batch.lookUpFacts(all);
    Authority authority(call.context, call.device, batch, 0);
    QSet<QString> givenBack = wholesGivenBack(call, facts);
    qint64 taken = 0;
    qint64 refused = 0;
    for (Incoming &fact : facts) {
        const TextRow &head = fact.facts.front();
        if (batch.holdsAnyOf(fact))
            continue;
        if (givenBack.contains(wholeOf(head))) {
            batch.storeOffered(fact);
        } else if ((!head.table().ownStore.isEmpty() && head.string(head.table().ownStore) != call.device.storeId)
                   || !authority.admitOffered(fact)) {
            ++refused;
            continue;
        } else if (!call.context.schema.partsOf(head.table()).isEmpty()) {
            givenBack << head.string(u"id");
        }
        ++taken;
    }
    if (taken > 0)
        flagOnce(batch, call.context, call.device, factsReturnedFlag, true);
    batch.write();
    return {{"taken", taken}, {"refused", refused}};
}

ApiReply serveOffer(const Call &call)
{
    const QJsonArray offered = call.body.value(u"facts").toArray();
    if (!call.body.value(u"facts").isArray() || offered.size() > limits::entriesPerPush)
        refuse(ErrorCode::Invalid,
               QObject::tr("An offer needs \"facts\": an array of at most %1.").arg(limits::entriesPerPush));
    std::vector<Incoming> facts;
    facts.reserve(offered.size());
    for (const auto &rows : offered) {
        if (!rows.toArray().isEmpty())
            facts.push_back(offeredFact(call, rows.toArray()));
    }
    const QJsonObject counts = call.transact([&] { return takeOffer(call, facts); });
    announceNews(call.context.database, call.device.tenantId);
    return success(call.context, counts);
}

ApiReply serveSplit(const Call &call)
{
    const QJsonObject assigned = call.transact([&] { return enrolClone(call.context, call.device, call.body); });
    announceNews(call.context.database, call.device.tenantId);
    return success(call.context, assigned);
}

} // namespace

Routes recoveryRoutes()
{
    return {{"POST /sync/known", serveKnown}, {"POST /sync/offer", serveOffer}, {"POST /devices/split", serveSplit}};
}

} // namespace evertill
