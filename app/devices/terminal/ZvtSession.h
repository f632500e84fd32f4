#pragma once

#include "app/devices/terminal/TerminalSocket.h"
#include "app/devices/terminal/ZvtFrames.h"

namespace evertill {

/// One connection to a ZVT terminal, on which the till has registered. Every call throws a Refusal if it breaks.
class ZvtSession
{
public:
    /// All that came of one command.
    struct Reply
    {
        /// Not 0 if the terminal would not begin.
        int refusal = 0;
        /// Set if it ended with `06 1E`.
        std::optional<int> abort;
        /// The last one.
        std::optional<zvt::Outcome> outcome;
        bool wasUnreadable = false;
        zvt::Slips slips;
        QByteArray completion;

        bool isCompleted() const { return refusal == 0 && !abort; }
    };
    /// Sees each success before it is acknowledged, and says whether it may be.
    using Judge = std::function<bool(const zvt::Outcome &)>;

    explicit ZvtSession(const TerminalContext &context);

    const QString &terminalId() const { return m_terminalId; }
    QByteArray password() const { return QByteArray::fromHex(m_context.settings.secret.toLatin1()); }
    QByteArray currency() const { return zvt::numberOf(m_context.currency); }

    /// A command that may wait for a customer or a bank, and can be cancelled.
    Reply transact(const zvt::Frame &command, const Judge &judge);
    /// The terminal's last result, by `06 20`.
    Reply repeatLast(bool withSlip);

private:
    Reply run(const zvt::Frame &command, const Judge &judge);
    /// Says whether the command is over.
    bool take(const zvt::Frame &frame, Reply &reply, const Judge &judge);

    const TerminalContext &m_context;
    TerminalSocket m_socket;
    QByteArray m_received;
    QString m_terminalId;
};

/// For the cashier.
QString zvtCodeInWords(int code);

} // namespace evertill
