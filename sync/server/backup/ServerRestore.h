#pragma once

#include "sync/protocol/Schema.h"
#include "sync/server/backup/ServerContents.h"

#include <QDateTime>

namespace evertill {

struct InspectedBackup
{
    /// As BackupFile::madeAt().
    QDateTime madeAt;
    ServerContents contents;
};

/// Reads the whole file, and needs no database. Fails unless it is a server's backup that this release can use.
Result<InspectedBackup> inspectServerBackup(const QString &path, const Schema &schema);

/// Puts the backup in the place of all that the database holds, in one transaction, and then migrates it. Servers may
/// run meanwhile. A failure's message says whether anything was changed. `database` is a connection to `databaseUrl`.
Result<> restoreServer(Postgres &database, const QString &databaseUrl, const QString &path, const Schema &schema);

} // namespace evertill
