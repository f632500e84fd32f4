#pragma once

#include "sync/protocol/Limits.h"

#include <QHash>

#include <memory>

namespace evertill {

/// Bounds the memory that large request bodies take, in all and for each tenant. For one thread only.
class BodyBudget
{
public:
    /// Room is held for as long as this is.
    using Share = std::shared_ptr<void>;

    /// Null if there is no room now.
    Share take(const QString &tenantId, qsizetype bytes)
    {
        if (m_held + bytes > limits::heldBodyBytes
            || m_heldFor.value(tenantId) + bytes > limits::heldBodyBytesPerTenant)
            return nullptr;
        m_held += bytes;
        m_heldFor[tenantId] += bytes;
        return {this, [this, tenantId, bytes](void *) {
                    m_held -= bytes;
                    if ((m_heldFor[tenantId] -= bytes) == 0)
                        m_heldFor.remove(tenantId);
                }};
    }

private:
    qsizetype m_held = 0;
    QHash<QString, qsizetype> m_heldFor;
};

} // namespace evertill
