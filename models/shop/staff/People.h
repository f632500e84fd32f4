#pragma once

#include "models/shop/staff/SignIn.h"

namespace evertill {

struct Person
{
    QString id;
    QString name;
    /// Only those who have one have a password.
    QString email;
    Role role = Role::Nobody;
    bool isRevoked = false;
    /// In this store.
    bool hasPin = false;
    bool pinIsLocked = false;
    /// The stores that they are limited to, by code. Empty for all.
    QStringList stores;

    /// "Manager · PIN and password"
    QString describe() const;
    bool operator==(const Person &) const = default;
};

/// What is left unset stays as it is. An empty email or PIN removes it.
struct PersonEdit
{
    /// Someone new, if nobody has it.
    QString id;
    std::optional<QString> name;
    std::optional<QString> email;
    std::optional<QString> role;
    std::optional<QString> password;
    std::optional<QString> pin;
    std::optional<bool> revoked;
    /// By code. None for all.
    std::optional<QStringList> stores;
    /// The code of the store that `pin` is for. Empty for this one.
    QString pinStore;
};

/// By name, with the revoked last.
QList<Person> listPeople(Transaction &transaction);

/// By the rules of editedPerson(). A till with a server asks that, with the token of `staff`, and queues nothing.
Result<Person> changePerson(Replica &replica, Transport &transport, const Staff &staff, const PersonEdit &edit);

/// For the owner of a shop with no server.
Result<Staff> resetPassword(Replica &replica, const QString &recoveryCode, const QString &email,
                            const QString &password);

/// Posts to a route that needs a person's token. Throws a Refusal.
QJsonObject askServerAs(const Staff &staff, Replica &replica, Transport &transport, const QString &route,
                        QJsonObject body);

} // namespace evertill
