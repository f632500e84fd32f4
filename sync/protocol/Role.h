#pragma once

#include <QString>

#include <array>

namespace evertill {

/// Each may write all that those before it may. Someone unknown or revoked is Nobody. A bookkeeper writes nothing, and
/// reads what a manager does.
enum class Role { Nobody, Bookkeeper, Cashier, Manager, Owner };

inline QString roleName(Role role)
{
    return std::array{"", "bookkeeper", "cashier", "manager", "owner"}.at(size_t(role));
}

inline Role parseRole(const QString &name)
{
    for (const Role role : {Role::Bookkeeper, Role::Cashier, Role::Manager, Role::Owner}) {
        if (name == roleName(role))
            return role;
    }
    return Role::Nobody;
}

inline bool mayReadBooks(Role role)
{
    return role == Role::Bookkeeper || role >= Role::Manager;
}

} // namespace evertill
