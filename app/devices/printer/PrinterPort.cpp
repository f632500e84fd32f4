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

/// Real printers answer within a few milliseconds. One that never does holds up each job for this long.
constexpr int answerWithinMs = 250;

/// DLE EOT 2 and DLE EOT 4: why it is offline, and what its paper sensor says. Each is answered by one byte.
QByteArray statusRequests()
{
    return QByteArray::fromHex("100402 100404");
}

/// Without the bytes that some printers send unasked, which never have this pattern.
QByteArray statusAnswers(QByteArray heard)
{
    return heard.removeIf([](char byte) { return (byte & 0x93) != 0x12; });
}

void checkStatus(const QString &port, const QByteArray &heard)
{
    const QByteArray answers = statusAnswers(heard).leftJustified(2, '\0');
    const char offline = answers.at(0);
    if ((offline & 0x04) != 0)
        refuse(ErrorCode::Unreachable, QObject::tr("The cover of the printer at %1 is open. Close it.").arg(port));
    if ((offline & 0x20) != 0 || (answers.at(1) & 0x60) == 0x60)
        refuse(ErrorCode::Unreachable, QObject::tr("The printer at %1 is out of paper. Put in a new roll.").arg(port));
    if ((offline & 0x40) != 0)
        refuse(ErrorCode::Unreachable,
               QObject::tr("The printer at %1 reports a fault. Look for jammed paper, and switch it off and on.")
                   .arg(port));
}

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
/// this waits until the printer closes its own end, or has taken everything and been quiet for a moment. Gives the
/// answers that came meanwhile.
QByteArray drain(QTcpSocket &socket, const QString &port)
{
    constexpr int quietMs = 1500;
    constexpr int longestDrainMs = 60'000;
    if (const platform::SystemError error = platform::endSending(socket.socketDescriptor()); error != 0)
        refusePort(port, qt_error_string(error));
    const QDeadlineTimer end(longestDrainMs);
    QDeadlineTimer stall(longestStallMs);
    qint64 left = platform::unacknowledgedBytes(socket.socketDescriptor());
    QByteArray heard;
    while (socket.state() == QAbstractSocket::ConnectedState) {
        const bool hasSpoken = socket.waitForReadyRead(quietMs);
        heard = (heard + statusAnswers(socket.readAll())).right(2);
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
    return heard;
}

QByteArray askStatus(QTcpSocket &socket)
{
    socket.write(statusRequests());
    QByteArray heard;
    for (const QDeadlineTimer end(answerWithinMs);
         heard.size() < 2 && !end.hasExpired() && socket.waitForReadyRead(int(end.remainingTime()));)
        heard += statusAnswers(socket.readAll());
    return heard;
}

} // namespace

void sendOverTcp(const QUrl &endpoint, const QByteArray &bytes, PrinterStatus status)
{
    QTcpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(endpoint.host(), quint16(endpoint.port()));
    bool moving = socket.waitForConnected(connectWithinMs);
    const QByteArray answers = moving && status == PrinterStatus::Asked ? askStatus(socket) : QByteArray();
    checkStatus(endpoint.authority(), answers);
    // A printer that answers is asked again, in case its paper has ended during the job.
    const QByteArray job = answers.size() < 2 ? bytes : bytes + statusRequests();
    moving = moving && socket.write(job) == job.size();
    while (moving && socket.bytesToWrite() > 0)
        moving = socket.waitForBytesWritten(longestStallMs);
    if (!moving)
        refusePort(endpoint.authority(), socket.errorString());
    if (const QByteArray last = drain(socket, endpoint.authority()); answers.size() >= 2)
        checkStatus(endpoint.authority(), last);
}

void sendToDevice(const QString &path, const QByteArray &bytes, PrinterStatus status)
{
    checkIsNoTillFile(path);
    if (!isSafeToPrintTo(path))
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 is not a printer. Correct the device's path in Settings.").arg(path));
    if (status == PrinterStatus::Asked)
        checkStatus(path, platform::askPort(path, statusRequests(), 2, std::chrono::milliseconds(answerWithinMs)));
    const platform::Sending sending = platform::sendToPort(path, bytes, std::chrono::milliseconds(longestStallMs));
    if (sending.hasStalled)
        refusePort(path, QObject::tr("it takes no more data"));
    if (sending.error != 0)
        refusePort(path, qt_error_string(sending.error));
}

} // namespace evertill
