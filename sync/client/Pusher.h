#pragma once

#include "sync/client/ServerLink.h"

namespace evertill {

/// Sends the oldest batch of the outbox and gives the number of entries settled: 0 if none was waiting. Entries
/// settle only when the reply has a valid verdict for each of them, in order.
Result<qint64> pushBatch(Replica &replica, const ServerLink &link);

} // namespace evertill
