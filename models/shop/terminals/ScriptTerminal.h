#pragma once

#include "models/shop/terminals/TerminalDesk.h"
#include "sync/client/Transport.h"

namespace evertill {

/// The terminal for a script, which waits for it. Every call throws a Refusal. The job of a sale or a refund stays
/// until shown(), so that a script which is killed before it has seen the result is told of it the next time.
class ScriptTerminal
{
public:
    ScriptTerminal(Replica &replica, Checkout &checkout, TerminalMaker make, TerminalControls controls = {})
        : m_replica(replica), m_checkout(checkout), m_desk(replica, checkout), m_make(std::move(make)),
          m_controls(std::move(controls))
    {}

    /// Settles whatever is open. A script's basket is then a sale, or gone, or still in doubt.
    TerminalOutcome recover(const Staff &staff);
    TerminalOutcome decide(const Staff &staff, bool wentThrough);
    /// Checkout::sellWhole(), for tenders of which some may be the terminal's. If the sale fails after a card has
    /// paid part of it, that goes back.
    Sale sell(const Staff &staff, const Basket &basket, const QList<Tender> &tenders, const Approver &approver = {});
    /// refundWithHolds(), through the terminal where the sale was paid by one.
    Sale refund(Transport &transport, const Staff &staff, const RefundRequest &request, const Approver &approver = {});
    /// What the operator should know of the last sale or refund. Often empty.
    const TerminalOutcome &last() const { return m_last; }
    void shown();

private:
    TerminalOutcome ask(const Staff &staff, Asking asking);
    TerminalOutcome tidy(const Staff &staff, TerminalOutcome outcome);
    Sale saleOrRefusal(const TerminalOutcome &outcome);

    Replica &m_replica;
    Checkout &m_checkout;
    TerminalDesk m_desk;
    TerminalMaker m_make;
    TerminalControls m_controls;
    TerminalOutcome m_last;
};

} // namespace evertill
