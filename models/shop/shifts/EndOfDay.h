#pragma once

#include "models/shop/common/ShopProfile.h"
#include "sync/client/ServerLink.h"

// The end of the day is a sync followed by proof: the server's count, total and checksum of this till's sales must be
// the till's own. Whether it is due is read from the clock and from what was last done, never kept in a timer. So it
// catches up after the till was off or asleep, and is tried again until it has been done.

namespace evertill {

/// How this till's sales of one business day compared with the server's.
struct DayCheck
{
    QString businessDay;
    Instant checkedAt;
    /// Refunds included.
    qint64 count = 0;
    Money total;
    /// Exactly what the server lacks or has otherwise. Empty if nothing.
    QString problem;

    /// "All 412 sales, £5,231.40, are on the server."
    QString describe(const ShopProfile &shop) const;
    bool operator==(const DayCheck &) const = default;
};

/// Once the store's clock has passed the day's end since the last time, or it has been asked for.
bool endOfDayIsDue(Transaction &transaction);

/// Call it straight after a sync. It checks each finished day that has sales not yet proven, and today if that was
/// asked for; then it prunes. It stays due if a sale was made meanwhile. Throws a Refusal if the server cannot be
/// asked.
QList<DayCheck> runEndOfDay(Replica &replica, const ServerLink &link);

/// Those that found a problem first, and then the latest.
QList<DayCheck> pastDayChecks(Transaction &transaction, const Currency &currency, qsizetype count);

} // namespace evertill
