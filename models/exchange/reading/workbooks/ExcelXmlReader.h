#pragma once

#include "models/exchange/reading/SheetText.h"

namespace evertill {

/// Each visible sheet of what Excel calls an "XML Spreadsheet 2003". Throws a Refusal, also past `mostText`.
QList<SheetText> readExcelXml(const QByteArray &utf8, qint64 mostText);

} // namespace evertill
