#pragma once

#include "models/shop/books/Invoice.h"

namespace evertill {

/// An Invoice or a CreditNote of UBL 2.1, as EN 16931 binds it. Its cents are the sale's. It throws a Refusal for what
/// that standard cannot say: a seller with no tax number, a line under two taxes, or a currency with three decimals.
QByteArray invoiceAsUbl(const Invoice &invoice);

} // namespace evertill
