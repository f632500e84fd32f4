#include "models/shop/selling/Refund.h"

namespace evertill {

namespace {

Money paidBy(const Sale &sale, const QString &method)
{
    Money sum;
    for (const Payment &payment : sale.payments)
        sum += payment.method == method ? payment.amount : Money();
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
    m_sale = *found;
    m_refunds = book.refundsOf(saleId);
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
        }
    }
    return sum;
}

Refundable::Quantities Refundable::remaining() const
{
    // Two offline tills can each refund the same line. Both refunds stand, and then nothing is left.
    Quantities left;
    for (qsizetype index = 0; index < m_sale.lines.size(); ++index)
        left << Quantity{std::max<qint64>(0, m_sale.lines[index].quantity.units + returnedSoFar(index).quantity.units)};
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
    return line;
}

Sale Refundable::draft(const Quantities &returned) const
{
    Q_ASSERT(returned.size() == m_sale.lines.size());
    const Quantities left = remaining();
    Sale refund;
    refund.refundOf = m_sale.id;
    refund.refundedReceipt = m_sale.receipt;
    refund.customerId = m_sale.customerId;
    refund.pricesIncludeTax = m_sale.pricesIncludeTax;
    for (qsizetype index = 0; index < returned.size(); ++index) {
        if (returned[index] > left[index])
            refuse(ErrorCode::Invalid,
                   QObject::tr("Only %1 of %2 (line %3) can still be refunded.")
                       .arg(left[index].toString(), m_sale.lines[index].name, QString::number(index + 1)));
        if (returned[index].units <= 0)
            continue;
        const SaleLine line = draftLine(index, returned[index]);
        refund.lines << line;
        refund.discount += line.basketDiscount;
        refund.net += line.net(refund.pricesIncludeTax);
        refund.tax += line.tax();
    }
    if (refund.lines.isEmpty())
        refuse(ErrorCode::Invalid, left == Quantities(left.size())
                                       ? QObject::tr("All of %1 has been refunded already.").arg(m_sale.receipt)
                                       : QObject::tr("Choose what is being returned."));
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
    return refund;
}

/// Cash last, so that a refund never turns a card payment or a voucher into cash.
void Refundable::payBack(Sale &refund) const
{
    const auto refundedBy = [&](const QString &method) {
        Money sum;
        for (const Sale &earlier : m_refunds)
            sum -= paidBy(earlier, method);
        return sum;
    };
    const QString cash = cashMethod.toString();
    QStringList methods;
    for (const Payment &payment : m_sale.payments)
        methods << payment.method;
    methods.removeDuplicates();
    // A last few pence in cash may have been rounded away to no payment at all.
    const bool hadCash = methods.removeOne(cash) || m_sale.rounding != Money();

    Money owed = -refund.total;
    for (const QString &method : std::as_const(methods)) {
        const bool takesTheRest = !hadCash && method == methods.constLast();
        const Money amount = takesTheRest ? owed : std::min(owed, paidBy(m_sale, method) - refundedBy(method));
        if (amount > Money())
            refund.payments << Payment{method, -amount, -amount};
        owed -= std::max(amount, Money());
    }
    if (owed == Money())
        return;

    // The cash so far is rounded as a whole, and the last of it brings back exactly what was paid.
    Money exactSoFar = owed + refundedBy(cash);
    for (const Sale &earlier : m_refunds)
        exactSoFar += earlier.rounding;
    const Money paid = paidBy(m_sale, cash);
    const Money roundedSoFar =
        exactSoFar >= paid - m_sale.rounding ? paid : std::min(paid, cashDue(exactSoFar, m_rules));
    // If two tills have refunded the same goods, the rest is still owed in full.
    const bool isOverdrawn = exactSoFar > paid - m_sale.rounding;
    const Money handed = isOverdrawn ? cashDue(owed, m_rules) : std::max(roundedSoFar - refundedBy(cash), Money());
    refund.rounding = owed - handed;
    if (handed > Money() || refund.payments.isEmpty())
        refund.payments << Payment{cash, -handed, -handed};
}

Result<Sale> ringRefund(Replica &replica, const Staff &staff, const RefundRequest &request, const Approver &approver)
{
    return replica.write([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        const SalesBook book(transaction, shop.rules.currency);
        if (!book.find(request.refundId)) {
            Sale refund = Refundable(transaction, request.saleId).draft(request.returned);
            refund.id = request.refundId;
            writeSale(transaction, shop, staff, approver, refund, request.stock);
        }
        return book.find(request.refundId).value();
    });
}

} // namespace evertill
