#pragma once

#include "models/retail/Basket.h"
#include "models/shop/terminals/CardTerminal.h"

namespace evertill {

/// What the terminal is being asked, and how far that has come. It is on the disk from before the first word to the
/// terminal until its outcome has been shown, and a till has at most one.
struct TerminalJob
{
    enum class Purpose {
        Charge,
        /// The last part of a split payment goes back.
        Undo,
        /// The basket is a return, or an exchange for less.
        Payout,
        Refund,
    };

    /// For a charge it is its payment's, and for all but a refund it is the basket's attempt's.
    QString id;
    Purpose purpose = Purpose::Charge;
    /// Of the sale or the refund to come.
    QString saleId;
    Instant begunAt;
    QString staffId;
    QString approverId;
    /// A refund has one for each card. It stops at the first that is not paid.
    QList<TerminalOrder> orders;
    QList<TerminalResult> results;
    /// The driver's, about the first order that has no certain result. Empty until that may have been sent.
    QJsonObject note;
    /// LocalMeta::Restoration as it was at the beginning.
    QString restoration;
    /// A manager has a notice about it.
    bool isReported = false;
    /// All of it for a refund, and only its `stock` for a payout.
    RefundRequest refund;
    QStringList holdIds;

    static std::optional<TerminalJob> find(Transaction &transaction);
    void save(Transaction &transaction) const;
    static void forget(Transaction &transaction);

    /// The one that is being asked, or was asked last.
    const TerminalOrder &order() const { return orders.at(std::max<qsizetype>(results.size() - 1, 0)); }
    /// Negative if it pays back.
    Money signedAmount() const { return order().paysBack ? -order().amount : order().amount; }
    /// Its verdict is Unknown while there are no results.
    TerminalResult lastResult() const { return results.value(results.size() - 1); }
    bool isInDoubt() const { return lastResult().verdict == TerminalResult::Unknown; }
    PaidBack paidBack() const;
};

enum class Asking {
    /// By the very call that has made the job.
    First,
    /// It only finds out what happened.
    Again,
};

/// Talks to the terminal until the job has its results, and stores them. It blocks, touches nothing but the job, and
/// may run on any thread. It throws a Refusal only if it is stopped or the disk fails.
void askTerminal(Replica &replica, const TerminalMaker &make, const TerminalControls &controls, Asking asking);

} // namespace evertill
