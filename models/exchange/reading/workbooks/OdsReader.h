#pragma once

#include "models/exchange/reading/SheetText.h"
#include "models/exchange/reading/workbooks/XmlTokens.h"

namespace evertill {

/// Each visible sheet of an OpenDocument spreadsheet, whose content `readContent` visits. Throws a Refusal, also past
/// `mostText`.
QList<SheetText> readOds(const std::function<void(const XmlVisitor &)> &readContent, qint64 mostText);

} // namespace evertill
