#include "sync/platform/Ports.h"

#include <QScopeGuard>

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include <QDeadlineTimer>
#include <cerrno>

namespace evertill::platform {

SystemError findKindOf(const QString &path, PathKind &kind)
{
    struct stat file = {};
    if (::stat(QFile::encodeName(path).constData(), &file) != 0)
        return errno;
    const bool isPort = S_ISCHR(file.st_mode) || S_ISFIFO(file.st_mode);
    kind = isPort ? PathKind::Port : S_ISREG(file.st_mode) ? PathKind::PlainFile : PathKind::Other;
    return 0;
}

Sending sendToPort(const QString &path, QByteArrayView bytes, std::chrono::milliseconds longestStall)
{
    const int port =
        ::open(QFile::encodeName(path).constData(), O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (port < 0)
        return {.error = errno};
    const auto closing = qScopeGuard([port] { ::close(port); });

    // A serial port would add a carriage return to each line feed, inside pictures too.
    if (termios serial = {}; ::tcgetattr(port, &serial) == 0) {
        serial.c_oflag &= ~tcflag_t(OPOST);
        ::tcsetattr(port, TCSANOW, &serial);
    }
    // The last wait matters too: a USB printer's driver drops what it still holds when the file closes.
    for (qsizetype sent = 0;;) {
        pollfd ready{port, POLLOUT, 0};
        if (::poll(&ready, 1, int(longestStall.count())) == 0)
            return {.hasStalled = true};
        if (sent == bytes.size())
            return {};
        const ssize_t written = ::write(port, bytes.constData() + sent, size_t(bytes.size() - sent));
        if (written < 0 && errno != EAGAIN && errno != EINTR)
            return {.error = errno};
        sent += std::max<ssize_t>(written, 0);
    }
}

QByteArray askPort(const QString &path, QByteArrayView question, qsizetype count, std::chrono::milliseconds patience)
{
    struct stat file = {};
    if (::stat(QFile::encodeName(path).constData(), &file) != 0 || !S_ISCHR(file.st_mode))
        return {};
    const int port = ::open(QFile::encodeName(path).constData(), O_RDWR | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (port < 0)
        return {};
    const auto closing = qScopeGuard([port] { ::close(port); });
    // A serial port would wait for a whole line, and send each answer back to the printer.
    if (termios serial = {}; ::tcgetattr(port, &serial) == 0) {
        serial.c_lflag &= ~tcflag_t(ICANON | ECHO | ISIG | IEXTEN);
        ::tcsetattr(port, TCSANOW, &serial);
        ::tcflush(port, TCIFLUSH);
    }
    QByteArray answer;
    if (::write(port, question.constData(), size_t(question.size())) != question.size())
        return answer;
    for (const QDeadlineTimer end(patience); answer.size() < count && !end.hasExpired();) {
        pollfd ready{port, POLLIN, 0};
        char byte = 0;
        if (::poll(&ready, 1, int(end.remainingTime())) <= 0 || ::read(port, &byte, 1) < 0)
            break;
        if (byte != 0)
            answer += byte;
    }
    return answer;
}

SystemError endSending(qintptr socket)
{
    return ::shutdown(int(socket), SHUT_WR) == 0 ? 0 : errno;
}

qint64 unacknowledgedBytes(qintptr socket)
{
    int count = 0;
    return ::ioctl(int(socket), TIOCOUTQ, &count) == 0 ? count : 0; // NOLINT(*-vararg)
}

} // namespace evertill::platform
