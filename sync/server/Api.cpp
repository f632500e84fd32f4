#include "sync/server/Api.h"

#include "sync/protocol/Limits.h"
#include "sync/server/Accounts.h"
#include "sync/server/ChangeFeed.h"
#include "sync/server/Intake.h"
#include "sync/server/NewsListener.h"
#include "sync/server/TableReader.h"

#include <QObject>
#include <QUrlQuery>

namespace evertill {

namespace {

/// A request of a device whose token has been checked.
struct Call
{
    const ServerContext &context;
    Device device;
    QUrlQuery query;
    QByteArray body;

    QString text(const QString &name) const { return query.queryItemValue(name, QUrl::FullyDecoded); }

    qint64 number(const QString &name, qint64 fallback, qint64 least) const
    {
        if (text(name).isEmpty())
            return fallback;
        bool isNumber = false;
        const qint64 value = text(name).toLongLong(&isNumber);
        if (!isNumber || value < least)
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a whole number from %2.").arg(name).arg(least));
        return value;
    }

    qint64 limit(qint64 most) const { return std::min(most, number("limit", most, 1)); }
    ChangeFeed feed() const { return {context, device}; }
    TableReader reader() const { return {context, device}; }

    template <class Work>
    auto transact(Work &&work) const
    {
        return must(context.database.transact(work));
    }
};

QJsonObject bodyObject(const QByteArray &body)
{
    const QJsonValue json = fromJsonText(body);
    if (!json.isObject())
        refuse(ErrorCode::Invalid, QObject::tr("The body must be a JSON object."));
    return json.toObject();
}

QByteArray replyText(const ServerContext &context, QJsonObject fields)
{
    fields.insert(u"protocol", protocolVersion);
    fields.insert(u"server_time", context.now());
    return toJsonText(fields);
}

ApiReply success(const ServerContext &context, const QJsonObject &fields)
{
    return {200, replyText(context, fields)};
}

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
    for (const Verdict &verdict : must(takePush(call.context, call.device, bodyObject(call.body))))
        verdicts.append(verdict.toJson());
    announceNews(call.context.database, call.device.tenantId);
    return success(call.context, {{"verdicts", verdicts}});
}

ApiReply servePull(const Call &call)
{
    const ChangeFeed::LogQuery query{call.number("cursor", 0, 0), call.text("mark"), call.limit(limits::entriesPerPull),
                                     call.text("tables").split(u',', Qt::SkipEmptyParts),
                                     call.text("skip_own") == u"1"};
    for (const QString &name : query.tables)
        syncedTable(call.context.schema, name);
    const ChangeFeed::LogPage page = call.transact([&] { return call.feed().readLog(query); });
    QByteArray reply =
        replyText(call.context,
                  {{"cursor", query.cursor}, {"new_cursor", page.newCursor}, {"mark", page.mark}, {"more", page.more}});
    reply.chop(1);
    reply.append(R"(,"entries":)").append(page.entries).append('}');
    const std::chrono::seconds wait(std::min<qint64>(call.number("wait", 0, 0), limits::longestWait.count()));
    return {.body = reply,
            .wait = page.newCursor == query.cursor ? wait : std::chrono::seconds(0),
            .tenantId = call.device.tenantId};
}

ApiReply serveAck(const Call &call)
{
    const qint64 cursor = bodyObject(call.body).value(u"cursor").toInteger(-1);
    if (cursor < 0)
        refuse(ErrorCode::Invalid, QObject::tr("An acknowledgement needs a \"cursor\"."));
    call.transact([&] { call.feed().acknowledge(cursor); });
    return success(call.context, {});
}

TableReader::Slice sliceOf(const Call &call)
{
    const qint64 cursor = call.number("cursor", -1, 0);
    if (cursor < 0)
        refuse(ErrorCode::Invalid, QObject::tr("A table is read as of a \"cursor\"."));
    if (!call.text("since").isEmpty() && !Column{{}, ColumnType::Day}.accepts(call.text("since")))
        refuse(ErrorCode::Invalid, QObject::tr("\"since\" must be a date such as 2026-03-14."));
    return {syncedTable(call.context.schema, call.text("table")), call.text("after"), cursor, call.text("since")};
}

ApiReply serveSnapshot(const Call &call)
{
    return success(call.context, call.transact([&] {
        return call.text("table").isEmpty()
                   ? call.feed().head()
                   : call.reader().page(sliceOf(call), call.limit(limits::rowsPerSnapshotPage));
    }));
}

ApiReply serveChecksums(const Call &call)
{
    const TableReader::Slice slice = sliceOf(call);
    return success(call.context, call.transact([&] {
        call.feed().markAt(slice.cursor, call.text("mark"));
        return call.reader().checksums(slice);
    }));
}

ApiReply serveTally(const Call &call)
{
    const QJsonObject asked = bodyObject(call.body);
    const Table &table = syncedTable(call.context.schema, asked.value(u"table").toString());
    return success(call.context, call.transact([&] {
        return call.reader().tally(table, asked.value(u"match").toObject(), asked.value(u"add").toString(),
                                   asked.value(u"rows").toBool());
    }));
}

ApiReply serveDevices(const Call &call)
{
    return success(call.context,
                   {{"devices", call.transact([&] { return listDevices(call.context, call.device.tenantId); })}});
}

ApiReply serveSignIn(const Call &call)
{
    const QJsonObject claim = bodyObject(call.body);
    return success(call.context,
                   call.transact([&] { return checkPassword(call.context, call.device.tenantId, claim); }));
}

QStringView pathOf(QStringView target)
{
    const qsizetype query = target.indexOf(u'?');
    return query < 0 ? target : target.left(query);
}

} // namespace

