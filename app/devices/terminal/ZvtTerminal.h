#pragma once

#include "app/devices/terminal/ZvtSession.h"

namespace evertill {

/// ZVT gives a payment no id of the till's choosing. So the till notes the terminal's last result before it asks, and
/// after a break knows its own by being newer than that. It asks the terminal each time, since what a restored or
/// copied till remembers is stale. For the same reason it never sends the tag 1F1F, whose stale value reverses a good
/// payment.
class ZvtTerminal : public CardTerminal
{
public:
    explicit ZvtTerminal(TerminalContext context) : m_context(std::move(context)) {}

    QString test() override { return ZvtSession(m_context).terminalId(); }
    TerminalResult perform(const TerminalOrder &order, const Remember &remember) override;
    TerminalResult recover(const TerminalOrder &order, const QJsonObject &note) override;
    Money endDay() override;

private:
    /// `code` gets the terminal's reason, if it says no.
    TerminalResult send(ZvtSession &session, zvt::Control command, const TerminalOrder &order, const Remember &remember,
                        int &code);

    TerminalContext m_context;
};

} // namespace evertill
