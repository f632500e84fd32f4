#pragma once

#include "sync/protocol/StaffRules.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// Someone who has signed in. The checks go by the role that the till knows now, not the one at sign-in, and throw a
/// Refusal. `deed` completes "Only a manager can".
struct Staff
{
    QString id;
    QString email;
    QString name;
    Role role = Role::Nobody;
    /// Otherwise a PIN, which covers trading and never the back office.
    bool gavePassword = false;
    /// From an online sign-in. It lets them change staff and tills for a few minutes.
    QString token;

    bool isOwner() const { return role == Role::Owner; }
    bool isManager() const { return role >= Role::Manager; }

    void mustBeOnStaff(Transaction &transaction) const;
    /// Anyone but a bookkeeper.
    void mustBeAbleToTrade(Transaction &transaction) const;
    /// A manager or a bookkeeper, for the figures of the drawer and of the day.
    void mustBeAbleToSeeTakings(Transaction &transaction, const QString &deed) const;
    /// The same with a password, for what the back office only shows.
    void mustBeAbleToReadBooks(Transaction &transaction, const QString &deed) const;
    /// For a manager's part in trading.
    bool mayApprove(Transaction &transaction) const;
    void mustBeAbleToApprove(Transaction &transaction, const QString &deed) const;
    /// For the back office.
    void mustBe(Role least, Transaction &transaction, const QString &deed) const;
    void mustWorkIn(Transaction &transaction, const QString &storeId) const;
    void mustBeManager(Transaction &transaction, const QString &deed) const
    {
        mustBe(Role::Manager, transaction, deed);
    }
};

/// The manager who has allowed what a cashier may not do alone.
using Approver = std::optional<Staff>;

/// By the later of the till's staff table and that person's last online sign-in here. Nobody, for someone who is
/// limited to other stores.
Role roleNow(Transaction &transaction, const QString &staffId);
/// Those that the person is limited to. Empty for all.
QStringList storesOfPerson(Transaction &transaction, const QString &staffId);
/// Empty for someone unknown.
QString staffName(Transaction &transaction, const QString &staffId);
QString roleInWords(Role role);

/// Refuses on a till that an owner has revoked.
void checkTillIsNotRevoked(Transaction &transaction);

/// Runs a write that is allowed to fail: a full disk must not keep people from signing in to see their sales.
void noteIfPossible(Replica &replica, const std::function<void(Transaction &)> &work);

} // namespace evertill