Api::Api(const Schema &schema, Environment environment, NewStoreRecord newStore)
    : m_schema(schema), m_environment(environment), m_newStore(std::move(newStore))
{}

ApiReply Api::handle(const ApiRequest &request, Postgres &database) const
{
    const auto reply = attempt([&] { return route(request, {database, m_schema, m_environment}); });
    return reply ? *reply : errorReply(reply.error());
}

ApiReply Api::route(const ApiRequest &request, const ServerContext &context) const
{
    const QStringView path = pathOf(request.target);
    const QString name = request.method + u' ' + path.toString();
    if (name == u"GET /health") {
        must(context.database.transact([] {}));
        return success(context,
                       {{"status", "ok"}, {"schema", m_schema.version()}, {"schema_hash", m_schema.syncedHash()}});
    }
    if (name == u"POST /devices/enrol") {
        const QJsonObject claim = bodyObject(request.body);
        const QJsonObject seat =
            must(context.database.transact([&] { return enrolDevice(context, claim, m_newStore); }));
        announceNews(context.database, seat.value(u"tenant_id").toString());
        return success(context, seat);
    }

    static const QHash<QString, ApiReply (*)(const Call &)> deviceRoutes{{"POST /sync/push", servePush},
                                                                         {"GET /sync/pull", servePull},
                                                                         {"POST /sync/ack", serveAck},
                                                                         {"GET /sync/snapshot", serveSnapshot},
                                                                         {"GET /sync/checksums", serveChecksums},
                                                                         {"POST /sync/tally", serveTally},
                                                                         {"GET /devices", serveDevices},
                                                                         {"POST /auth/sign-in", serveSignIn}};
    const auto serve = deviceRoutes.value(name);
    if (!serve)
        refuse(ErrorCode::NotFound, QObject::tr("There is no route %1.").arg(name.left(100)));
    const Call call{context, must(context.database.transact([&] { return authenticate(context, request.token); })),
                    QUrlQuery(request.target.mid(path.size() + 1)), request.body};
    for (const QString &named : call.query.allQueryItemValues("tenant_id")) {
        if (named != call.device.tenantId)
            refuse(ErrorCode::Denied, QObject::tr("This token belongs to another tenant."));
    }
    return serve(call);
}

ApiReply Api::errorReply(const Error &error)
{
    const bool badData = error.code == ErrorCode::RejectedData || error.code == ErrorCode::DuplicateId;
    const WireError wire = wireError(badData ? ErrorCode::Invalid : error.code);
    // The database's own words can name hosts and accounts, which are the operator's business.
    const bool isOurs = wire.code == ErrorCode::Unavailable;
    const QString message = isOurs ? QObject::tr("The server cannot take requests just now.") : error.message;
    return {wire.status,
            toJsonText(QJsonObject{{"protocol", protocolVersion}, {"error", wire.name}, {"message", message}}),
            isOurs ? error.message : QString()};
}

qsizetype Api::largestBody(QStringView target)
{
    return pathOf(target) == u"/sync/push" ? limits::pushBytes : limits::smallRequestBytes;
}

} // namespace evertill
