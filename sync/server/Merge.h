#pragma once

#include "sync/protocol/Entry.h"

namespace evertill {

struct MergedRecord
{
    Row row;
    /// {"name", "base", "server", "till"} for each field in which the server's value stood against the device's.
    QJsonArray clashes;
    /// The record held values that the device had not seen.
    bool metOtherEdits = false;
};

/// Merges an update into the server's record, field by field, against the old values that the update carries. A
/// version number would not do: it can match by accident when a device has queued two edits.
MergedRecord mergeUpdate(const Table &table, const Row &server, const Change &update);

} // namespace evertill
