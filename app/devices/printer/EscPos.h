#pragma once

#include "models/shop/selling/Printer.h"

namespace evertill {

/// The job in ESC/POS. A row goes as text where Windows-1252 has all its characters, and as a picture otherwise. No
/// text of the job's can become a command. Throws a Refusal on failure.
QByteArray encodeEscPos(const PrintJob &job, const PrinterSettings &settings);

} // namespace evertill
