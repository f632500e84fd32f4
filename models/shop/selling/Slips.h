#pragma once

#include "models/shop/selling/Receipt.h"

#include <QList>

namespace evertill {

// What is printed of a sale beside its receipt. Neither has any price.

/// Its barcode finds the sale, for an exchange.
QList<ReceiptRow> layOutGiftReceipt(const Sale &sale, const ShopProfile &today);

/// For whoever makes the goods of the categories that ask for a ticket. Empty if the sale has none, or is a refund.
QList<ReceiptRow> layOutTicket(Transaction &transaction, const Sale &sale, const ShopProfile &shop);

} // namespace evertill
