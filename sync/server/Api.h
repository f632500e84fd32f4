#pragma once

#include "sync/server/Devices.h"

namespace evertill {

struct ApiRequest
{
    QString method;
    /// The path and the query, still percent-encoded.
    QString target;
    QString token;
    QByteArray body;
};

struct ApiReply
{
    int status = 200;
    QByteArray body;
    /// What went wrong, for the operator's log only.
    QString fault;
    /// Set if the caller would rather wait this long for the log of `tenantId` to grow, and then be served again.
    std::chrono::seconds wait{0};
    QString tenantId;
};

/// The server's routes, apart from any socket. docs/sync-protocol.md describes them.
class Api
{
public:
    Api(const Schema &schema, Environment environment, NewStoreRecord newStore);

    /// May run on many threads at once, each with its own `database`.
    ApiReply handle(const ApiRequest &request, Postgres &database) const;

    static ApiReply errorReply(const Error &error);
    static qsizetype largestBody(QStringView target);

private:
    ApiReply route(const ApiRequest &request, const ServerContext &context) const;

    const Schema &m_schema;
    Environment m_environment;
    NewStoreRecord m_newStore;
};

} // namespace evertill
