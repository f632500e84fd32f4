#pragma once

#include "sync/protocol/Result.h"

#include <QStringList>

namespace evertill {

/// The names to choose from: a place's, and "UTC".
QStringList timeZoneNames();
/// This computer's name for a zone that may be typed in any case, or by an alias such as "Etc/UTC" or "Asia/Calcutta".
/// Newer systems lack the aliases' files, so only this name is safe to store.
Result<QString> parseTimeZone(const QString &typed);
/// Empty for a zone that is in no country.
QString countryOfZone(const QString &zone);

} // namespace evertill
