#include "sync/server/api/Call.h"

#include "sync/server/access/StoreTills.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/intake/CarriedIntake.h"

namespace evertill {

namespace {

ApiReply serveAnnouncement(const Call &call)
{
    call.transact([&] { announceDevice(call.context, call.device, call.body); });
    announceNews(call.context.database, call.device.tenantId);
    return success(call.context, {});
}

ApiReply serveCarried(const Call &call)
{
    const QJsonArray verdicts = takeCarried(call.context, call.device, call.body);
    announceNews(call.context.database, call.device.tenantId);
    return success(call.context, {{"verdicts", verdicts}});
}

} // namespace

Routes peerRoutes()
{
    return {{"POST /devices/announce", serveAnnouncement}, {"POST /sync/carry", serveCarried}};
}

} // namespace evertill
