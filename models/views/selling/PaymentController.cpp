#include "models/views/selling/PaymentController.h"

namespace evertill {

PaymentController::PaymentController(Replica &replica, const ShopProfile &shop, const Staff &staff,
                                     SaleController &sale, Question &question, Approval &approval)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_sale(sale), m_question(question), m_approval(approval)
{
    // Nothing here shows while goods are being rung, which must stay quick.
    connect(&sale, &SaleController::changed, this, [this] {
        if (m_sale.phase() != SaleController::Ringing)
            emit changed();
    });
    connect(&sale, &SaleController::idChanged, this, [this](const QString &from, const QString &to) {
        if (m_approved.startsWith(from))
            m_approved.replace(0, from.size(), to);
    });
}

/// All of a sale's cash is rounded as one sum.
Money PaymentController::dueInCash() const
{
    Money taken;
    for (const Tender &tender : m_sale.bill().credit + m_sale.basket().paid)
        taken += tender.method == cashMethod ? tender.amount.value_or(Money()) : Money();
    return std::max(cashDue(m_sale.bill().due + taken, m_shop.rules) - taken, Money());
}

QList<Money> PaymentController::noteAmounts() const
{
    return m_sale.isReturn() ? QList<Money>() : likelyNotes(dueInCash(), m_shop.rules.currency, 4);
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
            beginOnceApproved();
            return;
        }
        const QDateTime local = m_shop.localTime(now);
        const QLocale &locale = m_shop.rules.locale;
        m_question.ask(Question::IsDateRight,
                       locale.toString(local.date()) + ", " + locale.toString(local.time(), QLocale::ShortFormat),
                       [this, day](const QString &) {
                           m_confirmedDay = day;
                           m_sale.act([this] { beginOnceApproved(); });
                       });
    });
}

void PaymentController::beginOnceApproved()
{
    const QString request = needsApprovalIn(m_sale.basket(), m_sale.bill(), m_shop.format());
    // The same amount off a smaller basket is another matter.
    const QString terms = m_sale.basket().saleId + request + QString::number(m_sale.bill().priced.total.minor);
    if (m_approved == terms) {
        m_sale.setPhase(SaleController::Paying);
        return;
    }
    m_approval.ask(request, [this, terms, shown = m_sale.basket()](const Approver &approver) {
        m_sale.act([&] {
            if (m_sale.basket() != shown)
                refuse(ErrorCode::Invalid, tr("The basket has changed since the manager was asked. Press Pay again."));
            m_approved = terms;
            m_approver = approver;
            m_sale.setPhase(SaleController::Paying);
        });
    });
}

void PaymentController::forgetApproval()
{
    m_approved.clear();
    m_approver.reset();
}

void PaymentController::backToBasket()
{
    m_sale.act([&] { m_sale.setPhase(SaleController::Ringing); });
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
    const QList<Tender> paid = m_sale.basket().paid;
    if (m_sale.phase() != SaleController::Paying || paid.isEmpty())
        return;
    m_sale.act([&] {
        m_sale.setPaid(paid.first(paid.size() - 1), {audit::voidPayment, paid.last().amount, paid.last().method});
        emit partMoved(paid.last().method);
    });
}

void PaymentController::take(const QString &method, const QString &typed, const QString &reference)
{
    // The second half of a double tap finds the sale finished.
    if (m_sale.phase() != SaleController::Paying)
        return;
    m_sale.act([&] {
        const bool hasAmount = !typed.trimmed().isEmpty() && !m_sale.isReturn();
        take(must(checkedTender(
            {method, hasAmount ? std::optional(must(m_shop.format().readAmount(typed))) : std::nullopt, reference},
            m_shop.rules)));
    });
}

void PaymentController::take(const Tender &tender)
{
    const Basket basket = m_sale.basket();
    const Money due = m_sale.bill().due;
    const Money wanted = tender.method == cashMethod ? dueInCash() : due;
    if (!splits() && tender.amount && *tender.amount < wanted)
        refuse(ErrorCode::Invalid,
               tr("That is %1 short of the %2 due. To take it as a part, press Split.")
                   .arg(m_shop.format().amount(wanted - *tender.amount), m_shop.format().amount(wanted)));
    if (tender.amount && *tender.amount < std::min(due, wanted)) {
        if (tender.method == cashMethod && cashDue(*tender.amount, m_shop.rules) != *tender.amount)
            refuse(ErrorCode::Invalid,
                   tr("Cash comes in steps of %1.").arg(m_shop.format().amount(m_shop.rules.cashStep)));
        if (*tender.amount == Money())
            refuse(ErrorCode::Invalid, tr("A part must be more than nothing."));
        m_sale.setPaid(basket.paid + QList<Tender>{tender});
        emit partMoved(tender.method);
        return;
    }

    const QList<Tender> payout = m_sale.bill().payout();
    const auto sale = basket.isReturn
                          ? ringReturn(m_replica, m_staff, basket, tender,
                                       m_restocks ? StockEffect::Moves : StockEffect::None, m_approver, m_shop.rules)
                          : ringSale(m_replica, m_staff, basket, {tender}, m_approver, m_shop.rules);
    if (!sale && sale.error().code == ErrorCode::Denied && m_approver) {
        forgetApproval();
        m_sale.setPhase(SaleController::Ringing);
    }
    if (!sale)
        refuse(sale.error().code,
               (basket.isReturn ? tr("The refund was not made. %1") : tr("The sale was not made. %1"))
                   .arg(sale.error().message));
    showOutcome(*sale, payout);
    m_sale.finish();
    emit rung(*sale);
}

void PaymentController::showOutcome(const Sale &sale, const QList<Tender> &payout)
{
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
        amount = m_sale.bill().paidOut();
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
