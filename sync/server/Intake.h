#pragma once

#include "sync/protocol/Entry.h"
#include "sync/server/ServerContext.h"

namespace evertill {

/// Takes the body of a push and gives one verdict for each entry, in order. Verdicts commit with their entries and
/// are kept for ever, so a repeat changes nothing. An entry that cannot be applied is parked whole and holds up no
/// other. After a failure any first part of the entries may have been applied, and the device simply repeats them.
Result<QList<Verdict>> takePush(const ServerContext &context, const Device &device, const QJsonObject &body);

} // namespace evertill
