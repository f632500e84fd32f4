#include "sync/server/Accounts.h"

#include "sync/protocol/Secrets.h"

#include <QObject>

namespace evertill {

void addAccounts(const ServerContext &context, const QString &tenantId, const QJsonArray &accounts)
{
    if (accounts.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("A shop needs at least one account."));
    for (const auto &item : accounts) {
        const QJsonObject account = item.toObject();
        const auto field = [&](QStringView name) { return account.value(name).toString(); };
        const Column text;
        if (!text.accepts(account.value(u"email")) || !text.accepts(account.value(u"role")) || !isId(field(u"staff_id"))
            || !isVerifier(field(u"verifier")))
            refuse(ErrorCode::Invalid,
                   QObject::tr("An account needs an email, a staff id, a role and an Argon2id verifier."));
        context.database.query(
            "INSERT INTO accounts (tenant_id, email, staff_id, role, verifier) VALUES ($1, $2, $3, $4, $5)",
            {tenantId, field(u"email").toLower(), field(u"staff_id"), field(u"role"), field(u"verifier")});
    }
}

QJsonObject checkPassword(const ServerContext &context, const QString &tenantId, const QJsonObject &claim)
{
    const PgRows account =
        context.database.query("SELECT staff_id, role, verifier FROM accounts WHERE tenant_id = $1 AND email = $2",
                               {tenantId, claim.value(u"email").toString().toLower()});
    // An unknown email takes as long as a wrong password, so that the time does not tell them apart.
    static const QString decoy = must(makeVerifier(QString::fromLatin1(randomSecret(16).toHex())));
    const bool matches =
        passwordMatches(account.isEmpty() ? decoy : account.text(0, 2), claim.value(u"password").toString());
    if (account.isEmpty() || !matches)
        refuse(ErrorCode::Denied, QObject::tr("That email and password do not match."));
    return {{"staff_id", account.text(0, 0)}, {"role", account.text(0, 1)}};
}

} // namespace evertill
