#pragma once

#include "models/shop/pricing/Promotions.h"
#include "models/shop/selling/PaymentUnderWay.h"
#include "models/shop/selling/Ringing.h"
#include "models/shop/staff/Audit.h"

namespace evertill {

/// The sale in progress: its basket, its phase, its approval and its payments. It belongs to the till, and so outlives
/// whoever is signed in. It only ever holds what is on the disk: a call that cannot be priced, allowed or saved throws
/// a Refusal, and changes nothing.
///
/// Once money has been taken or asked for, no scan, lock, sync or restart ends the payment or changes its total.
class Checkout
{
public:
    /// Finished lasts until the next change.
    enum class Phase { Ringing, Paying, Finished };
    /// What becomes of a tender for less than is due.
    enum class Shortfall { IsMistake, IsPart };

    /// Brings back the open basket, and the payment if one was under way.
    explicit Checkout(Replica &replica);

    Phase phase() const { return m_phase; }
    const Basket &basket() const { return m_basket; }
    const Bill &bill() const { return m_priced.bill; }
    const PricingRules &rules() const { return m_priced.terms.rules; }
    const QString &customerName() const { return m_priced.customer; }
    /// Why its exchange can no longer be made, if that is so. The bill then leaves the exchange out.
    const QString &exchangeProblem() const { return m_priced.exchangeProblem; }
    const LiveOffers &offers() const { return *m_offers; }
    /// The promotions that the basket nearly has. None once payment has begun.
    QList<OfferHint> hints() const { return m_phase == Phase::Ringing ? m_priced.hints : QList<OfferHint>(); }
    Money dueInCash() const { return bill().dueInCash(m_basket, rules()); }
    const std::optional<Tender> &openAttempt() const { return m_attempt; }

    /// Gives the index of its line.
    qsizetype add(const BasketLine &line);
    /// For a change that takes no goods out: a discount, a price, a note, the customer, or what the basket is for.
    void change(const Basket &basket);
    // A lower quantity, cheaper modifiers, a removed line and a cleared basket are voids, which may take an approval.
    void changeLine(qsizetype index, const BasketLine &line, const Staff &staff, const Approver &approver = {},
                    const QString &reason = {});
    void removeLine(qsizetype index, const Staff &staff, const Approver &approver = {}, const QString &reason = {});
    void clear(const Staff &staff, const Approver &approver = {}, const QString &reason = {});
    /// Whether changeLine() would be a void.
    bool isVoid(qsizetype index, const BasketLine &line) const;
    /// Refuses a coupon's code that no promotion has, or none that this basket could get now.
    void addCode(const QString &code);
    /// The customer is as old as the basket asks. Until then it cannot be paid.
    void confirmAge();
    /// Takes out the goods that ask for the highest age, and records that. An amount off the basket goes too, if it
    /// is more than what is left.
    void refuseAge(const Staff &staff);
    void beginReturn();
    void beginExchange(const RefundRequest &request);
    void park();
    void recall(const QString &saleId);

    /// Leaves Finished; and Paying, unless money has been taken or asked for.
    void resumeRinging();
    /// Takes in what a sync may have changed. If that changes what is to be paid, it leaves Paying and says so by a
    /// Refusal.
    void followShop();

    /// While goods are being rung, takes in the promotions that have begun, ended or changed.
    void followOffers();

    /// An approval holds for as long as the basket asks for the same at the same total.
    void beginPayment(const Staff &staff, const Approver &approver = {});
    /// The parts that have been taken stay.
    void backToBasket();
    /// Gives the sale if that completes it. Without an amount it takes all that is due, or all that the tender can
    /// pay for. `stock` is for a return. A tender from a balance comes with its hold; see BalanceTenders.h.
    std::optional<Sale> take(const Staff &staff, const Tender &tender, Shortfall shortfall,
                             StockEffect stock = StockEffect::Moves);
    /// Refuses an amount that is less than what is due.
    void mustCoverAll(const Tender &tender) const;
    /// Gives the part, which goes back to the customer.
    Tender undoLastPart(const Staff &staff, const Approver &approver = {});

