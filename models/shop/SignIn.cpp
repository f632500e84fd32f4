#include "models/shop/SignIn.h"

#include "models/shop/DeviceSettings.h"
#include "sync/client/ServerLink.h"
#include "sync/client/SyncStatus.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/Secrets.h"

namespace evertill {

namespace {

struct CachedCredentials
{
    Staff staff;
    QString verifier;
};

CachedCredentials cachedFor(Transaction &transaction, const QString &email)
{
    CachedCredentials cached{.staff = {.email = email}};
    transaction.sql.each("SELECT staff_id, role, verifier FROM credential_cache WHERE email = ?", {email},
                         [&](const QSqlQuery &row) {
                             cached.staff.id = row.value(0).toString();
                             cached.staff.role = row.value(1).toString();
                             cached.verifier = row.value(2).toString();
                         });
    return cached;
}

/// A full disk must not keep people from signing in to see their sales, so these notes are allowed to fail.
void note(Replica &replica, const std::function<void(Transaction &)> &work)
{
    std::ignore = replica.write(work);
}

/// Nothing if the server gives no answer either way.
std::optional<Staff> signInOnline(Replica &replica, const ServerLink &link, const CachedCredentials &cached,
                                  const QString &password)
{
    const QString &email = cached.staff.email;
    // Giving up early only helps someone whom the cache can let in.
    const auto reply = link.post("/auth/sign-in", toJsonText(QJsonObject{{"email", email}, {"password", password}}),
                                 cached.verifier.isEmpty() ? limits::requestTimeout : limits::signInTimeout);
    if (reply && isId(reply->value(u"staff_id").toString())) {
        const Staff staff{
            .id = reply->value(u"staff_id").toString(), .email = email, .role = reply->value(u"role").toString()};
        const QString verifier = must(makeVerifier(password));
        note(replica, [&](Transaction &transaction) {
            cacheCredentials(transaction, staff, verifier);
            recordContact(transaction, {});
        });
        return staff;
    }
    if (reply)
        return std::nullopt;
    if (reply.error().code == ErrorCode::Denied && passwordMatches(cached.verifier, password))
        note(replica, [&](Transaction &transaction) {
            transaction.sql.run("DELETE FROM credential_cache WHERE email = ?", {email});
        });
    if (reply.error().code == ErrorCode::Denied || reply.error().code == ErrorCode::Cancelled)
        throw Refusal(reply.error());
    note(replica, [&](Transaction &transaction) { recordContact(transaction, failure(reply.error())); });
    return std::nullopt;
}

} // namespace

void Staff::mustBeManager(const QString &deed) const
{
    if (!isManager())
        refuse(ErrorCode::Denied, QObject::tr("Only a manager can %1. Ask one to sign in.").arg(deed));
}

Result<Staff> signIn(Replica &replica, Transport &transport, const QString &email, const QString &password)
{
    return attempt([&] {
        const CachedCredentials cached =
            must(replica.read([&](Transaction &transaction) { return cachedFor(transaction, normalEmail(email)); }));
        const auto link = ServerLink::of(replica, transport);
        std::optional<Staff> staff = link ? signInOnline(replica, *link, cached, password) : std::nullopt;
        if (!staff && link && cached.verifier.isEmpty())
            refuse(ErrorCode::Unreachable, QObject::tr("The server cannot be reached, and %1 has not signed in on this "
                                                       "till before. Sign in as someone who has.")
                                               .arg(email));
        if (!staff && !passwordMatches(cached.verifier, password))
            refuse(ErrorCode::Denied, QObject::tr("That email and password do not match."));

        Staff found = staff.value_or(cached.staff);
        found.name = must(replica.read([&](Transaction &transaction) {
            return transaction.rows.find(u"staff", found.id).value_or(Row()).value(u"name").toString(found.email);
        }));
        note(replica,
             [&](Transaction &transaction) { device::setSetting(transaction, device::lastUser, found.email); });
        return found;
    });
}

void cacheCredentials(Transaction &transaction, const Staff &staff, const QString &verifier)
{
    transaction.sql.run(
        "INSERT OR REPLACE INTO credential_cache (email, staff_id, role, verifier, checked_at)"
        " VALUES (?, ?, ?, ?, ?)",
        {staff.email, staff.id, staff.role, verifier, formatInstant(transaction.environment.clock.now())});
}

QJsonArray cachedAccounts(Transaction &transaction)
{
    QJsonArray accounts;
    transaction.sql.each("SELECT email, staff_id, role, verifier FROM credential_cache", {}, [&](const QSqlQuery &row) {
        accounts.append(QJsonObject{{"email", row.value(0).toString()},
                                    {"staff_id", row.value(1).toString()},
                                    {"role", row.value(2).toString()},
                                    {"verifier", row.value(3).toString()}});
    });
    return accounts;
}

QString normalEmail(const QString &typed)
{
    return typed.trimmed().toLower();
}

} // namespace evertill
