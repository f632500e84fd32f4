#pragma once

#include "sync/protocol/Environment.h"
#include "sync/server/backup/ServerContents.h"

namespace evertill {

// A backup is the whole database in one file, in the custom format of pg_dump. Servers may run while it is made.

/// The file appears only once it has been read back and found to hold every row, and only its owner can read it. It
/// does not replace a backup of a tenant that the database lacks. `database` is a connection to `databaseUrl`.
Result<ServerContents> backUpServer(Postgres &database, const QString &databaseUrl, const QString &path);

/// The path for the next backup in a folder of them. Their order is that of a serial number, whatever the clock says.
Result<QString> nextBackupIn(const QString &folder, Instant now);

/// When the last of the files that nextBackupIn() named was written. Nothing if there is none.
std::optional<Instant> lastBackupIn(const QString &folder);

struct Rotation
{
    QStringList removed;
    /// For people: each file that was left alone, and why.
    QStringList remarks;
};

/// Removes all but the `kept` last of the files that nextBackupIn() named. A file that cannot be read, or has a tenant
/// that the database's `contents` lack, may be the only copy of something: it stays, and does not count.
Result<Rotation> rotateBackups(const QString &folder, int kept, const ServerContents &contents);

} // namespace evertill
