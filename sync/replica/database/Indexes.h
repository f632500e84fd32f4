#pragma once

#include "sync/protocol/Schema.h"
#include "sync/replica/database/Sql.h"

namespace evertill {

/// Takes an empty table's indexes away while it is filled, since sorting its rows once is several times quicker than
/// putting each in its place. It does nothing if the table has rows. Only speed depends on these indexes, and
/// Replica::restoreIndexes() finds what is missing, as DataFolder has it do at each start. An index that begins
/// with the column `lookedUp` stays.
void pauseIndexes(Sql &sql, const Table &table, const QString &lookedUp = {});

bool lacksIndexes(Sql &sql, const Schema &schema);
void addMissingIndexes(Sql &sql, const Table &table);

} // namespace evertill
