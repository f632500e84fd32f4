#include "tests/support/TestTerminal.h"

#include "models/shop/selling/Refund.h"
#include "models/shop/shifts/Shifts.h"

namespace evertill {

namespace {

template <class Work>
auto byScript(TestTerminal &terminal, Work work)
{
    return attempt([&] {
        Checkout checkout(*terminal.till.replica);
        ScriptTerminal script(*terminal.till.replica, checkout, makeTerminal, terminal.controls);
        auto result = work(script);
        script.shown();
        return result;
    });
}

} // namespace

TestTerminal::TestTerminal(TestTill &user, QStringView protocol)
    : till(user), simulator(TerminalSimulator::start(protocol, till.read(ShopProfile::read).rules.currency))
{
    must(simulator->settings().save(*till.replica, till.owner));
}

std::function<TestTerminal::Fault(int)> TestTerminal::at(int step, Fault fault)
{
    return [=](int each) { return each == step ? fault : Fault::None; };
}

Result<Sale> TestTerminal::sell(const QStringList &skus, const QList<Tender> &tenders)
{
    return byScript(*this, [&](ScriptTerminal &script) { return script.sell(till.owner, till.basket(skus), tenders); });
}

Result<Sale> TestTerminal::refund(const Sale &sale, const QList<int> &counts)
{
    return byScript(*this, [&](ScriptTerminal &script) {
        RefundRequest request{till.environment.newId(), sale.id, till.read([&](Transaction &transaction) {
                                  return Refundable(transaction, sale.id).remaining();
                              })};
        for (qsizetype line = 0; line < counts.size(); ++line)
            request.returned[line] = {counts.at(line) * Quantity::one};
        return script.refund(till.network, till.owner, request);
    });
}

TerminalOutcome TestTerminal::recover()
{
    return must(byScript(*this, [&](ScriptTerminal &script) { return script.recover(till.owner); }));
}

TerminalOutcome TestTerminal::decide(bool wentThrough)
{
    return must(byScript(*this, [&](ScriptTerminal &script) { return script.decide(till.owner, wentThrough); }));
}

TerminalDay TestTerminal::closeShift()
{
    const Shift shift = must(evertill::closeShift(*till.replica, till.owner, {}));
    return endTerminalDay(*till.replica, makeTerminal, controls, till.owner, shift.id);
}

qint64 TestTerminal::recorded()
{
    return till.read([](Transaction &transaction) {
        return transaction.sql
            .value("SELECT sum(tendered - coalesce(exchanged, 0)) / 10 FROM payments WHERE kind = 'terminal'")
            .toLongLong();
    });
}

} // namespace evertill
