#pragma once

#include "models/shop/staff/Staff.h"

namespace evertill {

// A PIN is checked by the till alone, against the verifiers that sync to all of its store's tills.

struct PinHolder
{
    QString id;
    QString name;
    Role role = Role::Nobody;
    /// On this till.
    bool isLocked = false;
};

/// Those of at least that role who have a PIN in this store, by name.
QList<PinHolder> pinHolders(Transaction &transaction, Role least = Role::Cashier);

/// Also how a manager approves. Wrong guesses are slowed and then locked; see OfflineLimits.h.
Result<Staff> signInWithPin(Replica &replica, const QString &staffId, const QString &pin);

/// Refuses if the owner has set a limit to PINs offline, and it has passed.
void checkPinsStillWork(Transaction &transaction);
/// Whether work by `staff` rests on a PIN alone, with no word from the server for more than a day.
bool pinIsOverdue(Transaction &transaction, const Staff &staff);

/// A manager's PIN is enough, so that it can be done in a long outage.
Result<> unlockPin(Replica &replica, const Staff &manager, const QString &staffId);
void forgetWrongPins(Transaction &transaction, const QString &staffId);

/// Both refuse what is not 4 to 8 digits.
void checkNewPin(const QString &pin);
QString pinVerifier(const QString &pin);

} // namespace evertill
