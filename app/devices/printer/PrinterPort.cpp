#include "app/devices/printer/PrinterPort.h"

#include "sync/protocol/Result.h"
#include "sync/replica/database/TillFiles.h"

#include <QFile>
#include <QNetworkProxy>
#include <QScopeGuard>
#include <QTcpSocket>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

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
    struct stat file = {};
    if (::stat(QFile::encodeName(path).constData(), &file) != 0)
        refusePort(path, qt_error_string());
    QFile plain(path);
    if (S_ISREG(file.st_mode))
        return file.st_size == 0 || (plain.open(QIODevice::ReadOnly) && plain.read(2) == "\x1b@");
    return S_ISCHR(file.st_mode) || S_ISFIFO(file.st_mode);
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
    socket.disconnectFromHost();
}

void sendToDevice(const QString &path, const QByteArray &bytes)
{
    checkIsNoTillFile(path);
    if (!isSafeToPrintTo(path))
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 is not a printer. Correct the device's path in Settings.").arg(path));
    const int port =
        ::open(QFile::encodeName(path).constData(), O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (port < 0)
        refusePort(path, qt_error_string());
    const auto closing = qScopeGuard([port] { ::close(port); });

    // A serial port would add a carriage return to each line feed, inside pictures too.
    if (termios serial = {}; ::tcgetattr(port, &serial) == 0) {
        serial.c_oflag &= ~tcflag_t(OPOST);
        ::tcsetattr(port, TCSANOW, &serial);
    }
    // The last wait matters too: a USB printer's driver drops what it still holds when the file closes.
    for (qsizetype sent = 0;;) {
        pollfd ready{port, POLLOUT, 0};
        if (::poll(&ready, 1, longestStallMs) == 0)
            refusePort(path, QObject::tr("it takes no more data"));
        if (sent == bytes.size())
            return;
        const ssize_t written = ::write(port, bytes.constData() + sent, size_t(bytes.size() - sent));
        if (written < 0 && errno != EAGAIN && errno != EINTR)
            refusePort(path, qt_error_string());
        sent += std::max<ssize_t>(written, 0);
    }
}

} // namespace evertill
