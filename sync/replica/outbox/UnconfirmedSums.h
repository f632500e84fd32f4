#pragma once

#include "sync/replica/database/Replica.h"
#include "sync/replica/outbox/EncodedRow.h"

// A derived row on a device holds the server's total and, in the column `unconfirmed`, the sum of this device's own
// facts that the total does not include yet. Their sum is what to show, and it counts no fact twice at any moment:
//
// - a row's version is its place in the change log, so it includes an entry exactly when that version has reached
//   the change id in the entry's verdict;
// - a device pulls only when every entry that it has ever sent has its verdict;
// - a fact leaves `unconfirmed` in the transaction that brings a total that includes it.
//
// The facts that it shows for other devices count there too. The log names such an entry before the totals that include
// it, and a device takes a snapshot only when every one that it shows has its verdict.

namespace evertill {

/// Counts a fact of the outbox entry `sequence` in every table derived from `source`.
void addUnconfirmed(Transaction &transaction, qint64 sequence, const Table &source, const EncodedRow &fact);

/// Releases the facts that the totals of `derived` now include. None has a version above `newestVersion`.
void releaseConfirmed(Transaction &transaction, const Table &derived, qint64 newestVersion);

/// The same for the facts of other devices alone.
void releaseCarried(Transaction &transaction, const Table &derived, qint64 newestVersion);

/// Stops counting the facts of an entry that will never be applied.
void withdrawUnconfirmed(Transaction &transaction, qint64 sequence);

/// Gives the number of rows whose `unconfirmed` is not the sum of the facts noted for it, and may put them right.
qint64 recountUnconfirmed(Transaction &transaction, const Table &derived, bool mends);

} // namespace evertill
