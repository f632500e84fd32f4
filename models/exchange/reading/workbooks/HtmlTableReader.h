#pragma once

#include "models/exchange/reading/SheetText.h"

namespace evertill {

/// The tables of a web page, one below another as Excel opens them. Many programs export such a page and call it
/// ".xls". Throws a Refusal past `mostText`.
SheetText readHtmlTables(const QByteArray &utf8, qint64 mostText);

} // namespace evertill