    /// Saves that `tender` is about to be asked of a terminal. Only then may it be. Refuses if the sale could not be
    /// made.
    void beginAttempt(const Staff &staff, const Tender &tender);
    /// The money becomes a part, so it stays on record even if the sale then fails. `asPaid` is for when the terminal
    /// has more to say of it. Gives finishIfCovered().
    std::optional<Sale> attemptWasPaid(const Staff &staff, const std::optional<Tender> &asPaid = {});
    std::optional<Sale> finishIfCovered(const Staff &staff);
    void attemptWasNotPaid();

    /// Saves that a terminal is about to be asked to pay back the last part, or what this return or exchange gives
    /// back.
    void beginPayingBack(Money amount);
    /// Refuses if finishing now with that tender would fail.
    void rehearse(const Staff &staff, const Tender &tender);
    /// It is recorded as a void, unless there is no `staff`.
    void lastPartWasPaidBack(const std::optional<Staff> &staff, const Approver &approver);
    /// A return has its one record under an empty id.
    Sale finishPaidBack(const Staff &staff, const PaidBack &paidBack, StockEffect stock);

    /// For a script's basket, which comes whole with its tenders. The open basket stays as it is. What a tender
    /// with no amount cannot pay for is paid in cash, unless another covers it.
    Sale sellWhole(const Staff &staff, const Basket &basket, const QList<Tender> &tenders,
                   const Approver &approver = {}, Run run = Run::Real);
    /// For one that a terminal pays, and so must be on the disk first. It takes the place of the open basket, which is
    /// parked meanwhile.
    void beginScript(const Staff &staff, Basket basket, const Approver &approver);
    /// Drops a script's basket of which no terminal holds money, and brings back the one that it had parked.
    void endScript();
    /// A script's basket becomes an ordinary one, for a cashier to go on with.
    void adoptScript();
    Money totalOf(const Basket &basket) const { return price(basket, Keeps::Nothing).bill.due; }
    /// Records that a script has refused its basket for the customer's age.
    void refuseAgeOf(const Basket &basket, const Staff &staff);

private:
    struct Priced
    {
        ShownTerms terms;
        Bill bill;
        QString customer;
        QString exchangeProblem;
        QList<OfferHint> hints;
    };
    /// What of the terms that have been shown still holds. The savings do from Pay on, and the rest once there is
    /// money.
    enum class Keeps { Nothing, Savings, All };

    struct Voiding
    {
        audit::Event event;
        Staff staff;
        Approver approver;
    };

    bool holdsMoney() const { return m_phase == Phase::Paying && (m_attempt || !m_basket.paid.isEmpty()); }
    void mustBePaying() const;
    void mustHaveNoAttempt() const;
    void load();
    Priced price(const Basket &basket, Keeps keeps) const;
    void checkCode(const QString &code, const Basket &basket) const;
    void edit(const Basket &basket, const std::optional<Voiding> &voiding = {});
    void save(Basket basket, Phase phase, const std::optional<Tender> &attempt, const std::optional<Voiding> &voiding);
    /// Of what an approval is given for.
    QString approvalKey() const;
    Result<Sale> ring(const Staff &staff, const Basket &basket, const QList<Tender> &tenders, StockEffect stock,
                      Run run);
    Sale finish(const Staff &staff, const Basket &basket, const QList<Tender> &tenders, StockEffect stock);
    void recallIfParked(const QString &saleId);

    Replica &m_replica;
    std::unique_ptr<LiveOffers> m_offers;
    Phase m_phase = Phase::Ringing;
    Basket m_basket;
    Priced m_priced;
    std::optional<Tender> m_attempt;
    Approver m_approver;
    QString m_approvedKey;
    /// The basket's id, if it was made since this till started.
    QString m_freshId;
};

} // namespace evertill
