#pragma once

#include "app/devices/terminal/TerminalDrivers.h"
#include "app/devices/terminal/simulators/TerminalSimulator.h"
#include "models/shop/terminals/ScriptTerminal.h"
#include "models/shop/terminals/TerminalEvents.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// A simulated terminal that a till has been set to use. Each call has a Checkout of its own, as after a restart.
struct TestTerminal
{
    using Fault = TerminalSimulator::Fault;

    TestTerminal(TestTill &user, QStringView protocol);

    static Tender card(std::optional<Money> amount = {}) { return {"card", amount, {}, PaymentKind::Terminal}; }
    static std::function<Fault(int)> at(int step, Fault fault = Fault::Drop);

    Result<Sale> sell(const QStringList &skus, const QList<Tender> &tenders = {card()});
    /// Of each line that many; or with none given, all that is left.
    Result<Sale> refund(const Sale &sale, const QList<int> &counts = {});
    TerminalOutcome recover();
    TerminalOutcome decide(bool wentThrough);
    /// Closes the shift, and ends the terminal's day.
    TerminalDay closeShift();

    /// What the till's sales and refunds say that the terminal has charged.
    qint64 recorded();
    qint64 charged() const { return simulator->charged().minor; }

    TestTill &till;
    std::unique_ptr<TerminalSimulator> simulator;
    TerminalControls controls;
};

} // namespace evertill
