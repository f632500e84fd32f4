#include "app/devices/printer/PrinterPort.h"

#include "sync/platform/Ports.h"
#include "sync/protocol/Result.h"
#include "sync/replica/database/TillFiles.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QNetworkProxy>
#include <QTcpSocket>

namespace evertill {

namespace {

constexpr int connectWithinMs = 3000;
/// A printer stops taking bytes while its buffer is full, and for good when its paper is out.
constexpr int longestStallMs = 8000;

[[noreturn]] void refusePort(const QString &port, const QString &cause)
{
    refuse(ErrorCode::Unreachable,
           QObject::tr("The printer at %1 does not answer (%2). Check its power, cable and paper.").arg(port, cause));
}

/// A mistyped path must not harm a disk or a document. A plain file does for a device while it holds only print jobs.
bool isSafeToPrintTo(const QString &path)
{
    platform::PathKind kind{};
    if (const platform::SystemError error = platform::findKindOf(path, kind); error != 0)
        refusePort(path, qt_error_string(error));
    QFile plain(path);
    if (kind == platform::PathKind::PlainFile)
        return plain.size() == 0 || (plain.open(QIODevice::ReadOnly) && plain.read(2) == "\x1b@");
    return kind == platform::PathKind::Port;
}

/// Closing a socket on which status bytes arrive resets it, and the printer then drops what it has not printed yet. So
/// this waits until the printer closes its own end, or has taken everything and been quiet for a moment.
void drain(QTcpSocket &socket, const QString &port)
{
    constexpr int quietMs = 1500;
    constexpr int longestDrainMs = 60'000;
    if (const platform::SystemError error = platform::endSending(socket.socketDescriptor()); error != 0)
        refusePort(port, qt_error_string(error));
    const QDeadlineTimer end(longestDrainMs);
    QDeadlineTimer stall(longestStallMs);
    qint64 left = platform::unacknowledgedBytes(socket.socketDescriptor());
    while (socket.state() == QAbstractSocket::ConnectedState) {
        const bool hasSpoken = socket.waitForReadyRead(quietMs);
        socket.readAll();
        if (socket.state() != QAbstractSocket::ConnectedState)
            break;
        const qint64 before = std::exchange(left, platform::unacknowledgedBytes(socket.socketDescriptor()));
        if (left == 0 && (!hasSpoken || end.hasExpired()))
            break;
        if (left < before)
            stall.setRemainingTime(longestStallMs);
        else if (left > 0 && stall.hasExpired())
            refusePort(port, QObject::tr("it takes no more data"));
    }
}

} // namespace

void sendOverTcp(const QUrl &endpoint, const QByteArray &bytes)
{
    QTcpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(endpoint.host(), quint16(endpoint.port()));
    bool moving = socket.waitForConnected(connectWithinMs) && socket.write(bytes) == bytes.size();
    while (moving && socket.bytesToWrite() > 0)
        moving = socket.waitForBytesWritten(longestStallMs);
    if (!moving)
        refusePort(endpoint.authority(), socket.errorString());
    drain(socket, endpoint.authority());
}

void sendToDevice(const QString &path, const QByteArray &bytes)
{
    checkIsNoTillFile(path);
    if (!isSafeToPrintTo(path))
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 is not a printer. Correct the device's path in Settings.").arg(path));
    const platform::Sending sending = platform::sendToPort(path, bytes, std::chrono::milliseconds(longestStallMs));
    if (sending.hasStalled)
        refusePort(path, QObject::tr("it takes no more data"));
    if (sending.error != 0)
        refusePort(path, qt_error_string(sending.error));
}

} // namespace evertill
