#pragma once

#include "sync/protocol/Entry.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

// A device's part in Erasure.h. An entry that it carries for another is signed, and stays as it is until it has
// settled.

bool isErased(Transaction &transaction, const QString &subjectId);

/// Whether erasures have come that followErasures() has not dealt with.
bool hasNewErasures(Transaction &transaction);
/// Blanks those people's records, and what the outbox and the search index have of them.
void followErasures(Transaction &transaction);
/// For an entry that has just been laid over the device's data: it may erase someone, or name someone who is erased.
void followErasuresIn(Transaction &transaction, const Entry &entry);
/// After a restore or a rebuild, which can bring records back. All erasures are new again.
void forgetFollowedErasures(Transaction &transaction);

} // namespace evertill
