#pragma once

#include "models/retail/balances/Standing.h"
#include "models/shop/selling/Receipt.h"

#include <QList>

namespace evertill {

// What is printed of a sale beside its receipt.

/// With no prices. Its barcode finds the sale, for an exchange.
QList<ReceiptRow> layOutGiftReceipt(const Sale &sale, const ShopProfile &today);

/// For whoever makes the goods of the categories that ask for a ticket. Empty if the sale has none, or is a refund.
QList<ReceiptRow> layOutTicket(Transaction &transaction, const Sale &sale, const ShopProfile &shop);

/// A gift card that the till has made, with its whole code. It is the only place where that is ever written.
QList<ReceiptRow> layOutGiftCard(const QString &code, const Standing &standing, const ShopProfile &shop);

} // namespace evertill
