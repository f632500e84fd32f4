#include "sync/platform/Process.h"

#include <QCoreApplication>
#include <QFile>
#include <QScopeGuard>
#include <QSocketNotifier>

#include <termios.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <ctime>

namespace evertill::platform {

std::chrono::milliseconds timeSinceBoot()
{
    using namespace std::chrono;
#ifdef CLOCK_BOOTTIME
    timespec since{};
    clock_gettime(CLOCK_BOOTTIME, &since);
    return floor<milliseconds>(seconds(since.tv_sec) + nanoseconds(since.tv_nsec));
#else
    return floor<milliseconds>(steady_clock::now().time_since_epoch());
#endif
}

void quitWhenAskedTo(QCoreApplication &application)
{
    static std::array<int, 2> ends{};
    if (::pipe(ends.data()) != 0)
        return;
    auto *notifier = new QSocketNotifier(ends[0], QSocketNotifier::Read, &application);
    QObject::connect(notifier, &QSocketNotifier::activated, &application, [] { QCoreApplication::exit(); });
    for (const int number : {SIGTERM, SIGINT})
        std::ignore = std::signal(number, [](int) { std::ignore = ::write(ends[1], "q", 1); });
}

void surviveBrokenPipes()
{
    std::ignore = std::signal(SIGPIPE, SIG_IGN);
}

bool standardErrorIsTerminal()
{
    return ::isatty(STDERR_FILENO) != 0;
}

std::optional<QString> askWithoutEcho(const QByteArray &prompt)
{
    QFile terminal("/dev/tty");
    termios modes{};
    if (!terminal.open(QIODevice::ReadWrite | QIODevice::Unbuffered) || ::tcgetattr(terminal.handle(), &modes) != 0)
        return {};
    termios silent = modes;
    silent.c_lflag = (silent.c_lflag & ~tcflag_t(ECHO)) | tcflag_t(ECHONL);
    ::tcsetattr(terminal.handle(), TCSANOW, &silent);
    const auto restore = qScopeGuard([&] { ::tcsetattr(terminal.handle(), TCSANOW, &modes); });
    terminal.write(prompt);
    return QString::fromUtf8(terminal.readLine()).remove(u'\n');
}

} // namespace evertill::platform
