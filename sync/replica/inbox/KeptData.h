#pragma once

#include "sync/protocol/Limits.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// How much of its tenant's data a device keeps. Whatever this says, it never gets another store's facts.
struct KeptData
{
    /// Those that it fetches. Empty for all, which is what read() gives: fewer are for one cycle, and are not saved.
    QStringList tables;
    /// How far back it holds dated facts.
    int days = limits::daysHeld;

    static KeptData read(Transaction &transaction);
    /// Refuses a table that does not sync, and a number of days that is not from 1 to a hundred years.
    void check(const Schema &schema) const;
    void save(Transaction &transaction) const;

    /// In the schema's order.
    QStringList names(const Schema &schema) const;
    /// The first day held. It goes by whichever clock is the earlier, so that a wrong one only makes it keep more.
    QString firstDay(Instant deviceTime, Instant serverTime) const;
};

/// Removes the facts dated before `firstDay`, but for those with the ids `kept` and those whose keeper stays; and the
/// entries that settled long before `now`. It stops while any entry is unsent or rejected, so it never removes what the
/// server has not confirmed.
Result<> prune(Replica &replica, const QString &firstDay, Instant now, const QStringList &kept = {});

} // namespace evertill
