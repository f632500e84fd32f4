#pragma once

#include "sync/replica/Sql.h"

namespace evertill {

/// The engine's own state on a device, as the key-value table `local_meta`.
class LocalMeta
{
public:
    enum Key {
        DeviceId,
        DeviceSecret, ///< Made before enrolling, so that a lost reply can be asked for again.
        DeviceToken,
        DeviceNumber, ///< Within its store.
        TenantId,
        StoreId,
        StoreCode,
        ServerUrl,
        LastChangeId,   ///< The cursor: everything in the log up to here has been applied.
        LastChangeMark, ///< That log entry's random mark.
        CursorSchema,   ///< The synced tables that the cursor holds for.
        SnapshotTable,  ///< Where an unfinished snapshot goes on; unset when there is none.
        SnapshotAfter,
        LastStamp,
        LastPushAt,
        LastSyncAt,    ///< The end of the last whole cycle.
        LastContactAt, ///< The last answer from the server.
        SyncState,
        SyncError,
        SchemaVersion,
        SchemaHash,
    };

    explicit LocalMeta(Sql &sql) : m_sql(sql) {}

    /// Empty if unset.
    QString text(Key key) const;
    qint64 number(Key key) const { return text(key).toLongLong(); }
    void set(Key key, const QString &value);
    void set(Key key, qint64 value) { set(key, QString::number(value)); }

private:
    Sql &m_sql;
};

} // namespace evertill
