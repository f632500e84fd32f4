#include "sync/protocol/Description.h"
#include "sync/protocol/Limits.h"
#include "sync/server/access/Devices.h"
#include "sync/server/api/Call.h"
#include "sync/server/feed/ChangeFeed.h"
#include "sync/server/feed/History.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/feed/TableReader.h"
#include "sync/server/intake/Intake.h"
#include "sync/server/postgres/TableRows.h"

#include <QObject>

namespace evertill {

namespace {

const Table &syncedTable(const Schema &schema, const QString &name)
{
    const Table *table = schema.find(name);
    if (!table || !table->isSynced())
        refuse(ErrorCode::NotFound, QObject::tr("The server has no table \"%1\". If the till runs a later release, "
                                                "update the server.")
                                        .arg(name.left(64)));
    return *table;
}

ApiReply servePush(const Call &call)
{
    QJsonArray verdicts;
    QMap<Verdict::Outcome, int> counts;
    const Taken taken = must(takePush(call.context, call.device, call.push.value()));
    for (const Verdict &verdict : taken.verdicts) {
        verdicts.append(verdict.toJson());
        ++counts[verdict.outcome];
    }
    announceNews(call.context.database, call.device.tenantId, taken.onlyFacts ? News::Routine : News::Urgent);
    QJsonObject fields{{"verdicts", verdicts}};
    if (taken.followedChange)
        fields.insert(u"followed_change", *taken.followedChange);
    ApiReply reply = success(call.context, fields);
    reply.verdicts = counts;
    return reply;
}

bool hasPushedSince(const Call &call)
{
    return call.number("last_seq", call.device.lastSequence, 0) < call.device.lastSequence;
}

/// What a device says of its own outbox, with each read.
SharedHistory checkOutbox(const Call &call, qint64 cursor = 0)
{
    SharedHistory history(call.context, call.device, call.text("last_settled_id"), cursor);
    history.checkSettled(call.number("last_settled_change", 0, 0));
    if (hasPushedSince(call))
        refuseClone();
    return history;
}

ApiReply servePull(const Call &call)
{
    QStringList tables = call.text("tables").split(u',', Qt::SkipEmptyParts);
    for (QString &name : tables)
        name = syncedTable(call.context.schema, name).name;
    ApiReply reply = serveLog(call, tables);
    // Another schema is news too.
    if (const QString known = call.text("schema_hash"); !known.isEmpty() && known != call.context.schema.syncedHash()) {
        reply.wait = {};
        reply.nextPull = {};
    }
    return reply;
}

ApiReply serveSchema(const Call &call)
{
    return success(call.context, {{"tables", describeTables(call.context.schema)}});
}

ApiReply serveAck(const Call &call)
{
    const qint64 cursor = call.body.value(u"cursor").toInteger(-1);
    if (cursor < 0)
        refuse(ErrorCode::Invalid, QObject::tr("An acknowledgement needs a \"cursor\"."));
    call.transact([&] {
        ChangeFeed(call.context, call.device).acknowledge(cursor);
        if (call.body.contains(u"release"))
            noteAbilities(call.context, call.device, call.body);
        if (call.body.contains(u"proof"))
            noteProof(call.context, call.device, call.body.value(u"proof").toObject());
    });
    return success(call.context, {});
}

TableReader::Slice sliceOf(const Call &call)
{
    const qint64 cursor = call.number("cursor", -1, 0);
    if (cursor < 0)
        refuse(ErrorCode::Invalid, QObject::tr("A table is read as of a \"cursor\"."));
    if (!call.text("since").isEmpty() && !Column{{}, ColumnType::Day}.accepts(call.text("since")))
        refuse(ErrorCode::Invalid, QObject::tr("\"since\" must be a date such as 2026-03-14."));
    return {syncedTable(call.context.schema, call.text("table")), call.text("after"), cursor, call.text("since"),
            call.text("with_kept") == u"1"};
}

ApiReply serveSnapshot(const Call &call)
{
    return call.transact([&] {
        checkOutbox(call);
        if (call.text("table").isEmpty())
            return success(call.context, ChangeFeed(call.context, call.device).head());
        if (!call.text("mark").isEmpty())
            markAt(call.context, call.device, call.number("cursor", 0, 0), call.text("mark"));
        const TableReader::Page page =
            TableReader(call.context, call.device).page(sliceOf(call), call.limit(limits::rowsPerSnapshotPage));
        const QJsonObject head = ChangeFeed(call.context, call.device).head();
        const QString horizon =
            QString("%1.%2").arg(head.value(u"cursor").toInteger()).arg(head.value(u"mark").toString());
        // By the name that was asked for: an earlier release may know the table by a former one.
        ApiReply reply =
            success(call.context, {{"table", call.text("table")}, {"more", page.more}, {"horizon", horizon}});
        reply.body = withJsonField(reply.body, "rows", page.rows);
        return reply;
    });
}

ApiReply serveChecksums(const Call &call)
{
    const TableReader::Slice slice = sliceOf(call);
    return success(call.context, call.transact([&] {
        markAt(call.context, call.device, slice.cursor, call.text("mark"));
        QJsonObject page = TableReader(call.context, call.device).checksums(slice);
        page.insert(u"table", call.text("table"));
        return page;
    }));
}

ApiReply serveTally(const Call &call)
{
    const QJsonObject &asked = call.body;
    const Table &table = syncedTable(call.context.schema, asked.value(u"table").toString());
    return success(call.context, call.transact([&] {
        return TableReader(call.context, call.device)
            .tally(table, asked.value(u"match").toObject(), asked.value(u"add").toString(),
                   asked.value(u"rows").toBool());
    }));
}

} // namespace

ApiReply serveLog(const Call &call, const QStringList &tables)
{
    const ChangeFeed::LogQuery query{call.number("cursor", 0, 0), call.text("mark"), call.limit(limits::entriesPerPull),
                                     tables, call.text("skip_own") == u"1"};
    // Its device has stopped listening. If it was a copy that pushed, the next request says so.
    const bool isLeftBehind = call.hasWaited && hasPushedSince(call);
    ChangeFeed::LogPage page{"[]", query.cursor, query.mark};
    if (!isLeftBehind)
        page = must(call.context.database.glance(
            [&] { return ChangeFeed(call.context, call.device).readLog(query, checkOutbox(call, query.cursor)); }));
    const ApiReply head =
        success(call.context,
                {{"cursor", query.cursor}, {"new_cursor", page.newCursor}, {"mark", page.mark}, {"more", page.more}});
    const std::chrono::seconds wait(std::min<qint64>(call.number("wait", 0, 0), limits::longestWait.count()));
    ApiReply reply{.body = withJsonField(head.body, "entries", page.entries),
                   .wait = page.newCursor == query.cursor && !isLeftBehind ? wait : std::chrono::seconds(0)};
    if (!page.more && !isLeftBehind) {
        reply.nextPull = pullParameters(call.query);
        reply.nextPull.insert({{"cursor", QString::number(page.newCursor)}, {"mark", page.mark}});
    }
    return reply;
}

QMap<QString, QString> pullParameters(const QUrlQuery &query)
{
    QMap<QString, QString> parameters;
    for (const auto &[name, value] : query.queryItems(QUrl::FullyDecoded)) {
        // The first counts, as it does for Call::text().
        if (name != u"wait" && !parameters.contains(name))
            parameters.insert(name, value);
    }
    return parameters;
}

Routes syncRoutes()
{
    return {{"POST /sync/push", servePush},        {"GET /sync/pull", servePull},
            {"POST /sync/ack", serveAck},          {"GET /sync/schema", serveSchema},
            {"GET /sync/snapshot", serveSnapshot}, {"GET /sync/checksums", serveChecksums},
            {"POST /sync/tally", serveTally}};
}

} // namespace evertill
