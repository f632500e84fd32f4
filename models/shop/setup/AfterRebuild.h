#pragma once

#include "sync/replica/recovery/Rebuild.h"

namespace evertill {

/// Puts right what a till remembers of its own shifts, and gives the whole news for people, with each sale that is
/// known to be missing. That also waits for takeRebuildNews(), since nobody may have been there to read it.
QString finishRebuild(Replica &replica, const Rebuilt &rebuilt);

/// Once. Empty if there is none.
QString takeRebuildNews(Replica &replica);

} // namespace evertill
