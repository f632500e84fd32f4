#pragma once

#include "models/shop/terminals/CardTerminal.h"

#include <QDeadlineTimer>
#include <QSslSocket>

namespace evertill {

/// A connection to a terminal, for code that blocks. Each wait ends promptly when the controls say stop. A failure is a
/// Refusal, worded for the cashier.
class TerminalSocket
{
public:
    TerminalSocket(const PeerAddress &address, const TerminalControls &controls);
    ~TerminalSocket() { m_socket.abort(); }
    Q_DISABLE_COPY_MOVE(TerminalSocket)

    /// Trusts `authority` alone, and only for a certificate with one of `names`. The address is not in it.
    void encrypt(const QByteArray &authority, const QStringList &names);
    /// Returns once the system has the bytes.
    void send(const QByteArray &bytes);
    /// Adds what comes to `buffer`. False if nothing has come within a moment, so that the caller can look up.
    bool receive(QByteArray &buffer, QDeadlineTimer deadline);
    bool isClosed() const
    {
        return m_socket.state() != QAbstractSocket::ConnectedState && m_socket.bytesAvailable() == 0;
    }

private:
    void waitAMoment();

    const TerminalControls &m_controls;
    QSslSocket m_socket;
};

/// Sleeps, unless it is stopped.
void pauseFor(std::chrono::milliseconds length, const TerminalControls &controls);
[[noreturn]] void refuseGarbled();
[[noreturn]] void refuseBusy();
/// Tries `ask` a few times while the terminal is busy, or the line to it fails.
TerminalResult withRetries(const TerminalControls &controls, const std::function<TerminalResult()> &ask);
/// Before anything is sent that could move money.
void checkNotCancelled(const TerminalControls &controls);

} // namespace evertill
