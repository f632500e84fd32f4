#include "sync/replica/database/LocalMeta.h"

#include <array>

namespace evertill {

namespace {

QString storedName(LocalMeta::Key key)
{
    static constexpr std::array names{
        "device_id",      "device_secret",   "device_token",       "device_number",  "tenant_id",
        "store_id",       "store_code",      "server_url",         "server_pin",     "revoked",
        "time_kept",      "last_change_id",  "last_change_mark",   "cursor_schema",  "cursor_tables",
        "cursor_days",    "held_since",      "wanted_days",        "snapshot_table", "snapshot_after",
        "last_stamp",     "clock_ahead",     "server_time_seen",   "known_devices",  "last_push_at",
        "last_sync_at",   "last_contact_at", "last_contact_after", "sync_state",     "sync_error",
        "former_tokens",  "next_identity",   "forgotten",          "resending",      "learned_tables",
        "learned_hash",   "backup_series",   "last_carried",       "own_addresses",  "restoration",
        "schema_version", "schema_hash"};
    static_assert(names.size() == LocalMeta::SchemaHash + 1);
    return names.at(key);
}

} // namespace

QString LocalMeta::text(Key key) const
{
    return m_sql.value("SELECT value FROM local_meta WHERE key = ?", {storedName(key)}).toString();
}

void LocalMeta::set(Key key, const QString &value)
{
    const QVariantList values{value, storedName(key)};
    if (m_sql.run("UPDATE OR FAIL local_meta SET value = ? WHERE key = ?", values) == 0)
        m_sql.run("INSERT INTO local_meta (value, key) VALUES (?, ?)", values);
}

bool LocalMeta::isAheadOfCursor() const
{
    return !text(SnapshotTables).isEmpty()
           || text(LastChangeMark).section(u'.', 1, 1).toLongLong() > number(LastChangeId);
}

void LocalMeta::forgetCursor()
{
    for (const Key key : {LastChangeId, LastChangeMark, CursorSchema})
        set(key, QString());
}

} // namespace evertill
