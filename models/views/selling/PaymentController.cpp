#include "models/views/selling/PaymentController.h"

#include "models/shop/catalogue/Presets.h"
#include "models/shop/common/ClockCheck.h"
#include "models/shop/common/ListLine.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

PaymentController::PaymentController(Replica &replica, const ShopProfile &shop, const Staff &staff,
                                     SaleController &sale, Question &question, TerminalPayments &terminal)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_sale(sale), m_question(question), m_terminal(terminal),
      m_checkout(sale.checkout())
{
    connect(&terminal, &TerminalPayments::paid, this, &PaymentController::followTerminal);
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

QString PaymentController::tenderLimits() const
{
    const Bill &bill = m_sale.bill();
    QStringList sentences;
    for (const QString &method : m_sale.isReturn() ? QStringList() : namedTenders()) {
        if (const std::optional<Money> room = bill.limits.roomFor(method, bill.credit + m_sale.basket().paid);
            room > Money())
            sentences << tr("%1 can pay %2 of this.")
                             .arg(method, m_shop.format().amount(std::min(room.value_or(Money()), bill.due)));
    }
    return sentences.join(u'\n');
}

QString PaymentController::tipLabel() const
{
    if (!m_shop.rules.takesTips || m_sale.isReturn())
        return {};
    return m_card.tip == Money() ? tr("Tip") : tr("Tip %1").arg(m_shop.format().amount(m_card.tip));
}

QString PaymentController::cashbackLabel() const
{
    if (m_shop.rules.cashbackLimit == Money() || m_sale.isReturn())
        return {};
    return m_card.cashback == Money() ? tr("Cashback") : tr("Cashback %1").arg(m_shop.format().amount(m_card.cashback));
}

QString PaymentController::cardTotal(const QString &typed) const
{
    const MoneyFormat format = m_shop.format();
    const Money onTop = m_card.tip + m_card.cashback;
    return onTop == Money() ? QString() : format.amount(format.readAmount(typed).value_or(m_sale.bill().due) + onTop);
}

void PaymentController::askTip()
{
    askOnTopOfCard(Question::WhatTip, tr("Tip, on the card"), &Tender::tip);
}

void PaymentController::askCashback()
{
    askOnTopOfCard(Question::WhatCashback, tr("Cashback, on the card"), &Tender::cashback);
}

void PaymentController::askOnTopOfCard(Question::Kind kind, const QString &subject, Money Tender::*which)
{
    m_question.ask(kind, subject, [this, which](const QString &number) {
        Tender card = m_card;
        card.*which = number.isEmpty() ? Money() : must(m_shop.rules.currency.parse(number));
        must(checkTipsAndCashback(m_sale.basket().paid + QList{card}, m_shop.rules));
        const auto keep = [this, card](const QString &) {
            m_card = card;
            m_cardsBasket = m_sale.basket().saleId;
            emit changed();
        };
        if (const Money total = m_sale.bill().priced.total; card.tip != m_card.tip && isUnlikelyTip(card.tip, total))
            m_question.ask(
                Question::IsAmountRight,
                tr("A tip of %1 on %2.").arg(m_shop.format().amount(card.tip), m_shop.format().amount(total)), keep);
        else
            keep({});
    });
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
    if (bill.due < Money() && m_sale.basket().paid.isEmpty())
        return tr("Give back %1")
            .arg(tendersInWords({{cashMethod.toString(), cashDue(-bill.due, m_checkout.rules())}}, m_shop.format()));
    if (bill.due > Money() || (!bill.refund && m_sale.basket().paid.isEmpty()))
        return {};
    return bill.payout().isEmpty() ? tr("Finish, with nothing to pay")
                                   : tr("Give back %1").arg(tendersInWords(bill.payout(), m_shop.format()));
}

void PaymentController::begin()
{
    if (m_sale.isEmpty() || m_sale.phase() != SaleController::Ringing || m_question.kind() != Question::Nothing)
        return;
    if (m_cardsBasket != m_sale.basket().saleId)
        m_card = {cardMethod.toString()};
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
        beginOnceExplained();
        return;
    }
    const int age = int(m_sale.basket().minAge());
    const QDate latest = m_shop.localTime(m_replica.environment().clock.now()).date().addYears(-age);
    QStringList goods;
    for (const BasketLine &line : m_sale.basket().lines) {
        if (line.minAge == age)
            goods << oneLine(line.name).left(40);
    }
    goods.removeDuplicates();
    m_question.ask(
        Question::IsOldEnough,
        tr("%1 or over: born on or before %2")
                .arg(age)
                .arg(m_shop.rules.locale.toString(latest, "d\u00a0MMMM\u00a0yyyy"))
            + "\n\n" + goods.mid(0, 3).join(", ") + (goods.size() > 3 ? "…" : ""),
        [this](const QString &answer) {
            m_sale.act([&] {
                if (answer == u"0") {
                    const Discount given = m_sale.basket().discount;
                    m_checkout.refuseAge(m_staff);
                    if (m_sale.basket().discount != given && !m_sale.isEmpty())
                        refuse(ErrorCode::Invalid,
                               tr("The basket's discount was more than what is left, so it has been taken off too."));
                    return;
                }
                m_checkout.confirmAge();
                beginOnceApproved();
            });
        });
}

