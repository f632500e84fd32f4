#pragma once

#include <QUrl>

// Each waits a few seconds at most for a printer that does not move, and throws a Refusal that says what to check.

namespace evertill {

void sendOverTcp(const QUrl &endpoint, const QByteArray &bytes);
/// To a USB, parallel or serial printer. It never makes the file, and never writes to one that holds anything else.
void sendToDevice(const QString &path, const QByteArray &bytes);

} // namespace evertill
