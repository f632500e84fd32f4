#pragma once

#include "sync/protocol/Schema.h"
#include "sync/server/postgres/Postgres.h"

namespace evertill {

/// Runs the numbered migrations of the engine's tables, then adds whatever the schema describes and the database
/// lacks. Any number of processes may do this at once. Refuses a database that a later release has written.
Result<> migrateServer(Postgres &database, const Schema &schema);

/// Whether a later release wrote the database that has these values in `server_format`.
bool isOfLaterRelease(qint64 migrations, qint64 schemaVersion, const Schema &schema);

/// Gives PostgreSQL the table, or whatever it lacks of it. For use inside a transaction.
void defineTable(Postgres &database, const Table &table);

} // namespace evertill
