#include "sync/server/access/Accounts.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/Secrets.h"

#include <QObject>

namespace evertill {

namespace {

/// As `person` is in that device's store. Refuses someone who is limited to others.
Actor inStoreOf(const ServerContext &context, const Device &device, Actor person)
{
    const PgRows found = context.database.query("SELECT store_ids FROM staff WHERE tenant_id = $1 AND id = $2",
                                                {device.tenantId, person.id});
    if (!found.isEmpty())
        person.storeIds = fromJsonText(found.text(0, 0).toUtf8()).toVariant().toStringList();
    if (!worksIn(person.storeIds, device.storeId))
        refuse(ErrorCode::Denied, QObject::tr("You have no access to this store. Ask the shop's owner."));
    return person;
}

} // namespace

void takeAccounts(const ServerContext &context, const Device &founder, const QJsonArray &accounts)
{
    for (const QString table : {"accounts", "device_sign_ins"})
        context.database.query("DELETE FROM " + table + " WHERE tenant_id = $1", {founder.tenantId});
    bool hasOwner = false;
    for (const auto &item : accounts) {
        const QJsonObject account = item.toObject();
        const auto field = [&](QStringView name) { return account.value(name).toString(); };
        const bool hasPassword = !isNull(account.value(u"email"));
        const Role role = parseRole(field(u"role"));
        if (!isId(field(u"staff_id"))
            || (hasPassword && (!Column().accepts(account.value(u"email")) || !isVerifier(field(u"verifier")))))
            refuse(ErrorCode::Invalid,
                   QObject::tr("An account needs a staff id, and with an email an Argon2id verifier."));
        hasOwner = hasOwner || (hasPassword && role == Role::Owner);
        context.database.query(
            "INSERT INTO accounts (tenant_id, staff_id, role, email, verifier) VALUES ($1, $2, $3, $4, $5)",
            {founder.tenantId, field(u"staff_id"), roleName(role),
             hasPassword ? normalEmail(field(u"email")) : QVariant(), hasPassword ? field(u"verifier") : QVariant()});
    }
    if (!hasOwner)
        refuse(ErrorCode::Invalid, QObject::tr("A shop needs an owner's account."));
    context.database.query("INSERT INTO device_sign_ins SELECT tenant_id, $2, staff_id, $3 FROM accounts"
                           " WHERE tenant_id = $1 AND verifier IS NOT NULL",
                           {founder.tenantId, founder.deviceId, context.now()});
}

Actor checkPassword(const ServerContext &context, const QString &tenantId, const QJsonObject &claim)
{
    const PgRows account =
        context.database.query("SELECT staff_id, role, verifier FROM accounts WHERE tenant_id = $1 AND email = $2",
                               {tenantId, normalEmail(claim.value(u"email").toString())});
    // An unknown email takes as long as a wrong password, so that the time does not tell them apart.
    static const QString decoy = must(makeVerifier(QString::fromLatin1(randomSecret(16).toHex())));
    const bool matches =
        passwordMatches(account.isEmpty() ? decoy : account.text(0, 2), claim.value(u"password").toString());
    if (account.isEmpty() || !matches)
        refuse(ErrorCode::Denied, QObject::tr("That email and password do not match."));
    Actor person{account.text(0, 0), parseRole(account.text(0, 1))};
    if (person.role == Role::Nobody)
        refuse(ErrorCode::Denied, QObject::tr("You no longer have access to this shop. Ask its owner."));
    return person;
}

QJsonObject signInOn(const ServerContext &context, const Device &device, const QJsonObject &claim)
{
    // Read first: a change to the person that comes during the check must count as the later news.
    const qint64 asOf =
        context.database.query("SELECT last_change_id FROM tenants WHERE tenant_id = $1", {device.tenantId})
            .number(0, 0);
    const Actor person = inStoreOf(context, device, checkPassword(context, device.tenantId, claim));
    const QByteArray token = randomSecret(32).toHex();
    context.database.query(
        "INSERT INTO device_sign_ins VALUES ($1, $2, $3, $4, $5) ON CONFLICT (tenant_id, device_id, staff_id)"
        " DO UPDATE SET signed_in_at = excluded.signed_in_at, token_hash = excluded.token_hash",
        {device.tenantId, device.deviceId, person.id, context.now(), secretDigest(token)});
    return {{"staff_id", person.id},
            {"role", roleName(person.role)},
            {"as_of", asOf},
            {"staff_token", QString::fromLatin1(token)}};
}

Actor holderOfToken(const ServerContext &context, const Device &device, const QString &token)
{
    const PgRows holder =
        context.database.query("SELECT staff_id, role FROM device_sign_ins JOIN accounts USING (tenant_id, staff_id)"
                               " WHERE tenant_id = $1 AND device_id = $2 AND token_hash = $3 AND signed_in_at > $4",
                               {device.tenantId, device.deviceId, secretDigest(token.toUtf8()),
                                formatInstant(context.environment.clock.now() - limits::staffTokenLife)});
    if (holder.isEmpty())
        refuse(ErrorCode::PasswordNeeded, QObject::tr("This needs a sign-in with your password in the last %1 minutes.")
                                              .arg(limits::staffTokenLife.count()));
    return inStoreOf(context, device, {holder.text(0, 0), parseRole(holder.text(0, 1))});
}

void mustReadBooks(const ServerContext &context, const Device &device, const QString &token, const QString &storeId)
{
    const Actor reader = holderOfToken(context, device, token);
    if (!mayReadBooks(reader.role))
        refuse(ErrorCode::Denied, QObject::tr("Only a manager can see reports."));
    if (!worksIn(reader.storeIds, storeId))
        refuse(ErrorCode::Denied, QObject::tr("You can see the reports of your own stores only. Choose one of those."));
}

} // namespace evertill
