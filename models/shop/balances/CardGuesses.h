#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

// Slows the guessing of gift cards' codes on one till: ten wrong ones are free, and one more each 30 seconds. A right
// code gives none back, and nor does a restart or a change of the clock.

/// Before a code is looked up. Refuses with TooManyTries.
void checkCardMayBeTried(Transaction &transaction);

/// A guess that causes a wait goes into the audit trail.
void noteWrongCard(Replica &replica, const QString &staffId);

} // namespace evertill
