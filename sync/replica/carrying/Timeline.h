#pragma once

#include "sync/protocol/Limits.h"
#include "sync/protocol/SignedEntry.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// A device's own entries and those that it carries, in the order in which it made and received them. Passed on in this
/// order, an entry never comes before one that its maker had seen.
class Timeline
{
public:
    /// Just after these two.
    struct Place
    {
        qint64 sequence = 0;
        qint64 number = 0;
    };

    struct Item
    {
        QString originId;
        qint64 sequence = 0;
        QString outboxId;
        /// 0 for one of the device's own.
        qint64 number = 0;
        /// 0 unless it is known to have been applied.
        qint64 changeId = 0;
        qint64 size = 0;

        bool isOwn() const { return number == 0; }
        /// Otherwise it goes only to the server, and from its origin.
        bool canBeShared() const { return size <= limits::sharedEntryBytes; }
    };

    explicit Timeline(Transaction &transaction) : m_transaction(transaction) {}

    /// For another device: the next few, of all that are still here and were not rejected. It moves `place` past them.
    QList<Item> toOffer(Place &place) const;
    /// For the server: the next few that it must be asked about, with the device's own unsent entries after `sequence`
    /// that come before any of those. It moves `sequence` past these.
    QList<Item> toHandIn(qint64 &sequence, qsizetype most) const;

    /// Where to start for a device that has read the log up to `cursor`.
    Place startFor(qint64 cursor) const;

    /// One that is no longer here has no body.
    QList<SignedEntry> entriesOf(const QList<Item> &items) const;

private:
    QList<Item> merged(Place &place, const QString &condition, qsizetype most, bool endsWithCarried) const;

    Transaction &m_transaction;
};

} // namespace evertill
