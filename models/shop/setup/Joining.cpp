#include "models/shop/setup/Joining.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/CredentialCache.h"
#include "sync/client/Enrolment.h"
#include "sync/protocol/Codes.h"
#include "sync/replica/outbox/Outbox.h"

namespace evertill {

namespace {

QJsonObject foundingClaim(Replica &replica)
{
    return must(replica.write([](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        return QJsonObject{{"founding", QJsonObject{{"store_id", shop.storeId},
                                                    {"store_code", shop.storeCode},
                                                    {"entries", Outbox(transaction).lastSequence()},
                                                    {"accounts", CredentialCache(transaction).handOver()}}}};
    }));
}

QByteArray pinnedCertificate(Transaction &transaction)
{
    return QByteArray::fromHex(transaction.meta.text(LocalMeta::ServerPin).toLatin1());
}

/// It needs no server, since the one that could vouch for an owner may be gone.
Result<> checkMayMove(Replica &replica, const JoinRequest &request)
{
    const auto key = DatabaseKey::fromRecoveryCode(request.recoveryCode);
    if (key && key->fingerprint() == replica.source().key.fingerprint())
        return {};
    Result<> owner = checkOwnersLastPassword(replica, request.email, request.password);
    if (owner || owner.error().code != ErrorCode::Denied)
        return owner;
    if (!request.recoveryCode.trimmed().isEmpty())
        return key ? failure(ErrorCode::WrongKey, QObject::tr("That is the recovery code of another till."))
                   : failure(key.error());
    return failure(
        ErrorCode::Denied,
        QObject::tr("%1 Only an owner who has signed in here, or this till's recovery code, can move the till to "
                    "another address or certificate.")
            .arg(owner.error().message));
}

/// Whether a till that has a server is to be enrolled again, and not just to finish a join that broke off.
bool isRejoin(Replica &replica, Transport &transport, const QUrl &address, const QString &code)
{
    const SyncStatus status = must(replica.read(SyncStatus::read));
    return status.forgotten || status.server != address.toString()
           || (status.lastSuccess && must(replica.read(ShopProfile::exists)))
           || (pinInCode(code) != must(replica.read(pinnedCertificate))
               && !must(ServerLink::of(replica, transport)).get("/devices"));
}

} // namespace

Result<Staff> joinServer(Replica &replica, Transport &transport, const JoinRequest &request,
                         const SyncCycle::Observer &observer)
{
    return attempt([&] {
        const QUrl address = must(ServerLink::parseAddress(request.server));
        const bool hasShop = must(replica.read(ShopProfile::exists));
        if (must(replica.read(SyncStatus::read)).joined) {
            if (isRejoin(replica, transport, address, request.code))
                must(rejoinServer(replica, transport, request));
        } else if (hasShop) {
            if (request.asOffice)
                refuse(
                    ErrorCode::Invalid,
                    QObject::tr(
                        "This till holds a shop, so it cannot become an office. Join from an empty data folder instead."));
            if (!must(signIn(replica, transport, request.email, request.password)).isOwner())
                refuse(ErrorCode::Denied, QObject::tr("Only the shop's owner can join it to a server."));
            must(enrol(replica, transport, address, request.code, foundingClaim(replica)));
        } else {
            must(enrol(
                replica, transport, address, request.code,
                {{"email", normalEmail(request.email)}, {"password", request.password}, {"office", request.asOffice}}));
        }

        // Before the long part: once the person is in the cache, a line that drops cannot lock them out.
        Staff staff = must(signIn(replica, transport, request.email, request.password));
        if (!hasShop && !staff.isOwner())
            noteIfPossible(replica, [](Transaction &transaction) {
                if (device::setting(transaction, device::recoveryCodeUnseen).isEmpty())
                    device::setSetting(transaction, device::recoveryCodeUnseen, device::byAnOwner);
            });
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
        const QByteArray pinned = must(replica.read(pinnedCertificate));
        const bool isElsewhere = server != address.toString();
        const bool namesAnother = isElsewhere || pinInCode(request.code) != pinned;
        const auto known = must(ServerLink::of(replica, transport)).get("/devices");
        if (known)
            refuse(ErrorCode::Invalid,
                   QObject::tr("This till has already joined %1, which still knows it.").arg(server));
        const bool isForgotten = known.error().code == ErrorCode::UnknownDevice;
        if (!isForgotten && !(namesAnother && known.error().meansTryLater()))
            throw Refusal(known.error());

        // Only the till that still has the shop's every entry can bring it to a server that has none of it.
        const bool couldFound = must(replica.read([](Transaction &transaction) {
            return transaction.sql.value("SELECT 1 FROM sync_outbox WHERE seq = 1 AND kind = 'setup'").isValid();
        }));
        // Anyone may enrol it again with a server that it trusts already, but its pin then stays as it is.
        const Result<> mayMove = checkMayMove(replica, request);
        if (isElsewhere || !isForgotten)
            must(mayMove);

        QJsonObject claim = couldFound && mayMove ? foundingClaim(replica) : QJsonObject();
        const QJsonObject former =
            must(replica.read(ShopProfile::exists)) ? must(replica.read(formerNumber)) : QJsonObject();
        for (auto field = former.begin(); field != former.end(); ++field)
            claim.insert(field.key(), *field);
        claim.insert(u"email", normalEmail(request.email));
        claim.insert(u"password", request.password);
        must(enrol(replica, transport, address, request.code, claim, mayMove ? pinInCode(request.code) : pinned));
        return must(signIn(replica, transport, request.email, request.password));
    });
}

} // namespace evertill
