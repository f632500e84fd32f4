#pragma once

#include <csignal>

namespace evertill {

// An interruption is a SIGINT, SIGTERM or SIGHUP that reaches a short command, which has one thread. It becomes a
// Refusal, so that destructors end the command's programs, remove its temporary file and stop its PostgreSQL.

/// Until this is called, nothing else here has any effect. A signal that is ignored, as under nohup, stays ignored.
void catchInterruptions();
/// Refuses with Cancelled.
void refuseIfInterrupted();
/// Ends the process by the signal that interrupted it, if one did, so that a shell's script stops too.
void passOnInterruption();

/// An interruption shuts down the socket that was named last, which ends any wait for it.
void cutOnInterruption(int socket);
void stopCuttingOnInterruption(int socket);

/// Puts interruptions off while it lives, for work that must be finished once it has begun.
class Uninterrupted
{
public:
    Uninterrupted();
    ~Uninterrupted();
    Uninterrupted(const Uninterrupted &) = delete;
    Uninterrupted &operator=(const Uninterrupted &) = delete;

private:
    sigset_t m_blockedBefore{};
};

} // namespace evertill
