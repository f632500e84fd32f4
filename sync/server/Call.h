#pragma once

#include "sync/server/Api.h"

#include <QUrlQuery>

namespace evertill {

/// A request of a device whose token has been checked.
struct Call
{
    const ServerContext &context;
    Device device;
    QUrlQuery query;
    /// Empty for a GET.
    QJsonObject body;

    QString text(const QString &name) const { return query.queryItemValue(name, QUrl::FullyDecoded); }

    template <class Work>
    auto transact(Work &&work) const
    {
        return must(context.database.transact(work));
    }
};

/// By method and path: "GET /sync/pull".
using Routes = QMap<QString, ApiReply (*)(const Call &)>;

Routes syncRoutes();
/// Signing in, and changing staff and devices.
Routes accessRoutes();

ApiReply success(const ServerContext &context, QJsonObject fields);

} // namespace evertill
