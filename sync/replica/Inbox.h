#pragma once

#include "sync/replica/Replica.h"

#include <QHash>

namespace evertill {

/// Applies rows that came from the server. A fact is never overwritten, an older version never replaces a newer
/// one, and this device's edits stay visible on top until a version arrives that has taken them into account.
class Inbox
{
public:
    /// False if the replica had that row already. `row` has passed Table::check().
    bool apply(Transaction &transaction, const Table &table, Row row);
    /// Must run before the transaction commits.
    void finish(Transaction &transaction);

private:
    QHash<const Table *, qint64> m_newestDerived;
};

} // namespace evertill
