#include "models/shop/terminals/ScriptTerminal.h"

#include "models/shop/selling/BalanceTenders.h"

namespace evertill {

namespace {

bool isTerminals(const Tender &tender)
{
    return tender.kind == PaymentKind::Terminal;
}

bool coversRest(const Tender &tender)
{
    return !tender.amount && !isTerminals(tender);
}

/// A terminal with no amount is asked for all that is left, even if another tender waits for what it does not pay.
QList<Tender> asFirstTried(QList<Tender> tenders)
{
    const auto open = std::ranges::find_if(tenders, [](const Tender &each) { return !each.amount; });
    if (open != tenders.end() && isTerminals(*open))
        tenders.removeIf(coversRest);
    return tenders;
}

/// What is certain becomes its parts, and the rest its script.
Basket withScript(Basket basket, const QList<Tender> &tenders, const Sale &rehearsed)
{
    ScriptTerms script;
    for (const Payment &payment : rehearsed.payments) {
        if (payment.kind == PaymentKind::Terminal && payment.amount > Money())
            script.tenders << Tender{payment.method, payment.amount,  {}, payment.kind, {},
                                     payment.tip,    payment.cashback};
    }
    for (const Tender &tender : tenders) {
        if (!isTerminals(tender))
            (isBalance(tender.kind) ? basket.paid : script.tenders) << tender;
    }
    basket.script = script;
    return basket;
}

} // namespace

TerminalOutcome ScriptTerminal::ask(const Staff &staff, Asking asking)
{
    askTerminal(m_replica, m_make, m_controls, asking);
    return m_desk.conclude(staff);
}

TerminalOutcome ScriptTerminal::recover(const Staff &staff)
{
    return m_last = tidy(staff, ask(staff, Asking::Again));
}

TerminalOutcome ScriptTerminal::decide(const Staff &staff, bool wentThrough)
{
    return m_last = tidy(staff, m_desk.decide(staff, wentThrough));
}

/// Nobody is there to take the rest of a script's basket, so what its cards have paid goes back.
TerminalOutcome ScriptTerminal::tidy(const Staff &staff, TerminalOutcome outcome)
{
    if (outcome.kind == TerminalOutcome::Unknown || !m_checkout.basket().script)
        return outcome;
    const auto holdsCard = [&] { return std::ranges::any_of(m_checkout.basket().paid, isTerminals); };
    m_desk.forget();
    while (holdsCard()) {
        m_desk.beginUndo(staff, {});
        TerminalOutcome undone = ask(staff, Asking::First);
        if (undone.kind == TerminalOutcome::Unknown)
            return undone;
        if (undone.kind != TerminalOutcome::Paid) {
            m_checkout.adoptScript();
            return {TerminalOutcome::Paid, TerminalJob::Purpose::Charge,
                    QObject::tr("A card has paid part of the basket, and that could not be given back. %1 Finish the "
                                "sale in the till's window.")
                        .arg(undone.message)};
        }
        m_desk.forget();
        outcome.message = (outcome.message + u' ' + QObject::tr("What a card had paid has been given back.")).trimmed();
    }
    m_checkout.endScript();
    outcome.kind =
        outcome.kind == TerminalOutcome::None && outcome.message.isEmpty() ? outcome.kind : TerminalOutcome::NotPaid;
    return outcome;
}

Sale ScriptTerminal::sell(const Staff &staff, const Basket &basket, const QList<Tender> &tenders,
                          const Approver &approver)
{
    m_last = {};
    if (std::ranges::none_of(tenders, isTerminals))
        return m_checkout.sellWhole(staff, basket, tenders, approver);
    if (!m_desk.hasTerminal())
        refuseForNoTerminal();
    m_desk.mustBeSettled();
    const Basket scripted = withScript(
        basket, tenders, m_checkout.sellWhole(staff, basket, asFirstTried(tenders), approver, Run::Rehearsal));
    QList<Tender> cards = scripted.script.value().tenders;
    cards.removeIf(std::not_fn(isTerminals));
    if (cards.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("Nothing is left for the terminal to take."));

    TerminalOutcome outcome;
    const Result<> asked = attempt([&] {
        m_checkout.beginScript(staff, scripted, approver);
        for (const Tender &card : std::as_const(cards)) {
            m_desk.beginCharge(staff, card, std::ranges::any_of(tenders, coversRest));
            outcome = ask(staff, Asking::First);
            if (outcome.kind != TerminalOutcome::Paid || outcome.sale)
                break;
            m_desk.forget();
        }
    });
    if (!asked && m_desk.isUnsettled())
        must(asked);
    if (!asked)
        outcome = {.kind = TerminalOutcome::NotPaid, .message = asked.error().message};
    return saleOrRefusal(tidy(staff, outcome));
}

Sale ScriptTerminal::refund(Transport &transport, const Staff &staff, const RefundRequest &request,
                            const Approver &approver)
{
    m_last = {};
    if (!m_desk.isNeededFor(request))
        return refundWithHolds(m_replica, transport, staff, request, approver);
    m_desk.beginRefund(staff, approver, request, holdForRefund(m_replica, transport, staff, request, approver));
    return saleOrRefusal(ask(staff, Asking::First));
}

Sale ScriptTerminal::saleOrRefusal(const TerminalOutcome &outcome)
{
    m_last = outcome;
    if (!outcome.sale)
        refuse(ErrorCode::Invalid, outcome.message);
    return *outcome.sale;
}

void ScriptTerminal::shown()
{
    if (std::exchange(m_last, {}).kind == TerminalOutcome::Paid)
        m_desk.forget();
}

} // namespace evertill
