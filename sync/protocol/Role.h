#pragma once

#include <QString>

#include <array>

namespace evertill {

/// Each may do all that those before it may. Someone unknown or revoked is Nobody.
enum class Role { Nobody, Cashier, Manager, Owner };

inline QString roleName(Role role)
{
    return std::array{"", "cashier", "manager", "owner"}.at(size_t(role));
}

inline Role parseRole(const QString &name)
{
    for (const Role role : {Role::Cashier, Role::Manager, Role::Owner}) {
        if (name == roleName(role))
            return role;
    }
    return Role::Nobody;
}

} // namespace evertill
