#pragma once

#include "sync/client/Transport.h"
#include "sync/replica/Replica.h"

#include <QJsonArray>

namespace evertill {

constexpr QStringView ownerRole = u"owner";
constexpr QStringView managerRole = u"manager";

/// Someone who has signed in.
struct Staff
{
    QString id;
    QString email;
    QString name;
    QString role;

    bool isOwner() const { return role == ownerRole; }
    bool isManager() const { return isOwner() || role == managerRole; }
    /// Refuses anyone else. `deed` completes "Only a manager can".
    void mustBeManager(const QString &deed) const;
};

/// Asks the server if the till has one and it answers; otherwise the till's credential cache, which each online
/// sign-in renews. A refusal by the server is final, and ends that password's use offline.
Result<Staff> signIn(Replica &replica, Transport &transport, const QString &email, const QString &password);

/// Lets `staff` sign in on this till with no server.
void cacheCredentials(Transaction &transaction, const Staff &staff, const QString &verifier);
/// Everyone in the cache, as the accounts that a shop brings to its server.
QJsonArray cachedAccounts(Transaction &transaction);

QString normalEmail(const QString &typed);

} // namespace evertill
