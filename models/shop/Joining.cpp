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
                                                    {"entries", Outbox(transaction).lastSequence()},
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
        if (status.joined
            && (status.forgotten || status.server != address.toString() || (hasShop && status.lastSuccess))) {
            must(rejoinServer(replica, transport, request));
        } else if (!status.joined) {
            must(enrol(replica, transport, address, request.code,
                       hasShop ? foundingClaim(replica, transport, request)
                               : QJsonObject{{"email", normalEmail(request.email)}, {"password", request.password}}));
        }

        // Before the long part: once the person is in the cache, a line that drops cannot lock them out.
        Staff staff = must(signIn(replica, transport, request.email, request.password));
        const auto uptime = [&] { return replica.environment().clock.uptime().length; };
        const auto signedInAt = uptime();
        const auto sync = [&] { must(SyncCycle(replica, must(ServerLink::of(replica, transport))).run(observer)); };
        if (hasShop) {
            sync();
        } else {
            const auto alone = replica.alone();
            sync();
        }
        if (!must(replica.read(ShopProfile::exists)))
            refuse(ErrorCode::NotFound, QObject::tr("The shop's first till has not sent the shop to the server yet. "
                                                    "Let it sync, then join again with the same code."));
        // What has come may say that their password or their role has changed since.
        const bool stillHolds = must(replica.read([&](Transaction &transaction) {
            staff.name = staffName(transaction, staff.id);
            return !hasShop && !staff.name.isEmpty() && passwordStillHolds(transaction, staff)
                   && roleNow(transaction, staff.id) == staff.role;
        }));
        return stillHolds && uptime() - signedInAt < limits::staffTokenLife / 10
                   ? staff
                   : must(signIn(replica, transport, request.email, request.password));
    });
}

Result<Staff> rejoinServer(Replica &replica, Transport &transport, const JoinRequest &request)
{
    return attempt([&] {
        const QUrl address = must(ServerLink::parseAddress(request.server));
        const QString server = must(replica.read(SyncStatus::read)).server;
        const bool moves = server != address.toString();
        const auto known = must(ServerLink::of(replica, transport)).get("/devices");
        if (known)
            refuse(ErrorCode::Invalid,
                   QObject::tr("This till has already joined %1, which still knows it.").arg(server));
        if (known.error().code != ErrorCode::UnknownDevice && !(moves && known.error().meansTryLater()))
            throw Refusal(known.error());

        // Only the till that still has the shop's every entry can bring it to a server that has none of it.
        const bool couldFound = must(replica.read([](Transaction &transaction) {
            return transaction.sql.value("SELECT 1 FROM sync_outbox WHERE seq = 1 AND kind = 'setup'").isValid();
        }));
        const auto owner = signIn(replica, transport, request.email, request.password);
        const bool isOwner = owner && owner->isOwner();
        if (moves && !isOwner)
            refuse(
                ErrorCode::Denied,
                QObject::tr(
                    "This till has already joined %1. Only an owner who can sign in here can move it to another address.")
                    .arg(server));

        QJsonObject claim = couldFound && isOwner ? foundingClaim(replica, transport, request) : QJsonObject();
        const QJsonObject former =
            must(replica.read(ShopProfile::exists)) ? must(replica.read(formerSeat)) : QJsonObject();
        for (auto field = former.begin(); field != former.end(); ++field)
            claim.insert(field.key(), *field);
        claim.insert(u"email", normalEmail(request.email));
        claim.insert(u"password", request.password);
        must(enrol(replica, transport, address, request.code, claim));
        return must(signIn(replica, transport, request.email, request.password));
    });
}

} // namespace evertill
