#pragma once

#include "sync/replica/Replica.h"

namespace evertill {

/// Refuses a database that a later release has written.
bool needsMigration(Transaction &transaction);

/// Runs the numbered migrations of the engine's tables, then adds whatever the schema describes and the database
/// lacks. Nothing is ever dropped.
void migrateReplica(Transaction &transaction);

} // namespace evertill
