#include "sync/server/api/Api.h"

#include "sync/protocol/Limits.h"
#include "sync/server/access/ApiKeys.h"
#include "sync/server/access/Devices.h"
#include "sync/server/api/Call.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/http/RequestBody.h"
#include "sync/server/postgres/TableRows.h"

#include <QJsonArray>
#include <QObject>

namespace evertill {

namespace {

constexpr QStringView healthRoute = u"GET /health";
constexpr QStringView enrolRoute = u"POST /devices/enrol";
constexpr QStringView pushRoute = u"POST /sync/push";

const Routes &routesWithToken()
{
    static const Routes all = [] {
        Routes routes = syncRoutes();
        routes.insert(accessRoutes());
        routes.insert(recoveryRoutes());
        routes.insert(peerRoutes());
        routes.insert(fileRoutes());
        routes.insert(reportRoutes());
        return routes;
    }();
    return all;
}

const Routes &routesWithKey()
{
    static const Routes all = publicRoutes();
    return all;
}

QStringList actionRoutes(const Schema &schema, bool ofKeys)
{
    QStringList names;
    for (const Action &action : schema.conduct().actions) {
        if (action.takesKey() == ofKeys)
            names << action.route();
    }
    return names;
}

QStringView pathOf(QStringView target)
{
    const qsizetype query = target.indexOf(u'?');
    return query < 0 ? target : target.left(query);
}

QUrlQuery queryOf(const ApiRequest &request)
{
    return QUrlQuery(request.target.mid(pathOf(request.target).size() + 1));
}

QString routeOf(const ApiRequest &request)
{
    const QString path = pathOf(request.target).toString();
    return request.method + u' ' + (path.startsWith("/api/entities/") ? entityPath : path);
}

QJsonObject bodyOf(const ApiRequest &request)
{
    return request.method != u"GET" && request.method != u"DELETE"
               ? must(readRequestBody(request.body, request.encoding, Api::largestBody(request.target)))
               : QJsonObject();
}

/// Release 0.1.0 passed over such parameters, so they are not refused. A row's reply has no room for another field.
ApiReply namingUnknown(ApiReply reply, const QStringList &parameters, bool hasRoom)
{
    for (const QString &name : parameters)
        reply.ignored += (reply.ignored.isEmpty() ? "" : ", ") + QUrl::toPercentEncoding(name);
    if (hasRoom && !parameters.isEmpty())
        reply.body = withJsonField(reply.body, "ignored", toJsonText(QJsonArray::fromStringList(parameters)));
    return reply;
}

} // namespace

void Call::requireScope(const QString &scope) const
{
    if (!device.hasScope(scope))
        refuse(ErrorCode::Denied, QObject::tr("This key lacks the scope \"%1\". An owner can make one that has it.")
                                      .arg(scope.isEmpty() ? QString(ownTablesScope) : scope));
}

ApiReply success(const ServerContext &context, QJsonObject fields)
{
    fields.insert(u"protocol", protocolVersion);
    fields.insert(u"server_time", context.now());
    fields.insert(u"schema", context.schema.version());
    fields.insert(u"schema_hash", context.schema.syncedHash());
    return {200, toJsonText(fields)};
}

qint64 Call::number(const QString &name, qint64 fallback, qint64 least) const
{
    if (text(name).isEmpty())
        return fallback;
    bool isNumber = false;
    const qint64 value = text(name).toLongLong(&isNumber);
    if (!isNumber || value < least)
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a whole number from %2.").arg(name).arg(least));
    return value;
}

Api::Api(const Schema &schema, Environment environment, NewStoreRecord newStore)
    : m_schema(schema), m_tenantSchemas(schema), m_environment(environment), m_newStore(std::move(newStore))
{}

ApiReply Api::handle(const ApiRequest &request, Postgres &database) const
{
    Device caller;
    database.actFor({});
    const auto outcome = attempt([&] { return route(request, {database, m_schema, m_environment}, caller); });
    ApiReply reply = outcome ? *outcome : errorReply(outcome.error());
    if (const QString name = routeOf(request); routesWithToken().contains(name) || routesWithKey().contains(name)
                                               || findAction(m_schema, name) || name == healthRoute
                                               || name == enrolRoute)
        reply.route = name;
    // Nothing with a secret in it, which its packed size could give away.
    if (request.takesPacked && reply.body.size() > limits::unpackedBytes
        && (reply.route.contains(u" /sync/") || reply.route.endsWith(u" /reports"))) {
        reply.body = deflated(reply.body);
        reply.isPacked = true;
    }
    reply.tenantId = caller.tenantId;
    reply.deviceName = caller.name;
    return reply;
}

ApiReply Api::route(const ApiRequest &request, const ServerContext &context, Device &caller) const
{
    const QString name = routeOf(request);
    if (name == healthRoute) {
        must(m_writeProbe.check(context.database));
        return success(context, {{"status", "ok"}});
    }
    if (name == enrolRoute) {
        if (request.isProbe)
            return {};
        const QJsonObject assigned = enrolDevice(context, bodyOf(request), request.peer, m_newStore);
        caller.tenantId = assigned.value(u"tenant_id").toString();
        announceNews(context.database, caller.tenantId);
        return success(context, assigned);
    }

    const Action *action = findAction(m_schema, name);
    const bool takesKey = action ? action->takesKey() : routesWithKey().contains(name);
    const auto serve = action ? serveAction : (takesKey ? routesWithKey() : routesWithToken()).value(name);
    if (!serve)
        refuse(ErrorCode::NotFound, QObject::tr("There is no route %1.").arg(name.left(100)));
    caller = must(
        context.database.glance([&] { return (takesKey ? authenticateKey : authenticate)(context, request.token); }));
    if (caller.isReadOnly && request.method != u"GET" && !(action && action->onlyReads))
        refuse(ErrorCode::Denied, QObject::tr("This key may only read."));
    if (caller.isRevoked && !(caller.isHandingIn && name == pushRoute))
        refuseRevoked();
    QUrlQuery query = queryOf(request);
    for (const QString &named : query.allQueryItemValues("tenant_id")) {
        if (named != caller.tenantId)
            refuse(ErrorCode::Denied, QObject::tr("This token belongs to another tenant."));
    }
    if (request.isProbe)
        return {};
    if (request.needsSmallReply && !query.hasQueryItem("limit")
        && (!takesKey || name == u"GET /api/state" || name == u"GET /api/changes"))
        query.addQueryItem("limit", name == u"GET /sync/pull" ? "10" : "100");
    const std::shared_ptr<const Schema> schema = m_tenantSchemas.with(caller.additions);
    const ServerContext tenants{context.database, *schema, context.environment};
    Call call{tenants, caller, query, {}, pathOf(request.target).toString(), request.ifMatch, request.hasWaited};
    if (name == pushRoute)
        call.push = must(readPushBody(request.body, request.encoding, largestBody(request.target)));
    call.body = call.push ? call.push->fields() : bodyOf(request);
    if (call.body.value(u"tenant_id").toString(caller.tenantId) != caller.tenantId)
        refuse(ErrorCode::Denied, QObject::tr("This token belongs to another tenant."));
    return takesKey ? namingUnknown(serve(call), unknownParameters(call), !name.endsWith(entityPath)) : serve(call);
}

QStringList Api::deviceRoutes(const Schema &schema)
{
    return routesWithToken().keys() + actionRoutes(schema, false);
}

QStringList Api::keyRoutes(const Schema &schema)
{
    return routesWithKey().keys() + actionRoutes(schema, true);
}

ApiReply Api::errorReply(const Error &error)
{
    using namespace std::chrono_literals;
    const bool badData = error.code == ErrorCode::RejectedData || error.code == ErrorCode::DuplicateId;
    const WireError wire = wireError(badData ? ErrorCode::Invalid : error.code);
    // The database's own words can name hosts and accounts, which are the operator's business.
    const bool isOurs = wire.code == ErrorCode::Unavailable;
    const QString message = isOurs ? QObject::tr("The server cannot take requests just now.") : error.message;
    QJsonObject body{{"protocol", protocolVersion}, {"error", wire.name}, {"message", message}};
    if (!error.ids.isEmpty())
        body.insert(u"ids", QJsonArray::fromStringList(error.ids));
    return {.status = wire.status,
            .body = toJsonText(body),
            .retryAfter = isOurs ? 2s : error.retryAfter,
            .error = wire.name,
            .fault = isOurs ? error.message : QString()};
}

std::chrono::seconds Api::waitAfter(const ApiReply &last, const ApiRequest &request)
{
    if (last.nextPull.isEmpty() || routeOf(request) != last.route)
        return {};
    const QUrlQuery query = queryOf(request);
    const qint64 asked = pullParameters(query) == last.nextPull ? query.queryItemValue("wait").toLongLong() : 0;
    return std::chrono::seconds(std::clamp<qint64>(asked, 0, limits::longestWait.count()));
}

qsizetype Api::largestBody(QStringView target)
{
    // Base64 takes four bytes for three.
    if (pathOf(target) == u"/files" || pathOf(target) == u"/api/files")
        return limits::fileBytes / 3 * 4 + limits::smallRequestBytes;
    return QList<QStringView>{u"/sync/push", u"/sync/offer", u"/sync/carry"}.contains(pathOf(target))
               ? limits::pushBytes
               : limits::smallRequestBytes;
}

} // namespace evertill
