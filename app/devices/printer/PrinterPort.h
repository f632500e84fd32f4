#pragma once

#include <QUrl>

// Each waits a few seconds at most for a printer that does not move, and throws a Refusal that says what to check.

namespace evertill {

/// With Asked, a printer that says it has no paper or an open cover is sent nothing. One that says nothing is sent all.
enum class PrinterStatus { Asked, Unasked };

void sendOverTcp(const QUrl &endpoint, const QByteArray &bytes, PrinterStatus status = PrinterStatus::Unasked);
/// To a USB, parallel or serial printer. It never makes the file, and never writes to one that holds anything else.
void sendToDevice(const QString &path, const QByteArray &bytes, PrinterStatus status = PrinterStatus::Unasked);

} // namespace evertill
