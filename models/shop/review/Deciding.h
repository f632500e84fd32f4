#pragma once

#include "models/shop/review/Conflicts.h"

namespace evertill {

enum class Side { Server, Till };

/// What a manager has chosen.
struct Choice
{
    /// For every field not named below. Of two products with one barcode, also the one that keeps it.
    Side keep = Side::Server;
    QMap<QString, Side> sides;
    /// New values, as typedField() reads them.
    QMap<QString, QString> typed;
    /// Two products with one barcode are the same product. Two with one SKU are taken to be, unless there is a `newSku`
    /// for the second.
    bool merges = false;
    std::optional<QString> newSku;
};

/// Decides them all or none, each by an ordinary edit that syncs like any other. For managers only.
///
/// Merging keeps the older of two products, whichever side's values it is given, so that managers who merge on two
/// tills can never each delete the one that the other kept.
Result<> decideConflicts(Replica &replica, const Staff &staff, const QStringList &ids, const Choice &choice);

} // namespace evertill
