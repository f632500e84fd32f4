#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

// The server's clock, carried on by a device between contacts, so that what different devices did offline can be put in
// order. It runs on the computer's uptime, which nobody can set; after a restart, on its clock less the known error.

void noteServerTime(Transaction &transaction, Instant serverTime);
/// Nothing on a device that has never met a server.
std::optional<Instant> serverTimeNow(Transaction &transaction);

} // namespace evertill
