#include "models/shop/selling/Checkout.h"

#include "models/shop/staff/Clearance.h"

namespace evertill {

namespace {

void checkAgeIsKnown(const Basket &basket)
{
    if (basket.needsAgeCheck())
        refuse(ErrorCode::Invalid,
               QObject::tr("This basket is only for those of %1 or over. Check the customer's age first.")
                   .arg(basket.minAge()));
}

} // namespace

QString Checkout::approvalKey() const
{
    // The same amount off a smaller basket is another matter.
    QStringList parts{QString::number(bill().priced.total.minor)};
    for (const Demand &demand : bill().demands(m_basket, rules())) {
        const BasketLine line = bill().priced.rung.value(demand.line);
        parts << deedName(demand.deed) << QString::number(demand.amount.minor) << line.name << line.quantity.toString();
    }
    return parts.join(u'\n');
}

void Checkout::beginPayment(const Staff &staff, const Approver &approver)
{
    checkAgeIsKnown(m_basket);
    // Damage can take the lines of a basket that is partly paid, and those parts must still be given back.
    if (m_basket.lines.isEmpty() && m_basket.paid.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("The basket is empty."));
    if (m_phase == Phase::Paying)
        return;
    const QString key = approvalKey();
    const Approver given = approver || key != m_approvedKey ? approver : m_approver;
    const QString setId = must(m_replica.read([&](Transaction &transaction) {
        QString inForce = ShopProfile::read(transaction).permissionSetId;
        clearDemands(transaction, staff, given, bill().demands(m_basket, rules()), inForce);
        return inForce;
    }));
    // A manager who presses Pay has approved it, whoever finishes the sale.
    m_approver = given || !staff.isManager() ? given : staff;
    m_approvedKey = key;
    m_priced.terms.permissionSetId = setId;
    if (m_basket.paid.isEmpty())
        m_phase = Phase::Paying;
    else
        save(m_basket, Phase::Paying, {}, {});
}

void Checkout::backToBasket()
{
    mustHaveNoAttempt();
    if (holdsMoney())
        save(m_basket, Phase::Ringing, {}, {});
    m_phase = Phase::Ringing;
}

void Checkout::mustBePaying() const
{
    mustHaveNoAttempt();
    if (m_phase != Phase::Paying)
        refuse(ErrorCode::Invalid, QObject::tr("Press Pay first."));
}

void Checkout::mustHaveNoAttempt() const
{
    if (m_attempt)
        refuse(ErrorCode::Invalid,
               QObject::tr("A payment was broken off. First say on the payment screen whether it went through."));
}

std::optional<Sale> Checkout::take(const Staff &staff, const Tender &tender, Shortfall shortfall, StockEffect stock)
{
    mustBePaying();
    Tender taken = must(checkedTender(tender, rules()));
    if (taken.tip + taken.cashback > Money())
        must(checkTipsAndCashback(m_basket.paid + QList{taken}, m_basket.isReturn ? PricingRules() : rules()));
    if (m_basket.isReturn) {
        taken.amount.reset();
    } else if (bill().limits.roomFor(taken.method, {})) {
        shortfall = taken.amount ? shortfall : Shortfall::IsPart;
        taken = bill().withinLimits(taken, bill().credit + m_basket.paid, bill().due, rules());
    }
    const MoneyFormat format = rules().format();
    const Money wanted = movesCash(taken.kind) ? dueInCash() : bill().due;
    if (shortfall == Shortfall::IsMistake && taken.amount && *taken.amount < wanted)
        refuse(ErrorCode::Invalid, QObject::tr("That is %1 short of the %2 due. To take it as a part, press Split.")
                                       .arg(format.amount(wanted - *taken.amount), format.amount(wanted)));
    if (!taken.amount || *taken.amount >= std::min(bill().due, wanted))
        return finish(staff, taken, stock);

    if (movesCash(taken.kind) && cashDue(*taken.amount, rules()) != *taken.amount)
        refuse(ErrorCode::Invalid, QObject::tr("Cash comes in steps of %1.").arg(format.amount(rules().cashStep)));
    if (*taken.amount == Money())
        refuse(ErrorCode::Invalid, QObject::tr("A part must be more than nothing."));
    taken.id = m_replica.environment().newId();
    Basket basket = m_basket;
    basket.paid << taken;
    save(basket, Phase::Paying, {}, {});
    return std::nullopt;
}

Sale Checkout::finish(const Staff &staff, const Tender &tender, StockEffect stock)
{
    const Result<Sale> sale = m_basket.isReturn
                                  ? ringReturn(m_replica, staff, m_basket, tender, stock, m_approver, m_priced.terms)
                                  : ringSale(m_replica, staff, m_basket, {tender}, m_approver, m_priced.terms);
    if (!sale) {
        // Whoever approved it has been revoked since, so Pay must ask again.
        if (sale.error().approver != Role::Nobody) {
            m_approvedKey.clear();
            backToBasket();
        }
        refuse(sale.error().code, (m_basket.isReturn ? QObject::tr("The refund was not made. %1")
                                                     : QObject::tr("The sale was not made. %1"))
                                      .arg(sale.error().message));
    }
    // This reads nothing, so that no failure can leave the sold basket on the screen.
    m_phase = Phase::Finished;
    m_basket = {.saleId = m_replica.environment().newId()};
    m_priced = {{m_priced.terms.rules, m_priced.terms.permissionSetId}};
    m_approvedKey.clear();
    return *sale;
}

Tender Checkout::undoLastPart(const Staff &staff, const Approver &approver)
{
    mustBePaying();
    Q_ASSERT(!m_basket.paid.isEmpty());
    Basket basket = m_basket;
    Tender part = basket.paid.takeLast();
    save(basket, Phase::Paying, {}, Voiding{{audit::voidPayment, part.amount, part.method}, staff, approver});
    return part;
}

void Checkout::beginAttempt(const Tender &tender)
{
    mustBePaying();
    Tender asked = must(checkedTender(tender, rules()));
    Q_ASSERT(!movesCash(asked.kind) && !m_basket.isReturn);
    asked.amount = asked.amount.value_or(bill().due);
    if (*asked.amount <= Money() || *asked.amount > bill().due)
        refuse(ErrorCode::Invalid, QObject::tr("The amount must be more than nothing, and at most the %1 due.")
                                       .arg(rules().format().amount(bill().due)));
    asked.id = m_replica.environment().newId();
    save(m_basket, Phase::Paying, asked, {});
}

std::optional<Sale> Checkout::attemptWasPaid(const Staff &staff)
{
    Basket basket = m_basket;
    basket.paid << m_attempt.value();
    save(basket, Phase::Paying, {}, {});
    if (bill().due > Money())
        return std::nullopt;
    return finish(staff, {cashMethod.toString()}, StockEffect::Moves);
}

void Checkout::attemptWasNotPaid(const Staff &staff, Witness witness)
{
    const Voiding record{{audit::attemptUnpaid, m_attempt.value().amount, m_attempt->method}, staff};
    save(m_basket, Phase::Paying, {}, witness == Witness::Person ? std::optional(record) : std::nullopt);
}

Sale Checkout::sellWhole(const Staff &staff, const Basket &basket, const QList<Tender> &tenders,
                         const Approver &approver)
{
    // The script may be sending again the very sale that was broken off.
    mustHaveNoAttempt();
    checkAgeIsKnown(basket);
    for (const QString &code : basket.codes)
        checkCode(code, basket);
    if (m_offers->book().promotions().isEmpty() && std::ranges::all_of(tenders, [](const Tender &tender) {
            return tender.kind != PaymentKind::Named && tender.tip + tender.cashback == Money();
        }))
        return must(ringSale(m_replica, staff, basket, tenders, approver));
    const Priced priced = price(basket, Keeps::Nothing);
    QList<Tender> all;
    bool leavesRest = false;
    bool coversRest = false;
    for (const Tender &tender : tenders) {
        all << must(checkedTender(tender, priced.terms.rules));
        (priced.bill.limits.roomFor(all.last().method, {}) ? leavesRest : coversRest) |= !tender.amount;
    }
    must(checkTipsAndCashback(all, priced.terms.rules));
    if (leavesRest && !coversRest)
        all << Tender{cashMethod.toString()};
    return must(ringSale(m_replica, staff, basket, all, approver, priced.terms));
}

} // namespace evertill
