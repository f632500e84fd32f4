#pragma once

#include "sync/replica/database/Sql.h"

namespace evertill {

/// The engine's own state on a device, as the key-value table `local_meta`.
class LocalMeta
{
public:
    enum Key {
        DeviceId,
        DeviceSecret, ///< Made before enrolling, so that a lost reply can be asked for again.
        DeviceToken,
        DeviceNumber, ///< Within its store. Offices are numbered below zero, within the tenant.
        TenantId,
        StoreId,
        StoreCode,
        ServerUrl,
        ServerPin,      ///< In hex: the certificate that the enrolment code named.
        Revoked,        ///< Set while the server says so.
        TimeKept,       ///< See RunningTime.
        LastChangeId,   ///< The cursor: everything in the log up to here has been applied.
        LastChangeMark, ///< That log entry's random mark.
        CursorSchema,   ///< The synced tables that the cursor holds for.
        CursorTables,   ///< Those of them that the device has been following.
        CursorDays,     ///< How far back it last fetched.
        HeldSince,      ///< The first day from which it has all of its store's facts.
        WantedDays,     ///< See KeptData.
        SnapshotTables, ///< Those that an unfinished snapshot has still to fetch.
        SnapshotAfter,
        LastStamp,
        ClockAhead,     ///< Of the server's, in milliseconds; 0 unless that is far enough to matter.
        ServerTimeSeen, ///< See ServerTime.h.
        KnownDevices,   ///< As the server last listed them.
        LastPushAt,
        LastSyncAt,       ///< The end of the last whole cycle.
        LastContactAt,    ///< The last answer from the server.
        LastContactAfter, ///< The same, in RunningTime.
        SyncState,
        SyncError,
        FormerTokens,  ///< Those that it had before it was found to be a copy, the latest first.
        NextIdentity,  ///< A device id and a secret, made before asking to go by them.
        Forgotten,     ///< Set while the server does not know this device.
        Resending,     ///< Set from finding the server restored until a new snapshot starts.
        LearnedTables, ///< The server's description of its tables, if that has ever differed from this release's.
        LearnedHash,   ///< And their hash there.
        BackupSeries,  ///< In the names of its backups. Empty on a device whose key's fingerprint does that.
        LastCarried,   ///< The number of the last entry that it took from another device.
        OwnAddresses,  ///< Where it last listened for the others, as `sync_tills` has that.
        Restoration,   ///< A new id, from when it is restored from a backup until it has next synced.
        SchemaVersion,
        SchemaHash,
    };

    explicit LocalMeta(Sql &sql) : m_sql(sql) {}

    /// Empty if unset.
    QString text(Key key) const;
    qint64 number(Key key) const { return text(key).toLongLong(); }
    QStringList list(Key key) const { return text(key).split(u',', Qt::SkipEmptyParts); }
    void set(Key key, const QString &value);
    void set(Key key, const QStringList &names) { set(key, names.join(u',')); }
    void set(Key key, qint64 value) { set(key, QString::number(value)); }

    /// It does not sell.
    bool isOffice() const { return number(DeviceNumber) < 0; }
    bool hasServer() const { return !text(DeviceToken).isEmpty(); }

    /// Whether some of what it holds may be from later in the log than its cursor, as during a snapshot.
    bool isAheadOfCursor() const;
    /// The next pull starts from a snapshot. What the replica holds stays meanwhile.
    void forgetCursor();

private:
    Sql &m_sql;
};

} // namespace evertill
