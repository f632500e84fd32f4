#include "models/shop/selling/Checkout.h"

#include "models/shop/selling/OpenBasket.h"

namespace evertill {

void Checkout::rehearse(const Staff &staff, const Tender &tender)
{
    mustBePaying();
    const Result<Sale> sale = ring(staff, m_basket, {tender}, StockEffect::Moves, Run::Rehearsal);
    // Whoever approved it has been revoked since, so Pay must ask again.
    if (!sale && sale.error().approver != Role::Nobody && !m_basket.script) {
        m_approvedKey.clear();
        backToBasket();
    }
    must(sale);
}

void Checkout::beginAttempt(const Staff &staff, const Tender &tender)
{
    mustBePaying();
    Tender asked = must(checkedTender(tender, rules()));
    Q_ASSERT(isBankCard(asked.kind) && !m_basket.isReturn);
    asked.amount = asked.amount.value_or(bill().due);
    if (*asked.amount <= Money() || *asked.amount > bill().due)
        refuse(ErrorCode::Invalid, QObject::tr("The amount must be more than nothing, and at most the %1 due.")
                                       .arg(rules().format().amount(bill().due)));
    if (asked.tip + asked.cashback > Money())
        must(checkTipsAndCashback(m_basket.paid + QList{asked}, rules()));
    rehearse(staff, {cardMethod.toString()});
    asked.id = m_replica.environment().newId();
    save(m_basket, Phase::Paying, asked, {});
}

std::optional<Sale> Checkout::attemptWasPaid(const Staff &staff, const std::optional<Tender> &asPaid)
{
    Basket basket = m_basket;
    basket.paid << asPaid.value_or(m_attempt.value());
    save(basket, Phase::Paying, {}, {});
    return finishIfCovered(staff);
}

std::optional<Sale> Checkout::finishIfCovered(const Staff &staff)
{
    mustBePaying();
    QList<Tender> rest = m_basket.script.value_or(ScriptTerms()).tenders;
    const qsizetype wanted = rest.removeIf([](const Tender &each) { return each.kind == PaymentKind::Terminal; });
    if (std::ranges::count(m_basket.paid, PaymentKind::Terminal, &Tender::kind) < wanted)
        return std::nullopt;
    const bool isCovered = rest.isEmpty() ? bill().due <= Money()
                                          : takeTenders(bill().priced.total, m_basket.paid + rest, rules()).has_value();
    return isCovered ? std::optional(finish(staff, m_basket, rest, StockEffect::Moves)) : std::nullopt;
}

void Checkout::attemptWasNotPaid()
{
    save(m_basket, Phase::Paying, {}, {});
}

void Checkout::beginPayingBack(Money amount)
{
    mustBePaying();
    save(m_basket, Phase::Paying,
         Tender{cardMethod.toString(), -amount, {}, PaymentKind::Terminal, m_replica.environment().newId()}, {});
}

void Checkout::lastPartWasPaidBack(const std::optional<Staff> &staff, const Approver &approver)
{
    Basket basket = m_basket;
    const Tender part = basket.paid.takeLast();
    // The money has gone back, whatever the permissions have become since it was approved.
    if (!staff || !attempt([&] {
            save(basket, Phase::Paying, {}, Voiding{{audit::voidPayment, part.amount, part.method}, *staff, approver});
        }))
        save(basket, Phase::Paying, {}, {});
}

Sale Checkout::finishPaidBack(const Staff &staff, const PaidBack &paidBack, StockEffect stock)
{
    Basket basket = m_basket;
    Tender tender{cashMethod.toString()};
    if (const TerminalRecord record = paidBack.value({}); basket.isReturn)
        tender = {.method = cardMethod.toString(),
                  .reference = record.reference,
                  .kind = PaymentKind::Terminal,
                  .terminal = record};
    else if (basket.exchange)
        basket.exchange->paidBack = paidBack;
    return finish(staff, basket, {tender}, stock);
}

void Checkout::beginScript(const Staff &staff, Basket basket, const Approver &approver)
{
    if (!m_basket.isBlank()) {
        basket.script.value().parkedId = m_basket.saleId;
        park();
    }
    save(basket, Phase::Ringing, {}, {});
    beginPayment(staff, approver);
}

void Checkout::endScript()
{
    if (!m_basket.script || m_attempt || std::ranges::count(m_basket.paid, PaymentKind::Terminal, &Tender::kind) > 0)
        return;
    const QString parkedId = m_basket.script->parkedId;
    save({.saleId = m_basket.saleId}, Phase::Ringing, {}, {});
    recallIfParked(parkedId);
}

void Checkout::adoptScript()
{
    Basket basket = m_basket;
    if (std::exchange(basket.script, std::nullopt))
        save(basket, m_phase, m_attempt, {});
}

void Checkout::recallIfParked(const QString &saleId)
{
    // If it cannot come back, it stays among the parked ones.
    if (!saleId.isEmpty())
        std::ignore = attempt([&] { recall(saleId); });
}

} // namespace evertill
