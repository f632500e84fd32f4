#pragma once

#include "sync/protocol/Schema.h"

namespace evertill {

// The synced tables that every schema has.

Table describeStaff();
Table describePins();
Table describeConflicts();
Table describeFlags();
Table describeTills();

} // namespace evertill
