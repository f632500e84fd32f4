#pragma once

#include "models/shop/selling/Receipt.h"
#include "models/shop/staff/Invitation.h"

namespace evertill {

/// With a square code, and the same again as rows of bars for a scanner that reads only those. `columns` is the
/// printer's.
QList<ReceiptRow> layOutInvitation(const Invitation &invitation, const QString &terms, const ShopProfile &shop,
                                   int columns);

} // namespace evertill
