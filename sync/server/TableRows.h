#pragma once

#include "sync/protocol/Schema.h"
#include "sync/server/Postgres.h"

// Rows of described tables, between their wire form and PostgreSQL.

namespace evertill {

QString postgresType(const Column &column);

/// "SELECT <every column> FROM <table> ", in the form that rowAt() reads.
QString selectAll(const Table &table);
Row rowAt(const Table &table, const PgRows &rows, int index);

/// `rows` come from addNewRow().
void insertRows(Postgres &database, const Table &table, const NewRows &rows);
/// The last two are for a fact.
void addNewRow(NewRows &data, const Table &table, const QString &tenantId, const Row &row, qint64 changeId = 0,
               const QString &receivedAt = {});

} // namespace evertill
