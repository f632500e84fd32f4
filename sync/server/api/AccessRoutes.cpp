#include "sync/protocol/Codes.h"
#include "sync/protocol/Limits.h"
#include "sync/server/access/ApiKeys.h"
#include "sync/server/access/Devices.h"
#include "sync/server/access/Guesses.h"
#include "sync/server/access/StaffChanges.h"
#include "sync/server/access/StoreTills.h"
#include "sync/server/api/Call.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/intake/ChangeBatch.h"

#include <QObject>

namespace evertill {

namespace {

/// Under the tenant's lock, so that two owners cannot each revoke the other.
Actor actorIn(const Call &call)
{
    lockTenant(call.context.database, call.device.tenantId);
    return holderOfToken(call.context, call.device, call.body.value(u"staff_token").toString());
}

void requireOwner(const Call &call)
{
    if (actorIn(call).role != Role::Owner)
        refuse(ErrorCode::Denied, QObject::tr("Only an owner can manage the tills and the keys."));
}

ApiReply serveSignIn(const Call &call)
{
    const QString &device = call.device.deviceId;
    const QList<GuessLimit> allowed{
        {device, limits::guessesPerDevice},
        {device + normalEmail(call.body.value(u"email").toString()), limits::guessesPerEmailAndDevice}};
    const QJsonObject person = withGuessesLimited(call.context, call.device.tenantId, allowed,
                                                  [&] { return signInOn(call.context, call.device, call.body); });
    if (call.transact([&] { return publishDevice(call.context, call.device.tenantId, device); }))
        announceNews(call.context.database, call.device.tenantId);
    return success(call.context, person);
}

ApiReply serveStaff(const Call &call)
{
    const QJsonArray rows =
        call.transact([&] { return changeStaff(call.context, call.device, actorIn(call), call.body); });
    announceNews(call.context.database, call.device.tenantId);
    return success(call.context, {{"changes", rows}});
}

ApiReply serveStoresDevices(const Call &call)
{
    return success(call.context, {{"devices", call.transact([&] {
                                       return listDevices(call.context, call.device.tenantId, call.device.storeId);
                                   })}});
}

ApiReply serveDeviceChange(const Call &call)
{
    const QJsonArray devices = call.transact([&] {
        requireOwner(call);
        if (call.body.contains(u"device_id")) {
            changeDevice(call.context, call.device, call.body);
            publishDevice(call.context, call.device.tenantId, call.body.value(u"device_id").toString());
        }
        return listDevices(call.context, call.device.tenantId);
    });
    // So that a device which waits for news learns at once that it is revoked.
    if (call.body.contains(u"access"))
        announceNews(call.context.database, call.device.tenantId);
    return success(call.context, {{"devices", devices}});
}

ApiReply serveInvitation(const Call &call)
{
    const QString code = call.transact([&] {
        requireOwner(call);
        return createEnrolmentCode(call.context, call.device.tenantId,
                                   must(parseStoreCode(call.body.value(u"store").toString().left(40))));
    });
    return success(call.context,
                   {{"code", code},
                    {"expires_at", formatInstant(call.context.environment.clock.now() + limits::enrolmentCodeLife)}});
}

ApiReply serveKeys(const Call &call)
{
    const QString &tenantId = call.device.tenantId;
    QJsonObject reply;
    call.transact([&] {
        requireOwner(call);
        if (call.body.contains(u"name"))
            reply.insert(u"key", createKey(call.context, tenantId, call.body.value(u"name").toString(),
                                           call.body.value(u"may_write").toBool(),
                                           call.body.value(u"scopes").toVariant().toStringList()));
        if (call.body.contains(u"revoke"))
            revokeKey(call.context, tenantId, call.body.value(u"revoke").toString());
        reply.insert(u"keys", listKeys(call.context, tenantId));
    });
    return success(call.context, reply);
}

} // namespace

Routes accessRoutes()
{
    return {{"POST /auth/sign-in", serveSignIn},       {"POST /staff", serveStaff},
            {"GET /devices", serveStoresDevices},      {"POST /devices", serveDeviceChange},
            {"POST /devices/invite", serveInvitation}, {"POST /keys", serveKeys}};
}

} // namespace evertill
