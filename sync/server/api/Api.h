#pragma once

#include "sync/server/access/Enrolments.h"
#include "sync/server/postgres/TenantSchemas.h"
#include "sync/server/postgres/WriteProbe.h"

#include <QMap>

namespace evertill {

struct ApiRequest
{
    QString method;
    /// The path and the query, still percent-encoded.
    QString target;
    QString token;
    /// The caller's network address.
    QString peer;
    QByteArray body;
    /// Of the body: empty, "gzip" or "deflate".
    QByteArray encoding;
    QString ifMatch;
    /// Asks only whether the route and the token are good, before a large body is read.
    bool isProbe = false;
    /// The caller can unpack "deflate", and is far enough away for that to pay.
    bool takesPacked = false;
    /// The server holds many replies that are still to be read, so a page should be short.
    bool needsSmallReply = false;
    /// It is being served again, so what it says of its device may be out of date.
    bool hasWaited = false;
};

struct ApiReply
{
    int status = 200;
    QByteArray body;
    /// Set if the caller would rather wait this long for its tenant's log to grow, and then be served again.
    std::chrono::seconds wait{0};
    /// Set for a pull that has reached the log's end: the parameters of the pull that follows it, but for its `wait`.
    QMap<QString, QString> nextPull;
    std::chrono::seconds retryAfter{0};
    QByteArray etag;
    bool isPacked = false;
    /// For a header: the parameters that were not understood, percent-encoded, with commas between.
    QByteArray ignored;

    // For the log. None of it is a caller's own text.

    /// Empty if there is no such route.
    QString route;
    QString tenantId;
    QString deviceName;
    QMap<Verdict::Outcome, int> verdicts;
    QString error;
    /// What went wrong on our side.
    QString fault;
};

/// The server's routes, apart from any socket. docs/openapi.yaml describes them.
class Api
{
public:
    Api(const Schema &schema, Environment environment, NewStoreRecord newStore);

    /// May run on many threads at once, each with its own `database`.
    ApiReply handle(const ApiRequest &request, Postgres &database) const;

    /// Those that take a device's token, and those that take an API key. GET /health and POST /devices/enrol take
    /// neither. Tests use these to reach every route.
    static QStringList deviceRoutes(const Schema &schema);
    static QStringList keyRoutes(const Schema &schema);
    static ApiReply errorReply(const Error &error);
    /// How long `request` asks to wait, if it is the pull that follows `last`; otherwise zero. Until there is news,
    /// serving such a pull could only find that it should wait.
    static std::chrono::seconds waitAfter(const ApiReply &last, const ApiRequest &request);
    /// Before and after unpacking.
    static qsizetype largestBody(QStringView target);

private:
    ApiReply route(const ApiRequest &request, const ServerContext &context, Device &caller) const;

    const Schema &m_schema;
    TenantSchemas m_tenantSchemas;
    Environment m_environment;
    NewStoreRecord m_newStore;
    mutable WriteProbe m_writeProbe;
};

} // namespace evertill
