#include "sync/server/postgres/Interruption.h"

#include "sync/protocol/Result.h"

#include <QObject>

#include <sys/socket.h>

#include <array>
#include <atomic>
#include <cerrno>

namespace evertill {

namespace {

constexpr std::array interruptingSignals{SIGINT, SIGTERM, SIGHUP};

std::atomic<bool> catchesInterruptions = false;
std::atomic<int> caughtSignal = 0;
std::atomic<int> socketToCut = -1;

void noteInterruption(int number)
{
    const int before = errno;
    caughtSignal = number;
    ::shutdown(socketToCut, SHUT_RDWR);
    errno = before;
}

} // namespace

void catchInterruptions()
{
    struct sigaction catching = {};
    catching.sa_handler = noteInterruption;
    catching.sa_flags = SA_RESTART;
    for (const int number : interruptingSignals) {
        struct sigaction before = {};
        if (::sigaction(number, nullptr, &before) == 0 && before.sa_handler != SIG_IGN)
            ::sigaction(number, &catching, nullptr);
    }
    // Output that nobody reads then fails like any other write.
    std::signal(SIGPIPE, SIG_IGN);
    catchesInterruptions = true;
}

void refuseIfInterrupted()
{
    if (caughtSignal != 0)
        refuse(ErrorCode::Cancelled, QObject::tr("Interrupted before it had finished."));
}

void passOnInterruption()
{
    if (const int number = caughtSignal; number != 0) {
        std::signal(number, SIG_DFL);
        std::raise(number);
    }
}

void cutOnInterruption(int socket)
{
    if (catchesInterruptions)
        socketToCut = socket;
}

void stopCuttingOnInterruption(int socket)
{
    socketToCut.compare_exchange_strong(socket, -1);
}

Uninterrupted::Uninterrupted()
{
    sigset_t blocked{};
    sigemptyset(&blocked);
    for (const int number : interruptingSignals)
        sigaddset(&blocked, number);
    ::pthread_sigmask(SIG_BLOCK, &blocked, &m_blockedBefore);
}

Uninterrupted::~Uninterrupted()
{
    ::pthread_sigmask(SIG_SETMASK, &m_blockedBefore, nullptr);
}

} // namespace evertill
