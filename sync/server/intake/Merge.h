#pragma once

#include "sync/protocol/Entry.h"

namespace evertill {

/// What merging needs to know of the entry that an update came in.
struct MergeTerms
{
    /// Whether the update is later than the last one to that field. Nothing if its stamp cannot be trusted.
    std::function<std::optional<bool>(const QString &field)> isLater;
    /// The entry settles a conflict that someone else has settled already. Whatever it would change goes to review.
    bool isSecondDecision = false;
};

struct MergedRecord
{
    Row row;
    /// The fields of the update that `row` bears out.
    QStringList taken;
    /// {"name", "base", "server", "till"} for each field in which the server's value stood against the device's.
    QJsonArray clashes;
    /// The record held values that the device had not seen.
    bool metOtherEdits = false;
};

/// Merges an update into the server's record, field by field, against the old values that the update carries. A
/// version number would not do: it can match by accident when a device has queued two edits.
MergedRecord mergeUpdate(const Table &table, const Row &server, const Change &update, const MergeTerms &terms);

} // namespace evertill
