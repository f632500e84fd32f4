#include "models/shop/staff/CredentialCache.h"

#include "models/shop/common/OfflineLimits.h"
#include "sync/replica/database/RunningTime.h"

namespace evertill {

std::optional<CredentialCache::Credentials> CredentialCache::find(const QString &email, Age age) const
{
    using namespace std::chrono;
    std::optional<Credentials> found;
    qint64 asOf = 0;
    milliseconds checked{0};
    m_transaction.sql.each("SELECT staff_id, verifier, as_of, checked_after FROM credential_cache WHERE email = ?",
                           {email}, [&](const QSqlQuery &row) {
                               found = {row.value(0).toString(), row.value(1).toString()};
                               asOf = row.value(2).toLongLong();
                               checked = milliseconds(row.value(3).toLongLong());
                           });
    if (!found)
        return found;

    const RunningTime now = RunningTime::read(m_transaction);
    found->tries = WrongTries(m_transaction, WrongTries::Secret::Password, found->staffId, found->verifier);
    const bool isOutOfTries = found->tries.count() >= offline::passwordTries;
    if (!hasServer()) {
        if (const auto left = found->tries.lastAt() + offline::passwordRest - now.elapsed; isOutOfTries && left > 0ms)
            found->objection =
                QObject::tr(
                    "There have been too many wrong passwords. Try again in %1 min. An owner can set a new one with the recovery code.")
                    .arg(ceil<minutes>(left).count());
        return found;
    }
    const Row person = m_transaction.rows.find(staffTable, found->staffId).value_or(Row());
    if (person.value(u"password_since").toInteger() > asOf)
        found->objection = QObject::tr("Your password has been changed, and the server must check the new one.");
    else if (age == Age::Limited && checked < now.lostAt)
        found->objection = QObject::tr("This computer's clock has gone back, so the server must check your password.");
    else if (age == Age::Limited && now.elapsed - checked >= offline::trustTime)
        found->objection = QObject::tr("The server last checked your password more than %1 hours ago.")
                               .arg(offline::trustTime.count());
    found->isStale = !found->objection.isEmpty();
    if (!found->isStale && isOutOfTries)
        found->objection = QObject::tr("There have been %1 wrong tries since the server last checked your password.")
                               .arg(offline::passwordTries);
    if (!found->objection.isEmpty() && age == Age::Limited)
        found->objection += u' ' + QObject::tr("It cannot be reached now. To sell meanwhile, try a PIN.");
    return found;
}

void CredentialCache::renew(const Staff &staff, const QString &verifier, qint64 asOf)
{
    WrongTries::forget(m_transaction, WrongTries::Secret::Password, staff.id);
    changeEmail(staff.id, {});
    m_transaction.sql.run(
        "INSERT OR REPLACE INTO credential_cache (email, staff_id, role, verifier, checked_at, as_of, checked_after) VALUES (?, ?, ?, ?, ?, ?, ?)",
        {staff.email, staff.id, roleName(staff.role), verifier, formatInstant(m_transaction.environment.clock.now()),
         asOf, qint64(RunningTime::noteAfresh(m_transaction).elapsed.count())});
}

void CredentialCache::changeEmail(const QString &staffId, const QString &email)
{
    if (email.isEmpty())
        m_transaction.sql.run("DELETE FROM credential_cache WHERE staff_id = ?", {staffId});
    else
        m_transaction.sql.run("UPDATE credential_cache SET email = ? WHERE staff_id = ?", {email, staffId});
}

QJsonArray CredentialCache::handOver()
{
    if (!hasServer())
        m_transaction.sql.run("UPDATE credential_cache SET checked_after = ?",
                              {qint64(RunningTime::noteAfresh(m_transaction).elapsed.count())});
    QJsonArray accounts;
    for (const Row &person : m_transaction.rows.select(staffTable, "ORDER BY id")) {
        QJsonObject account{{"staff_id", person.value(u"id")}, {"role", roleName(roleOf(person))}};
        if (const auto held = find(person.value(u"email").toString())) {
            account.insert(u"email", person.value(u"email"));
            account.insert(u"verifier", held->verifier);
        }
        accounts.append(account);
    }
    return accounts;
}

} // namespace evertill
