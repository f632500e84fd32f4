#pragma once

#include "sync/protocol/Schema.h"
#include "sync/server/postgres/Postgres.h"

namespace evertill {

/// Has PostgreSQL keep each connection of Reach::OneTenant to its tenant's rows, whatever a statement asks for. It adds
/// only what is missing, as after a restore into another cluster, and so is cheap at every start.
void ensureRowSecurity(Postgres &database, const Schema &schema);

/// The policy `operator` shows every tenant's rows to the tables' owner, on connections that name no tenant. Release
/// 0.1.0's showed none through a pooler, so this replaces it. Call it before migrating, which must see every row.
void renewOperatorPolicies(Postgres &database);

} // namespace evertill
