#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// Saves a zip file for whoever helps with a till: `about.json`, and the logs. That holds versions, the state of sync
/// and counts of rows, and never a row itself. `replica` is null if the till will not open. It overwrites no file.
Result<> saveSupportBundle(const QString &path, const QString &dataFolder, Replica *replica);

} // namespace evertill
