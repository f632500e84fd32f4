#pragma once

#include "models/shop/selling/SaleWriter.h"
#include "models/shop/selling/returns/ReturnHolds.h"

namespace evertill {

/// A sale with the refunds that this till knows of, and what can still go back.
///
/// A refund pays back stored amounts, never today's prices. Each part is what all the returns so far come to, less
/// what the earlier ones paid, so however a sale is returned the parts add up to exactly its total and its tax.
class Refundable
{
public:
    /// A quantity for each line of the sale; zero leaves it alone.
    using Quantities = QList<Quantity>;

    /// Refuses what is not a sale.
    Refundable(Transaction &transaction, const QString &saleId);

    const Sale &sale() const { return m_sale; }
    const QList<ReturnHold> &holds() const { return m_holds; }
    /// Without what those holds have set aside.
    Quantities remaining() const;
    /// `returned`, and the modifiers, deposits and levies that come back with those goods. What was charged once for
    /// a weighed piece comes back with the last of it.
    Quantities withExtras(Quantities returned) const;
    /// The refund of those and their extras, with negative amounts, not yet stored. Undoing a payout has a positive
    /// one. Refuses more than is left, and nothing at all. See RefundRequest for `creditTo`.
    Sale draft(const Quantities &chosen, const BalanceRef &creditTo = {}) const;

private:
    SaleLine returnedSoFar(qsizetype index) const;
    SaleLine draftLine(qsizetype index, Quantity quantity) const;
    /// What the refunds so far leave of each of the sale's payments.
    QList<Money> unrefunded() const;
    /// Gives what is then left to pay back in cash.
    Money payBackOtherThanCash(Sale &refund) const;
    void payBack(Sale &refund) const;
    void takeBackPoints(Sale &refund) const;
    void giveAsCredit(Sale &refund, const BalanceRef &creditTo) const;

    PricingRules m_rules;
    Sale m_sale;
    QList<Sale> m_refunds;
    QList<ReturnHold> m_holds;
    bool m_isOfOtherStore = false;
};

/// A refund is a new fact; the sale stays as it was. It is on the disk when this succeeds. It takes a hold for each
/// gift card that comes back, in order; see refundWithHolds(), which also holds the lines of a borrowed sale.
Result<Sale> ringRefund(Replica &replica, const Staff &staff, const RefundRequest &request,
                        const Approver &approver = {}, QStringList holdIds = {}, Run run = Run::Real);

} // namespace evertill
