#pragma once

#include "models/shop/staff/Staff.h"
#include "sync/replica/recovery/Backups.h"

namespace evertill {

/// For owners only. Empty for the usual folder.
Result<> chooseBackupFolder(Replica &replica, const Staff &staff, const QString &folder);

} // namespace evertill
