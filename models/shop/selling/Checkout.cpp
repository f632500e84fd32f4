#include "models/shop/selling/Checkout.h"

#include "models/shop/balances/Holds.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/pricing/Promotions.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/selling/returns/ReturnHolds.h"
#include "models/shop/staff/Clearance.h"

namespace evertill {

namespace {

bool countsMoneyAlike(const PricingRules &one, const PricingRules &other)
{
    return std::tie(one.pricesIncludeTax, one.taxRounding, one.cashStep)
           == std::tie(other.pricesIncludeTax, other.taxRounding, other.cashStep);
}

bool hasSameGoods(const Basket &one, const Basket &other)
{
    return std::tie(one.lines, one.discount, one.exchange, one.isReturn, one.codes)
           == std::tie(other.lines, other.discount, other.exchange, other.isReturn, other.codes);
}

/// A till that was rebuilt from a damaged file may have lost some of the lines that they were for.
bool fits(const Savings &savings, const Basket &basket)
{
    const auto isWithin = [&](const auto &byLine) {
        return byLine.isEmpty() || byLine.lastKey() < basket.lines.size();
    };
    return isWithin(savings.specials) && std::ranges::all_of(savings.deals, isWithin, &Saving::shares);
}

audit::Event ageRefusal(const Basket &basket, const PricedBasket &priced)
{
    constexpr qsizetype longestSubject = 200;
    const qint64 age = basket.minAge();
    QStringList names;
    Money amount;
    for (qsizetype index = 0; index < basket.lines.size(); ++index) {
        if (basket.lines.at(index).minAge == age) {
            names << basket.lines.at(index).name;
            amount += priced.amountsWithExtras.at(index);
        }
    }
    return {audit::ageRefused, amount, QString("%1+: %2").arg(age).arg(names.join(", ")).left(longestSubject)};
}

} // namespace

Checkout::Checkout(Replica &replica) : m_replica(replica), m_offers(std::make_unique<LiveOffers>(replica))
{
    load();
    releaseAbandonedHolds(replica);
}

void Checkout::load()
{
    std::optional<PaymentUnderWay> payment;
    Approver approver;
    const Basket basket = must(m_replica.read([&](Transaction &transaction) {
        const Currency currency = ShopProfile::read(transaction).rules.currency;
        payment = PaymentUnderWay::find(transaction, currency);
        if (payment && !payment->approverId.isEmpty())
            approver = Staff{.id = payment->approverId, .name = staffName(transaction, payment->approverId)};
        return loadOpenBasket(transaction, currency);
    }));
    if (payment)
        m_priced.terms = {{.pricesIncludeTax = payment->pricesIncludeTax,
                           .taxRounding = payment->taxRounding,
                           .cashStep = payment->cashStep},
                          payment->permissionSetId,
                          fits(payment->savings, basket) ? payment->savings : Savings()};
    m_priced = price(basket, payment                                                      ? Keeps::All
                             : m_phase == Phase::Paying && hasSameGoods(basket, m_basket) ? Keeps::Savings
                                                                                          : Keeps::Nothing);
    m_basket = basket;
    m_attempt = payment ? payment->attempt : std::nullopt;
    if (payment && m_phase != Phase::Paying) {
        m_phase = Phase::Paying;
        m_approver = approver;
        m_approvedKey = approvalKey();
    }
}

Checkout::Priced Checkout::price(const Basket &basket, Keeps keeps) const
{
    const bool keepsTerms = keeps == Keeps::All;
    const OfferBook &book = m_offers->book();
    return must(m_replica.read([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        Priced priced{{shop.rules, keepsTerms ? m_priced.terms.permissionSetId : shop.permissionSetId}};
        PricingRules &chosen = priced.terms.rules;
        if (keepsTerms)
            std::tie(chosen.pricesIncludeTax, chosen.taxRounding, chosen.cashStep) =
                std::tie(rules().pricesIncludeTax, rules().taxRounding, rules().cashStep);
        const OffersFound found = keeps == Keeps::Nothing ? offersFor(transaction, shop, book, basket)
                                                          : OffersFound{m_priced.terms.savings, m_priced.hints};
        priced.terms.savings = found.savings;
        priced.hints = basket.isReturn ? QList<OfferHint>() : found.hints;
        Result<Bill> whole = attempt([&] { return Bill(transaction, basket, chosen, found.savings); });
        // Another till may have refunded the same goods since. The basket must still open, so that it can be put right.
        if (!whole) {
            Basket plain = basket;
            plain.exchange.reset();
            priced.exchangeProblem = whole.error().message;
            whole = Bill(transaction, plain, chosen, found.savings);
        }
        priced.bill = *std::move(whole);
        priced.customer = findCustomer(transaction, basket.customerId).value_or(Customer()).name;
        return priced;
    }));
}

void Checkout::save(Basket basket, Phase phase, const std::optional<Tender> &attempt,
                    const std::optional<Voiding> &voiding)
{
    // A basket that came back with a backup may have the id of a sale that only a later sync will bring, and that sale
    // would be taken to account for the basket's payments. So money is only ever recorded under an id made for it.
    // Further parts keep that id, so that a backup made between them is still known for the same sale.
    const bool gainsMoney = (attempt && !m_attempt) || (basket.paid.size() > m_basket.paid.size() && !m_attempt)
                            || (basket.exchange && basket.exchange != m_basket.exchange);
    const bool takesNewId = basket.isBlank() || (gainsMoney && basket.saleId != m_freshId);
    if (takesNewId) {
        basket.saleId = m_replica.environment().newId();
        for (Tender &part : basket.paid)
            part.id = m_replica.environment().newId();
    }
    const Priced priced = price(basket, phase == Phase::Paying ? Keeps::All : Keeps::Nothing);
    // An offer that has begun meanwhile must not bar the way back to the basket, and nothing may bar money that a
    // terminal has taken.
    const bool isSameBasket = basket == m_basket;
    if (priced.bill.due < Money() && !basket.paid.isEmpty() && basket.paid.size() >= m_basket.paid.size()
        && !isSameBasket && !m_attempt)
        refuse(ErrorCode::Invalid,
               QObject::tr(
                   "The basket would come to %1 less than has been paid. Press Pay, and give a payment back first.")
                   .arg(rules().format().amount(-priced.bill.due)));
    if (const QString method = priced.bill.limits.overdrawn(priced.bill.credit + basket.paid);
        !method.isEmpty() && !hasSameGoods(basket, m_basket))
        refuse(
            ErrorCode::Invalid,
            QObject::tr("%1 would have paid more than its goods come to. Press Pay, and give that payment back first.")
                .arg(method));
    must(m_replica.write([&](Transaction &transaction) {
        const PricingRules &used = priced.terms.rules;
        saveOpenBasket(transaction, basket, m_basket, used.currency);
        if (phase == Phase::Paying && (attempt || !basket.paid.isEmpty()))
            transaction.rows.put(u"payments_under_way",
                                 PaymentUnderWay{basket.saleId, used.pricesIncludeTax, used.taxRounding, used.cashStep,
                                                 priced.terms.permissionSetId, m_approver.value_or(Staff()).id, attempt,
                                                 priced.terms.savings}
                                     .toRow(used.currency));
        else if (holdsMoney())
            PaymentUnderWay::forget(transaction, basket.saleId);
        for (const Tender &part : m_basket.paid.mid(basket.paid.size()))
            releaseHold(transaction, part.draw.holdId);
        if (m_basket.exchange && m_basket.exchange->refundId != basket.exchange.value_or(RefundRequest()).refundId)
            releaseReturnHolds(transaction, m_basket.exchange->refundId);
        // Nothing of a return has been sold, so taking it out voids nothing.
        if (voiding && !m_basket.isReturn)
            audit::record(transaction, voiding->staff, voiding->event, voiding->approver);
    }));
    if (basket.lines.isEmpty())
        m_approvedKey.clear();
    if (takesNewId && !basket.isBlank())
        m_freshId = basket.saleId;
    std::tie(m_basket, m_priced, m_phase, m_attempt) = std::tuple(basket, priced, phase, attempt);
}

void Checkout::edit(const Basket &basket, const std::optional<Voiding> &voiding)
{
    const bool goesOnPaying = m_phase == Phase::Paying && hasSameGoods(basket, m_basket);
    if (holdsMoney() && !goesOnPaying) {
        mustHaveNoAttempt();
        refuse(ErrorCode::Invalid,
               QObject::tr("A payment is under way. Finish it, or press Back to change the basket."));
    }
    save(basket, goesOnPaying ? Phase::Paying : Phase::Ringing, m_attempt, voiding);
}

qsizetype Checkout::add(const BasketLine &line)
{
    Basket basket = m_basket;
    const qsizetype index = basket.add(line);
    edit(basket);
    return index;
}

void Checkout::change(const Basket &basket)
{
    Q_ASSERT(basket.lines.size() == m_basket.lines.size() && basket.paid == m_basket.paid);
    edit(basket);
}

bool Checkout::isVoid(qsizetype index, const BasketLine &line) const
{
    const auto extrasOf = [](const BasketLine &each) {
        qint64 sum = 0;
        for (const LineExtra &extra : each.extras)
            sum += extra.price.units;
        return sum;
    };
    const BasketLine &before = m_basket.lines.at(index);
    return line.quantity < before.quantity || extrasOf(line) < extrasOf(before);
}

void Checkout::changeLine(qsizetype index, const BasketLine &line, const Staff &staff, const Approver &approver,
                          const QString &reason)
{
    Basket basket = m_basket;
    const BasketLine before = std::exchange(basket.lines[index], line);
    if (before.labelPrice && line.quantity != before.quantity)
        refuse(ErrorCode::Invalid,
               QObject::tr("That line has the price on its label. Scan each piece, or remove the line."));
    if (before.weightSource == WeightSource::Scale && line.quantity != before.quantity)
        std::tie(basket.lines[index].weightSource, basket.lines[index].tare) =
            std::tuple(WeightSource::Typed, Quantity());
    std::optional<Voiding> voiding;
    if (isVoid(index, line)) {
        const Money less = must(priceBasket(m_basket, rules())).amountsWithExtras.at(index)
                           - must(priceBasket(basket, rules())).amountsWithExtras.at(index);
        voiding = {{audit::voidLine, less, line.name, reason}, staff, approver};
    }
    edit(basket, voiding);
}

void Checkout::removeLine(qsizetype index, const Staff &staff, const Approver &approver, const QString &reason)
{
    Basket basket = m_basket;
    basket.removeLines([index](qsizetype each) { return each == index; });
    edit(basket,
         Voiding{{audit::voidLine, bill().priced.amountsWithExtras.at(index), m_basket.lines.at(index).name, reason},
                 staff,
                 approver});
}

void Checkout::clear(const Staff &staff, const Approver &approver, const QString &reason)
{
    checkNothingPaid(m_basket);
    // A payout must not make a basket's void look smaller.
    Money amount = bill().priced.total;
    for (const Money line : bill().priced.amountsWithExtras)
        amount -= std::min(line, Money());
    const Voiding voiding{{audit::voidBasket, amount, countInWords(m_basket, rules().locale), reason}, staff, approver};
    edit({.saleId = m_basket.saleId}, m_basket.lines.isEmpty() ? std::nullopt : std::optional(voiding));
}

void Checkout::checkCode(const QString &code, const Basket &basket) const
{
    const OfferBook &book = m_offers->book();
    must(m_replica.read([&](Transaction &transaction) {
        checkCoupon(transaction, book, code, findCustomer(transaction, basket.customerId).value_or(Customer()).group);
    }));
}

void Checkout::addCode(const QString &code)
{
    checkCode(code, m_basket);
    Basket basket = m_basket;
    if (!basket.codes.contains(code, Qt::CaseInsensitive))
        basket.codes << m_offers->book().withCode(code).first().code;
    edit(basket);
}

void Checkout::confirmAge()
{
    Basket basket = m_basket;
    basket.checkedAge = basket.minAge();
    edit(basket);
}

void Checkout::refuseAge(const Staff &staff)
{
    if (!m_basket.needsAgeCheck())
        return;
    Basket basket = m_basket;
    basket.removeLines(
        [this, age = m_basket.minAge()](qsizetype index) { return m_basket.lines.at(index).minAge == age; });
    if (!priceBasket(basket, rules()))
        basket.discount = {};
    edit(basket, Voiding{ageRefusal(m_basket, bill().priced), staff});
}

void Checkout::refuseAgeOf(const Basket &basket, const Staff &staff)
{
    const audit::Event refusal = ageRefusal(basket, must(priceBasket(basket, rules())));
    must(m_replica.write([&](Transaction &transaction) { audit::record(transaction, staff, refusal); }));
}

void Checkout::beginReturn()
{
    if (!m_basket.isReturn && (!m_basket.lines.isEmpty() || m_basket.exchange))
        refuse(ErrorCode::Invalid, QObject::tr("A return needs an empty basket. Finish this one, or park it."));
    Basket basket = m_basket;
    basket.isReturn = true;
    edit(basket);
}

void Checkout::beginExchange(const RefundRequest &request)
{
    if (m_basket.isReturn || (m_basket.exchange && m_basket.exchange->saleId != request.saleId))
        refuse(ErrorCode::Invalid, QObject::tr("The basket already holds a return. Finish that one, or park it."));
    Basket basket = m_basket;
    basket.exchange = request;
    const QString buyer = must(m_replica.read(
        [&](Transaction &transaction) { return Bill(transaction, basket, rules()).refund->customerId; }));
    if (basket.customerId.isEmpty())
        basket.customerId = buyer;
    edit(basket);
}

void Checkout::park()
{
    must(m_replica.write([&](Transaction &transaction) { parkOpenBasket(transaction, rules().currency); }));
    m_phase = Phase::Ringing;
    m_approvedKey.clear();
    load();
}

void Checkout::recall(const QString &saleId)
{
    must(m_replica.write([&](Transaction &transaction) { recallBasket(transaction, saleId, rules().currency); }));
    m_phase = Phase::Ringing;
    m_approvedKey.clear();
    load();
}

void Checkout::resumeRinging()
{
    if (!holdsMoney())
        m_phase = Phase::Ringing;
}

void Checkout::followShop()
{
    const ShownTerms shown = m_priced.terms;
    const Money toChangeHands = bill().due + bill().paidOut();
    load();
    if (m_phase != Phase::Paying || m_attempt)
        return;
    if (countsMoneyAlike(shown.rules, rules()) && toChangeHands == bill().due + bill().paidOut()) {
        m_priced.terms.permissionSetId = shown.permissionSetId;
        return;
    }
    backToBasket();
    refuse(ErrorCode::Invalid,
           QObject::tr("A change from another till has reached this basket. Check the total, and press Pay again."));
}

void Checkout::followOffers()
{
    if (m_phase == Phase::Ringing && !m_basket.lines.isEmpty())
        m_priced = price(m_basket, Keeps::Nothing);
}

} // namespace evertill
