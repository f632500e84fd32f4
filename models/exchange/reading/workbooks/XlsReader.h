#pragma once

#include "models/exchange/reading/SheetFile.h"

namespace evertill {

/// Whether it is an Excel workbook from before 2007, or some other binary file of Office.
bool isXls(const QByteArray &bytes);
/// Each visible sheet, of any version from Excel 2 on. Throws a Refusal.
SheetFile readXls(const QByteArray &bytes, const SheetFile::Options &options);

} // namespace evertill
