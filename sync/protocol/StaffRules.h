#pragma once

#include "sync/protocol/Environment.h"
#include "sync/protocol/Schema.h"

namespace evertill {

// Who may change whom. The server applies these rules, and so does a device that has no server.

struct Actor
{
    QString id;
    Role role = Role::Nobody;
    /// Empty for all.
    QStringList storeIds;
};

/// Nobody for an empty row, or a revoked person's.
Role roleOf(const Row &person);
/// Those that the person is limited to. Empty for all.
QStringList storesOf(const Row &person);
bool worksIn(const QStringList &storeIds, const QString &storeId);

QString normalEmail(const QString &typed);
/// Refuses what is not an address.
QString checkedEmail(const QString &typed);

/// Refuses a password that is too short.
void checkNewPassword(const QString &password);
/// Of a new password, which it checks first.
QString passwordVerifier(const QString &password);

/// The row that `edit` makes of the person whom its "staff_id" names, who is new unless among `everyone`. It may set
/// "name", "email", "role", "revoked", "store_ids", "verifier" and "pin_verifier"; an empty email, list or PIN verifier
/// removes it.
///
/// An owner may change anyone, and a manager the cashiers: if limited to some stores, only the cashiers who are limited
/// to those, and the others' PINs. Anyone may change their own password and PIN.
Row editedPerson(const QList<Row> &everyone, const QJsonObject &edit, const Actor &actor, Instant now);

/// A person has one PIN in each store.
QString pinRowId(const QString &staffId, const QString &storeId);

} // namespace evertill
