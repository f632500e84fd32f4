#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// Notes that the outbox entry `sequence` sets `fields` of a record, which held `old`. The Inbox keeps them on top of
/// what it pulls, and a rebuild queues them again if that entry is lost.
void noteUnconfirmedEdit(Sql &sql, const Table &table, const QString &id, qint64 sequence, Row fields, Row old);

/// Sets the fields of `record` that have such notes. Between this device's edits and those of other devices the later
/// stamp wins, so that all of them show one value.
void applyUnconfirmedEdits(Sql &sql, const Table &table, Row &record);

} // namespace evertill
