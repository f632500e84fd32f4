#pragma once

#include "models/shop/staff/Staff.h"

#include <QList>
#include <QStringList>
#include <optional>

namespace evertill {

// A page of quick keys holds products that a manager has chosen, ordered and coloured. Lists.h makes the pages.

/// Their names in English, which the command line takes. A key's colour counts from 1 among them, and 0 is none.
QStringList keyColours();

/// Puts the product on that page if it is not there yet, and gives it the colour and the place, from 1, that are given.
Result<> setQuickKey(Replica &replica, const Staff &staff, const QString &pageId, const QString &productId,
                     std::optional<qint64> colour = {}, std::optional<qint64> place = {});
Result<> removeQuickKey(Replica &replica, const Staff &staff, const QString &pageId, const QString &productId);

} // namespace evertill
