#include "sync/protocol/EngineTables.h"

namespace evertill {

Table describeStaff()
{
    // Deleting a person revokes them. Only those with an email have a password.
    return {.name = staffTable.toString(),
            .columns = {{"email"},
                        Column{"name"}.required(),
                        Column{"role"}.required(),
                        // The change id from which their password is the present one.
                        {"password_since", ColumnType::Integer},
                        reference("changed_by", staffTable.toString()),
                        // The only stores in which they have their role. Null for all.
                        {"store_ids", ColumnType::Json}},
            .isOnlineOnly = true,
            .keyScope = "staff"};
}

Table describePins()
{
    return {.name = pinsTable.toString(),
            .scope = Scope::Store,
            .columns = {reference("staff_id", staffTable.toString()).required(), {"verifier"}},
            .isOnlineOnly = true,
            .isHiddenFromKeys = true};
}

Table describeConflicts()
{
    return {.name = conflictsTable.toString(),
            .columns = {Column{"table_name"}.required(),
                        Column{"row_id", ColumnType::Id}.required(),
                        // [{"name", "base", "server", "till"}], one for each field that clashed.
                        Column{"fields", ColumnType::Json}.required(),
                        {"outbox_id", ColumnType::Id},
                        {"device_id", ColumnType::Id},
                        {"staff_id", ColumnType::Id},
                        // Set where two records claim one unique value: the one that had it first.
                        {"other_id", ColumnType::Id},
                        // {"till": author, "server": {field: author}}, where an author is {"till", "staff_id", "at"}.
                        // It has the edit's "stamp", and "resent" if that came from a device which had found the
                        // server restored. For "returned", see ReturnedDecision.
                        {"authors", ColumnType::Json},
                        // It comes of two people settling another conflict differently.
                        {"decided_twice", ColumnType::Boolean},
                        {"resolved_at", ColumnType::Timestamp},
                        // Who settled it, and the name of their device. Unset if the edit was withdrawn.
                        {"resolved_by", ColumnType::Id},
                        {"resolved_on"},
                        {"resolution", ColumnType::Json}},
            .indexes = {{"resolved_at"}, {"row_id"}},
            .madeByServer = true,
            .writer = Role::Manager,
            .isHiddenFromKeys = true};
}

Table describeFlags()
{
    return {.name = flagsTable.toString(),
            .scope = Scope::Store,
            .columns = {Column{"kind"}.required(),
                        Column{"subject_id", ColumnType::Id}.required(),
                        Column{"details", ColumnType::Json}.required(),
                        {"dismissed", ColumnType::Boolean},
                        // Asks the device of a rejected entry to send it again.
                        {"retry", ColumnType::Boolean},
                        {"retry_by", ColumnType::Id}},
            .indexes = {{"dismissed"}, {"subject_id"}},
            .madeByServer = true,
            .writer = Role::Manager,
            .isHiddenFromKeys = true};
}

Table describeTills()
{
    // What a store's devices need to trust each other. The id is the device's.
    return {.name = tillsTable.toString(),
            .scope = Scope::Store,
            .columns = {Column{"name"}.required(),
                        // In hex.
                        Column{"public_key"}.required(),
                        {"revoked", ColumnType::Boolean},
                        // Where it listens for the others, as "HOST:PORT" with spaces between.
                        {"addresses"},
                        // The ids of those who have signed in on it with a password.
                        {"signed_in", ColumnType::Json}},
            .madeByServer = true,
            .isOnlineOnly = true,
            .isHiddenFromKeys = true};
}

} // namespace evertill
