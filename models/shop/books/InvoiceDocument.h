#pragma once

#include "models/shop/books/Invoice.h"
#include "models/shop/common/Document.h"

namespace evertill {

/// On A4. A credit note shows its amounts without their sign.
Document invoiceDocument(const Invoice &invoice);

} // namespace evertill
