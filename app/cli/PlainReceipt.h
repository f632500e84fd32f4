#pragma once

#include "models/shop/Receipt.h"

namespace evertill {

/// A receipt or a report, for a terminal.
QStringList plainReceipt(const QList<ReceiptRow> &rows);

} // namespace evertill
