#pragma once

#include "models/exchange/reading/SheetFile.h"

namespace evertill {

/// The file's content tells its kind, and its name does not. Throws a Refusal.
SheetFile readSpreadsheet(QByteArray bytes, const SheetFile::Options &options);

} // namespace evertill
