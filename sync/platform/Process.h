#pragma once

#include <QString>

#include <chrono>
#include <optional>

class QCoreApplication;

namespace evertill::platform {

/// It goes on counting while the computer sleeps, where the system can.
std::chrono::milliseconds timeSinceBoot();

/// Makes a logout or Ctrl+C end the event loop, so that destructors run.
void quitWhenAskedTo(QCoreApplication &application);
/// Makes writing to something whose reader has gone an error, not the end of the program.
void surviveBrokenPipes();

bool standardErrorIsTerminal();
/// Shows the prompt and reads one line without echo, on the terminal itself and not on standard input. Nothing if there
/// is no terminal.
std::optional<QString> askWithoutEcho(const QByteArray &prompt);

} // namespace evertill::platform
