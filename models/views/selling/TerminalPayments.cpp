#include "models/views/selling/TerminalPayments.h"

#include "models/shop/common/ListLine.h"
#include "models/views/common/Problem.h"

#include <QTimer>

namespace evertill {

TerminalPayments::TerminalPayments(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                                   TerminalLine &line)
    : m_shop(shop), m_staff(staff), m_sale(sale), m_line(line), m_desk(replica, sale.checkout())
{
    connect(&line, &TerminalLine::changed, this, &TerminalPayments::changed);
    connect(&line, &TerminalLine::answered, this, &TerminalPayments::hear);
    connect(&line, &TerminalLine::dayEnded, this, [this](const Result<TerminalDay> &day) {
        show(Idle);
        emit dayEnded(day ? day->inWords(m_shop.format()) : day.error().message, day && day->total && !day->differs());
    });
    followSettings();
    // Once whoever listens has been connected.
    QTimer::singleShot(0, this, [this] {
        if (attempt([&] { return m_desk.isUnsettled(); }).value_or(false) || m_sale.basket().script)
            settle();
    });
}

void TerminalPayments::followSettings()
{
    m_isSet = attempt([&] { return m_desk.hasTerminal(); }).value_or(m_isSet);
    emit changed();
}

void TerminalPayments::run(const Beginning &begin, const ByHand &byHand)
{
    m_line.mustBeFree();
    begin(m_desk);
    m_byHand = byHand;
    m_line.ask(Asking::First);
    describeJob();
}

void TerminalPayments::settle()
{
    // A bookkeeper can finish no sale.
    if (m_staff.role == Role::Bookkeeper)
        return;
    if (!m_line.isBusy())
        m_line.ask(Asking::Again);
    describeJob();
}

void TerminalPayments::describeJob()
{
    const std::optional<TerminalJob> job = attempt([&] { return m_desk.job(); }).value_or(std::nullopt);
    m_paysBack = job && job->order().paysBack;
    m_title = job && m_paysBack ? dotted({tr("Back to the card"), job->order().original.card}) : tr("Card payment");
    m_amount = job ? m_shop.format().amount(job->order().amount) : QString();
    show(Working);
}

void TerminalPayments::endDay(const QString &shiftId)
{
    if (const QString problem = problemOf([&] { m_line.endDay(m_staff, shiftId); }); !problem.isEmpty()) {
        emit dayEnded(problem, false);
        return;
    }
    m_title = tr("The terminal's end of day");
    m_amount.clear();
    show(Working);
}

void TerminalPayments::hear(const Result<> &asked)
{
    if (m_sale.hasLeft() || m_stage != Working)
        return;
    const QString problem = problemOf([&] {
        must(asked);
        apply([&] { return m_desk.conclude(m_staff); });
    });
    if (!problem.isEmpty())
        show(Telling, tr("The till could not record what the terminal did. %1").arg(problem));
}

void TerminalPayments::decide(bool wentThrough)
{
    if (m_stage != InDoubt)
        return;
    if (const QString problem = problemOf([&] { apply([&] { return m_desk.decide(m_staff, wentThrough); }); });
        !problem.isEmpty())
        show(Telling, problem);
}

void TerminalPayments::apply(const std::function<TerminalOutcome()> &step)
{
    const auto showBasket = qScopeGuard([&] { m_sale.show(); });
    const Bill bill = m_sale.bill();
    const TerminalOutcome outcome = step();
    if (outcome.kind == TerminalOutcome::Unknown) {
        m_byHand = nullptr;
        m_line.setDown(true);
        describeJob();
        m_amount = m_shop.format().amount(outcome.amount);
        show(InDoubt, outcome.message);
        return;
    }
    if (m_stage != InDoubt && (m_byHand || outcome.kind == TerminalOutcome::Paid))
        m_line.setDown(outcome.isUnreachable);
    m_sale.dismissProblem();
    const QString news = outcome.kind == TerminalOutcome::None ? QString() : newsOf(outcome);
    if (outcome.kind == TerminalOutcome::Paid) {
        m_amount = outcome.amount == Money() ? m_amount : m_shop.format().amount(outcome.amount);
        emit paid(outcome, bill);
        if (const QString receipt = outcome.sale.value_or(Sale()).receipt; !outcome.slipToSign.isEmpty())
            emit slipNeeded(QString(tr("Card slip") + u' ' + receipt).trimmed(),
                            letterhead(m_shop) + QList<ReceiptRow>{{ReceiptRow::Style::Note, receipt}}
                                + slipRows(outcome.slipToSign)
                                + QList<ReceiptRow>{{ReceiptRow::Style::Entry, " "}, {ReceiptRow::Style::Rule}});
        m_desk.forget();
    }
    m_sale.checkout().endScript();
    m_sale.checkout().adoptScript();

    const bool hasFailed = outcome.kind == TerminalOutcome::NotPaid && m_byHand;
    if (hasFailed && (outcome.isUnreachable || m_paysBack)) {
        show(Failed, news);
    } else if (hasFailed) {
        m_sale.showProblem(news);
        show(Idle);
    } else {
        show(news.isEmpty() ? Idle : Telling, news);
    }
}

QString TerminalPayments::newsOf(const TerminalOutcome &outcome) const
{
    QStringList sentences{outcome.message};
    if (outcome.kind == TerminalOutcome::NotPaid)
        sentences << (m_paysBack ? tr("Nothing was paid back.") : tr("Nothing was charged."));
    else if (outcome.purpose == TerminalJob::Purpose::Undo)
        sentences << QObject::tr("What a card had paid has been given back.");
    else if (!m_byHand && m_stage != InDoubt && outcome.message.isEmpty())
        sentences << (outcome.sale ? tr("It went through, and is on receipt %1.").arg(outcome.sale->receipt)
                                   : QObject::tr("It went through."));
    if (!outcome.slipToSign.isEmpty())
        sentences << QObject::tr("The customer must sign the shop's copy of the slip.");
    // Whoever has just said so needs no telling.
    return m_stage == InDoubt && outcome.kind == TerminalOutcome::NotPaid ? QString() : sentences.join(u' ').trimmed();
}

void TerminalPayments::remindOfHandRefund(const Sale &refund)
{
    if (const QString reminder = whatToRefundByHand(refund, m_shop.format()); !reminder.isEmpty() && m_stage == Idle) {
        m_title = tr("Back to the card");
        m_amount.clear();
        show(Telling, reminder);
    }
}

void TerminalPayments::doByHand()
{
    if (m_stage != Failed)
        return;
    const ByHand byHand = m_byHand;
    show(Idle);
    m_sale.act(byHand);
}

void TerminalPayments::dismiss()
{
    if (m_stage == Working && m_line.isBusy())
        m_line.cancel();
    else
        show(Idle);
}

void TerminalPayments::show(Stage stage, const QString &message)
{
    m_stage = stage;
    m_message = message;
    if (stage == Idle || stage == Telling)
        m_byHand = nullptr;
    m_isPutAside = stage == Idle && attempt([&] { return m_desk.isUnsettled(); }).value_or(true);
    emit changed();
}

} // namespace evertill
