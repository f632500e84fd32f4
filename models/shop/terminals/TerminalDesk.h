#pragma once

#include "models/shop/selling/Checkout.h"
#include "models/shop/terminals/TerminalJob.h"

namespace evertill {

struct TerminalOutcome
{
    enum Kind { None, Paid, NotPaid, Unknown };

    Kind kind = None;
    TerminalJob::Purpose purpose = TerminalJob::Purpose::Charge;
    /// What the cashier should know or do. Empty if all went as asked.
    QString message;
    /// The sale or the refund, if that is now made.
    std::optional<Sale> sale;
    QStringList slipToSign;
    bool isUnreachable = false;
    /// What has moved, or what a person is asked about. Never negative.
    Money amount;
};

/// Empty unless that refund leaves a card for the cashier to pay back, on a till that has a terminal.
QString whatToRefundByHand(const Sale &refund, const MoneyFormat &format);

/// Joins the terminal's jobs to sales and refunds. Each use is: a begin…(), askTerminal(), conclude(), and forget()
/// once a paid outcome has been shown. After a break at any point, it is askTerminal() again and the same two. Every
/// call throws a Refusal.
class TerminalDesk
{
public:
    TerminalDesk(Replica &replica, Checkout &checkout) : m_replica(replica), m_checkout(checkout) {}

    bool hasTerminal() const { return must(m_replica.read(TerminalSettings::read)).isSet(); }
    std::optional<TerminalJob> job() const { return must(m_replica.read(TerminalJob::find)); }
    bool isUnsettled() const { return m_checkout.openAttempt() || job(); }
    void mustBeSettled() const;

    /// Without an amount, `card` pays all that is due.
    void beginCharge(const Staff &staff, Tender card, bool takesPart = true);
    /// Of the last part, which a terminal has taken.
    void beginUndo(const Staff &staff, const Approver &approver);
    /// Of all of a return, or of what an exchange gives back to a terminal's payments.
    void beginPayout(const Staff &staff, StockEffect stock);
    /// Whether that refund has something for this till's terminal to pay back.
    bool isNeededFor(const RefundRequest &request) const;
    /// It takes over the holds that holdForRefund() has made.
    void beginRefund(const Staff &staff, const Approver &approver, const RefundRequest &request,
                     const QStringList &holdIds);

    /// Does what the results call for. It may be called again.
    TerminalOutcome conclude(const Staff &staff);
    /// A person's word on a job that is in doubt.
    TerminalOutcome decide(const Staff &staff, bool wentThrough);
    void forget();

private:
    void begin(TerminalJob job, const Staff &staff, const Approver &approver);
    void beginForBasket(TerminalJob job, const Staff &staff, const Approver &approver = {});
    bool isAttempted(const TerminalJob &job) const;
    std::optional<Sale> saleOf(const QString &id) const;
    void drop(const TerminalJob &job, const std::function<void(Transaction &)> &alongside = {});
    TerminalOutcome doubt(TerminalJob job, const Staff &staff);
    TerminalOutcome applyPaid(const TerminalJob &job, const Staff &staff);
    std::optional<Sale> takeCharge(const TerminalJob &job, const Staff &staff);
    std::optional<Sale> makeRefund(const TerminalJob &job, const Staff &staff);
    TerminalOutcome giveUp(const TerminalJob &job, const Staff &staff, const QString &cause);

    Replica &m_replica;
    Checkout &m_checkout;
};

} // namespace evertill
