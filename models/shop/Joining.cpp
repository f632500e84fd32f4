#include "models/shop/Joining.h"

#include "models/shop/CredentialCache.h"
#include "models/shop/ShopProfile.h"
#include "sync/client/Enrolment.h"
#include "sync/replica/Outbox.h"

namespace evertill {

namespace {

QJsonObject foundingClaim(Replica &replica, Transport &transport, const JoinRequest &request)
{
    if (!must(signIn(replica, transport, request.email, request.password)).isOwner())
        refuse(ErrorCode::Denied, QObject::tr("Only the shop's owner can join it to a server."));
    return must(replica.write([](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        return QJsonObject{{"founding", QJsonObject{{"store_id", shop.storeId},
                                                    {"store_code", shop.storeCode},
                                                    {"entries", Outbox(transaction).pendingCount()},
                                                    {"accounts", CredentialCache(transaction).handOver()}}}};
    }));
}

} // namespace

Result<Staff> joinServer(Replica &replica, Transport &transport, const JoinRequest &request,
                         const SyncCycle::Observer &observer)
{
    return attempt([&] {
        const QUrl address = must(ServerLink::parseAddress(request.server));
        const SyncStatus status = must(replica.read(SyncStatus::read));
        const bool hasShop = must(replica.read(ShopProfile::exists));
        if (status.joined && (status.server != address.toString() || (hasShop && status.lastSuccess)))
            refuse(ErrorCode::Invalid, QObject::tr("This till has already joined %1.").arg(status.server));
        if (!status.joined) {
            must(enrol(replica, transport, address, request.code,
                       hasShop ? foundingClaim(replica, transport, request)
                               : QJsonObject{{"email", normalEmail(request.email)}, {"password", request.password}}));
        }

        // Before the long part: once the person is in the cache, a line that drops cannot lock them out.
        must(signIn(replica, transport, request.email, request.password));
        must(SyncCycle(replica, must(ServerLink::of(replica, transport))).run(observer));
        if (!must(replica.read(ShopProfile::exists)))
            refuse(ErrorCode::NotFound, QObject::tr("The shop's first till has not sent the shop to the server yet. "
                                                    "Let it sync, then join again with the same code."));
        return must(signIn(replica, transport, request.email, request.password));
    });
}

} // namespace evertill
