#pragma once

#include "sync/protocol/Result.h"

namespace evertill {

// The whole database in one file, in the custom format of pg_dump. Both work while servers run on it.

/// The file appears only once it is whole, and only its owner can read it.
Result<> backUpServer(const QString &databaseUrl, const QString &path);

/// Puts the backup in the place of all that the database holds, in one transaction. Migrate the database afterwards.
Result<> restoreServer(const QString &databaseUrl, const QString &path);

} // namespace evertill
