#pragma once

#include "models/shop/selling/Receipt.h"

namespace evertill {

/// A receipt or a report, for a terminal.
QStringList plainReceipt(const QList<ReceiptRow> &rows);

} // namespace evertill
