#include "models/shop/staff/SignIn.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/staff/Audit.h"
#include "models/shop/staff/CredentialCache.h"
#include "models/shop/staff/Pins.h"
#include "sync/client/ServerLink.h"
#include "sync/client/SyncStatus.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/Secrets.h"
#include "sync/replica/database/RunningTime.h"

namespace evertill {

namespace {

class PasswordSignIn
{
public:
    PasswordSignIn(Replica &replica, const QString &email, QString password,
                   CredentialCache::Age age = CredentialCache::Age::Limited)
        : m_replica(replica), m_email(normalEmail(email)), m_password(std::move(password))
    {
        noteIfPossible(replica, RunningTime::note);
        m_cached = must(
            replica.read([&](Transaction &transaction) { return CredentialCache(transaction).find(m_email, age); }));
    }

    /// Nothing if the server gives no answer either way.
    std::optional<Staff> online(const ServerLink &link, SignInFor purpose) const
    {
        // Giving up early only helps someone whom the cache can let in.
        const auto reply =
            link.post("/auth/sign-in", toJsonText(QJsonObject{{"email", m_email}, {"password", m_password}}),
                      purpose == SignInFor::Till && m_cached && m_cached->objection.isEmpty() ? limits::signInTimeout
                                                                                              : limits::requestTimeout);
        if (reply)
            return admit(*reply);
        const ErrorCode code = reply.error().code;
        if (code == ErrorCode::Denied && m_cached && passwordMatches(m_cached->verifier, m_password))
            noteIfPossible(m_replica, [&](Transaction &transaction) {
                CredentialCache(transaction).changeEmail(m_cached->staffId, {});
            });
        if (code == ErrorCode::Denied)
            fail(reply.error().message);
        if (code != ErrorCode::TooManyTries && code != ErrorCode::Cancelled)
            noteIfPossible(m_replica,
                           [&](Transaction &transaction) { recordContact(transaction, failure(reply.error())); });
        if (code == ErrorCode::TooManyTries || code == ErrorCode::Cancelled || code == ErrorCode::Revoked)
            throw Refusal(reply.error());
        return std::nullopt;
    }

    bool isCached() const { return m_cached.has_value(); }

    Staff offline(bool hasServer) const
    {
        must(m_replica.read(checkTillIsNotRevoked));
        if (hasServer && !m_cached)
            refuse(
                ErrorCode::Unreachable,
                QObject::tr(
                    "The server cannot be reached, and %1 has not signed in on this till with a password before. Use a PIN, or sign in as someone who has.")
                    .arg(m_email));
        if (m_cached && !m_cached->objection.isEmpty())
            refuse(ErrorCode::Denied, m_cached->objection);
        if (m_cached)
            m_cached->tries.countOneMore(m_replica);
        if (!m_cached || !passwordMatches(m_cached->verifier, m_password))
            fail(QObject::tr("That email and password do not match."));
        // Where there is a server, only that can give back the tries that were wrong.
        m_cached->tries.lowerTo(m_replica, hasServer ? m_cached->tries.count() : 0);
        return must(m_replica.read([&](Transaction &transaction) {
            Staff staff{m_cached->staffId, m_email, {}, roleNow(transaction, m_cached->staffId), true};
            staff.mustBeOnStaff(transaction);
            return staff;
        }));
    }

private:
    std::optional<Staff> admit(const QJsonObject &reply) const
    {
        const Staff staff{reply.value(u"staff_id").toString(),        m_email, {},
                          parseRole(reply.value(u"role").toString()), true,    reply.value(u"staff_token").toString()};
        if (!isId(staff.id))
            return std::nullopt;
        const QString verifier = must(makeVerifier(m_password));
        noteIfPossible(m_replica, [&](Transaction &transaction) {
            CredentialCache(transaction).renew(staff, verifier, reply.value(u"as_of").toInteger());
            recordContact(transaction, {});
        });
        return staff;
    }

    [[noreturn]] void fail(const QString &message) const
    {
        noteIfPossible(m_replica, [&](Transaction &transaction) {
            // Never what was typed, which may be a password in the wrong field.
            const QString id = transaction.sql.value("SELECT id FROM staff WHERE email = ?", {m_email}).toString();
            audit::record(transaction, id, {audit::wrongPassword});
        });
        refuse(ErrorCode::Denied, message);
    }

    Replica &m_replica;
    QString m_email;
    QString m_password;
    std::optional<CredentialCache::Credentials> m_cached;
};

} // namespace

Result<Staff> signIn(Replica &replica, Transport &transport, const QString &email, const QString &password,
                     SignInFor purpose)
{
    return attempt([&] {
        const PasswordSignIn tried(replica, email, password);
        const auto link = ServerLink::of(replica, transport);
        const std::optional<Staff> vouchedFor = link ? tried.online(*link, purpose) : std::nullopt;
        Staff staff = vouchedFor ? *vouchedFor : tried.offline(link.has_value());
        staff.name = must(replica.read([&](Transaction &transaction) { return staffName(transaction, staff.id); }));
        if (staff.name.isEmpty())
            staff.name = staff.email;
        noteIfPossible(replica, [&](Transaction &transaction) {
            forgetWrongPins(transaction, staff.id);
            device::setSetting(transaction, device::lastUser, staff.email);
        });
        return staff;
    });
}

Result<> checkOwnersLastPassword(Replica &replica, const QString &email, const QString &password)
{
    return attempt([&] {
        const PasswordSignIn tried(replica, email, password, CredentialCache::Age::Any);
        if (!tried.isCached())
            refuse(ErrorCode::Denied,
                   QObject::tr("%1 has not signed in on this till with a password.").arg(normalEmail(email)));
        if (!tried.offline(true).isOwner())
            refuse(ErrorCode::Denied, QObject::tr("%1 is not an owner.").arg(normalEmail(email)));
    });
}

bool passwordStillHolds(Transaction &transaction, const Staff &staff)
{
    const auto cached = CredentialCache(transaction).find(staff.email);
    return cached && !cached->isStale;
}

} // namespace evertill
