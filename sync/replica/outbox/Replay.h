#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// Makes the tables show the unsettled entries from that one on, as if they had just been written.
void replayEntries(Transaction &transaction, qint64 firstSequence);

/// Gives other ids to the rows with these that unsettled entries insert: in those entries, the ones after them, the
/// tables and the device's own tables. False if there is no such row.
bool giveNewIds(Transaction &transaction, const QStringList &ids);

/// Gives the device's store another id, in every row and in every entry.
void moveToStore(Transaction &transaction, const QString &newStoreId);

} // namespace evertill