void PaymentController::beginOnceExplained()
{
    const QStringList reasons =
        m_sale.isReturn()
            ? must(m_replica.read([](Transaction &transaction) { return reasonsFor(transaction, Occasion::Refund); }))
            : QStringList();
    m_question.askReason(m_sale.purpose(), reasons, [this](const QString &reason) {
        if (Basket basket = m_sale.basket(); std::exchange(basket.reason, reason) != reason)
            m_checkout.change(basket);
        beginOnceApproved();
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
    if (finishLabel().isEmpty())
        take(cashMethod.toString(), typed, {});
    else
        finish();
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

void PaymentController::payByCard(const QString &typed, const QString &reference)
{
    if (!m_terminal.isSet() || m_sale.bill().due <= Money()) {
        take(cardMethod.toString(), typed, reference);
        return;
    }
    // The second half of a double tap finds the terminal at work.
    if (m_sale.phase() != SaleController::Paying || awaitsTerminal())
        return;
    m_sale.act([&] {
        const Tender card = typedTender(cardMethod.toString(), typed, reference);
        if (!splits())
            m_checkout.mustCoverAll(card);
        m_terminal.run(
            [&](TerminalDesk &desk) {
                if (m_sale.isReturn())
                    desk.beginPayout(m_staff, stockEffect());
                else
                    desk.beginCharge(m_staff, card);
            },
            [this, card] { take(card); });
    });
}

void PaymentController::finish()
{
    const std::optional<Sale> &refund = m_sale.bill().refund;
    if (!m_terminal.isSet() || !refund || refund->owedByTerminal().isEmpty())
        take(cashMethod.toString(), {}, {});
    else if (m_sale.phase() == SaleController::Paying && !awaitsTerminal())
        m_sale.act([&] {
            m_terminal.run([&](TerminalDesk &desk) { desk.beginPayout(m_staff, stockEffect()); },
                           [this] { take({cashMethod.toString()}); });
        });
}

void PaymentController::undoPart()
{
    if (m_sale.phase() != SaleController::Paying || m_sale.basket().paid.isEmpty())
        return;
    m_sale.act([&] {
        m_sale.actOnceApproved(tr("Give back %1").arg(lastPart()), [this](const Approver &approver) {
            if (!m_terminal.isSet() || m_sale.basket().paid.last().kind != PaymentKind::Terminal)
                undoByHand(approver);
            else
                m_terminal.run([&](TerminalDesk &desk) { desk.beginUndo(m_staff, approver); },
                               [this, approver] { undoByHand(approver); });
        });
    });
}

void PaymentController::undoByHand(const Approver &approver)
{
    const Tender part = m_checkout.undoLastPart(m_staff, approver);
    m_sale.show();
    emit partMoved(movesCash(part.kind));
}

void PaymentController::followTerminal(const TerminalOutcome &outcome, const Bill &bill)
{
    if (outcome.purpose == TerminalJob::Purpose::Refund)
        return;
    if (outcome.sale || (outcome.purpose == TerminalJob::Purpose::Charge && !m_sale.basket().paid.isEmpty())) {
        showTaken(outcome.sale, bill, outcome.purpose == TerminalJob::Purpose::Payout && outcome.message.isEmpty());
        return;
    }
    m_sale.show();
    emit partMoved(false);
}

Tender PaymentController::typedTender(const QString &method, const QString &typed, const QString &reference) const
{
    const bool hasAmount = !typed.trimmed().isEmpty() && !m_sale.isReturn();
    Tender tender{method, hasAmount ? std::optional(must(m_shop.format().readAmount(typed))) : std::nullopt, reference};
    if (isBankCard(tender.kind))
        std::tie(tender.tip, tender.cashback) = std::tie(m_card.tip, m_card.cashback);
    return tender;
}

void PaymentController::take(const QString &method, const QString &typed, const QString &reference)
{
    // The second half of a double tap finds the sale finished.
    if (m_sale.phase() != SaleController::Paying)
        return;
    m_sale.act([&] {
        const Tender tender = typedTender(method, typed, reference);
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
    const Bill &bill = m_sale.bill();
    const Money due = movesCash(tender.kind) ? std::min(bill.due, m_checkout.dueInCash()) : bill.due;
    const Money most = bill.limits.roomFor(tender.method, bill.credit + m_sale.basket().paid).value_or(due);
    if (!isBankCard(tender.kind) && tender.amount.value_or(most) >= due)
        checkNothingIsOnTopOfCard();
    conclude([&] {
        return m_checkout.take(m_staff, tender, splits() ? Checkout::Shortfall::IsPart : Checkout::Shortfall::IsMistake,
                               stockEffect());
    });
}

void PaymentController::checkNothingIsOnTopOfCard() const
{
    if (m_card.tip + m_card.cashback != Money())
        refuse(ErrorCode::Invalid,
               tr("A tip or cashback can only go on a card. Pay by card, or first set it to nothing."));
}

void PaymentController::conclude(const std::function<std::optional<Sale>()> &step)
{
    const Bill bill = m_sale.bill();
    showTaken(step(), bill);
}

void PaymentController::showTaken(const std::optional<Sale> &sale, const Bill &bill, bool isPaidBack)
{
    if (sale || isBankCard(m_sale.basket().paid.last().kind))
        m_card = {cardMethod.toString()};
    m_cardsBasket = m_sale.basket().saleId;
    if (sale)
        showOutcome(*sale, bill, isPaidBack);
    m_sale.show();
    if (sale)
        emit rung(*sale);
    else
        emit partMoved(movesCash(m_sale.basket().paid.last().kind));
}

void PaymentController::showOutcome(const Sale &sale, const Bill &bill, bool isPaidBack)
{
    const QList<Tender> payout = bill.payout();
    const MoneyFormat format = m_shop.format();
    const auto isDone = [&](PaymentKind kind) {
        return isBalance(kind) || (isPaidBack && kind == PaymentKind::Terminal);
    };
    QStringList methods;
    Money amount;
    Money cashback;
    for (const Payment &payment : sale.payments) {
        cashback += payment.cashback;
        amount += payment.amount + payment.tip - payment.exchanged;
        if (payment.exchanged == Money() || payment.exchanged != payment.amount)
            methods << payment.method;
    }
    methods.removeDuplicates();

    if (sale.isRefund() || sale.total < Money()) {
        amount = -amount;
        const Payment first = sale.payments.value(0);
        m_outcomeLabel = (isDone(first.kind) ? tr("Refunded: %1") : tr("Give back %1"))
                             .arg(tendersInWords({{first.method, amount, first.reference, first.kind}}, format));
    } else if (cashback != Money()) {
        amount = cashback + sale.change;
        m_outcomeLabel = sale.change == Money() ? tr("Cashback due") : tr("Cashback and change due");
    } else if (sale.change != Money()) {
        amount = sale.change;
        m_outcomeLabel = tr("Change due");
    } else if (!payout.isEmpty()) {
        amount = bill.paidOut();
        m_outcomeLabel = (std::ranges::all_of(payout, isDone, &Tender::kind) ? tr("Refunded: %1") : tr("Give back %1"))
                             .arg(tendersInWords(payout, format));
    } else if (methods.size() != 1) {
        m_outcomeLabel = methods.isEmpty() ? tr("Exchanged, nothing to pay") : tr("Paid in parts, no change");
    } else {
        const PaymentKind kind = parsePaymentKind(methods[0]);
        m_outcomeLabel = kind == PaymentKind::GiftCard  ? tr("Paid by gift card")
                         : kind == PaymentKind::Account ? tr("Put on account")
                         : kind == PaymentKind::Points  ? tr("Paid in points")
                         : methods[0] == cashMethod     ? tr("Paid in cash, no change")
                         : methods[0] == cardMethod     ? tr("Paid by card")
                                                        : tr("Paid by %1").arg(methods[0]);
    }
    // A tender for some goods gets its money back while another pays for the new ones.
    if (!payout.isEmpty() && cashback + sale.change != Money())
        m_outcomeLabel = dotted({tr("Give back %1").arg(tendersInWords(payout, format)), m_outcomeLabel});
    m_outcomeAmount = format.amount(amount);
    m_lastHadGoods = !sale.isRefund() && std::ranges::count(sale.lines, LineKind::Goods, &SaleLine::kind) > 0;
    m_lastSaleId = sale.id;
    m_receipt.show(layOutReceipt(sale, m_shop));
}

} // namespace evertill
