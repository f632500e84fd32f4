#pragma once

#include "models/shop/common/Document.h"

namespace evertill {

/// Has the window's program draw it, since fonts would slow the start of every other command. Throws a Refusal.
void writePdf(const Document &document, const QString &path);

} // namespace evertill
