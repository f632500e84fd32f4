#include "models/shop/terminals/TerminalDesk.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/selling/BalanceTenders.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/staff/Clearance.h"

namespace evertill {

namespace {

QList<TerminalOrder> ordersFor(Transaction &transaction, const Sale &refund)
{
    const QString shiftId = device::setting(transaction, device::openShift);
    const bool isSameDay =
        !shiftId.isEmpty()
        && transaction.rows.find(u"sales", refund.refundOf).value_or(Row()).value(u"shift_id") == shiftId;
    QList<TerminalOrder> orders;
    for (const Payment &payment : refund.owedByTerminal())
        orders << TerminalOrder{.amount = payment.owedBack(),
                                .paysBack = true,
                                .originalId = payment.reversesId,
                                .original = payment.terminal,
                                .isSameDay = isSameDay};
    return orders;
}

QList<TerminalOrder> ordersFor(Transaction &transaction, const RefundRequest &request)
{
    return ordersFor(transaction, Refundable(transaction, request.saleId).draft(request.returned, request.creditTo));
}

} // namespace

void TerminalDesk::mustBeSettled() const
{
    if (isUnsettled())
        refuseForOpenAttempt();
}

void TerminalDesk::begin(TerminalJob job, const Staff &staff, const Approver &approver)
{
    job.begunAt = m_replica.environment().clock.now();
    job.staffId = staff.id;
    job.approverId = approver.value_or(Staff()).id;
    must(m_replica.write([&](Transaction &transaction) {
        job.orders.first().isFirstEver =
            !transaction.sql.value("SELECT 1 FROM payments WHERE terminal_key > '' COLLATE NOCASE").isValid();
        job.restoration = transaction.meta.text(LocalMeta::Restoration);
        job.save(transaction);
    }));
}

void TerminalDesk::beginForBasket(TerminalJob job, const Staff &staff, const Approver &approver)
{
    job.id = m_checkout.openAttempt().value().id;
    job.saleId = m_checkout.basket().saleId;
    const Result<> begun = attempt([&] { begin(job, staff, approver); });
    if (!begun)
        m_checkout.attemptWasNotPaid();
    must(begun);
}

void TerminalDesk::beginCharge(const Staff &staff, Tender card, bool takesPart)
{
    mustBeSettled();
    std::tie(card.method, card.kind) = std::tuple(cardMethod.toString(), PaymentKind::Terminal);
    m_checkout.beginAttempt(staff, card);
    const Tender asked = m_checkout.openAttempt().value();
    beginForBasket({.orders = {{.amount = asked.amount.value() + asked.tip + asked.cashback,
                                .cashback = asked.cashback,
                                .offersTip = m_checkout.rules().takesTips && asked.tip == Money(),
                                .takesPart = takesPart}}},
                   staff);
}

void TerminalDesk::beginUndo(const Staff &staff, const Approver &approver)
{
    mustBeSettled();
    const Tender part = m_checkout.basket().paid.last();
    Q_ASSERT(part.kind == PaymentKind::Terminal);
    // A script gives back only what it has just taken, for a sale that then failed.
    if (!m_checkout.basket().script)
        must(m_replica.read([&](Transaction &transaction) {
            clearDemands(transaction, staff, approver, demandsOfEvent(audit::voidPayment, part.amount.value()),
                         ShopProfile::read(transaction).permissionSetId);
        }));
    const Money amount = part.amount.value() + part.tip + part.cashback;
    m_checkout.beginPayingBack(amount);
    beginForBasket(
        {.purpose = TerminalJob::Purpose::Undo,
         .orders = {{.amount = amount, .paysBack = true, .original = part.terminal.copy(), .isSameDay = true}}},
        staff, approver);
}

void TerminalDesk::beginPayout(const Staff &staff, StockEffect stock)
{
    mustBeSettled();
    m_checkout.rehearse(staff, {cashMethod.toString()});
    const Bill &bill = m_checkout.bill();
    const QList<TerminalOrder> orders = m_checkout.basket().isReturn
                                            ? QList<TerminalOrder>{{.amount = bill.priced.total, .paysBack = true}}
                                            : must(m_replica.read([&](Transaction &transaction) {
                                                  return ordersFor(transaction, bill.refund.value());
                                              }));
    if (orders.value(0).amount <= Money() || (!m_checkout.basket().isReturn && bill.due > Money()))
        refuse(ErrorCode::Invalid, QObject::tr("Nothing of this goes back to a card."));
    m_checkout.beginPayingBack(orders.first().amount);
    beginForBasket({.purpose = TerminalJob::Purpose::Payout, .orders = orders, .refund = {.stock = stock}}, staff);
}

bool TerminalDesk::isNeededFor(const RefundRequest &request) const
{
    return hasTerminal() && !must(m_replica.read([&](Transaction &transaction) {
                                 return ordersFor(transaction, request);
                             })).isEmpty();
}

void TerminalDesk::beginRefund(const Staff &staff, const Approver &approver, const RefundRequest &request,
                               const QStringList &holdIds)
{
    auto undo = qScopeGuard([&] { releaseRefundHolds(m_replica, request.refundId, holdIds); });
    mustBeSettled();
    must(ringRefund(m_replica, staff, request, approver, holdIds, Run::Rehearsal));
    const QList<TerminalOrder> orders =
        must(m_replica.read([&](Transaction &transaction) { return ordersFor(transaction, request); }));
    if (orders.isEmpty())
        refuse(ErrorCode::Stale, QObject::tr("Another till has refunded part of this sale meanwhile."));
    begin({.id = m_replica.environment().newId(),
           .purpose = TerminalJob::Purpose::Refund,
           .saleId = request.refundId,
           .orders = orders,
           .refund = request,
           .holdIds = holdIds},
          staff, approver);
    undo.dismiss();
}

void TerminalDesk::forget()
{
    must(m_replica.writeWithReserve(TerminalJob::forget));
}

} // namespace evertill
