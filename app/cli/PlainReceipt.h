#pragma once

#include "models/shop/Receipt.h"

namespace evertill {

/// A receipt or a report, for a terminal.
QString plainReceipt(const QList<ReceiptRow> &rows);

} // namespace evertill
