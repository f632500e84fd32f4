#include "sync/server/access/Enrolments.h"

#include "sync/protocol/Base32.h"
#include "sync/protocol/Codes.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/Secrets.h"
#include "sync/server/access/Accounts.h"
#include "sync/server/access/Devices.h"
#include "sync/server/access/Guesses.h"
#include "sync/server/http/TlsIdentity.h"
#include "sync/server/intake/ChangeBatch.h"

#include <QObject>

namespace evertill {

namespace {

constexpr qsizetype shortestDeviceSecret = 32;

struct StoreAndNumber
{
    QString storeId;
    QString storeCode;
    qint64 number = 0;
};

QJsonObject enrolmentReply(const QString &tenantId, const StoreAndNumber &assigned)
{
    return {{"tenant_id", tenantId},
            {"store_id", assigned.storeId},
            {"store_code", assigned.storeCode},
            {"number", assigned.number}};
}

/// The `wanted` number if that is free, or else the next, in the store with that code. That gets the id `newStoreId` if
/// the tenant had no such store. Any number below zero asks for an office's.
StoreAndNumber takeNumber(const ServerContext &context, const QString &tenantId, const QString &storeCode,
                          const QString &newStoreId, qint64 wanted = 0)
{
    constexpr qint64 highestWanted = 9999;
    if (wanted < 0) {
        const PgRows office = context.database.query(
            "INSERT INTO store_codes AS held VALUES ($1, $2, $3, 0) ON CONFLICT (tenant_id, code) DO UPDATE"
            " SET last_number = held.last_number RETURNING store_id,"
            " (SELECT CASE WHEN bool_or(number = $4::integer) THEN min(number) - 1 ELSE $4 END FROM devices WHERE tenant_id = $1)",
            {tenantId, storeCode, newStoreId, std::max(wanted, -highestWanted)});
        return {office.text(0, 0), storeCode, office.number(0, 1)};
    }
    const bool isFree = wanted > 0 && wanted <= highestWanted
                        && context.database
                               .query("SELECT FROM devices WHERE tenant_id = $1 AND store_code = $2 AND number = $3",
                                      {tenantId, storeCode, wanted})
                               .isEmpty();
    const PgRows store = context.database.query(
        "INSERT INTO store_codes AS held VALUES ($1, $2, $3, greatest(1, $4::integer)) ON CONFLICT (tenant_id, code) DO UPDATE"
        " SET last_number = greatest(held.last_number, coalesce($4, held.last_number + 1)) RETURNING store_id, last_number",
        {tenantId, storeCode, newStoreId, isFree ? wanted : QVariant()});
    return {store.text(0, 0), storeCode, isFree ? wanted : store.number(0, 1)};
}

/// What a device says that it will go by.
struct Identity
{
    QString deviceId;
    QString tokenHash;
};

Identity identityIn(const QJsonObject &request)
{
    const QString deviceId = request.value(u"device_id").toString();
    const QString secret = request.value(u"secret").toString();
    if (!isId(deviceId) || secret.size() < shortestDeviceSecret)
        refuse(ErrorCode::Invalid, QObject::tr("An enrolment needs a \"device_id\" and a long random \"secret\"."));
    return {deviceId, secretDigest(secret.toUtf8())};
}

/// It was each of the devices whose token it has, and may claim those that the server has forgotten.
void addDevice(const ServerContext &context, const QString &tenantId, const Identity &identity,
               const StoreAndNumber &assigned, const QJsonArray &formerTokens)
{
    QStringList formerIds;
    for (qsizetype place = 0; place < std::min<qsizetype>(formerTokens.size(), limits::formerTokens); ++place) {
        const QStringList parts = formerTokens.at(place).toString().split(u'.');
        if (isId(parts.value(1))
            && context.database
                   .query("SELECT FROM devices WHERE tenant_id = $1 AND device_id = $2 AND token_hash <> $3",
                          {tenantId, parts.at(1), secretDigest(parts.value(2).toUtf8())})
                   .isEmpty())
            formerIds << parts.at(1);
    }
    context.database.query(
        "INSERT INTO devices (tenant_id, device_id, store_id, store_code, number, token_hash, enrolled_at, last_seen_at, former_ids)"
        " VALUES ($1, $2, $3, $4, $5, $6, $7, $7, $8)",
        {tenantId, identity.deviceId, assigned.storeId, assigned.storeCode, assigned.number, identity.tokenHash,
         context.now(), formerIds});
}

/// The first "entries" of its outbox come on its owner's word, whoever made them.
void takeFounding(const ServerContext &context, const Device &founder, const QJsonObject &founding)
{
    takeAccounts(context, founder, founding.value(u"accounts").toArray());
    context.database.query("UPDATE devices SET vouched_entries = $3 WHERE tenant_id = $1 AND device_id = $2",
                           {founder.tenantId, founder.deviceId, founding.value(u"entries").toInteger()});
}

StoreAndNumber numberFounder(const ServerContext &context, const QString &tenantId, const QJsonObject &founding)
{
    if (!storeCodes(context, tenantId).isEmpty())
        refuse(ErrorCode::Denied, QObject::tr("That code belongs to a shop that already has tills, and this till "
                                              "holds a shop of its own. Join from an empty data folder instead."));
    const QString storeId = founding.value(u"store_id").toString();
    const QString storeCode = founding.value(u"store_code").toString();
    if (!isId(storeId) || !parseStoreCode(storeCode))
        refuse(ErrorCode::Invalid, QObject::tr("\"founding\" needs a \"store_id\" and a \"store_code\"."));

    return takeNumber(context, tenantId, must(parseStoreCode(storeCode)), storeId);
}

StoreAndNumber numberNewcomer(const ServerContext &context, const Device &device, const QString &storeCode,
                              const QJsonObject &request, const NewStoreRecord &newStore)
{
    if (storeCode.isEmpty() || storeCodes(context, device.tenantId).isEmpty())
        refuse(ErrorCode::Denied,
               QObject::tr("The first till to join a server brings the shop with it. Set up a new "
                           "shop on that till and join from there; other tills then need an invitation."));
    const Actor person = checkPassword(context, device.tenantId, request);

    // A device that a restored server has forgotten comes back to its own store, with all that it holds.
    const QJsonObject former = request.value(u"former").toObject();
    // A store that is opened again after a restore is the same store.
    const QString storeId =
        former.isEmpty() ? idDerivedFrom(device.tenantId, "store " + storeCode) : former.value(u"store_id").toString();
    if (!former.isEmpty() && (!isId(storeId) || !former.value(u"staff").toArray().contains(person.id)))
        refuse(ErrorCode::Denied, QObject::tr("That code belongs to another shop than this till's."));
    const bool isNewStore = !storeCodes(context, device.tenantId).contains(storeCode);
    // Its store may have had an id that the server cannot make again. A device that says so takes the new one.
    const bool mayMove =
        former.value(u"can_move").toBool()
        && context.database
               .query("SELECT FROM store_codes WHERE tenant_id = $1 AND store_id = $2", {device.tenantId, storeId})
               .isEmpty();
    StoreAndNumber assigned = takeNumber(context, device.tenantId, storeCode, storeId,
                                         former.value(u"number").toInteger(request.value(u"office").toBool() ? -1 : 0));
    if (!former.isEmpty() && former.value(u"store_code") != storeCode)
        refuse(ErrorCode::Denied, QObject::tr("That code is for another store. This till needs one for its own, %1.")
                                      .arg(former.value(u"store_code").toString().left(40)));
    if (!former.isEmpty() && assigned.storeId != storeId && !mayMove)
        refuse(
            ErrorCode::Denied,
            QObject::tr(
                "The store %1 has been opened again since this till joined it. Update Evertill on this till, and try again.")
                .arg(storeCode));
    if (isNewStore) {
        const auto entry = Incoming::of({.outboxId = context.environment.newId(),
                                         .stamp = Stamp::at(context.environment.clock.now()),
                                         .changes = {newStore(assigned.storeId, storeCode)}},
                                        context.schema);
        ChangeBatch batch(context, {device.tenantId, device.deviceId, assigned.storeId});
        batch.prepare({&entry});
        const Verdict verdict = batch.apply(entry);
        Q_ASSERT(verdict.outcome != Verdict::Outcome::Rejected);
        batch.write();
    }
    return assigned;
}

QJsonObject enrolWithCode(const ServerContext &context, const QJsonObject &request, const QString &codeHash,
                          const NewStoreRecord &newStore)
{
    const auto [deviceId, tokenHash] = identityIn(request);

    context.database.query("SELECT set_config('evertill.code', $1, true)", {codeHash});
    const PgRows owner =
        context.database.query("SELECT tenant_id FROM enrolment_codes WHERE code_hash = $1", {codeHash});
    if (owner.isEmpty())
        refuse(ErrorCode::Denied, QObject::tr("The server does not know that code. Check it for a typing mistake."));
    const QString tenantId = owner.text(0, 0);
    context.database.actFor(tenantId);
    const bool tenantIsEmpty = lockTenant(context.database, tenantId) == 0;
    const PgRows code =
        context.database.query("SELECT tenant_id, store_code, used_by, expires_at <= $3 FROM enrolment_codes"
                               " WHERE tenant_id = $1 AND code_hash = $2",
                               {tenantId, codeHash, context.now()});

    // A device that never saw its reply may come back with the same code, or with a new one.
    const PgRows enrolled = context.database.query("SELECT store_id, store_code, number, revoked_at FROM devices"
                                                   " WHERE tenant_id = $1 AND device_id = $2 AND token_hash = $3",
                                                   {tenantId, deviceId, tokenHash});
    // A founder that comes back only founds again if the server has forgotten the whole shop.
    const bool returnsToShop = request.contains(u"former") && !storeCodes(context, tenantId).isEmpty();
    const QJsonObject founding = returnsToShop ? QJsonObject() : request.value(u"founding").toObject();
    if (!enrolled.isEmpty() && !enrolled.isNull(0, 3))
        refuseRevoked();
    if (!enrolled.isEmpty() && (founding.isEmpty() || founding.value(u"store_id") == enrolled.text(0, 0))) {
        // It may have gone on trading alone meanwhile.
        if (!founding.isEmpty() && tenantIsEmpty && enrolled.number(0, 2) == 1)
            takeFounding(context, {tenantId, deviceId}, founding);
        return enrolmentReply(tenantId, {enrolled.text(0, 0), enrolled.text(0, 1), enrolled.number(0, 2)});
    }
    if (!code.isNull(0, 2))
        refuse(ErrorCode::Denied, QObject::tr("That code has been used. Each till needs its own; ask for a new one."));
    if (code.flag(0, 3))
        refuse(ErrorCode::Denied, QObject::tr("That code has expired. Ask for a new one."));

    const StoreAndNumber assigned =
        founding.isEmpty() ? numberNewcomer(context, {tenantId, deviceId}, code.text(0, 1), request, newStore)
                           : numberFounder(context, tenantId, founding);
    addDevice(context, tenantId, {deviceId, tokenHash}, assigned, request.value(u"former_tokens").toArray());
    if (!founding.isEmpty())
        takeFounding(context, {tenantId, deviceId}, founding);
    context.database.query("UPDATE enrolment_codes SET used_by = $3 WHERE tenant_id = $1 AND code_hash = $2",
                           {tenantId, codeHash, deviceId});
    return enrolmentReply(tenantId, assigned);
}

} // namespace

QString createTenant(const ServerContext &context, const QString &name)
{
    if (name.trimmed().isEmpty() || !Column().accepts(name))
        refuse(ErrorCode::Invalid,
               QObject::tr("A tenant needs a name of 1 to %1 characters.").arg(limits::shortTextLength));
    QString tenantId = context.environment.newId();
    context.database.query("INSERT INTO tenants (tenant_id, name, created_at) VALUES ($1, $2, $3)",
                           {tenantId, name.trimmed(), context.now()});
    return tenantId;
}

QString createEnrolmentCode(const ServerContext &context, const QString &tenantId, const QString &storeCode)
{
    lockTenant(context.database, tenantId);
    const QByteArray secret = randomSecret(enrolmentSecretBytes) + TlsIdentity::ownPin(context.database);
    context.database.query(
        "INSERT INTO enrolment_codes (tenant_id, code_hash, store_code, expires_at) VALUES ($1, $2, $3, $4)",
        {tenantId, secretDigest(secret), storeCode.isEmpty() ? QVariant() : storeCode,
         formatInstant(context.environment.clock.now() + limits::enrolmentCodeLife)});
    return toBase32(secret, 5);
}

QStringList storeCodes(const ServerContext &context, const QString &tenantId)
{
    const PgRows rows =
        context.database.query("SELECT code FROM store_codes WHERE tenant_id = $1 ORDER BY code", {tenantId});
    QStringList codes;
    for (int row = 0; row < rows.size(); ++row)
        codes << rows.text(row, 0);
    return codes;
}

QJsonObject enrolDevice(const ServerContext &context, const QJsonObject &request, const QString &address,
                        const NewStoreRecord &newStore)
{
    const QString codeHash = secretDigest(fromBase32(request.value(u"code").toString()).value_or(QByteArray()));
    return withGuessesLimited(context, noTenant,
                              {{address, limits::enrolmentsPerAddress}, {codeHash, limits::guessesPerCode}},
                              [&] { return enrolWithCode(context, request, codeHash, newStore); });
}

QJsonObject enrolClone(const ServerContext &context, const Device &original, const QJsonObject &request)
{
    const Identity identity = identityIn(request);
    const QString &tenantId = original.tenantId;
    ChangeBatch batch(context, original);
    const PgRows enrolled = context.database.query(
        "SELECT store_id, store_code, number FROM devices WHERE tenant_id = $1 AND device_id = $2 AND token_hash = $3",
        {tenantId, identity.deviceId, identity.tokenHash});
    if (!enrolled.isEmpty())
        return enrolmentReply(tenantId, {enrolled.text(0, 0), enrolled.text(0, 1), enrolled.number(0, 2)});

    const PgRows store = context.database.query(
        "SELECT min(store_code), count(*) FILTER (WHERE former_ids <> '{}' AND enrolled_at > $3::timestamptz - interval '1 day')"
        " FROM devices WHERE tenant_id = $1 AND store_id = $2",
        {tenantId, original.storeId, context.now()});
    if (store.number(0, 1) >= limits::clonesPerStoreAndDay)
        refuse(
            ErrorCode::TooManyTries,
            QObject::tr(
                "Too many copies of this store's tills have turned up today. This one keeps everything, and tries again."));
    const StoreAndNumber assigned =
        takeNumber(context, tenantId, store.text(0, 0), original.storeId, request.value(u"number").toInteger());
    addDevice(context, tenantId, identity, assigned, request.value(u"former_tokens").toArray());
    context.database.query(
        "UPDATE devices SET former_ids = former_ids || $3::uuid WHERE tenant_id = $1 AND device_id = $2",
        {tenantId, identity.deviceId, original.deviceId});
    context.database.query(
        "INSERT INTO device_sign_ins SELECT tenant_id, $3, staff_id, signed_in_at FROM device_sign_ins"
        " WHERE tenant_id = $1 AND device_id = $2",
        {tenantId, original.deviceId, identity.deviceId});
    batch.flag(clonedFlag, identity.deviceId,
               {{"till", deviceCode(assigned.storeCode, assigned.number)}, {"original", original.name}});
    batch.write();
    return enrolmentReply(tenantId, assigned);
}

} // namespace evertill
