#pragma once

#include "sync/protocol/Environment.h"
#include "sync/protocol/Schema.h"

namespace evertill {

// Who may change whom. The server applies these rules, and so does a device that has no server.

struct Actor
{
    QString id;
    Role role = Role::Nobody;
};

/// Nobody for an empty row, or a revoked person's.
Role roleOf(const Row &person);

QString normalEmail(const QString &typed);
/// Refuses what is not an address.
QString checkedEmail(const QString &typed);

/// Refuses a password that is too short.
void checkNewPassword(const QString &password);
/// Of a new password, which it checks first.
QString passwordVerifier(const QString &password);

/// The row that `edit` makes of the person whom its "staff_id" names, who is new unless among `everyone`. It may set
/// "name", "email", "role", "revoked", "verifier" and "pin_verifier"; an empty email or PIN verifier removes it.
///
/// An owner may change anyone, and a manager the cashiers. Anyone may change their own password and PIN.
Row editedPerson(const QList<Row> &everyone, const QJsonObject &edit, const Actor &actor, Instant now);

/// A person has one PIN in each store.
QString pinRowId(const QString &staffId, const QString &storeId);

} // namespace evertill
