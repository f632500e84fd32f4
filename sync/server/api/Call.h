#pragma once

#include "sync/protocol/BulkJson.h"
#include "sync/server/api/Api.h"
#include "sync/server/feed/ChangeFeed.h"

#include <QUrlQuery>

namespace evertill {

/// A request whose token or key has been checked.
struct Call
{
    const ServerContext &context;
    Device device;
    QUrlQuery query;
    /// Empty for a GET.
    QJsonObject body;
    QString path;
    QString ifMatch;
    bool hasWaited = false;
    /// Only for a push, whose `body` lacks its entries.
    std::optional<BulkJson> push;

    QString text(const QString &name) const { return query.queryItemValue(name, QUrl::FullyDecoded); }
    qint64 number(const QString &name, qint64 fallback, qint64 least) const;
    /// Refuses a key that lacks it.
    void requireScope(const QString &scope) const;
    qint64 limit(qint64 most) const { return std::min(most, number("limit", most, 1)); }

    template <class Work>
    auto transact(Work &&work) const
    {
        return must(context.database.transact(work));
    }
};

/// By method and path: "GET /sync/pull".
using Routes = QMap<QString, ApiReply (*)(const Call &)>;

Routes syncRoutes();
/// Signing in, and changing staff, devices and keys.
Routes accessRoutes();
/// For a device that has found the server restored, or itself a copy.
Routes recoveryRoutes();
/// For devices that share among themselves.
Routes peerRoutes();
Routes fileRoutes();
Routes reportRoutes();
/// For API keys.
Routes publicRoutes();
/// Those of an API key's call that its route does not take.
QStringList unknownParameters(const Call &call);
/// That of the schema's Conduct, by method and path. Null if there is none.
const Action *findAction(const Schema &schema, const QString &route);
ApiReply serveAction(const Call &call);

constexpr auto entityPath = "/api/entities/{table}/{id}";

/// A page of those tables' changes from the call's cursor, or a wait for one.
ApiReply serveLog(const Call &call, const QStringList &tables);

/// Those of a pull, without its `wait`.
QMap<QString, QString> pullParameters(const QUrlQuery &query);

ApiReply success(const ServerContext &context, QJsonObject fields);

} // namespace evertill
