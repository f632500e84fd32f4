#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

// The keys with which other systems use the shop's server. For owners, and online only.

struct ApiKey
{
    QString id;
    QString name;
    bool mayWrite = false;
    bool isRevoked = false;
    std::optional<Instant> lastUsed;
    /// Empty for all.
    QStringList scopes;

    QString describe(const ShopProfile &shop) const;
};

/// At most one of these.
struct KeyEdit
{
    /// Of a new key.
    std::optional<QString> name;
    bool mayWrite = false;
    QString revokedId;
    /// For a new key. Empty for all.
    QStringList scopes;
};

struct KeyRing
{
    QList<ApiKey> keys;
    /// The new key itself. Nothing can show it again.
    QString made;
};

Result<KeyRing> manageKeys(Replica &replica, Transport &transport, const Staff &owner, const KeyEdit &edit = {});

QString scopeInWords(const QString &scope);

} // namespace evertill
