#pragma once

#include "models/shop/selling/Printer.h"

// Each throws a Refusal on failure.

namespace evertill {

/// On a page as wide as the paper and as long as the job. Gives the path, and never replaces a file.
QString writePdf(const PrintJob &job, const PrinterSettings &settings);
/// Through the operating system's driver, on that printer's own paper.
void printOnSystemPrinter(const PrintJob &job, const PrinterSettings &settings);

} // namespace evertill
