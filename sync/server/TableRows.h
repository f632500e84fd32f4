#pragma once

#include "sync/protocol/Schema.h"
#include "sync/server/Postgres.h"

// Rows of described tables, between their wire form and PostgreSQL.

namespace evertill {

QString postgresType(const Column &column);

/// "SELECT <every column> FROM <table> ", in the form that rowAt() reads.
QString selectAll(const Table &table);
Row rowAt(const Table &table, const PgRows &rows, int index);

/// The target for Postgres::copy(): `tenant_id`, every column, and for a fact its `change_id`.
QString copyTarget(const Table &table);
void addCopyRow(CopyData &data, const Table &table, const QString &tenantId, const Row &row, qint64 changeId);

} // namespace evertill
