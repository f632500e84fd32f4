#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// Refuses a database that a later release has written.
bool needsMigration(Transaction &transaction);

/// Runs the numbered migrations of the engine's tables, then adds whatever the schema describes and the database
/// lacks. Nothing is ever dropped.
void migrateReplica(Transaction &transaction);

/// Only adds what the transaction's schema has learned from a server, which is quick.
void addLearnedTables(Transaction &transaction);

/// Its name and its type, for a device's database.
QString columnDefinition(const Column &column);

} // namespace evertill
