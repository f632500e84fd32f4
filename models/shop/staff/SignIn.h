#pragma once

#include "models/shop/staff/Staff.h"
#include "sync/client/Transport.h"

namespace evertill {

/// Work on this till waits only briefly for the server. Work on the server needs its answer, however slow the line.
enum class SignInFor { Till, Server };

/// Asks the server if the till has one and it answers; otherwise the CredentialCache, which each online sign-in renews.
/// A refusal by the server is final, and ends that password's use offline.
Result<Staff> signIn(Replica &replica, Transport &transport, const QString &email, const QString &password,
                     SignInFor purpose = SignInFor::Till);

/// For moving a till whose server is gone. It takes the password that an owner last signed in with here, however long
/// ago, unless that has been changed since or is out of tries. It signs nobody in.
Result<> checkOwnersLastPassword(Replica &replica, const QString &email, const QString &password);

/// Whether a password that was given earlier would still be taken offline, wrong tries apart.
bool passwordStillHolds(Transaction &transaction, const Staff &staff);

} // namespace evertill
