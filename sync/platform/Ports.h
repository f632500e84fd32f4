#pragma once

#include "sync/platform/Files.h"

#include <QByteArray>
#include <chrono>

namespace evertill::platform {

/// A port takes a stream of bytes, as a USB, parallel or serial printer does. A disk or a folder is Other.
enum class PathKind { Port, PlainFile, Other };

[[nodiscard]] SystemError findKindOf(const QString &path, PathKind &kind);

struct Sending
{
    SystemError error = 0;
    bool hasStalled = false;
};

/// Appends the bytes, unchanged, to a port or a file that exists, and waits until it has taken them all. It gives up
/// when none has been taken for `longestStall`.
[[nodiscard]] Sending sendToPort(const QString &path, QByteArrayView bytes, std::chrono::milliseconds longestStall);

/// Sends `question` to a device that can answer, and gives the first `count` bytes that come within `patience`. Empty
/// for a port that cannot be read, and for anything that is no device.
QByteArray askPort(const QString &path, QByteArrayView question, qsizetype count, std::chrono::milliseconds patience);

/// Tells the other end of a TCP socket that nothing more will come, and leaves it open for reading.
[[nodiscard]] SystemError endSending(qintptr socket);
/// How many bytes the other end has not acknowledged yet.
qint64 unacknowledgedBytes(qintptr socket);

} // namespace evertill::platform
