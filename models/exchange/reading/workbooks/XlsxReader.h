#pragma once

#include "models/exchange/reading/SheetText.h"

namespace evertill {

/// Each visible sheet. Throws a Refusal, also past either size.
QList<SheetText> readWorkbook(const QByteArray &bytes, qint64 mostUnpacked, qint64 mostText);

} // namespace evertill
