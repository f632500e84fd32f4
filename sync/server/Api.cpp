#include "sync/server/Api.h"

#include "sync/protocol/Limits.h"
#include "sync/server/Accounts.h"
#include "sync/server/ChangeFeed.h"
#include "sync/server/Intake.h"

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

const Table &syncedTable(const Schema &schema, const QString &name)
{
    const Table *table = schema.find(name);
    if (!table || !table->isSynced())
        refuse(ErrorCode::NotFound, QObject::tr("The server has no table \"%1\". If the till runs a later release, "
                                                "update the server.")
                                        .arg(name.left(64)));
    return *table;
}

QByteArray servePush(const Call &call)
{
    QJsonArray verdicts;
    for (const Verdict &verdict : must(takePush(call.context, call.device, bodyObject(call.body))))
        verdicts.append(verdict.toJson());
    return replyText(call.context, {{"verdicts", verdicts}});
}

QByteArray servePull(const Call &call)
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
    return reply.append(R"(,"entries":)").append(page.entries).append('}');
}

QByteArray serveAck(const Call &call)
{
    const qint64 cursor = bodyObject(call.body).value(u"cursor").toInteger(-1);
    if (cursor < 0)
        refuse(ErrorCode::Invalid, QObject::tr("An acknowledgement needs a \"cursor\"."));
    call.transact([&] { call.feed().acknowledge(cursor); });
    return replyText(call.context, {});
}

QByteArray serveSnapshot(const Call &call)
{
    return replyText(call.context, call.transact([&] {
        if (call.text("table").isEmpty())
            return call.feed().head();
        const qint64 cursor = call.number("cursor", -1, 0);
        if (cursor < 0)
            refuse(ErrorCode::Invalid, QObject::tr("A snapshot page needs the snapshot's \"cursor\"."));
        return call.feed().snapshotPage(syncedTable(call.context.schema, call.text("table")), call.text("after"),
                                        cursor, call.limit(limits::rowsPerSnapshotPage));
    }));
}

QByteArray serveSignIn(const Call &call)
{
    const QJsonObject claim = bodyObject(call.body);
    return replyText(call.context,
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
    const auto body = attempt([&] { return route(request, {database, m_schema, m_environment}); });
    return body ? ApiReply{200, *body} : errorReply(body.error());
}

QByteArray Api::route(const ApiRequest &request, const ServerContext &context) const
{
    const QStringView path = pathOf(request.target);
    const QString name = request.method + u' ' + path.toString();
    if (name == u"GET /health") {
        must(context.database.transact([] {}));
        return replyText(context,
                         {{"status", "ok"}, {"schema", m_schema.version()}, {"schema_hash", m_schema.syncedHash()}});
    }
    if (name == u"POST /devices/enrol") {
        const QJsonObject claim = bodyObject(request.body);
        return replyText(context,
                         must(context.database.transact([&] { return enrolDevice(context, claim, m_newStore); })));
    }

    static const QHash<QString, QByteArray (*)(const Call &)> deviceRoutes{{"POST /sync/push", servePush},
                                                                           {"GET /sync/pull", servePull},
                                                                           {"POST /sync/ack", serveAck},
                                                                           {"GET /sync/snapshot", serveSnapshot},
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
