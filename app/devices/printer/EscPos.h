#pragma once

#include "models/shop/selling/Printer.h"

namespace evertill {

/// The job in ESC/POS. A row goes as text where the printer's code page has all its characters, and otherwise as a
/// picture or, if the printer takes none, with the nearest letters that it has. No text of the job's can become a
/// command. Throws a Refusal on failure.
QByteArray encodeEscPos(const PrintJob &job, const PrinterSettings &settings);

} // namespace evertill
