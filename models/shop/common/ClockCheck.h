#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// Whether the clock is so far from the till's own history that someone should look at it before a sale takes its date.
bool clockIsImplausible(Transaction &transaction);

} // namespace evertill
