#pragma once

#include "models/views/selling/TerminalPayments.h"

namespace evertill {

/// The payment screen and the change: it puts the Checkout's state into words, and passes on what is typed.
class PaymentController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// What is due if it is paid in coins.
    Q_PROPERTY(QString cashTotal READ cashTotal NOTIFY changed)
    Q_PROPERTY(QStringList notes READ notes NOTIFY changed)
    Q_PROPERTY(QStringList namedTenders READ namedTenders NOTIFY changed)
    /// How much the tenders that pay only for some goods can still pay, in words.
    Q_PROPERTY(QString tenderLimits READ tenderLimits NOTIFY changed)
    /// The words of the buttons for these two, with any amount. Empty where the shop does not offer it.
    Q_PROPERTY(QString tipLabel READ tipLabel NOTIFY changed)
    Q_PROPERTY(QString cashbackLabel READ cashbackLabel NOTIFY changed)
    /// While set, a typed amount that is less than what is due is taken as a part. Otherwise it is a mistake.
    Q_PROPERTY(bool splits READ splits WRITE setSplits NOTIFY changed)
    /// "£5.00 by card"; empty if no part has been taken.
    Q_PROPERTY(QString lastPart READ lastPart NOTIFY changed)
    /// Set when an exchange or the parts have left nothing to take: what finishing will do.
    Q_PROPERTY(QString finishLabel READ finishLabel NOTIFY changed)
    /// The terminal has not finished with this basket, so no other tender is offered.
    Q_PROPERTY(bool awaitsTerminal READ awaitsTerminal NOTIFY changed)
    Q_PROPERTY(evertill::TerminalPayments *terminal READ terminal CONSTANT)
    /// For a return without a receipt.
    Q_PROPERTY(bool restocks MEMBER m_restocks NOTIFY changed)
    Q_PROPERTY(evertill::ReceiptModel *receipt READ receipt CONSTANT)
    Q_PROPERTY(QString outcomeLabel MEMBER m_outcomeLabel NOTIFY changed)
    Q_PROPERTY(QString outcomeAmount MEMBER m_outcomeAmount NOTIFY changed)
    /// It was a sale, and not only of payouts.
    Q_PROPERTY(bool lastHadGoods MEMBER m_lastHadGoods NOTIFY changed)
    Q_PROPERTY(QString lastSaleId MEMBER m_lastSaleId NOTIFY changed)

public:
    PaymentController(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                      Question &question, TerminalPayments &terminal);

    QString cashTotal() const { return m_shop.format().amount(m_checkout.dueInCash()); }
    QStringList notes() const;
    QStringList namedTenders() const { return m_shop.rules.namedTenders; }
    QString tenderLimits() const;
    QString tipLabel() const;
    QString cashbackLabel() const;
    /// What to charge on the terminal, with `typed` as the part if there is one. Empty with no tip and no cashback.
    Q_INVOKABLE QString cardTotal(const QString &typed) const;
    bool splits() const { return m_splits || !m_sale.basket().paid.isEmpty(); }
    void setSplits(bool splits);
    QString lastPart() const;
    QString finishLabel() const;
    bool awaitsTerminal() const { return m_checkout.openAttempt().has_value(); }
    TerminalPayments *terminal() { return &m_terminal; }
    ReceiptModel *receipt() { return &m_receipt; }

    Q_INVOKABLE void begin();
    Q_INVOKABLE void backToBasket();
    /// Nothing typed means all that is due.
    Q_INVOKABLE void payCash(const QString &typed);
    Q_INVOKABLE void payNote(int index);
    /// Through the terminal, if the till has one.
    Q_INVOKABLE void payByCard(const QString &typed, const QString &reference);
    /// Once nothing is left to take. What an exchange gives back to a terminal's payment goes through the terminal.
    Q_INVOKABLE void finish();
    /// By a card taken by hand, or a named tender.
    Q_INVOKABLE void payBy(const QString &method, const QString &typed, const QString &reference);
    /// Either goes on the next payment by card, and on no other.
    Q_INVOKABLE void askTip();
    Q_INVOKABLE void askCashback();
    Q_INVOKABLE void undoPart();

    // These three throw a Refusal.
    /// Before a tender other than a card finishes the sale.
    void checkNothingIsOnTopOfCard() const;
    void take(const Tender &tender);
    /// `step` gives the sale, or nothing if it has only taken a part.
    void conclude(const std::function<std::optional<Sale>()> &step);

signals:
    void changed();
    /// A part has been taken, or undone and so given back.
    void partMoved(bool isCash);
    void rung(const evertill::Sale &sale);

private:
    void beginOnceOldEnough();
    void beginOnceExplained();
    void beginOnceApproved();
    void askOnTopOfCard(Question::Kind kind, const QString &subject, Money Tender::*which);
    void take(const QString &method, const QString &typed, const QString &reference);
    Tender typedTender(const QString &method, const QString &typed, const QString &reference) const;
    void undoByHand(const Approver &approver);
    void followTerminal(const TerminalOutcome &outcome, const Bill &bill);
    /// `sale` is nothing if only a part has been taken. With `isPaidBack` the terminal has sent back what goes to
    /// cards.
    void showTaken(const std::optional<Sale> &sale, const Bill &bill, bool isPaidBack = false);
    StockEffect stockEffect() const { return m_restocks ? StockEffect::Moves : StockEffect::None; }
    void showOutcome(const Sale &sale, const Bill &bill, bool isPaidBack);
    QList<Money> noteAmounts() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    SaleController &m_sale;
    Question &m_question;
    TerminalPayments &m_terminal;
    Checkout &m_checkout;
    /// Only its tip and its cashback count.
    Tender m_card{cardMethod.toString()};
    /// The id of the basket that those are for.
    QString m_cardsBasket;
    bool m_splits = false;
    bool m_restocks = true;
    QString m_confirmedDay;
    QString m_outcomeLabel;
    QString m_outcomeAmount;
    QString m_lastSaleId;
    bool m_lastHadGoods = false;
    ReceiptModel m_receipt;
};

} // namespace evertill
