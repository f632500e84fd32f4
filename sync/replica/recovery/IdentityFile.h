#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

// Who a device is, and how it reaches its server, kept a second time beside the database and sealed with its key. With
// it, a database of which nothing can be read is still rebuilt from the server.

QString identityFilePath(const QString &databasePath);

/// Unless the device has no store yet. A failure is no reason to stop, so it gives no sign of one.
void writeIdentityFile(Replica &replica);

/// Fills in what `meta` lacks, if the file is there and whole.
void recallIdentity(const ReplicaSource &source, LocalMeta &meta);

} // namespace evertill
