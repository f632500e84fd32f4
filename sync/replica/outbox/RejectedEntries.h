#pragma once

#include "sync/replica/database/Replica.h"

// A manager on any device of the store decides about a rejected entry, by editing its flag. Only the device that made
// the entry can carry that out, since only it knows what the entry did to its own replica.

namespace evertill {

bool hasDecidedRejectedEntries(Transaction &transaction);
/// Queues a copy of each entry that is to be tried again, and takes each dismissed one back out of the replica.
void followDecisionsOnRejectedEntries(Transaction &transaction);

} // namespace evertill
