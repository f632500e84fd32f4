#include "models/shop/selling/Refund.h"

#include "models/retail/balances/SaleBalances.h"
#include "models/shop/balances/BalanceBook.h"
#include "models/shop/common/TypedText.h"

#include <numeric>

namespace evertill {

namespace {

/// With what has gone back as store credit in the place of the cash payment `cashId`.
Money paidInCash(const Sale &sale, const QString &cashId = {})
{
    Money sum;
    for (const Payment &payment : sale.payments)
        sum +=
            movesCash(payment.kind) || (!cashId.isEmpty() && payment.reversesId == cashId) ? payment.amount : Money();
    return sum;
}

} // namespace

Refundable::Refundable(Transaction &transaction, const QString &saleId) : m_rules(ShopProfile::read(transaction).rules)
{
    const SalesBook book(transaction, m_rules.currency);
    const std::optional<Sale> found = book.find(saleId);
    if (!found)
        refuse(ErrorCode::NotFound, QObject::tr("This till does not hold that sale."));
    if (found->isRefund())
        refuse(ErrorCode::Invalid, QObject::tr("%1 is itself a refund.").arg(found->receipt));
    m_sale = found->asPaid();
    m_refunds = book.refundsOf(saleId);
    m_holds = returnHoldsOn(transaction, saleId);
    m_isOfOtherStore = m_sale.isBorrowed && m_sale.storeId != transaction.meta.text(LocalMeta::StoreId);
    // A card that was lost has handed its balance on.
    for (Payment &payment : m_sale.payments) {
        if (payment.kind == PaymentKind::GiftCard && payment.draw.balance.isSet()) {
            payment.draw.balance = BalanceBook(transaction).successorOf(payment.draw.balance);
            payment.reference = payment.draw.balance.label;
        }
    }
}

/// With negative figures, as refunds have them.
SaleLine Refundable::returnedSoFar(qsizetype index) const
{
    SaleLine sum;
    for (const Sale &refund : m_refunds) {
        for (const SaleLine &line : refund.lines) {
            if (line.refundedPosition != index + 1)
                continue;
            sum.quantity.units += line.quantity.units;
            sum.discount += line.discount;
            sum.basketDiscount += line.basketDiscount;
            sum.amount += line.amount;
            for (auto share = line.taxShares.begin(); share != line.taxShares.end(); ++share)
                sum.taxShares[share.key()] += *share;
            for (auto share = line.adjustmentShares.begin(); share != line.adjustmentShares.end(); ++share)
                sum.adjustmentShares[share.key()] += *share;
        }
    }
    return sum;
}

Refundable::Quantities Refundable::remaining() const
{
    // Two offline tills can each refund the same line. Both refunds stand, and then nothing is left.
    Quantities left;
    for (qsizetype index = 0; index < m_sale.lines.size(); ++index) {
        qint64 units = m_sale.lines[index].quantity.units + returnedSoFar(index).quantity.units;
        for (const ReturnHold &hold : m_holds)
            units = std::max<qint64>(0, units) - hold.quantities.value(index + 1).units;
        left << Quantity{std::max<qint64>(0, units)};
    }
    return left;
}

SaleLine Refundable::draftLine(qsizetype index, Quantity quantity) const
{
    const SaleLine &sold = m_sale.lines[index];
    const SaleLine before = returnedSoFar(index);
    const Quantity upToNow{quantity.units - before.quantity.units};
    const auto part = [&](Money whole, Money paidBefore) {
        return -proportionOf(whole, upToNow, sold.quantity) - paidBefore;
    };

    SaleLine line = sold;
    line.refundedPosition = index + 1;
    line.quantity = {-quantity.units};
    line.discount = part(sold.discount, before.discount);
    line.basketDiscount = part(sold.basketDiscount, before.basketDiscount);
    line.amount = part(sold.amount, before.amount);
    for (auto share = line.taxShares.begin(); share != line.taxShares.end(); ++share)
        *share = part(*share, before.taxShares.value(share.key()));
    for (auto share = line.adjustmentShares.begin(); share != line.adjustmentShares.end(); ++share) {
        // A refund by release 0.1.0 has paid back its share without saying so.
        const Money paidBefore =
            before.adjustmentShares.value(share.key(), -proportionOf(*share, {-before.quantity.units}, sold.quantity));
        *share = part(*share, paidBefore);
    }
    return line;
}

Refundable::Quantities Refundable::withExtras(Quantities returned) const
{
    const Quantities left = remaining();
    for (qsizetype index = 0; index < returned.size(); ++index) {
        const SaleLine &extra = m_sale.lines.at(index);
        const qsizetype parent = extra.parentPosition - 1;
        if (parent < 0 || parent >= index || returned.at(parent).units <= 0)
            continue;
        const qint64 kept = std::max<qint64>(0, left.at(parent).units - returned.at(parent).units);
        const qint64 keptExtras = kept == 0 || extra.quantity == m_sale.lines.at(parent).quantity
                                      ? (kept + Quantity::one - 1) / Quantity::one * Quantity::one
                                      : extra.quantity.units;
        returned[index] = std::max(returned.at(index), Quantity{left.at(index).units - keptExtras});
    }
    return returned;
}

Sale Refundable::draft(const Quantities &chosen, const BalanceRef &creditTo) const
{
    Q_ASSERT(chosen.size() == m_sale.lines.size());
    const Quantities returned = withExtras(chosen);
    const Quantities left = remaining();
    Sale refund;
    refund.refundOf = m_sale.id;
    refund.refundedReceipt = m_sale.receipt;
    refund.isBorrowed = m_sale.isBorrowed;
    refund.soldAtStoreId = m_isOfOtherStore ? m_sale.storeId : QString();
    refund.customerId = m_sale.customerId;
    refund.pricesIncludeTax = m_sale.pricesIncludeTax;
    refund.adjustments = m_sale.adjustments;
    for (Adjustment &adjustment : refund.adjustments)
        std::tie(adjustment.amount, adjustment.uses) = std::tuple(Money(), 0);
    for (qsizetype index = 0; index < returned.size(); ++index) {
        if (returned[index] > left[index])
            refuse(ErrorCode::Invalid,
                   QObject::tr("Only %1 of %2 (line %3) can still be refunded.")
                       .arg(left[index].toString(), m_sale.lines[index].name, QString::number(index + 1)));
        if (returned[index].units <= 0)
            continue;
        SaleLine line = draftLine(index, returned[index]);
        if (line.parentPosition > 0) {
            const auto parent = std::ranges::find(refund.lines, line.parentPosition, &SaleLine::refundedPosition);
            line.parentPosition = parent == refund.lines.end() ? 0 : parent - refund.lines.begin() + 1;
        }
        refund.lines << line;
        refund.discount += line.basketDiscount;
        refund.net += line.net(refund.pricesIncludeTax);
        refund.tax += line.tax();
        for (qsizetype place = 0; place < refund.adjustments.size(); ++place)
            refund.adjustments[place].amount += line.adjustmentShares.value(place);
    }
    if (refund.lines.isEmpty() && left == Quantities(left.size()) && !m_holds.isEmpty())
        refuse(ErrorCode::Invalid,
               QObject::tr("Till %1 is refunding what is left of %2.").arg(m_holds.first().till, m_sale.receipt));
    if (refund.lines.isEmpty())
        refuse(ErrorCode::Invalid, left == Quantities(left.size())
                                       ? QObject::tr("All of %1 has been refunded already.").arg(m_sale.receipt)
                                       : QObject::tr("Choose what is being returned."));
    // A hold does not say which payment its refund goes back to.
    if (!m_holds.isEmpty() && m_sale.payments.size() > 1)
        refuse(ErrorCode::Invalid,
               QObject::tr("Till %1 has begun to refund part of %2. Wait until it has finished and synced.")
                   .arg(m_holds.first().till, m_sale.receipt));
    refund.total = refund.net + refund.tax;
    for (const TaxTotal &charged : m_sale.taxes) {
        TaxTotal total{charged.tax};
        bool borne = false;
        for (const SaleLine &line : std::as_const(refund.lines)) {
            if (line.taxShares.contains(charged.tax.id)) {
                borne = true;
                total.base += line.net(refund.pricesIncludeTax);
                total.amount += line.taxShares[charged.tax.id];
            }
        }
        if (borne)
            refund.taxes << total;
    }
    payBack(refund);
    takeBackPoints(refund);
    if (creditTo.isSet())
        giveAsCredit(refund, creditTo);
    return refund;
}

void Refundable::takeBackPoints(Sale &refund) const
{
    const Money paid = paidForPoints(m_sale);
    Money kept = paid;
    for (const Sale &earlier : m_refunds)
        kept += paidForPoints(earlier);
    refund.pointsEarned = pointsKept(m_sale.pointsEarned, paid, kept + paidForPoints(refund), m_rules.currency)
                          - pointsKept(m_sale.pointsEarned, paid, kept, m_rules.currency);
}

/// Each payment still names the one that it reverses, so that none is given back twice.
void Refundable::giveAsCredit(Sale &refund, const BalanceRef &creditTo) const
{
    if (std::ranges::any_of(refund.lines,
                            [&](const SaleLine &line) { return line.draw.balance.sumId() == creditTo.sumId(); }))
        refuse(ErrorCode::Invalid, QObject::tr("That would put the money back where it is taken from."));
    bool gives = false;
    for (Payment &payment : refund.payments) {
        const auto first = std::ranges::find(m_sale.payments, payment.reversesId, &Payment::id);
        if (payment.amount >= Money() || isBalance(payment.kind) || first == m_sale.payments.end()
            || !first->covers.isEmpty())
            continue;
        const Tender credit = tenderFrom(creditTo);
        std::tie(payment.method, payment.kind, payment.reference, payment.draw) =
            std::tie(credit.method, credit.kind, credit.reference, credit.draw);
        payment.terminal = {};
        gives = true;
    }
    if (!gives)
        refuse(ErrorCode::Invalid,
               QObject::tr("Nothing of this can become store credit: it must go back to what paid for it."));
    if (refund.customerId.isEmpty() && !creditTo.isCard())
        refund.customerId = creditTo.holderId;
    if (!creditTo.isCard() && refund.customerId != creditTo.holderId)
        refuse(ErrorCode::Invalid, QObject::tr("That sale was another customer's."));
}

QList<Money> Refundable::unrefunded() const
{
    QList<Money> left;
    for (const Payment &payment : m_sale.payments)
        left << payment.amount;
    for (const Sale &refund : m_refunds) {
        for (const Payment &given : refund.payments) {
            // Release 0.1.0 gave back all of one method's payments as one, and named none of them.
            Money rest = -given.amount;
            for (qsizetype place = 0; place < left.size(); ++place) {
                const Payment &payment = m_sale.payments.at(place);
                if (given.reversesId.isEmpty() ? payment.method != given.method : payment.id != given.reversesId)
                    continue;
                const Money part = std::min(rest, left.at(place));
                left[place] -= part;
                rest -= part;
            }
        }
    }
    return left;
}

/// To each payment by itself, so that a refund never turns a card payment or a voucher into cash. A tender that paid
/// only for some goods comes first, and gets back only what those come to.
Money Refundable::payBackOtherThanCash(Sale &refund) const
{
    // A last few pence in cash may have been rounded away to no payment at all, and a payout stood for cash.
    const bool hadCash = std::ranges::count(m_sale.payments, PaymentKind::Cash, &Payment::kind) > 0
                         || m_sale.rounding != Money() || m_sale.hasPayouts();
    const QList<Money> left = unrefunded();
    QList<qsizetype> order(left.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](qsizetype place) { return m_sale.payments.at(place).covers.isEmpty(); });
    Money owed = -refund.total;
    // A payout that is undone comes back in cash, and never out of what such a tender is owed.
    Money undone;
    for (const SaleLine &line : std::as_const(refund.lines))
        undone += std::max(line.amount, Money());
    for (const qsizetype place : std::as_const(order)) {
        const Payment &payment = m_sale.payments.at(place);
        Money covered;
        for (const SaleLine &line : std::as_const(refund.lines)) {
            if (payment.covers.contains(line.refundedPosition))
                covered -= line.net(refund.pricesIncludeTax) + line.tax();
        }
        const bool takesTheRest = !hadCash && place == order.last();
        const Money amount =
            takesTheRest ? owed
                         : std::min(left.at(place), payment.covers.isEmpty() ? owed : std::min(covered, owed + undone));
        if (movesCash(payment.kind) || amount <= Money())
            continue;
        refund.payments << Payment{payment.method, -amount, -amount,   payment.reference, {},
                                   payment.kind,   {},      payment.id};
        refund.payments.last().terminal = payment.terminal.copy();
        // The points so far are rounded as a whole, so that the last of it brings back exactly those that were spent.
        const auto pointsOf = [&](Money part) {
            return proportionOf({payment.draw.points}, {part.minor}, {payment.amount.minor}).minor;
        };
        if (payment.draw.balance.isSet())
            refund.payments.last().draw = {payment.draw.balance,
                                           {},
                                           pointsOf(std::max(left.at(place) - amount, Money()))
                                               - pointsOf(left.at(place))};
        owed -= amount;
    }
    return owed;
}

