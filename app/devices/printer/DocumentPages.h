#pragma once

#include "models/shop/common/Document.h"

namespace evertill {

/// As a PDF, with the table's headings on every page. Throws a Refusal.
void writeDocumentPages(const Document &document, const QString &path);

} // namespace evertill
