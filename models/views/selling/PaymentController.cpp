#include "models/views/selling/PaymentController.h"

#include "models/shop/common/ClockCheck.h"

namespace evertill {

PaymentController::PaymentController(Replica &replica, const ShopProfile &shop, const Staff &staff,
                                     SaleController &sale, Question &question)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_sale(sale), m_question(question), m_checkout(sale.checkout())
{
    // Nothing here shows while goods are being rung, which must stay quick.
    connect(&sale, &SaleController::changed, this, [this] {
        if (m_sale.phase() != SaleController::Ringing)
            emit changed();
    });
}

QList<Money> PaymentController::noteAmounts() const
{
    return m_sale.isReturn() ? QList<Money>() : likelyNotes(m_checkout.dueInCash(), m_shop.rules.currency, 4);
}

QStringList PaymentController::notes() const
{
    QStringList labels;
    for (const Money note : noteAmounts())
        labels << m_shop.format().amount(note);
    return labels;
}

void PaymentController::setSplits(bool splits)
{
    m_splits = splits;
    m_sale.dismissProblem();
}

QString PaymentController::lastPart() const
{
    const QList<Tender> &paid = m_sale.basket().paid;
    return tendersInWords(paid.mid(paid.size() - 1), m_shop.format());
}

QString PaymentController::finishLabel() const
{
    const Bill &bill = m_sale.bill();
    if (bill.due > Money() || (!bill.refund && m_sale.basket().paid.isEmpty()))
        return {};
    return bill.payout().isEmpty() ? tr("Finish, with nothing to pay")
                                   : tr("Give back %1").arg(tendersInWords(bill.payout(), m_shop.format()));
}

QString PaymentController::openAttempt() const
{
    const std::optional<Tender> &asked = m_checkout.openAttempt();
    return asked
               ? tr("A payment of %1 was broken off. Look on the terminal whether it went through. Do not charge it again.")
                     .arg(tendersInWords({*asked}, m_shop.format()))
               : QString();
}

void PaymentController::begin()
{
    if (m_sale.isEmpty() || m_sale.phase() != SaleController::Ringing || m_question.kind() != Question::Nothing)
        return;
    m_splits = false;
    m_restocks = true;
    m_sale.act([&] {
        const Instant now = m_replica.environment().clock.now();
        const QString day = m_shop.businessDay(now);
        if (m_confirmedDay == day || !must(m_replica.read(clockIsImplausible))) {
            beginOnceOldEnough();
            return;
        }
        m_question.ask(Question::IsDateRight,
                       m_shop.rules.locale.toString(m_shop.localTime(now).date()) + ", " + m_shop.timeOfDay(now),
                       [this, day](const QString &) {
                           m_confirmedDay = day;
                           m_sale.act([this] { beginOnceOldEnough(); });
                       });
    });
}

void PaymentController::beginOnceOldEnough()
{
    if (!m_sale.basket().needsAgeCheck()) {
        beginOnceApproved();
        return;
    }
    const int age = int(m_sale.basket().minAge());
    const QDate latest = m_shop.localTime(m_replica.environment().clock.now()).date().addYears(-age);
    m_question.ask(Question::IsOldEnough,
                   tr("%1 or over: born on or before %2")
                       .arg(age)
                       .arg(m_shop.rules.locale.toString(latest, "d\u00a0MMMM\u00a0yyyy")),
                   [this](const QString &answer) {
                       m_sale.act([&] {
                           if (answer == u"0") {
                               m_checkout.refuseAge(m_staff);
                               return;
                           }
                           m_checkout.confirmAge();
                           beginOnceApproved();
                       });
                   });
}

void PaymentController::beginOnceApproved()
{
    m_sale.actOnceApproved(demandsInWords(m_sale.basket(), m_sale.bill(), m_checkout.rules()),
                           [this](const Approver &approver) { m_checkout.beginPayment(m_staff, approver); });
}

void PaymentController::backToBasket()
{
    m_sale.act([&] { m_checkout.backToBasket(); });
}

void PaymentController::payCash(const QString &typed)
{
    take(cashMethod.toString(), typed, {});
}

void PaymentController::payNote(int index)
{
    if (m_sale.phase() == SaleController::Paying)
        m_sale.act([&] { take({cashMethod.toString(), noteAmounts().value(index)}); });
}

void PaymentController::payBy(const QString &method, const QString &typed, const QString &reference)
{
    take(method, typed, reference);
}

void PaymentController::undoPart()
{
    if (m_sale.phase() != SaleController::Paying || m_sale.basket().paid.isEmpty())
        return;
    m_sale.act([&] {
        m_sale.actOnceApproved(tr("Give back %1").arg(lastPart()), [this](const Approver &approver) {
            const Tender part = m_checkout.undoLastPart(m_staff, approver);
            m_sale.show();
            emit partMoved(movesCash(part.kind));
        });
    });
}

void PaymentController::resolveAttempt(bool wasPaid)
{
    if (m_checkout.openAttempt() && wasPaid)
        m_sale.act([&] { conclude([&] { return m_checkout.attemptWasPaid(m_staff); }); });
    else if (m_checkout.openAttempt())
        m_sale.act([&] { m_checkout.attemptWasNotPaid(m_staff, Checkout::Witness::Person); });
}

void PaymentController::take(const QString &method, const QString &typed, const QString &reference)
{
    // The second half of a double tap finds the sale finished.
    if (m_sale.phase() != SaleController::Paying)
        return;
    m_sale.act([&] {
        const bool hasAmount = !typed.trimmed().isEmpty() && !m_sale.isReturn();
        const Tender tender{method, hasAmount ? std::optional(must(m_shop.format().readAmount(typed))) : std::nullopt,
                            reference};
        if (!movesCash(tender.kind) || !tender.amount || !isUnlikelyCash(*tender.amount, m_checkout.dueInCash())) {
            take(tender);
            return;
        }
        const Money due = m_checkout.dueInCash();
        m_question.ask(Question::IsCashRight,
                       tr("You typed %1 for %2. The change would be %3.")
                           .arg(m_shop.format().amount(*tender.amount), m_shop.format().amount(due),
                                m_shop.format().amount(*tender.amount - due)),
                       [this, tender](const QString &) { m_sale.act([&] { take(tender); }); });
    });
}

void PaymentController::take(const Tender &tender)
{
    conclude([&] {
        return m_checkout.take(m_staff, tender, splits() ? Checkout::Shortfall::IsPart : Checkout::Shortfall::IsMistake,
                               m_restocks ? StockEffect::Moves : StockEffect::None);
    });
}

void PaymentController::conclude(const std::function<std::optional<Sale>()> &step)
{
    const Bill bill = m_sale.bill();
    const std::optional<Sale> sale = step();
    if (sale)
        showOutcome(*sale, bill);
    m_sale.show();
    if (sale)
        emit rung(*sale);
    else
        emit partMoved(movesCash(m_sale.basket().paid.last().kind));
}

void PaymentController::showOutcome(const Sale &sale, const Bill &bill)
{
    const QList<Tender> payout = bill.payout();
    const MoneyFormat format = m_shop.format();
    QStringList methods;
    Money amount;
    for (const Payment &payment : sale.payments) {
        amount += payment.amount - payment.exchanged;
        if (payment.exchanged == Money() || payment.exchanged != payment.amount)
            methods << payment.method;
    }
    methods.removeDuplicates();

    if (sale.isRefund()) {
        amount = -amount;
        m_outcomeLabel = tr("Give back %1").arg(tendersInWords({{methods.value(0), amount}}, format));
    } else if (sale.change != Money()) {
        amount = sale.change;
        m_outcomeLabel = tr("Change due");
    } else if (!payout.isEmpty()) {
        amount = bill.paidOut();
        m_outcomeLabel = tr("Give back %1").arg(tendersInWords(payout, format));
    } else if (methods.size() != 1) {
        m_outcomeLabel = methods.isEmpty() ? tr("Exchanged, nothing to pay") : tr("Paid in parts, no change");
    } else {
        m_outcomeLabel = methods[0] == cashMethod   ? tr("Paid in cash, no change")
                         : methods[0] == cardMethod ? tr("Paid by card")
                                                    : tr("Paid by %1").arg(methods[0]);
    }
    m_outcomeAmount = format.amount(amount);
    m_lastSaleId = sale.id;
    m_receipt.show(layOutReceipt(sale, m_shop));
}

} // namespace evertill