void Refundable::payBack(Sale &refund) const
{
    const auto cash = std::ranges::find(m_sale.payments, PaymentKind::Cash, &Payment::kind);
    const Money owed = payBackOtherThanCash(refund);
    if (owed == Money())
        return;

    // The cash so far is rounded as a whole, and the last of it brings back exactly what was paid.
    Money refunded;
    Money exactSoFar = owed;
    const QString cashId = cash == m_sale.payments.end() ? QString() : cash->id;
    for (const Sale &earlier : m_refunds) {
        refunded -= paidInCash(earlier, cashId);
        exactSoFar += earlier.rounding - paidInCash(earlier, cashId);
    }
    const Money paid = paidInCash(m_sale);
    const Money roundedSoFar =
        exactSoFar >= paid - m_sale.rounding ? paid : std::min(paid, cashDue(exactSoFar, m_rules));
    // If two tills have refunded the same goods, the rest is still owed in full. So is a payout that is undone.
    const bool isOverdrawn = exactSoFar > paid - m_sale.rounding || owed < Money();
    const Money handed = isOverdrawn ? cashDue(owed, m_rules) : std::max(roundedSoFar - refunded, Money());
    refund.rounding = owed - handed;
    if (handed != Money() || refund.payments.isEmpty())
        refund.payments << Payment{
            .method = cashMethod.toString(), .amount = -handed, .tendered = -handed, .reversesId = cashId};
}

Result<Sale> ringRefund(Replica &replica, const Staff &staff, const RefundRequest &request, const Approver &approver,
                        QStringList holdIds, Run run)
{
    return runRinging(replica, run, [&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        const SalesBook book(transaction, shop.rules.currency);
        if (!book.find(request.refundId)) {
            Sale refund = Refundable(transaction, request.saleId).draft(request.returned, request.creditTo);
            if (refund.isBorrowed && !hasReturnHold(transaction, request.refundId))
                refuse(ErrorCode::NotFound, QObject::tr("This till does not hold that sale."));
            for (SaleLine &line : refund.lines)
                line.draw.holdId = line.returnsGiftCard() && !holdIds.isEmpty() ? holdIds.takeFirst() : QString();
            refund.notePaidBack(request.paidBack);
            refund.id = request.refundId;
            refund.reason = typedText(request.reason, QObject::tr("The reason"));
            writeSale(transaction, shop, staff, approver, refund, request.stock);
        }
        return book.find(request.refundId).value();
    });
}

} // namespace evertill
