#include "models/shop/terminals/TerminalDesk.h"

#include "models/shop/selling/BalanceTenders.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/terminals/TerminalEvents.h"

namespace evertill {

namespace {

using Purpose = TerminalJob::Purpose;

Approver approverOf(const TerminalJob &job)
{
    return job.approverId.isEmpty() ? Approver() : Staff{.id = job.approverId};
}

/// What is approved goes to the goods first, then to the till's own tip, and last to cashback.
Tender asPaid(Tender asked, const TerminalResult &result)
{
    const Money wanted = asked.amount.value() + asked.tip + asked.cashback;
    const Money addedTip = result.record.charged == wanted ? Money() : result.tip;
    Money left = result.record.charged - addedTip;
    for (Money *part : {&asked.amount.value(), &asked.tip, &asked.cashback}) {
        *part = std::min(*part, left);
        left -= *part;
    }
    asked.tip += addedTip;
    asked.reference = result.record.reference;
    asked.terminal = result.record;
    return asked;
}

/// What a person who says that it went through has confirmed: the amount that the terminal gave, if that could be
/// right.
TerminalResult asConfirmed(const TerminalJob &job)
{
    TerminalResult result = job.lastResult();
    if (!result.record.isSet() || !job.order().isMetBy(result.record.charged, result.tip))
        result = {.record = {.charged = job.order().amount}};
    result.verdict = TerminalResult::Paid;
    return result;
}

QString whatToLookFor(const TerminalJob &job, const ShopProfile &shop)
{
    const TerminalResult result = job.lastResult();
    const MoneyFormat format = shop.format();
    const Money amount = asConfirmed(job).record.charged;
    const QString task =
        job.order().paysBack
            ? QObject::tr("Look at the terminal's screen, or print its last slip or its list. If it shows an approved "
                          "refund or reversal of %1 from about %2, it went through. Do not refund it again.")
            : QObject::tr("Look at the terminal's screen, or print its last slip or its list. If it shows an approved "
                          "payment of %1 from about %2, it went through. Do not charge the card again.");
    QStringList sentences{result.message, task.arg(format.amount(amount), shop.dateAndTime(job.begunAt))};
    if (result.record.isSet() && result.record.charged != amount)
        sentences.insert(1, QObject::tr("It has reported %1.").arg(format.amount(result.record.charged)));
    return sentences.join(u' ').trimmed();
}

Money movedBy(const TerminalJob &job)
{
    Money moved;
    for (const TerminalRecord &record : job.paidBack())
        moved += record.charged;
    return moved;
}

/// Empty unless a card has paid less than it was asked for.
QString whatIsLeft(const TerminalJob &job, const MoneyFormat &format)
{
    const TerminalResult &first = job.results.first();
    const Money asked = job.order().amount;
    if (job.purpose != Purpose::Charge || first.record.charged == asked || first.record.charged - first.tip >= asked)
        return {};
    return QObject::tr("The card has paid only %1 of %2.")
        .arg(format.amount(first.record.charged - first.tip), format.amount(asked));
}

} // namespace

QString whatToRefundByHand(const Sale &refund, const MoneyFormat &format)
{
    Money owed;
    for (const Payment &payment : refund.payments)
        owed += payment.isByHand && refund.isRefund() ? payment.owedBack() : Money();
    return owed > Money()
               ? QObject::tr("%1 of this has not gone through the terminal. Refund that to the card by hand.")
                     .arg(format.amount(owed))
               : QString();
}

bool TerminalDesk::isAttempted(const TerminalJob &job) const
{
    return m_checkout.openAttempt().value_or(Tender()).id == job.id;
}

std::optional<Sale> TerminalDesk::saleOf(const QString &id) const
{
    return must(m_replica.read(
        [&](Transaction &transaction) { return SalesBook(transaction, m_checkout.rules().currency).find(id); }));
}

/// The job goes first. An attempt that is left without one was never sent.
void TerminalDesk::drop(const TerminalJob &job, const std::function<void(Transaction &)> &alongside)
{
    must(m_replica.writeWithReserve([&](Transaction &transaction) {
        if (alongside)
            alongside(transaction);
        TerminalJob::forget(transaction);
    }));
    if (isAttempted(job))
        m_checkout.attemptWasNotPaid();
    if (job.purpose == Purpose::Refund)
        releaseRefundHolds(m_replica, job.saleId, job.holdIds);
}

TerminalOutcome TerminalDesk::conclude(const Staff &staff)
{
    std::optional<TerminalJob> found = job();
    if (!found) {
        if (!m_checkout.openAttempt())
            return {};
        m_checkout.attemptWasNotPaid();
        return {.kind = TerminalOutcome::NotPaid, .message = QObject::tr("The terminal was never asked.")};
    }
    TerminalJob &open = *found;
    // Its sale may have come by a sync, if this till is a copy that was made in the middle of the payment.
    if (const std::optional<Sale> sale = saleOf(open.saleId)) {
        m_checkout.followShop();
        if (!open.isInDoubt() && open.results.first().verdict == TerminalResult::Paid)
            return {.kind = TerminalOutcome::Paid,
                    .purpose = open.purpose,
                    .message = whatIsLeft(open, m_checkout.rules().format()),
                    .sale = sale,
                    .slipToSign = open.results.first().slipToSign,
                    .amount = movedBy(open)};
        drop(open);
        return {};
    }
    if (open.isInDoubt())
        return doubt(open, staff);
    if (std::exchange(open.isReported, false))
        must(m_replica.writeWithReserve([&](Transaction &transaction) {
            recordVerdict(transaction, staff, open, Witness::Terminal);
            open.save(transaction);
        }));
    const TerminalResult &first = open.results.first();
    if (first.verdict == TerminalResult::Paid)
        return applyPaid(open, staff);
    drop(open);
    return {.kind = TerminalOutcome::NotPaid,
            .purpose = open.purpose,
            .message = first.message,
            .isUnreachable = first.isUnreachable};
}

TerminalOutcome TerminalDesk::doubt(TerminalJob job, const Staff &staff)
{
    if (!std::exchange(job.isReported, true))
        must(m_replica.writeWithReserve([&](Transaction &transaction) {
            recordDoubt(transaction, staff, job);
            job.save(transaction);
        }));
    return {.kind = TerminalOutcome::Unknown,
            .purpose = job.purpose,
            .message = whatToLookFor(job, must(m_replica.read(ShopProfile::read))),
            .amount = asConfirmed(job).record.charged};
}

TerminalOutcome TerminalDesk::decide(const Staff &staff, bool wentThrough)
{
    std::optional<TerminalJob> found = job();
    if (!found || found->results.isEmpty() || !found->isInDoubt())
        refuse(ErrorCode::Invalid, QObject::tr("No payment is in doubt."));
    TerminalResult result = wentThrough ? asConfirmed(*found) : TerminalResult{TerminalResult::NotPaid};
    must(m_replica.writeWithReserve([&](Transaction &transaction) {
        staff.mustBeAbleToTrade(transaction);
        result.record.protocol = TerminalSettings::read(transaction).protocol;
        found->results.last() = result;
        found->note = {};
        found->isReported = false;
        recordVerdict(transaction, staff, *found, Witness::Person);
        audit::record(
            transaction, staff,
            {wentThrough ? audit::attemptPaid : audit::attemptUnpaid, found->signedAmount(), cardMethod.toString()});
        found->save(transaction);
    }));
    return conclude(staff);
}

TerminalOutcome TerminalDesk::applyPaid(const TerminalJob &job, const Staff &staff)
{
    const bool isPart = std::ranges::count(m_checkout.basket().paid, job.id, &Tender::id) > 0;
    const bool hasBasket = isAttempted(job) || isPart || job.purpose == Purpose::Undo;
    if (job.purpose != Purpose::Refund && !hasBasket)
        return giveUp(job, staff, QObject::tr("Its basket is no longer there."));

    const MoneyFormat format = m_checkout.rules().format();
    TerminalOutcome outcome{.kind = TerminalOutcome::Paid,
                            .purpose = job.purpose,
                            .message = whatIsLeft(job, format),
                            .slipToSign = job.results.first().slipToSign,
                            .amount = movedBy(job)};
    const Result<> applied = attempt([&] {
        if (job.purpose == Purpose::Charge)
            outcome.sale = takeCharge(job, staff);
        else if (job.purpose != Purpose::Undo)
            outcome.sale = makeRefund(job, staff);
        else if (isAttempted(job))
            m_checkout.lastPartWasPaidBack(m_checkout.basket().script ? Approver() : staff, approverOf(job));
    });
    if (applied && outcome.sale && job.purpose != Purpose::Charge)
        outcome.message = whatToRefundByHand(saleOf(outcome.sale->exchangeFor).value_or(*outcome.sale), format);
    if (applied)
        return outcome;
    // A charge is a part of its basket by now, and waits there. So does any job while the disk fails.
    const ErrorCode code = applied.error().code;
    if (code == ErrorCode::DiskFull || code == ErrorCode::Storage || code == ErrorCode::Damaged
        || (job.purpose == Purpose::Charge && isAttempted(job)))
        throw Refusal(applied.error());
    if (job.purpose != Purpose::Charge)
        return giveUp(job, staff, applied.error().message);
    outcome.message = applied.error().message;
    return outcome;
}

std::optional<Sale> TerminalDesk::takeCharge(const TerminalJob &job, const Staff &staff)
{
    if (isAttempted(job))
        return m_checkout.attemptWasPaid(staff, asPaid(m_checkout.openAttempt().value(), job.results.first()));
    return m_checkout.phase() == Checkout::Phase::Paying ? m_checkout.finishIfCovered(staff) : std::nullopt;
}

/// In the name of whoever began it, since it was allowed to them.
std::optional<Sale> TerminalDesk::makeRefund(const TerminalJob &job, const Staff &staff)
{
    const Staff maker = staff.id == job.staffId ? staff : Staff{.id = job.staffId};
    if (job.purpose == Purpose::Payout)
        return m_checkout.finishPaidBack(maker, job.paidBack(), job.refund.stock);
    RefundRequest request = job.refund;
    request.paidBack = job.paidBack();
    return must(ringRefund(m_replica, maker, request, approverOf(job), job.holdIds));
}

TerminalOutcome TerminalDesk::giveUp(const TerminalJob &job, const Staff &staff, const QString &cause)
{
    const Money moved = movedBy(job);
    const bool paysBack = job.order().paysBack;
    drop(job, [&](Transaction &transaction) { recordStray(transaction, staff, job, paysBack ? -moved : moved); });
    return {TerminalOutcome::Paid, job.purpose,
            (paysBack ? QObject::tr("The terminal has paid back %1, but the refund could not be recorded. %2 Do not "
                                    "pay it back again. A manager will find it under To review.")
                      : QObject::tr("The terminal has charged %1, but the sale could not be recorded. %2 Do not charge "
                                    "it again. A manager will find it under To review."))
                .arg(m_checkout.rules().format().amount(moved), cause)};
}

} // namespace evertill
