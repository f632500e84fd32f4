#include "models/shop/selling/Checkout.h"

#include "models/shop/selling/OpenBasket.h"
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
        refuseForOpenAttempt();
}

void Checkout::mustCoverAll(const Tender &tender) const
{
    const MoneyFormat format = rules().format();
    if (const Money wanted = movesCash(tender.kind) ? dueInCash() : bill().due;
        tender.amount && *tender.amount < wanted)
        refuse(ErrorCode::Invalid, QObject::tr("That is %1 short of the %2 due. To take it as a part, press Split.")
                                       .arg(format.amount(wanted - *tender.amount), format.amount(wanted)));
}

std::optional<Sale> Checkout::take(const Staff &staff, const Tender &tender, Shortfall shortfall, StockEffect stock)
{
    mustBePaying();
    Q_ASSERT(tender.kind != PaymentKind::Terminal);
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
    if (shortfall == Shortfall::IsMistake)
        mustCoverAll(taken);
    if (!taken.amount || *taken.amount >= std::min(bill().due, wanted))
        return finish(staff, m_basket, {taken}, stock);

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

Result<Sale> Checkout::ring(const Staff &staff, const Basket &basket, const QList<Tender> &tenders, StockEffect stock,
                            Run run)
{
    return basket.isReturn
               ? ringReturn(m_replica, staff, basket, tenders.first(), stock, m_approver, m_priced.terms, run)
               : ringSale(m_replica, staff, basket, tenders, m_approver, m_priced.terms, run);
}

Sale Checkout::finish(const Staff &staff, const Basket &basket, const QList<Tender> &tenders, StockEffect stock)
{
    const Result<Sale> sale = ring(staff, basket, tenders, stock, Run::Real);
    if (!sale) {
        // Whoever approved it has been revoked since, so Pay must ask again.
        if (sale.error().approver != Role::Nobody && !m_attempt && !basket.script) {
            m_approvedKey.clear();
            backToBasket();
        }
        refuse(sale.error().code, (m_basket.isReturn ? QObject::tr("The refund was not made. %1")
                                                     : QObject::tr("The sale was not made. %1"))
                                      .arg(sale.error().message));
    }
    const QString parkedId = basket.script.value_or(ScriptTerms()).parkedId;
    // This reads nothing, so that no failure can leave the sold basket on the screen.
    m_phase = Phase::Finished;
    m_attempt.reset();
    m_basket = {.saleId = m_replica.environment().newId()};
    m_priced = {{m_priced.terms.rules, m_priced.terms.permissionSetId}};
    m_approvedKey.clear();
    recallIfParked(parkedId);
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

Sale Checkout::sellWhole(const Staff &staff, const Basket &basket, const QList<Tender> &tenders,
                         const Approver &approver, Run run)
{
    // The script may be sending again the very sale that was broken off.
    mustHaveNoAttempt();
    checkAgeIsKnown(basket);
    for (const QString &code : basket.codes)
        checkCode(code, basket);
    if (m_offers->book().promotions().isEmpty() && std::ranges::all_of(tenders, [](const Tender &tender) {
            return tender.kind != PaymentKind::Named && tender.tip + tender.cashback == Money();
        }))
        return must(ringSale(m_replica, staff, basket, tenders, approver, {}, run));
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
    return must(ringSale(m_replica, staff, basket, all, approver, priced.terms, run));
}

} // namespace evertill
