#pragma once

#include "sync/protocol/TextRow.h"
#include "sync/server/postgres/Postgres.h"

// Rows of the described tables, between their wire form and PostgreSQL. The paths that carry the most write their JSON
// as text, which takes a fraction of the time that QJsonDocument does.

namespace evertill {

QString postgresType(const Column &column);

/// "SELECT … FROM table ", for rowAt() and appendRowAt().
QString selectAll(const Table &table);
Row rowAt(const Table &table, const PgRows &rows, int index);
void appendRowAt(std::string &json, const Table &table, const PgRows &rows, int index);

/// For insertRows().
void addNewRow(NewRows &data, QByteArrayView tenantId, const TextRow &row);
/// The columns that addNewRow() fills, with commas between; then, for facts, `change_id` and `received_at`.
QString newRowColumns(const Table &table);
void insertRows(Postgres &database, const Table &table, const NewRows &rows);

/// `object` has a field already, and `value` is JSON.
QByteArray withJsonField(QByteArray object, const char *name, const QByteArray &value);

} // namespace evertill
