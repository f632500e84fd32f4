#pragma once

#include "models/shop/common/Figures.h"
#include "models/shop/reports/ReportSource.h"

#include <QHash>

namespace evertill {

/// One kind of paper of one store or of all, as the server has it.
struct StoreTable
{
    Figures figures;
    /// For each row: its store's id, a slash, and its own id.
    QStringList keys;
    /// By key, for those that are told in words and not as a slip.
    QHash<QString, QString> details;
};

enum class StorePaper { Receipts, Shifts, Audit, Notices };

/// Off the window's thread. Throws a Refusal.
StoreTable storeTable(Replica &replica, Transport &transport, const Staff &staff, const ReportScope &scope,
                      StorePaper paper);

} // namespace evertill
